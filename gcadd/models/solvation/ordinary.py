"""A solute in a neutral solvent at 298.15 K. One log K is worked out, and the rest follows from it."""

import math
from collections.abc import Iterator

from gcadd.models import pure_liquid as pure
from gcadd.models.abraham import solvents
from gcadd.models.abraham.descriptors import descriptor_warnings
from gcadd.models.caution import Caution
from gcadd.models.estimate import Estimate, Input, Term
from gcadd.models.resolver import estimate
from gcadd.models.solvation.common import spec_at
from gcadd.models.solvation.common_solvents import known_to_mix
from gcadd.models.solvation.conversion import NOTHING_MEASURED, Factors, Measured, conversion_factors, convert
from gcadd.models.solvation.solute import descriptor_inputs
from gcadd.models.spec import GAS_CONSTANT, ROOM
from gcadd.models.state import state_at
from gcadd.models.subject import Subject

RESULTS = ("log_gamma", "log_k", "gibbs_solvation")

_SAME_TEMPERATURE = 0.2  # K, so that 298 will do
_MIXES_BELOW = 0.87  # log γ∞: by Margules's equation, two liquids part where ln γ∞ passes 2


def why_not(temperature: float, model: str) -> str | None:
    if model == "published":
        return "The papers have no model of solutes in ordinary solvents."
    if abs(temperature - ROOM) > _SAME_TEMPERATURE:
        return "Ordinary solvents are estimated at 298.15 K only: the measurements have no other temperature."
    return None


def _coefficients(liquid: Subject) -> solvents.Solvent:
    return solvents.measured_solvent(liquid.compound.key) or solvents.solvent_from(
        liquid.shared(descriptor_inputs), solvents.parameters()["shared"]
    )


def solvent_warnings(liquid: Subject) -> Iterator[str]:
    if not liquid.shared(_coefficients).pairs:
        yield "No solute was measured in this solvent, so its coefficients come from its own structure."
        yield from (f"Solvent: {text}" for text in descriptor_warnings(liquid.shared(descriptor_inputs)))
    if (state := state_at(liquid, estimate, ROOM)).phase != "liquid":
        yield f"The solvent is {state} at 298.15 K ({state.because})."


def abraham(
    solute: Subject, liquid: Subject, wanted: str = "log_k", other: Subject | None = None
) -> Estimate:
    """From the gas into the liquid or, with `other`, from that into it."""
    x = solute.shared(descriptor_inputs)
    second = other.shared(_coefficients) if other else None
    result = solvents.log_k(solute, spec_at(wanted, ROOM), x, liquid.shared(_coefficients), second)
    result.inputs = tuple(x.values())
    result.formula = solvents.FORMULA + ", with the differences of the two solvents' coefficients" * bool(
        other
    )
    liquids = [liquid, *filter(None, [other])]
    result.warn(
        lambda: [*(text for one in liquids for text in solvent_warnings(one)), *descriptor_warnings(x)]
    )
    return result


def estimates(
    solute: Subject, liquid: Subject, temperature: float, model: str, measured: Measured = NOTHING_MEASURED
) -> dict[str, Estimate]:
    if reason := why_not(temperature, model):
        return {name: Estimate(spec_at(name, temperature), model, reason=reason) for name in RESULTS}
    factors = conversion_factors(solute, liquid, ROOM, measured)
    if solute.compound.key == liquid.compound.key:
        own = Estimate(
            spec_at("log_gamma", ROOM), "exact", 0.0, 0.0, 0.0, formula="A solvent in itself: γ∞ = 1"
        )
    elif liquid.compound.key == solvents.WATER and not solute.given.descriptors:
        own, factors = _in_water(solute, liquid, factors, measured)
    else:
        own = abraham(solute, liquid)
    results = {name: convert(own, name, ROOM, factors) for name in RESULTS[:2]}
    return results | {"gibbs_solvation": _free_energy(results["log_k"])}


def _in_water(
    solute: Subject, water: Subject, factors: Factors, measured: Measured
) -> tuple[Estimate, Factors]:
    """From the tables behind `log_gamma_water` and `log_henry`, so that all of them tell one story."""
    gamma, pressure = (estimate(solute, name) for name in ("log_gamma_water", "log_vapor_pressure"))
    if measured.vapor_pressure is None and pressure.value is not None:
        factors = {
            **factors,
            "P": pure.Quantity(pressure.value, pressure.half_width, "fitted vapour pressure", pressure),
        }
    own = Estimate(
        spec_at("log_gamma", ROOM), gamma.model, gamma.value, gamma.low, gamma.high, reason=gamma.reason,
        terms=lambda: [Term("log γ∞ in water", 1, gamma.value, description="From its own table")],
        warnings=lambda: gamma.warnings, formula="γ∞ is that of the property log_gamma_water",
        inputs=(gamma.as_input("log γ∞ in water"),) if gamma.value is not None else (),
    )  # fmt: skip
    one, other = convert(own, "log_k", ROOM, factors), abraham(solute, water)
    if one.value is not None and abs(one.value - (other.value or 0)) > math.hypot(
        one.half_width, other.half_width
    ):
        text = (
            f"The two routes to log K in water disagree beyond their intervals: {one.value:.2f} from γ∞, and "
            f"{other.value:.2f} from the descriptors."
        )
        own.warn(lambda: [text])
    return own, factors


def _free_energy(log_k: Estimate) -> Estimate:
    spec, factor = spec_at("gibbs_solvation", ROOM), -GAS_CONSTANT * ROOM * math.log(10) / 1000
    if log_k.value is None:
        return Estimate(spec, log_k.model, reason=log_k.reason)
    value, spread = factor * log_k.value, -factor * log_k.half_width
    return Estimate(
        spec, log_k.model, value, value - spread, value + spread, warnings=lambda: log_k.warnings,
        formula="ΔG = −R T ln K, at 1 mol/L in the gas and in the solvent",
        inputs=(log_k.as_input("log K"), Input("T", ROOM, "K", "given")),
    )  # fmt: skip


def mixing(first: Subject, second: Subject) -> list[str]:
    """A warning if the two would not form two phases."""
    known = known_to_mix(first.compound.key, second.compound.key)
    if known is None:
        gammas = (
            estimates(*pair, ROOM, "fitted")["log_gamma"].value for pair in ((first, second), (second, first))
        )
        if sum(value or 0.0 for value in gammas) / 2 > _MIXES_BELOW:
            return []
    verb = "are known to mix" if known else "probably mix"
    text = f"These two solvents {verb}, so they form no two phases: the value is a ratio of solubilities."
    return [] if known is False else [Caution.of("mix", text)]
