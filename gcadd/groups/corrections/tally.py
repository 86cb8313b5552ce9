"""Counts by name, with the atoms behind each."""

from collections.abc import Iterable

from gcadd.structure.molecule import Atom


class Tally:
    __slots__ = ("atoms", "counts", "functions")

    def __init__(self) -> None:
        self.counts: dict[str, float] = {}
        self.atoms: dict[str, list[Atom]] = {}
        self.functions: dict[Atom, str] = {}  # the functional groups, where these were looked for

    def add(self, name: str, atoms: Iterable[Atom] = (), count: float = 1) -> None:
        if name in self.counts:
            self.counts[name] += count
            self.atoms[name] += atoms
        elif count:
            self.counts[name] = count
            self.atoms[name] = list(atoms)
