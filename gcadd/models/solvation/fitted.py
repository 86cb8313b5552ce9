"""The `fitted` model of a solute in an ionic liquid, fitted in the build to ILThermo's γ∞.

    log γ∞ = Σ solute terms + Σ (nᵢ / V) (cᵢ + eᵢ E + sᵢ S + aᵢ A + bᵢ B + lᵢ L)

Each coefficient is its value at 298.15 K plus a slope times τ = 298.15 K / T − 1.
"""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from operator import mul
from typing import Any

from gcadd.groups.counting import atoms_of
from gcadd.groups.describe import CONSTANT, describe
from gcadd.models.abraham.descriptors import GAS_TO_LIQUID, descriptor_warnings
from gcadd.models.abraham.store import calibrated_half_width, document
from gcadd.models.estimate import Estimate, Input, Term
from gcadd.models.pure_liquid import is_gas
from gcadd.models.solvation import features
from gcadd.models.solvation.common import is_outside, past, range_warnings, spec_at
from gcadd.models.solvation.solute import descriptor_inputs, values_of
from gcadd.models.subject import Subject
from gcadd.structure.elements import NAMES
from gcadd.structure.identity import part_key
from gcadd.structure.molecule import Atom

MODEL = "fitted"
WIDTH = 2 * (1 + len(GAS_TO_LIQUID))  # numbers in a row: c, e, s, a, b and l, then the slope of each

_FORMULA = "log γ∞ = Σ solute terms + Σ (n / V) (c + e E + s S + a A + b B + l L)"


def parameters() -> dict[str, Any]:
    return document("partition")


def log_gamma(solute: Subject, liquid: Subject, temperature: float) -> Estimate:
    tau = features.coolness(temperature)
    vector = features.descriptor_vector(solute)
    factors = [*vector, *(tau * x for x in vector)]
    shared = _solute_terms(solute, vector, tau)
    value = sum(term.total for term in shared) + sum(map(mul, liquid.shared(_liquid_row), factors))
    doubts = features.with_value(features.doubts(solute, liquid, parameters()["support"]), value)
    half_width = calibrated_half_width("log_gamma_fitted", doubts) * _stretch(solute, liquid, temperature)
    return Estimate(
        spec_at("log_gamma", temperature),
        MODEL,
        value,
        value - half_width,
        value + half_width,
        terms=lambda: [*shared, *map(partial(_liquid_term, factors), liquid.shared(features.liquid_lines))],
        warnings=lambda: [*liquid_warnings(liquid), *solute_warnings(solute, temperature)],
        formula=_FORMULA,
        inputs=(*solute.shared(descriptor_inputs).values(), Input("T", temperature, "K", "given")),
    )


def row_of(parts: Mapping[str, float]) -> list[float]:
    """The sum of so much of each row of the table. A row that is not there counts as zero."""
    table, total = parameters()["liquid"], [0.0] * WIDTH
    for name, amount in parts.items():
        if name in table:
            total = [so_far + amount * number for so_far, number in zip(total, table[name], strict=True)]
    return total


def covers(solute: Subject, liquid: Subject) -> bool:
    """Whether the data span the solute, and have every group of the solute and of the liquid."""
    model = parameters()
    unseen = any(features.unseen_groups(subject, model["support"]) for subject in (solute, liquid))
    return not (unseen or is_outside(values_of(solute), model["spans"]) or solute.shared(is_gas))


def _liquid_row(liquid: Subject) -> list[float]:
    return row_of(liquid.shared(features.liquid_features))


def _solute_terms(solute: Subject, vector: Sequence[float], tau: float) -> list[Term]:
    table, support = parameters()["solute"], parameters()["support"]
    amounts = dict(zip((CONSTANT, *(f"solute: {x}" for x in GAS_TO_LIQUID)), vector, strict=True))
    terms = []
    for name, amount in (amounts | solute.shared(features.solute_features)).items():
        at_room, slope = table.get(name, (0.0, 0.0))
        contribution = at_room + tau * slope
        terms.append(
            Term(name, amount, contribution, (), support.get(name), name not in table, meaning(name))
        )
    return terms


