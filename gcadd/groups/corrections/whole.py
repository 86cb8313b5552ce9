"""Corrections for the molecule as a whole: size, symmetry, and polar groups that do not simply add up."""

import math

from gcadd.groups.corrections.functions import Functions
from gcadd.groups.corrections.tally import Tally
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import Atom

_KINDS = {
    "OH": ("alcohol", "phenol", "enol", "other OH"),
    "acid": ("acid", "oxoacid OH"),
    "amine NH": (
        "amine NH2", "amine NH", "aniline NH2", "aniline NH", "hydrazine NH2", "hydrazine NH", "amidine NH2",
        "amidine NH", "enamine NH2", "enamine NH",
    ),
    "amide NH": ("amide NH2", "amide NH", "imide NH", "sulfonamide NH2", "sulfonamide NH", "pyrrole NH"),
    "base": ("amine N", "pyridine N", "azole N", "imine N"),
    "ether": ("ether", "aryl ether"),
    "carbonyl": ("ketone", "aldehyde", "ester", "carbonate", "carbamate"),
    "dipole": ("amide", "urea", "nitro", "nitrile", "sulfonyl", "sulfoxide", "phosphoryl", "N-oxide"),
    "F": ("fluoride",),
    "Cl/Br/I": ("chloride", "bromide", "iodide"),
}  # fmt: skip
KIND_OF = {function: name for name, functions in _KINDS.items() for function in functions}


def add_whole_molecule(tally: Tally, compound: Compound, functions: Functions) -> None:
    size = len(compound.atoms)
    tally.add("Size: logarithm", (), math.log(size))
    tally.add("Size: reciprocal", (), 1 / size)
    tally.add("Shape: symmetry", (), math.log(size / _distinct_atoms(compound.atoms)))
    elements = compound.elements
    if elements.keys() == {"C", "H"}:
        tally.add("Shape: hydrocarbon", (), math.sqrt(size))
    if "H" not in elements:
        tally.add("Shape: no hydrogen", (), math.sqrt(size))
    if compound.ring_count:
        tally.add("Shape: rings", (), math.sqrt(compound.ring_count))
    if compound.is_salt:
        for sign, ions in (("cation", compound.cations), ("anion", compound.anions)):
            for ion in ions:
                tally.add(f"Ion: {sign} size, logarithm", ion, math.log(len(ion)))
                tally.add(f"Ion: {sign} size, reciprocal", ion, 1 / len(ion))
                tally.add(f"Ion: {sign} symmetry", ion, math.log(len(ion) / _distinct_atoms(ion)))
    kinds: dict[str, list[Atom]] = {}
    for atom, function in functions.items():
        if function in KIND_OF:
            kinds.setdefault(KIND_OF[function], []).append(atom)
    total = sum(map(len, kinds.values()))
    for kind, atoms in kinds.items():
        tally.add("Saturation: " + kind, atoms, math.sqrt(len(atoms)))
        tally.add("Share: " + kind, atoms, len(atoms) / size)
        for other, others in kinds.items():
            if kind < other:
                tally.add(f"Together: {kind} and {other}", atoms + others, len(atoms) * len(others) / total)


def _distinct_atoms(atoms: list[Atom]) -> int:
    """How many kinds of atom there are, looking three bonds far."""
    colours = {atom: hash((ord(atom.element[-1]), atom.hydrogens, len(atom.bonds))) for atom in atoms}
    for _ in range(3):
        colour_of = colours.__getitem__
        colours = {atom: hash((own, sum(map(colour_of, atom.bonds)))) for atom, own in colours.items()}
    return len(set(colours.values()))
