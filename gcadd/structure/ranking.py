"""Canonical ranks: an order of the atoms that follows from the structure alone."""

from collections import defaultdict
from collections.abc import Iterable

from gcadd.structure.molecule import Atom, Ring

_LARGEST_CAGE = 200  # atoms; the test for cages is quadratic


def canonical_ranks(atoms: list[Atom], rings: list[Ring], *, skeleton: bool = False) -> dict[Atom, int]:
    """A different rank for each atom of whole molecules; symmetric atoms get theirs in any order.

    With `skeleton`, charges and bond orders are ignored, so all resonance forms rank alike.
    """
    ring_sizes: dict[Atom, list[int]] = {atom: [] for atom in atoms}
    for ring in sorted(rings, key=len):
        if ring[0] in ring_sizes:
            for atom in ring:
                ring_sizes[atom].append(len(ring))
    partition = _Partition(atoms, skeleton)
    partition.split_by(
        {
            atom: (len(atom.bonds), atom.element, atom.hydrogens, 0 if skeleton else atom.charge, *sizes)
            for atom, sizes in ring_sizes.items()
        }
    )
    if len(atoms) <= _LARGEST_CAGE:
        # In a cage, atoms can look alike from neighbour to neighbour without being symmetric.
        tied = [a for a, sizes in ring_sizes.items() if len(sizes) > 1 and partition.is_tied(a)]
        partition.split_by({atom: _distance_profile(atom, partition.colour) for atom in tied})
    for cell in partition.cells:
        while len(cell) > 1:
            partition.split_by({next(iter(cell)): ()})
    return partition.colour


def _distance_profile(start: Atom, colour: dict[Atom, int]) -> tuple[object, ...]:
    profile = []
    seen = {start}
    shell = [start]
    while shell:
        reached = [neighbour for atom in shell for neighbour in atom.bonds if neighbour not in seen]
        shell = list(dict.fromkeys(reached))
        seen.update(shell)
        profile.append((len(shell), *sorted(colour[atom] for atom in reached)))
    return tuple(profile)


class _Partition:
    """Colour refinement that revisits only the neighbours of atoms whose colour has changed."""

    def __init__(self, atoms: list[Atom], skeleton: bool) -> None:
        self.colour = dict.fromkeys(atoms, 0)
        self.cells = [dict.fromkeys(atoms)]
        self._order_weight = 0 if skeleton else 1

    def is_tied(self, atom: Atom) -> bool:
        return len(self.cells[self.colour[atom]]) > 1

    def split_by(self, signatures: dict[Atom, tuple[object, ...]]) -> None:
        colour, cells, weight = self.colour, self.cells, self._order_weight
        while signatures:
            touched = {n: None for atom in self._split(signatures) for n in atom.bonds}
            signatures = {
                atom: tuple(sorted([(colour[n], order * weight) for n, order in atom.bonds.items()]))
                for atom in touched
                if len(cells[colour[atom]]) > 1
            }

    def _split(self, signatures: dict[Atom, tuple[object, ...]]) -> Iterable[Atom]:
        parts_by_colour: dict[int, dict[tuple[object, ...], list[Atom]]] = defaultdict(dict)
        for atom, signature in signatures.items():
            parts_by_colour[self.colour[atom]].setdefault(signature, []).append(atom)
        moved = []
        for old, by_signature in sorted(parts_by_colour.items()):
            parts = [by_signature[signature] for signature in sorted(by_signature)]
            cell = self.cells[old]
            largest = max(parts, key=len)
            if len(largest) > len(cell) - sum(map(len, parts)):
                # The largest part keeps its colour, so no atom changes colour often.
                parts.remove(largest)
                if rest := [atom for atom in cell if atom not in signatures]:
                    parts.append(rest)
            for part in parts:
                for atom in part:
                    del cell[atom]
                    self.colour[atom] = len(self.cells)
                self.cells.append(dict.fromkeys(part))
                moved += part
        return moved
