"""What the fitted model of γ∞ counts in a solute and in an ionic liquid. The build fits to the same."""

import math
from collections import Counter
from collections.abc import Collection, Mapping
from typing import NamedTuple

from gcadd.groups.describe import describe
from gcadd.models.abraham.descriptors import GAS_TO_LIQUID, descriptor_doubt
from gcadd.models.abraham.store import Doubts
from gcadd.models.solvation.solute import descriptor_inputs, values_of
from gcadd.models.spec import ROOM
from gcadd.models.subject import Subject
from gcadd.structure.compound import Compound
from gcadd.structure.elements import HALOGENS
from gcadd.structure.molecule import Atom

SIZE_TERMS = {"1/V": "One over the liquid's McGowan volume", "log V": "log of the liquid's McGowan volume"}
FREE_DONORS = "free donors"
SOLUTE_TERMS = {
    "solute: V": "The solute's McGowan volume",
    "solute: log V": "log of the solute's McGowan volume",
    "solute: S²": "Dipoles acting on each other in the pure solute",
    "solute: √(A·B)": "Hydrogen bonds in the pure solute",
}
_MOST_FLUORINES = 18  # those of FAP, the most in a measured anion
# How far log γ∞ typically moves with each descriptor.
_TYPICAL_SLOPES = {"E": 0.5, "S": 1.5, "A": 2.5, "B": 1.5, "L": 0.3}


class Line(NamedTuple):
    """A term of the liquid. Each occurrence adds `parts`: rows of the table, and how much of each."""

    name: str
    count: float  # type: ignore[assignment]
    parts: Mapping[str, float]
    centres: list[Atom]
    description: str
    group: str = ""


def coolness(temperature: float) -> float:
    """τ, on which log γ∞ depends linearly: van 't Hoff's law with a constant heat of mixing."""
    return ROOM / temperature - 1


def descriptor_vector(solute: Subject) -> list[float]:
    values = values_of(solute)
    return [1.0, *(values[letter] for letter in GAS_TO_LIQUID)]


def solute_features(solute: Subject) -> dict[str, float]:
    """Terms that are the same in every liquid: how the pure solute holds together, and its groups."""
    x = values_of(solute)
    amounts = (x["V"], math.log10(x["V"]), x["S"] ** 2, math.sqrt(x["A"] * x["B"]))
    groups = {f"solute: {name}": float(len(centres)) for name, centres in solute.groups.items()}
    return dict(zip(SOLUTE_TERMS, amounts, strict=True)) | groups


def liquid_lines(liquid: Subject) -> list[Line]:
    """A group acts by its concentration, through a row of its own and a row for each of its atoms."""
    compound = liquid.compound
    volume = compound.mcgowan_volume / math.sqrt(len(compound.cations) * len(compound.anions))
    in_anion = {atom for anion in compound.anions for atom in anion}
    lines = [
        Line(name, amount, {name: 1.0}, [], SIZE_TERMS[name])
        for name, amount in zip(SIZE_TERMS, (1 / volume, math.log10(volume)), strict=True)
    ]
    for ion in ("cation", "anion"):
        for group, everywhere in liquid.groups.items():
            if centres := [atom for atom in everywhere if (atom in in_anion) == (ion == "anion")]:
                parts = Counter([group, *_atom_rows(ion, centres[0])])
                shares = {part: count / compound.mcgowan_volume for part, count in parts.items()}
                lines.append(Line(f"{ion}: {group}", len(centres), shares, centres, describe(group), group))
    if donors := _free_donors(compound):
        description = "Acidic hydrogens of the cation, times the anion's fluorines over 6"
        lines.append(
            Line(FREE_DONORS, sum(donors.values()), {FREE_DONORS: 1 / volume}, list(donors), description)
        )
    return lines


