"""One solute in one solvent: check the call, ask a model, and go between K and γ∞."""

import math
from collections.abc import Mapping
from typing import Any

from gcadd.errors import UnsupportedStructureError, UsageError
from gcadd.models.abraham import solvents
from gcadd.models.cross_checks import disagreement
from gcadd.models.estimate import Estimate
from gcadd.models.given import NOTHING_GIVEN, Given, check_given, check_number
from gcadd.models.prediction import Prediction
from gcadd.models.pure_liquid import is_gas
from gcadd.models.solvation import mutelet, ordinary
from gcadd.models.solvation.common import SPECS, is_outside, spec_at
from gcadd.models.solvation.conversion import NOTHING_MEASURED, Measured, conversion_factors, convert
from gcadd.models.solvation.fitted import covers, log_gamma
from gcadd.models.solvation.solute import solute_descriptors, values_of
from gcadd.models.subject import Subject
from gcadd.reading import read
from gcadd.structure.compound import Compound

MODELS = ("auto", "fitted", "published")

_DRY = "The solvents are taken as dry. One that is saturated with water holds more of a polar solute."
_MAY_MIX = "gcadd does not know whether an ionic liquid mixes with another solvent."

# Wide enough for any real case, narrow enough to catch °C, kg/m³ or m³/mol.
_TEMPERATURES = (200.0, 600.0, "K")
_RANGES = {
    "vapor_pressure": (1e-30, 1e8, "Pa"),
    "solute_volume": (10.0, 10_000.0, "cm³/mol"),
    "solute_density": (0.2, 5.0, "g/cm³"),
    "solvent_volume": (10.0, 10_000.0, "cm³/mol"),
    "solvent_density": (0.2, 5.0, "g/cm³"),
}


class Partition(Prediction):
    """`log_gamma` and `log_k` by id, then `log_k_solute_volume` for an ionic liquid and `gibbs_solvation` for
    another solvent, and with a second solvent `log_partition`.

    `smiles` and `descriptors` are the solute's. The atoms of a model's terms are the solvent's.
    """

    def __init__(
        self, text: str, solute: Subject, liquid: Subject, temperature: float, estimates: dict[str, Estimate]
    ):
        super().__init__(text, solute.compound, estimates, tuple(liquid.compound.notes))
        self.solvent = liquid.compound.smiles()
        self.temperature = temperature
        self.descriptors = solute.shared(solute_descriptors)

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"solvent": self.solvent, "temperature": self.temperature}


def partition(
    solute: str,
    solvent: str,
    temperature: float = 298.15,
    model: str = "auto",
    *,
    descriptors: Mapping[str, float] | None = None,
    retention_index: float | None = None,
    vapor_pressure: float | None = None,
    solute_volume: float | None = None,
    solute_density: float | None = None,
    solvent_volume: float | None = None,
    solvent_density: float | None = None,
    second_solvent: str | None = None,
) -> Partition:
    """A neutral solute at infinite dilution in an ionic liquid or, at 298.15 K, in any neutral solvent.

    `temperature` is in K, and `model` is "auto", "fitted" or "published". What you have measured replaces
    ours: the solute's `descriptors` or `retention_index` and, at this temperature, its `vapor_pressure` in
    Pa, and the molar volume in cm³/mol or the density in g/cm³ of either liquid. With a `second_solvent`,
    `log_partition` is the concentration in `solvent` over that in the second.

    >>> round(partition("CCCCCC", "[EMIM][OTf]", 313.15, "published")["log_k_solute_volume"].value, 2)
    0.96
    """
    temperature = check_conditions(temperature, model)
    measured = check_measured(
        Measured(vapor_pressure, solute_volume, solute_density, solvent_volume, solvent_density)
    )
    subject = as_solute(read(solute).compound, check_given(descriptors, retention_index=retention_index))
    liquid = as_liquid(read(solvent).compound)
    results = estimates(subject, liquid, temperature, model, measured)
    if second_solvent is not None:
        second = as_liquid(read(second_solvent).compound)
        results["log_partition"] = between(subject, liquid, second, temperature, model)
    return Partition(
        solute if isinstance(solute, str) else subject.compound.text, subject, liquid, temperature, results
    )


