"""The π bonds of a conjugated system as a perfect matching, so that resonance forms can be searched.

An atom has one vertex for each π bond it can form. Two matched vertices are a π bond.
"""

from collections.abc import Iterable, Iterator

from gcadd.structure.matching import AlternatingSearch, complete_matching
from gcadd.structure.molecule import SINGLE, Atom, Ring
from gcadd.structure.rings import ring_bonds


class PiSystem:
    def __init__(self, slot_counts: dict[Atom, int]) -> None:
        self.owner: list[Atom | None] = []
        self.edges: list[list[int]] = []
        self.mate: dict[int, int] = {}
        self.removed: set[int] = set()
        self.slots = {atom: [self.add_vertex(atom) for _ in range(n)] for atom, n in slot_counts.items()}
        # An atom of a ring that is held aromatic may pair only along such rings.
        self._held: dict[Atom, set[Atom]] = {}
        free = {atom: list(slots) for atom, slots in self.slots.items()}
        for atom, slots in self.slots.items():
            for neighbour, order in atom.bonds.items():
                if neighbour in self.slots and neighbour.index > atom.index:
                    for slot in slots:
                        for other in self.slots[neighbour]:
                            self.join(slot, other)
                    for _ in range(order - 1):
                        self.pair(free[atom].pop(), free[neighbour].pop())

    def add_vertex(self, owner: Atom | None = None) -> int:
        self.owner.append(owner)
        self.edges.append([])
        return len(self.owner) - 1

    def join(self, first: int, second: int) -> None:
        self.edges[first].append(second)
        self.edges[second].append(first)

    def pair(self, first: int, second: int) -> None:
        self.mate[first], self.mate[second] = second, first

    def neighbours(self, vertex: int) -> Iterator[int]:
        return (other for other in self.edges[vertex] if self._may_pair(vertex, other))

    def _may_pair(self, vertex: int, other: int) -> bool:
        if other in self.removed:
            return False
        first, second = self.owner[vertex], self.owner[other]
        if first in self._held:
            return second in self._held[first]
        return second not in self._held

    def try_without(self, vertices: list[int]) -> bool:
        """Remove the vertices if all the others can still be matched."""
        self.removed.update(vertices)
        if self._rematch(vertices):
            return True
        self.removed.difference_update(vertices)
        return False

    def _rematch(self, vertices: list[int]) -> bool:
        if not vertices:
            return True
        before = self.mate
        loose = {v for vertex in vertices for v in (vertex, before[vertex])}
        self.mate = before.copy()
        for vertex in loose:
            del self.mate[vertex]
        if complete_matching(self.neighbours, self.mate, loose - self.removed) is None:
            return True
        self.mate = before
        return False

    def search_without(self, vertex: int) -> AlternatingSearch[int]:
        """Remove the vertex, and find which others could be left unmatched in its partner's place."""
        self.removed.add(vertex)
        partner = self.mate.pop(vertex)
        del self.mate[partner]
        return AlternatingSearch(self.neighbours, self.mate, partner)

    def hold_aromatic(self, rings: Iterable[Ring], ranks: dict[Atom, int]) -> list[Ring]:
        """Make as many of the rings alternate as can: whole fused clusters first, then ring by ring."""
        ordered = sorted(rings, key=lambda ring: sorted([ranks[atom] for atom in ring]))
        held: list[Ring] = []
        left_over: list[Ring] = []
        for cluster in sorted(fused_clusters(ordered), key=len, reverse=True):
            if self._try_holding(cluster):
                held += cluster
            elif len(cluster) > 1:
                left_over += cluster
        return held + [ring for ring in left_over if self._try_holding([ring])]

    def _try_holding(self, rings: list[Ring]) -> bool:
        atoms = {atom for ring in rings for atom in ring}
        before = {atom: self._held[atom].copy() for atom in atoms if atom in self._held}
        for ring in rings:
            for first, second in ring_bonds(ring):
                self._held.setdefault(first, set()).add(second)
                self._held.setdefault(second, set()).add(first)
        slots = [slot for atom in atoms for slot in self.slots[atom]]
        if self._rematch([slot for slot in slots if not self._may_pair(slot, self.mate[slot])]):
            return True
        for atom in atoms:
            del self._held[atom]
        self._held.update(before)
        return False

    def write_bonds(self) -> None:
        """Set the atoms' bond orders from the matching."""
        for atom, slots in self.slots.items():
            for neighbour in atom.bonds:
                if neighbour in self.slots:
                    atom.bonds[neighbour] = SINGLE
            for slot in slots:
                partner = self.owner[self.mate[slot]] if slot in self.mate else None
                if partner is not None:
                    atom.bonds[partner] += 1


def fused_clusters(rings: list[Ring]) -> list[list[Ring]]:
    """Rings grouped by shared atoms, in the order given."""
    rings_at: dict[Atom, list[int]] = {}
    for number, ring in enumerate(rings):
        for atom in ring:
            rings_at.setdefault(atom, []).append(number)
    clusters = []
    seen: set[int] = set()
    for start in range(len(rings)):
        if start not in seen:
            seen.add(start)
            cluster = [start]
            for number in cluster:
                joined = {other for atom in rings[number] for other in rings_at[atom]} - seen
                seen |= joined
                cluster += joined
            clusters.append([rings[number] for number in sorted(cluster)])
    return clusters


def pi_bond_count(atom: Atom) -> int:
    return sum(atom.bonds.values()) - len(atom.bonds)
