"""Double bonds for a molfile's aromatic bonds, which do not say whether a ring nitrogen is N or NH."""

from itertools import combinations
from math import comb

from gcadd.errors import MolfileError
from gcadd.structure.matching import complete_matching, match_greedily
from gcadd.structure.molecule import AROMATIC, DOUBLE, Atom

Pairing = dict[Atom, Atom]
Graph = dict[Atom, list[Atom]]

_MOST_WORK = 50_000  # atoms in a system times the placings of hydrogens that are tried
_MOST_HYDROGENS = 4


def hydrogens_unsaid() -> MolfileError:
    return MolfileError(
        "The aromatic bonds leave open which ring nitrogen carries a hydrogen",
        "Draw that hydrogen, or save the structure with single and double bonds.",
    )


def _pair_up(graph: Graph, without: tuple[Atom, ...]) -> Pairing | None:
    rest = {atom: [n for n in graph[atom] if n not in without] for atom in graph if atom not in without}
    mate = match_greedily(rest)
    return mate if complete_matching(rest.__getitem__, mate, rest) is None else None


def _pairings(graph: Graph, hydrogens: int) -> list[Pairing]:
    """One pairing for each way of placing so many hydrogens on nitrogen."""
    bare = [atom for atom in graph if atom.element == "N" and not atom.charge and len(atom.bonds) == 2]
    if hydrogens and comb(len(bare), hydrogens) * len(graph) > _MOST_WORK:
        raise hydrogens_unsaid()
    tried = (_pair_up(graph, chosen) for chosen in combinations(bare, hydrogens))
    return [pairing for pairing in tried if pairing is not None]


def _has_lone_pair(atom: Atom) -> bool:
    """Of a ring atom that gets no double bond in the ring."""
    if atom.element in ("B", "C"):
        return atom.charge < 0
    return DOUBLE not in atom.bonds.values()


def _choices(system: list[Atom], wanting: set[Atom]) -> list[Pairing]:
    graph = {
        atom: [n for n, order in atom.bonds.items() if order == AROMATIC and n in wanting]
        for atom in system
        if atom in wanting
    }
    electrons = sum(1 if atom in wanting else 2 * _has_lone_pair(atom) for atom in system)
    for hydrogens in range(len(graph) % 2, _MOST_HYDROGENS + 1, 2):
        if found := _pairings(graph, hydrogens):
            # Without its two NH, a benzimidazolone or a porphyrin still has a Kekulé form: that of an
            # oxidised compound, which fails Hückel's rule.
            if (electrons + hydrogens) % 4 == 0 and _pairings(graph, hydrogens + 2):
                raise hydrogens_unsaid()
            return found
    raise MolfileError(
        f"The aromatic bonds at atom {system[0].index + 1} cannot be drawn as alternating ones",
        "Check the ring's charges and hydrogens, or save the structure with single and double bonds.",
    )


def double_bond_choices(atoms: list[Atom], wanting: set[Atom]) -> list[list[Pairing]]:
    """For each aromatic system, the ways of giving one double bond to each atom that is `wanting` one."""
    choices = []
    seen = set()
    for start in atoms:
        if start not in seen and AROMATIC in start.bonds.values():
            seen.add(start)
            system = [start]
            for atom in system:
                onward = [n for n, order in atom.bonds.items() if order == AROMATIC and n not in seen]
                system += onward
                seen.update(onward)
            choices.append(_choices(system, wanting))
    return choices
