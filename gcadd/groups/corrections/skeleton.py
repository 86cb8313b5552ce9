"""The shape of the skeleton: conjugation and crowding across bonds, and atom groups held in rings."""

from functools import cache

from gcadd.groups.corrections.functions import Functions
from gcadd.groups.corrections.tally import Tally
from gcadd.groups.counting import Groups
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import SINGLE, TRIPLE, Atom

_PLAIN_END = ""  # CH2 and terminal heteroatoms: the atom groups stand for their bonds
_BY_NEIGHBOURS = (_PLAIN_END, "CH3", _PLAIN_END, "CH", "C")


def add_links(tally: Tally, compound: Compound, functions: Functions, flat: set[Atom]) -> None:
    ends = {atom: end for atom in compound.atoms if (end := _end(atom, functions, flat))}
    for atom, end in ends.items():
        for neighbour, order in atom.bonds.items():
            if order == SINGLE and neighbour.index > atom.index and neighbour in ends:
                in_ring = atom.ring_system != 0 and atom.ring_system == neighbour.ring_system
                name = _name(end, ends[neighbour], in_ring)
                if name:
                    tally.add(name, (atom, neighbour))


def add_ring_members(tally: Tally, groups: Groups, flat: set[Atom]) -> None:
    for group, centres in groups.items():
        for atom in centres:
            if atom.ring_system and not atom.aromatic:
                tally.add(("Heteroaromatic: " if atom in flat else "In ring: ") + group, (atom,))


def _end(atom: Atom, functions: Functions, flat: set[Atom]) -> str:
    if atom in flat:
        return "aryl"
    element, bonds = atom.element, atom.bonds
    if element == "C" and atom.hydrogens + len(bonds) == 4:
        if atom.hydrogens < 2 and [n.element for n in bonds].count("F") > 1:
            return "CF2"
        return _BY_NEIGHBOURS[len(bonds)]
    if len(bonds) < 2:
        return _PLAIN_END
    order = max(bonds.values())
    if element == "C":
        return "C#" if order == TRIPLE else "C=O" if atom in functions else "C="
    if element == "N":
        return "N" if order == SINGLE else "N="
    return element if element == "O" or (element == "S" and order == SINGLE) else "Z"


@cache
def _name(first: str, second: str, in_ring: bool) -> str:
    """Empty for the bonds that an atom group or a ring already names."""
    ends = {first, second}
    if (in_ring and ends == {"aryl"}) or ("CH3" in ends and ends.isdisjoint(("aryl", "C=", "C=O", "C#"))):
        return ""
    return f"{'Ring bond' if in_ring else 'Link'}: {min(ends)} to {max(ends)}"
