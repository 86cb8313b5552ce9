"""Corrections for the molecule as a whole: size, shape, and polar groups that do not simply add up."""

import math
from collections.abc import Hashable, Sequence

from gcadd.groups.corrections.functions import Functions
from gcadd.groups.corrections.tally import Tally
from gcadd.groups.counting import Groups
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import Atom

_KINDS = {
    "OH": ("alcohol", "phenol", "enol", "other OH"),
    "acid": ("acid", "oxoacid OH"),
    "amine": ("amine NH2", "amine NH", "amine N"),
    "other NH": (
        "aniline NH2", "aniline NH", "hydrazine NH2", "hydrazine NH", "amidine NH2", "amidine NH",
        "enamine NH2", "enamine NH",
    ),
    "amide NH": ("amide NH2", "amide NH", "imide NH", "sulfonamide NH2", "sulfonamide NH", "pyrrole NH"),
    "N=": ("pyridine N", "azole N", "imine N"),
    "ether": ("ether", "aryl ether"),
    "C=O": ("ketone", "aldehyde", "ester", "carbonate", "carbamate"),
    "dipole": ("amide", "urea", "nitro", "nitrile", "sulfonyl", "sulfoxide", "phosphoryl", "N-oxide"),
    "F": ("fluoride",),
    "Cl/Br/I": ("chloride", "bromide", "iodide"),
}  # fmt: skip
KIND_OF = {function: name for name, functions in _KINDS.items() for function in functions}
SHORT_TAIL = 6
# The first members of a series stray from the rest. Sizes are in atoms other than hydrogen.
SMALL_BELOW = 6
LARGEST_FIRST_MEMBER = 4
FIRST_MEMBER = "First member: "
_SMALL = 3  # atoms added to a divisor, so that the smallest molecules do not dominate


def add_whole_molecule(tally: Tally, compound: Compound, groups: Groups, functions: Functions) -> None:
    size = len(compound.atoms)
    tally.add("Size: logarithm", (), math.log(size))
    tally.add("Size: smallness", (), _SMALL / (size + _SMALL))
    tally.add("Small: any", (), _shortfall(size))
    if 1 < size <= LARGEST_FIRST_MEMBER and not compound.is_salt:
        _add_first_member(tally, compound, groups)
    tally.add("Shape: symmetry", (), _symmetry(compound.atoms))
    elements = compound.elements
    if elements.keys() == {"C", "H"}:
        saturated = all(group.startswith("C sp3") for group in groups)
        tally.add(f"Shape: {'' if saturated else 'un'}saturated hydrocarbon", (), math.log(1 + size))
    if "H" not in elements:
        tally.add("Shape: no hydrogen")
    tally.add("Shape: rings", (), math.sqrt(compound.ring_count))
    _add_tails(tally, groups)
    _add_polar_groups(tally, functions, size)
    if compound.is_salt:
        for sign, ions in (("cation", compound.cations), ("anion", compound.anions)):
            for ion in ions:
                tally.add(f"Ion: {sign} size", ion, math.log(len(ion)))
                tally.add(f"Ion: {sign} smallness", ion, _SMALL / (len(ion) + _SMALL))
                tally.add(f"Ion: {sign} symmetry", ion, _symmetry(ion))
        donors = [atom for ion in compound.cations for atom in ion if atom.hydrogens and atom.element == "N"]
        tally.add("Ion: protic cation", donors, bool(donors))


def _shortfall(size: int) -> float:
    return (max(0, SMALL_BELOW - size) / 4) ** 2


def _add_first_member(tally: Tally, compound: Compound, groups: Groups) -> None:
    names = sorted(name for name, centres in groups.items() for _ in centres)
    if len(names) > 1:
        tally.add(FIRST_MEMBER + " + ".join(names), compound.atoms)


def _add_tails(tally: Tally, groups: Groups) -> None:
    methylenes = groups.get("C sp3/H2C2")
    if not methylenes:
        return
    chain = {atom for atom in methylenes if not atom.ring_system}
    tally.add("Shape: flexibility", chain, math.sqrt(len(chain)))
    for methyl in groups.get("C sp3/H3C", ()):
        tail = [methyl]
        for atom in tail:
            tail += [n for n in atom.bonds if n in chain and n not in tail[-2:]]
        tally.add("Shape: alkyl tail", tail, math.log(len(tail)))
        tally.add("Shape: long tail", tail, max(0, len(tail) - SHORT_TAIL) ** 0.5)


def _add_polar_groups(tally: Tally, functions: Functions, size: int) -> None:
    kinds: dict[str, list[Atom]] = {}
    for atom, function in functions.items():
        if function in KIND_OF:
            kinds.setdefault(KIND_OF[function], []).append(atom)
    if "acid" in kinds and "amine" in kinds:
        tally.add("Ion: zwitterion", kinds["acid"] + kinds["amine"])
    total = sum(map(len, kinds.values()))
    for kind, atoms in kinds.items():
        count = len(atoms)
        tally.add("Repeated: " + kind, atoms, count - math.sqrt(count))
        tally.add("Share: " + kind, atoms, _SMALL * count / (size + _SMALL))
        tally.add("Small: " + kind, atoms, _shortfall(size))
        for other, others in kinds.items():
            if kind < other:
                tally.add(f"Together: {kind} and {other}", atoms + others, count * len(others) / total)


def _symmetry(atoms: list[Atom]) -> float:
    """The logarithm of the atoms for each kind of atom, looking three bonds far."""
    kinds: Sequence[Hashable] = [(atom.element, atom.hydrogens) for atom in atoms]
    for _ in range(3):
        # Each kind's colour is a power of 8, so a sum tells the kinds of up to seven neighbours.
        colours = {kind: 1 << 3 * number for number, kind in enumerate(set(kinds))}
        if len(colours) == len(atoms):
            break
        colour_of = dict(zip(atoms, map(colours.__getitem__, kinds), strict=True)).__getitem__
        kinds = [(colour_of(atom), sum(map(colour_of, atom.bonds))) for atom in atoms]
    return math.log(len(atoms) / len(set(kinds)))