def between(solute: Subject, liquid: Subject, second: Subject, temperature: float, model: str) -> Estimate:
    """Between ordinary solvents the descriptors' errors largely cancel, so that has its own interval."""
    if liquid.compound.key == second.compound.key:
        raise UsageError("The two solvents are the same compound", "Give two that differ.")
    if not (liquid.compound.is_salt or second.compound.is_salt or ordinary.why_not(temperature, model)):
        result = ordinary.abraham(solute, liquid, "log_partition", second)
        with_water = solvents.WATER in (liquid.compound.key, second.compound.key)
        result.warn(lambda: ordinary.mixing(liquid, second) or [_DRY] * with_water)
        return result
    spec = spec_at("log_partition", temperature)
    one, other = (estimates(solute, solvent, temperature, model)["log_k"] for solvent in (liquid, second))
    if one.value is None or other.value is None:
        return Estimate(spec, one.model, reason=one.reason or other.reason)
    value, spread = one.value - other.value, math.hypot(one.half_width, other.half_width)
    return Estimate(
        spec, one.model, value, value - spread, value + spread, formula="P = K(solvent) / K(second solvent)",
        warnings=lambda: dict.fromkeys([*one.warnings, *other.warnings, _MAY_MIX]),
        inputs=(one.as_input("log K(solvent)"), other.as_input("log K(second solvent)")),
    )  # fmt: skip


def check_conditions(temperature: float, model: str) -> float:
    if model not in MODELS:
        raise UsageError(f"There is no model {model!r} of solvents", f"Choose from {', '.join(MODELS)}.")
    return check_number("temperature", temperature, *_TEMPERATURES)


def check_measured(measured: Measured) -> Measured:
    given = {k: check_number(k, v, *_RANGES[k]) for k, v in measured._asdict().items() if v is not None}
    for whose in ("solute", "solvent"):
        if {f"{whose}_volume", f"{whose}_density"} <= given.keys():
            raise UsageError(f"Both the {whose}'s molar volume and its density were given", "Give one.")
    return Measured(**given)


def as_solute(compound: Compound, given: Given = NOTHING_GIVEN) -> Subject:
    if compound.is_salt:
        raise UnsupportedStructureError(
            "The solute must be a neutral compound, and this is a salt",
            "Give the solute first and the solvent second.",
        )
    solute = Subject(compound, given)
    solute.shared(solute_descriptors)  # refuses a retention index that does not apply
    return solute


def as_liquid(compound: Compound) -> Subject:
    return Subject(compound)


def estimates(
    solute: Subject,
    liquid: Subject,
    temperature: float,
    model: str,
    measured: Measured = NOTHING_MEASURED,
) -> dict[str, Estimate]:
    """The three results of one model. In an ionic liquid, with a warning if the other model disagrees."""
    if not liquid.compound.is_salt:
        return ordinary.estimates(solute, liquid, temperature, model, measured)
    factors = conversion_factors(solute, liquid, temperature, measured)
    sums = {
        "fitted": log_gamma(solute, liquid, temperature),
        "published": mutelet.log_k(solute, liquid, temperature),
    }
    gammas = {name: convert(one, "log_gamma", temperature, factors) for name, one in sums.items()}
    if model == "auto":
        model = "published" if _published_is_better(solute, liquid, **gammas) else "fitted"
    results = {name: convert(sums[model], name, temperature, factors) for name in SPECS}
    conflict = disagreement(gammas.pop(model), *gammas.values())
    for result in results.values() if conflict else ():
        result.cross_check = lambda _: conflict
    return results


def _published_is_better(solute: Subject, liquid: Subject, *, fitted: Estimate, published: Estimate) -> bool:
    """The fitted model does better on its own ground. The paper has gases, more solutes and other anions."""
    if covers(solute, liquid) or published.value is None or mutelet.weak_cases(liquid):
        return False
    if is_outside(values_of(solute), mutelet.SPANS):
        return False
    return solute.shared(is_gas) or published.half_width < fitted.half_width