def meaning(name: str) -> str:
    """A row of the solute's table in plain words."""
    bare = name.removeprefix("solute: ")
    if bare in GAS_TO_LIQUID:
        return f"The part of the solute's {bare} that is the same in every liquid"
    return "Constant" if name == CONSTANT else features.SOLUTE_TERMS.get(name) or describe(bare)


def _liquid_term(factors: Sequence[float], line: features.Line) -> Term:
    support = parameters()["support"].get(line.group, 0) if line.group else None
    contribution = sum(map(mul, row_of(line.parts), factors))
    atoms = atoms_of(line.centres)
    return Term(line.name, line.count, contribution, atoms, support, support == 0, line.description)


def _stretch(solute: Subject, liquid: Subject, temperature: float) -> float:
    """Past the data nothing is validated, so the interval is widened by rule."""
    values = values_of(solute) | {"T": temperature}
    furthest = max(past(values[name], span) for name, span in parameters()["spans"].items())
    size = past(math.log(liquid.compound.mcgowan_volume), list(map(math.log, parameters()["liquid_volumes"])))
    oddities = len(liquid.shared(_oddities)) + solute.shared(is_gas)
    return (1 + 2 * furthest) * (1 + 2 * size) * (1 + oddities / 2)


def _oddities(liquid: Subject) -> list[str]:
    compound, support, found = liquid.compound, parameters()["support"], []
    for ion, parts in (("cation", compound.cations), ("anion", compound.anions)):
        elements = {atom.element for part in parts for atom in part if len(part) > 1}
        if foreign := sorted(NAMES[e] for e in elements if f"{e} in the {ion}" not in support):
            found.append(f"No measured {ion} has {' or '.join(foreign)}, so the value is a guess.")
    if any(abs(sum(atom.charge for atom in part)) > 1 for part in compound.parts):
        found.append("All measured liquids have singly charged ions, and this one does not.")
    if any(
        atom.hydrogens and atom.element == "N" and _is_by_charge(atom) for c in compound.cations for atom in c
    ):
        found.append("The liquid is protic, and no measured one is.")
    return found


def _is_by_charge(atom: Atom) -> bool:
    return any(other.charge > 0 for other in (atom, *atom.bonds))


def liquid_warnings(liquid: Subject) -> list[str]:
    compound, model = liquid.compound, parameters()
    warnings = list(liquid.shared(_oddities))
    for ion, parts in (("cation", compound.cations), ("anion", compound.anions)):
        lines = [line for line in liquid.shared(features.liquid_lines) if line.name.startswith(ion)]
        if unseen := [line.group for line in lines if line.group not in model["support"]]:
            warnings.append(f"The {ion} is unlike any measured: none has {_listed(unseen)}.")
        elif ion == "cation" and (family := liquid.shared(features.cation_family)) not in model["support"]:
            warnings.append(f"No measured cation is of this family ({family}).")
        elif rare := [line.group for line in lines if model["support"][line.group] == 1]:
            warnings.append(f"Only one measured liquid has {_listed(rare)} of this {ion}.")
        elif ion == "anion" and part_key(parts[0], compound.rings) not in model["anions"]:
            warnings.append("No measured liquid has this anion, though some have each of its groups.")
    smallest, largest = model["liquid_volumes"]
    if not smallest <= round(compound.mcgowan_volume, 3) <= largest:
        size = "smaller" if compound.mcgowan_volume < smallest else "larger"
        warnings.append(f"The ions are {size} than those of any measured liquid.")
    return warnings


def solute_warnings(solute: Subject, temperature: float) -> list[str]:
    model = parameters()
    warnings = range_warnings(MODEL, values_of(solute) | {"T": temperature}, model["spans"])
    if solute.shared(is_gas):
        warnings.append(
            "The solute is a gas at room temperature, and the fitted model has seen only liquids."
        )
    if unseen := features.unseen_groups(solute, model["support"]):
        warnings.append(
            f"No solute measured in an ionic liquid has {_listed(unseen)}: only its descriptors speak for it."
        )
    return warnings + descriptor_warnings(solute.shared(descriptor_inputs))


def _listed(groups: list[str], shown: int = 5) -> str:
    more = f" and {len(groups) - shown} more" * (len(groups) > shown)
    return f"the group{'s' * (len(groups) > 1)} {', '.join(groups[:shown])}{more}"
