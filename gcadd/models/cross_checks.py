"""Warnings that come from holding one estimate against another."""

import math
from collections.abc import Callable, Iterator

from gcadd.models.caution import NO_CRYSTAL, SAFETY, STATE, Caution
from gcadd.models.derived.limits import BOILS_BELOW_MELTING, SUBLIMATION_TOO_LOW
from gcadd.models.estimate import Estimate
from gcadd.models.line import NEAR_CRITICAL
from gcadd.models.properties import ROUTES
from gcadd.models.published.sums import has_all_groups
from gcadd.models.routes import FITTED, PUBLISHED
from gcadd.models.spec import ROOM, in_sentence
from gcadd.models.state import Ask, state_at, transitions
from gcadd.models.subject import Subject

_ROOM_RANGE = (293.15, ROOM)
_SALTS_DECOMPOSE = 473.15  # K, and the measurements end there


def cross_check(subject: Subject, estimate: Callable[..., Estimate], result: Estimate) -> list[str]:
    property_id, warnings = result.spec.id, list[str]()
    if temperature := result.spec.liquid_at:
        warnings += subject.shared(_no_liquid, estimate, temperature, property_id == "log_vapor_pressure")
    if property_id in _CHECKS:
        warnings += _CHECKS[property_id](subject, estimate, result)
    routes = ROUTES[property_id]
    has_rival = result.model == "published" or (
        result.model == "fitted" and PUBLISHED in routes and has_all_groups(subject, property_id)
    )
    if has_rival and FITTED in routes:
        rival = estimate(subject, property_id, "published" if result.model == "fitted" else "fitted")
        if rival.conditions == result.conditions and rival.model != result.model:
            warnings += disagreement(result, rival)
    return warnings


def _no_liquid(subject: Subject, ask: Ask, temperature: float, is_pressure: bool) -> list[str]:
    state, warnings = state_at(subject, ask, temperature), list[str]()
    where = "room temperature" if temperature in _ROOM_RANGE else f"{temperature:g} K"
    if state.phase == "solid" or (state.phase == "gas" and temperature in _ROOM_RANGE):
        text = f"It is {state} at {where} ({state.because}): liquid values are hypothetical."
        warnings.append(Caution.of(STATE, text))
    elif state.phase == "gas" and not is_pressure:
        text = f"It is {state} at {where} and 1 atm ({state.because}): a liquid's values hold under pressure."
        warnings.append(Caution.of(STATE, text))
    if subject.compound.is_salt:
        if temperature > _SALTS_DECOMPOSE:
            warnings.append(Caution.of("hot", "Many salts decompose above 470 K, and none was measured."))
    elif temperature > ROOM:
        critical = ask(subject, "critical_temperature").value or math.inf
        if temperature > NEAR_CRITICAL * critical:
            warnings.append(Caution.of("hot", "This is near the critical point, where the curves are rough."))
    return warnings


def _order_of_transitions(subject: Subject, ask: Ask, result: Estimate) -> Iterator[str]:
    own = {name: ask(subject, name).value for name in ("melting_point", "boiling_point")}
    melting, boiling = own["melting_point"] or 0.0, own["boiling_point"] or math.inf
    if result.property == "boiling_point":
        best = transitions(subject, ask)[0]
        boiling, melting = result.value or math.inf, max(melting, best.temperature if best else 0.0)
        if result.conditions != "1 atm":
            melting = best.temperature if best else 0.0
    if boiling < melting:
        yield BOILS_BELOW_MELTING


def _order_of_enthalpies(
    subject: Subject, estimate: Callable[..., Estimate], result: Estimate
) -> Iterator[str]:
    if result.model == "fitted":  # its limit has seen to that
        return
    model = "published" if result.model == "published" else "auto"
    vaporization, sublimation = (
        estimate(subject, f"enthalpy_{x}", model) for x in ("vaporization", "sublimation")
    )
    if (sublimation.value or math.inf) < (vaporization.value or 0.0):
        yield SUBLIMATION_TOO_LOW


def _flash_point(subject: Subject, ask: Ask, result: Estimate) -> Iterator[str]:
    lowest = f"may be as low as {result.low:.0f} K. It " if result.half_width else ""
    yield Caution.of(SAFETY, f"The flash point {lowest}is no basis for a safety classification.")
    elements = subject.compound.elements
    if "C" not in elements or sum(elements.get(x, 0) for x in ("F", "Cl", "Br", "I")) >= max(
        elements.get("H", 0), 1
    ):
        yield "With so little to burn, it may have no flash point at all."
    elif (result.value or 0.0) > (ask(subject, "boiling_point").value or math.inf):
        yield "The flash point lies above the boiling point, which cannot be: expect a lower one."


def _no_crystal(subject: Subject, ask: Ask, _: Estimate) -> Iterator[str]:
    if (state := state_at(subject, ask, ROOM)).phase != "solid":
        yield Caution.of(NO_CRYSTAL, f"It is {state} at room temperature, so its solid is hypothetical.")


_CHECKS: dict[str, Callable[..., Iterator[str]]] = {
    "melting_point": _order_of_transitions,
    "boiling_point": _order_of_transitions,
    "enthalpy_sublimation": _order_of_enthalpies,
    "flash_point": _flash_point,
    "enthalpy_formation_solid": _no_crystal,
}


def disagreement(shown: Estimate, other: Estimate) -> list[str]:
    """A warning if two estimates differ by more than their intervals together allow."""
    if shown.value is None or other.value is None:
        return []
    if abs(shown.value - other.value) <= math.hypot(_half_width(shown), _half_width(other)):
        return []
    decimals = shown.spec.decimals
    return [
        f"The {shown.model} and {other.model} models disagree beyond their intervals on "
        f"{in_sentence(shown.spec)}: {shown.value:.{decimals}f} against {other.value:.{decimals}f}."
    ]


def _half_width(estimate: Estimate) -> float:
    return 0.0 if estimate.low is None or estimate.high is None else (estimate.high - estimate.low) / 2
