"""Whether a compound is a solid, a liquid or a gas at a temperature and 1 atm."""

from collections.abc import Callable
from typing import NamedTuple

from gcadd.evidence.transitions import measured_transitions
from gcadd.models.estimate import Estimate
from gcadd.models.subject import Subject

Ask = Callable[[Subject, str], Estimate]

# The share of a 95% half-width that leaves one chance in ten on one side, for errors with long tails.
_VERY_LIKELY = 0.55
_COLDEST_ROOM = 293.0  # K


class Transition(NamedTuple):
    """`origin` is "given", "measured" or "estimated"."""

    name: str
    temperature: float
    origin: str
    half_width: float = 0.0

    def __str__(self) -> str:
        return f"{self.origin} {self.name} {self.temperature:.0f} K"


class State(NamedTuple):
    """`because` is the transition that decides it, or the nearer one for a liquid."""

    phase: str
    likelihood: str  # "", "very likely" or "probably"
    because: Transition | None

    def __str__(self) -> str:
        return f"{self.likelihood} a {self.phase}".lstrip()


def transitions(subject: Subject, ask: Ask) -> tuple[Transition | None, Transition | None]:
    """The melting and boiling points that are best known: the user's, our data's, or else estimated."""
    return subject.shared(_transitions, ask)


def _transitions(subject: Subject, ask: Ask) -> tuple[Transition | None, Transition | None]:
    measured, found = measured_transitions(subject.compound, subject.groups), []
    for property_id, known in (("melting_point", measured.melting), ("boiling_point", measured.boiling)):
        name, result = property_id.replace("_", " "), ask(subject, property_id)
        if result.model == "given" and result.value:
            found.append(Transition(name, result.value, "given"))
        elif known:
            found.append(Transition(name, known, "measured"))
        elif result.value is None or (measured.is_liquid and not found and result.value > _COLDEST_ROOM):
            found.append(Transition("", 0.0, ""))
        else:
            found.append(Transition(name, result.value, "estimated", result.half_width))
    melting, boiling = (one if one.name else None for one in found)
    return melting, boiling


def state_at(subject: Subject, ask: Ask, temperature: float) -> State:
    melting, boiling = transitions(subject, ask)
    is_solid = melting is not None and melting.temperature > temperature
    is_gas = boiling is not None and boiling.temperature < temperature
    if melting and boiling and is_solid and is_gas:
        is_gas = boiling.half_width < melting.half_width
    if is_gas or is_solid:
        phase, deciding = ("gas", boiling) if is_gas else ("solid", melting)
    else:
        phase = "liquid"
        deciding = min(
            filter(None, (melting, boiling)), key=lambda one: _margin(one, temperature), default=None
        )
    if deciding is None or not deciding.half_width:
        return State(phase, "", deciding)
    return State(
        phase, "very likely" if _margin(deciding, temperature) > _VERY_LIKELY else "probably", deciding
    )


def _margin(transition: Transition, temperature: float) -> float:
    return abs(transition.temperature - temperature) / (transition.half_width or 1e-3)