def _free_donors(compound: Compound) -> dict[Atom, float]:
    """A basic anion holds the cation's acidic hydrogens. A fluorinated one leaves them to the solute."""
    fluorines = min(_MOST_FLUORINES, sum(atom.element == "F" for atom in compound.anions[0]))
    acidities = {atom: atom.hydrogens * _acidity(atom) for cation in compound.cations for atom in cation}
    return {atom: acidity * fluorines / 6 for atom, acidity in acidities.items() if acidity and fluorines}


def _acidity(atom: Atom) -> float:
    if atom.element in ("N", "O"):
        return 1.0
    if atom.charge:  # between the nitrogens of an imidazolium
        return 0.5
    return 0.15 if atom.ring_system and atom.degree == 3 else 0.0


def liquid_features(liquid: Subject) -> dict[str, float]:
    features: dict[str, float] = {}
    for line in liquid.shared(liquid_lines):
        for part, amount in line.parts.items():
            features[part] = features.get(part, 0.0) + line.count * amount
    return features


def cation_family(liquid: Subject) -> str:
    """The charged atom's type and its ring, which tell a pyrrolidinium from an open-chain ammonium."""
    centre = next(atom for atom in liquid.compound.cations[0] if atom.charge > 0)
    kind = next(
        (name.split("/")[0] for name, atoms in liquid.groups.items() if centre in atoms), centre.element
    )
    sizes = [len(ring) for ring in liquid.compound.rings if centre in ring]
    return f"{kind} in a ring of {min(sizes)}" if sizes else f"{kind} outside a ring"


def unseen_groups(subject: Subject, seen: Collection[str]) -> list[str]:
    prefix = "" if subject.compound.is_salt else "solute: "
    return [name for name in subject.groups if prefix + name not in seen]


def doubts(solute: Subject, liquid: Subject, support: Mapping[str, int]) -> dict[str, float]:
    """`support` counts the measured liquids, or solutes, behind each row."""
    x = values_of(solute)
    # The liquid matters most to a solute that is large and inert, or that gives hydrogen bonds.
    sensitivity = 1 + (2 * (x["S"] - 0.6)) ** 2 + (4 * x["A"]) ** 2 + (0.4 * (x["L"] - 2)) ** 2
    features = liquid.shared(liquid_features)
    thin = sum(
        features[name] ** 2 / (1 + support.get(name, 0)) for name in features if name not in SIZE_TERMS
    )
    solute_support = [support.get(f"solute: {name}", 0) for name in solute.groups]
    return {
        "base": 1.0,
        "sensitivity": sensitivity,
        "thin_liquid": sensitivity * thin,
        "unseen_in_liquid": sensitivity * bool(unseen_groups(liquid, support)),
        "rare_in_liquid": sensitivity * any(support.get(name) == 1 for name in liquid.groups),
        "new_cation": sensitivity * (liquid.shared(cation_family) not in support),
        "thin_solute": sum(1 / (1 + count) ** 2 for count in solute_support),
        "descriptors": descriptor_doubt(solute.shared(descriptor_inputs), _TYPICAL_SLOPES),
    }


def selectivity_doubts(first: Subject, second: Subject, half_widths: tuple[float, float]) -> Doubts:
    """A liquid misjudged for one solute is misjudged alike for a similar one, which cancels in a ratio."""
    x, y = values_of(first), values_of(second)
    distance = math.hypot(*(slope * (x[letter] - y[letter]) for letter, slope in _TYPICAL_SLOPES.items()))
    one, other = half_widths
    return {"unequal": (one - other) ** 2, "alike": one * other, "unlike": one * other * min(distance, 1.5)}


def with_value(reasons: Doubts, value: float) -> Doubts:
    return {**reasons, "value": value * value}


def _atom_rows(ion: str, centre: Atom) -> list[str]:
    if centre.element in HALOGENS and not centre.bonds:
        return ["halide ion"]  # so that bromide and iodide learn from chloride
    atoms = [centre, *(neighbour for neighbour in centre.bonds if neighbour.degree == 1)]
    return [f"{atom.element} in the {ion}" for atom in atoms]
