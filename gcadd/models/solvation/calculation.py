"""One solute in one ionic liquid: check the call, ask a model, and go between K and γ∞."""

from collections.abc import Mapping
from typing import Any

from gcadd.errors import UnsupportedStructureError, UsageError
from gcadd.models.cross_checks import disagreement
from gcadd.models.estimate import Estimate
from gcadd.models.given import NOTHING_GIVEN, Given, check_given, check_number
from gcadd.models.prediction import Prediction
from gcadd.models.pure_liquid import is_gas
from gcadd.models.solvation import mutelet
from gcadd.models.solvation.common import SPECS, is_outside
from gcadd.models.solvation.conversion import NOTHING_MEASURED, Measured, conversion_factors, convert
from gcadd.models.solvation.fitted import covers, log_gamma
from gcadd.models.solvation.solute import solute_descriptors, values_of
from gcadd.models.subject import Subject
from gcadd.reading import read
from gcadd.structure.compound import Compound

MODELS = ("auto", "fitted", "published")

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
    """`log_gamma`, `log_k` and `log_k_solute_volume` by id. `smiles` and `descriptors` are the solute's.

    The atoms of a model's terms are the solvent's.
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
) -> Partition:
    """A neutral solute at infinite dilution in an ionic liquid, given as SMILES or as an abbreviation.

    `temperature` is in K, and `model` is "auto", "fitted" or "published". What you have measured replaces
    ours: the solute's `descriptors` or `retention_index` and, at this temperature, its `vapor_pressure` in
    Pa, and the molar volume in cm³/mol or the density in g/cm³ of either liquid.

    >>> round(partition("CCCCCC", "[EMIM][OTf]", 313.15, "published")["log_k_solute_volume"].value, 2)
    0.96
    """
    temperature = check_conditions(temperature, model)
    measured = check_measured(
        Measured(vapor_pressure, solute_volume, solute_density, solvent_volume, solvent_density)
    )
    subject = as_solute(read(solute).compound, check_given(descriptors, retention_index=retention_index))
    liquid = as_liquid(read(solvent).compound)
    return Partition(
        solute, subject, liquid, temperature, estimates(subject, liquid, temperature, model, measured)
    )


def check_conditions(temperature: float, model: str) -> float:
    if model not in MODELS:
        raise UsageError(f"There is no model {model!r} of ionic liquids", f"Choose from {', '.join(MODELS)}.")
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
            "Give the solute first and the ionic liquid second.",
        )
    solute = Subject(compound, given)
    solute.shared(solute_descriptors)  # refuses a retention index that does not apply
    return solute


def as_liquid(compound: Compound) -> Subject:
    if not compound.is_salt:
        raise UnsupportedStructureError(
            "The solvent must be an ionic liquid, and this is a neutral compound",
            "Give a cation and an anion, as in [BMIM][BF4] or CCCCn1cc[n+](C)c1.F[B-](F)(F)F.",
        )
    return Subject(compound)


def estimates(
    solute: Subject,
    liquid: Subject,
    temperature: float,
    model: str,
    measured: Measured = NOTHING_MEASURED,
) -> dict[str, Estimate]:
    """The three results of one model, with a warning if the other model disagrees."""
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
