"""Whether two spellings of one compound are the same stereoisomer. No model looks at this."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from gcadd.structure.compound import Compound
from gcadd.structure.molecule import Atom

IMPLIED = -1  # in place of an index: a hydrogen or a lone pair
_MOST_STEPS = 20_000  # of the search, after which the two count as different

Mapping = dict[int, int]


class Stereo(NamedTuple):
    """By atom index. Seen from a centre's first neighbour, the other three run clockwise.

    `double_bonds` has, for the two ends, a neighbour of each and whether those are on one side.
    """

    centres: dict[int, list[int]]
    double_bonds: dict[tuple[int, int], tuple[int, int, bool]]


def same_isomer(first: Compound, one: Stereo, second: Compound, other: Stereo, *, crystal: bool) -> bool:
    """For compounds with one key. Mirror images count as the same, since their properties are.

    So does a racemate with one centre, unless the property is a `crystal`'s.
    """
    if not crystal:
        one, other = (s._replace(centres={}) if len(s.centres) == 1 else s for s in (one, other))
    if (len(one.centres), len(one.double_bonds)) != (len(other.centres), len(other.double_bonds)):
        return False
    if not (one.centres or one.double_bonds):
        return True
    return any(_agree(one, other, mapping) for mapping in _mappings(first.atoms, second.atoms))


def _agree(one: Stereo, other: Stereo, mapping: Mapping) -> bool:
    present = set(mapping.values())

    def theirs(index: int) -> int:
        return index if index in present else IMPLIED

    for (start, end), (left, right, is_cis) in one.double_bonds.items():
        ends = mapping.get(start, IMPLIED), mapping.get(end, IMPLIED)
        if ends not in other.double_bonds:
            ends, left, right = ends[::-1], right, left
        if ends not in other.double_bonds:
            return False
        *sides, other_is_cis = other.double_bonds[ends]
        swaps = sum(mapping.get(a, IMPLIED) != theirs(b) for a, b in zip((left, right), sides, strict=True))
        if (is_cis != other_is_cis) != swaps % 2:
            return False
    handedness = set()
    for centre, neighbours in one.centres.items():
        listed = [theirs(index) for index in other.centres.get(mapping.get(centre, IMPLIED), ())]
        mapped = [mapping.get(index, IMPLIED) for index in neighbours]
        if sorted(listed) != sorted(mapped):
            return False
        handedness.add(sum(a > b for order in (listed, mapped) for a, b in combinations(order, 2)) % 2)
    return len(handedness) < 2


def _mappings(atoms: list[Atom], others: list[Atom]) -> Iterator[Mapping]:
    """The ways to lay one skeleton on the other, by backtracking along the bonds."""
    order: list[Atom] = []
    for start in atoms:
        queue = [] if start in order else [start]
        for atom in queue:
            queue += [n for n in atom.bonds if n not in queue]
        order += queue
    laid: dict[Atom, Atom] = {}

    def options(atom: Atom) -> list[Atom]:
        anchors = [laid[n] for n in atom.bonds if n in laid]
        return [
            other
            for other in (anchors[0].bonds if anchors else others)
            if (other.element, other.hydrogens, other.degree) == (atom.element, atom.hydrogens, atom.degree)
            and other not in laid.values()
            and all(anchor in other.bonds for anchor in anchors)
        ]

    pending = [options(order[0])]
    for _ in range(_MOST_STEPS):
        if not pending:
            return
        atom = order[len(pending) - 1]
        laid.pop(atom, None)
        if not pending[-1]:
            pending.pop()
            continue
        laid[atom] = pending[-1].pop()
        if len(laid) == len(order):
            yield {a.index: b.index for a, b in laid.items()}
        else:
            pending.append(options(order[len(pending)]))
