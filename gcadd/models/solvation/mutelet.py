"""The `published` model of a solute in an ionic liquid: Mutelet et al., J. Chem. Eng. Data 2011.

    log K = −2.84418 + Σ nᵢ (cᵢ + eᵢ E + sᵢ S + aᵢ A + bᵢ B + lᵢ L) / T

The paper's K was made with the molar volume of the solute, although its equation 6 says solvent.
"""

import math
from operator import mul

from gcadd.groups.counting import Groups
from gcadd.groups.describe import CONSTANT, describe
from gcadd.models.abraham.descriptors import GAS_TO_LIQUID, descriptor_doubt, descriptor_warnings
from gcadd.models.abraham.store import Doubts, calibrated_half_width
from gcadd.models.estimate import Estimate, Input, Term
from gcadd.models.solvation.common import past, range_warnings, spec_at
from gcadd.models.solvation.mutelet_groups import MEANINGS, cut, table
from gcadd.models.solvation.solute import descriptor_inputs, values_of
from gcadd.models.subject import Subject

MODEL = "published"
INTERCEPT = -2.84418
STANDARD_DEVIATION = 0.13
SPANS = {"T": (293, 396), "E": (0, 1.5), "S": (0, 1.72), "A": (0, 1.04), "B": (0, 1.28), "L": (-1.2, 7.833)}

_FORMULA = "log K = −2.84418 + Σ n (c + e E + s S + a A + b B + l L) / T"
_HALF_WIDTH_PER_MEAN_ERROR = 2.46  # for normal errors
_MOST_METHYLENES = 28  # those of trihexyltetradecylphosphonium, the largest cation that was fitted
_SHORT_AMMONIUM_BELOW = 16  # methylenes; the paper does well with 21 and badly with 5

# The mean error to expect in log K, and why. The first two are measured in the paper's Table 5.
_WEAK_CASES = {
    "N ammonium": (0.47, "is poor for short-chain ammonium cations: 0.47 off in log K in its own test"),
    "OH": (0.27, "is poor for cations with a hydroxyl group: 0.27 off in log K in its own test"),
    "S sulfonium": (0.2, "was fitted to only one sulfonium liquid"),
    "P phosphonium": (0.2, "was fitted to only one phosphonium liquid"),
    "MeSO4": (0.33, "has only 56 points for methyl sulfate, and its parameters look doubtful"),
    "MeOEtSO4": (0.33, "has only 56 points for methoxyethyl sulfate, and its parameters look doubtful"),
    "CH2": (0.2, "was fitted to no cation with chains this long"),
}  # fmt: skip


def log_k(solute: Subject, liquid: Subject, temperature: float) -> Estimate:
    spec = spec_at("log_k_solute_volume", temperature)
    if len(liquid.compound.parts) > 2 or sum(abs(atom.charge) for atom in liquid.compound.cations[0]) > 1:
        reason = "The published model is for salts of one singly charged cation and one anion."
        return Estimate(spec, MODEL, reason=reason)
    groups, values = liquid.shared(cut), values_of(solute)
    factors = [1 / temperature, *(values[letter] / temperature for letter in GAS_TO_LIQUID)]
    terms = [Term(CONSTANT, 1, INTERCEPT, description="Constant")]
    terms += [_term(name, groups, factors) for name in groups]
    if missing := [term.name for term in terms if term.unseen]:
        reason = f"The published model lacks {' and '.join(map(_called, missing))}."
        return Estimate(spec, MODEL, reason=reason, terms=terms)
    value = sum(term.total for term in terms)
    weak = weak_cases(liquid)
    values["T"] = temperature
    half_width = (1 + 2 * max(past(values[name], span) for name, span in SPANS.items())) * math.hypot(
        max(
            1.96 * STANDARD_DEVIATION,
            calibrated_half_width("log_k_published", doubts(solute, liquid, temperature)),
        ),
        *(_HALF_WIDTH_PER_MEAN_ERROR * error for error, _ in weak),
    )
    return Estimate(
        spec,
        MODEL,
        value,
        value - half_width,
        value + half_width,
        terms=terms,
        warnings=lambda: [
            *(f"The published model {text}." for _, text in weak),
            *range_warnings(MODEL, values, SPANS),
            *descriptor_warnings(solute.shared(descriptor_inputs)),
        ],
        formula=_FORMULA,
        inputs=(
            *(solute.shared(descriptor_inputs)[x] for x in GAS_TO_LIQUID),
            Input("T", temperature, "K", "given"),
        ),
        paper_error=STANDARD_DEVIATION,
    )


def _called(group: str) -> str:
    return f"the {group}" if group.startswith("anion ") else f"the group {group}"


def doubts(solute: Subject, liquid: Subject, temperature: float) -> Doubts:
    groups = liquid.shared(cut)
    slopes = {
        letter: sum(_count(name, groups) * table()[name].coefficients[column] for name in groups)
        / temperature
        for column, letter in enumerate(GAS_TO_LIQUID, 1)
    }
    return {"base": 1.0, "descriptors": descriptor_doubt(solute.shared(descriptor_inputs), slopes)}


def _count(name: str, groups: Groups) -> int:
    return 1 if table()[name].part == "anion" else len(groups[name])


def _term(name: str, groups: Groups, factors: list[float]) -> Term:
    atoms = tuple(atom.index for atom in groups[name])
    entry = table().get(name)
    if entry is None:
        count = 1 if name.startswith("anion ") else sum(atom.degree > 1 for atom in groups[name])
        return Term(name, count, None, atoms, 0, True, describe(name.removesuffix(" in a ring")))
    contribution = sum(map(mul, entry.coefficients, factors))
    return Term(name, _count(name, groups), contribution, atoms, description=MEANINGS[name])


def weak_cases(liquid: Subject) -> list[tuple[float, str]]:
    return [case for name, case in _WEAK_CASES.items() if _is_weak(name, liquid.shared(cut))]


def _is_weak(name: str, groups: Groups) -> bool:
    methylenes = len(groups.get("CH2", ()))
    if name == "CH2":
        return methylenes > _MOST_METHYLENES
    return name in groups and (name != "N ammonium" or methylenes < _SHORT_AMMONIUM_BELOW)
