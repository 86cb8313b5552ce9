"""Double bonds for a molfile's aromatic bonds, which do not say whether a ring nitrogen is N or NH."""

from itertools import combinations
from math import comb

from gcadd.errors import MolfileError
from gcadd.structure.matching import complete_matching, match_greedily
from gcadd.structure.molecule import AROMATIC, Atom

Pairing = dict[Atom, Atom]

_MOST_WORK = 50_000  # atoms in a system times the placings of hydrogens that are tried


def _pair_up(graph: dict[Atom, list[Atom]], without: tuple[Atom, ...]) -> Pairing | None:
    rest = {atom: [n for n in graph[atom] if n not in without] for atom in graph if atom not in without}
    mate = match_greedily(rest)
    return mate if complete_matching(rest.__getitem__, mate, rest) is None else None


def _pairings(graph: dict[Atom, list[Atom]]) -> list[Pairing]:
    """One pairing for each way of placing the fewest hydrogens on nitrogen."""
    bare = [atom for atom in graph if atom.element == "N" and not atom.charge and len(atom.bonds) == 2]
    for count in range(len(graph) % 2, min(len(bare), 4) + 1, 2):
        if comb(len(bare), count) * len(graph) > _MOST_WORK:
            break
        tried = (_pair_up(graph, chosen) for chosen in combinations(bare, count))
        if found := [pairing for pairing in tried if pairing is not None]:
            return found
    raise MolfileError(
        f"The aromatic bonds at atom {next(iter(graph)).index + 1} cannot be drawn as alternating ones",
        "Check the ring's charges and hydrogens, or save the structure with single and double bonds.",
    )


def double_bond_choices(atoms: list[Atom], wanting: set[Atom]) -> list[list[Pairing]]:
    """For each connected set of atoms that want a double bond, the ways of giving them one."""
    choices = []
    left = set(wanting)
    for start in atoms:
        if start in left:
            left.remove(start)
            system = [start]
            graph = {}
            for atom in system:
                graph[atom] = [n for n, order in atom.bonds.items() if order == AROMATIC and n in wanting]
                system += [n for n in graph[atom] if n in left]
                left.difference_update(graph[atom])
            choices.append(_pairings(graph))
    return choices
