"""The shape of the skeleton, bond by bond: conjugation, crowding and flexibility."""

from functools import cache

from gcadd.groups.corrections.functions import Functions
from gcadd.groups.corrections.tally import Tally
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import SINGLE, TRIPLE, Atom

_BRANCHES = ("CH3", "CH2", "CH", "C")
_SMALL = frozenset({"fluoride"})


def add_skeleton(tally: Tally, compound: Compound, functions: Functions, flat: set[Atom]) -> None:
    kinds = {atom: _kind(atom, functions, flat) for atom in compound.atoms if len(atom.bonds) > 1}
    for atom, kind in kinds.items():
        for neighbour, order in atom.bonds.items():
            if order != SINGLE or neighbour.index < atom.index or neighbour not in kinds:
                continue
            in_ring = atom.ring_system != 0 and atom.ring_system == neighbour.ring_system
            if not (in_ring and atom in flat and neighbour in flat):
                tally.add(_name(kind, kinds[neighbour], in_ring), (atom, neighbour))


def _kind(atom: Atom, functions: Functions, flat: set[Atom]) -> str:
    if atom in flat:
        return "aryl"
    element = atom.element
    order = max(atom.bonds.values())
    if element != "C":
        if element == "N":
            return "N" if order == SINGLE else "N="
        return element if element == "O" else "S" if element == "S" and order == SINGLE else "Z"
    if order == SINGLE:
        if atom.hydrogens < 2 and [n.element for n in atom.bonds].count("F") > 1:
            return "CF2"
        return ("ring " if atom.ring_system else "") + _BRANCHES[min(len(atom.bonds), 4) - 1]
    return "C#" if order == TRIPLE else "C=O" if atom in functions else "C="


@cache
def _name(first: str, second: str, in_ring: bool) -> str:
    first, second = sorted((first, second))
    if in_ring:
        return f"Ring bond: {first.removeprefix('ring ')} to {second.removeprefix('ring ')}"
    return f"Link: {first} to {second}"
