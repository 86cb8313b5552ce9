"""Substituents that stand close enough to feel each other."""

from functools import cache

from gcadd.groups.corrections.functions import Functions
from gcadd.groups.corrections.tally import Tally
from gcadd.structure.molecule import Atom

_CLASSES = {
    "OH": ("alcohol", "phenol", "enol", "other OH"),
    "COOH": ("acid",),
    "C=O": ("ketone", "aldehyde", "ester", "amide", "acyl", "thiocarbonyl"),
    "OR": ("ether", "aryl ether", "ester O", "inorganic ester O", "anhydride O"),
    "NH": ("amine NH2", "amine NH", "aniline NH2", "aniline NH", "hydrazine NH", "amidine NH", "enamine NH"),
    "NR2": ("amine N", "aniline N", "hydrazine N", "amidine N", "enamine N"),
    "N-acyl": ("amide NH", "amide N", "imide NH", "imide N", "sulfonamide NH", "sulfonamide N"),
    "N=": ("imine N", "azo or hydrazone N", "oxime or nitroso N"),
    "NO2": ("nitro",),
    "CN": ("nitrile",),
    "SO": ("sulfonyl", "sulfoxide", "phosphoryl"),
    "SR": ("sulfide", "thiol"),
    "F": ("fluoride",),
    "Cl/Br/I": ("chloride", "bromide", "iodide"),
    "ring N": ("pyridine N", "azole N"),
    "ring NH/O/S": ("pyrrole NH", "pyrrole N", "furan O", "thiophene S"),
    "charge": ("cation", "amidinium N", "carboxylate", "N-oxide"),
}
CLASS_OF = {function: name for name, functions in _CLASSES.items() for function in functions}
ALKYL = "carbon"

_Carried = dict[Atom, dict[str, list[Atom]]]  # skeleton atom → the class of each substituent → its atoms


def add_pairs(tally: Tally, functions: Functions, flat: set[Atom]) -> None:
    carried = _substituents(functions, flat)
    if not carried:
        return
    for start, here in carried.items():
        if len(here) > 1:
            for first, atoms in here.items():
                for second, others in here.items():
                    if first < second:
                        tally.add(_name(first, second, "1,1"), atoms + others)
        for end, relation in _nearby(start, carried, functions, flat):
            for first, atoms in here.items():
                for second, others in carried[end].items():
                    if atoms != others and (first != ALKYL or second != ALKYL or relation == "ortho"):
                        tally.add(_name(first, second, relation), atoms + others)


def _substituents(functions: Functions, flat: set[Atom]) -> _Carried:
    carried: _Carried = {}
    for atom, function in functions.items():
        name = CLASS_OF.get(function)
        if name is None:
            continue
        if atom in flat:
            carried.setdefault(atom, {})[name] = [atom]
        for carrier in atom.bonds:
            if carrier.element == "C" and carrier not in functions and not (atom in flat and carrier in flat):
                carried.setdefault(carrier, {}).setdefault(name, []).append(atom)
    for carrier in [atom for atom in carried if atom not in flat]:
        for atom in (carrier, *carrier.bonds):
            if atom.element == "C" and atom.degree == 4 and [n.element for n in atom.bonds].count("C") > 2:
                carried.setdefault(atom, {})[ALKYL] = [atom]
    for atom in flat:
        if len(atom.bonds) > 2 and atom not in functions:
            for neighbour in atom.bonds:
                if neighbour not in functions and not (
                    neighbour in flat and atom.shares_ring_with(neighbour)
                ):
                    carried.setdefault(atom, {})[ALKYL] = [neighbour]
    return carried


def _nearby(start: Atom, carried: _Carried, functions: Functions, flat: set[Atom]) -> list[tuple[Atom, str]]:
    """The later carriers within reach, along one aromatic system or along a carbon chain."""
    aromatic = start in flat
    seen = {start}
    shell = [start]
    found = []
    for relation in ("ortho", "meta", "para") if aromatic else ("1,2", "1,3"):
        reached = []
        for atom in shell:
            for neighbour in atom.bonds:
                if neighbour in seen or (neighbour in flat) != aromatic:
                    continue
                if neighbour.ring_system == start.ring_system if aromatic else neighbour not in functions:
                    seen.add(neighbour)
                    reached.append(neighbour)
                    if neighbour.index > start.index and neighbour in carried:
                        found.append((neighbour, relation))
        shell = reached
    return found


@cache
def _name(first: str, second: str, relation: str) -> str:
    return f"Pair: {min(first, second)} and {max(first, second)}, {relation}"
