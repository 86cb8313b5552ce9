"""Atoms, bonds and the molecule as it was written."""

SINGLE, DOUBLE, TRIPLE, QUADRUPLE, AROMATIC = 1, 2, 3, 4, 5


class Atom:
    """An atom with its implied hydrogens.

    `index` is its place among the atoms of the input and `position` the character it starts at.
    `bonds` maps each neighbour to a bond order. Atoms that lie on rings of one fused, bridged or spiro
    system share a `ring_system` number above zero.
    """

    __slots__ = (
        "aromatic",
        "bonds",
        "charge",
        "element",
        "hydrogens",
        "index",
        "isotope",
        "position",
        "ring_system",
    )

    def __init__(
        self,
        element: str,
        index: int,
        position: int = 0,
        aromatic: bool = False,
        charge: int = 0,
        hydrogens: int = 0,
        isotope: int = 0,
    ) -> None:
        self.element = element
        self.index = index
        self.position = position
        self.aromatic = aromatic
        self.charge = charge
        self.hydrogens = hydrogens
        self.isotope = isotope
        self.ring_system = 0
        self.bonds: dict[Atom, int] = {}

    @property
    def degree(self) -> int:
        """The number of neighbours, hydrogens included."""
        return len(self.bonds) + self.hydrogens

    def shares_ring_with(self, neighbour: "Atom") -> bool:
        return self.ring_system != 0 and self.ring_system == neighbour.ring_system

    def __repr__(self) -> str:
        charge = f"{self.charge:+d}" if self.charge else ""
        return f"<Atom {self.index}: {self.element}{charge}, {self.hydrogens} H>"


Ring = tuple[Atom, ...]


def set_bond(first: Atom, second: Atom, order: int) -> None:
    first.bonds[second] = second.bonds[first] = order


def connected_parts(atoms: list[Atom]) -> list[list[Atom]]:
    """The molecules and ions among the atoms, each in input order."""
    seen: set[Atom] = set()
    parts = []
    for start in atoms:
        if start not in seen:
            seen.add(start)
            part = [start]
            for atom in part:
                for neighbour in atom.bonds:
                    if neighbour not in seen:
                        seen.add(neighbour)
                        part.append(neighbour)
            parts.append(sorted(part, key=lambda atom: atom.index))
    return parts


class Molecule:
    """A structure as written, in a Kekulé form: any elements, charge or mixture.

    `rings` holds the smallest rings, each in cyclic order. `irregular` lists the atoms that were
    written in brackets or exceed their lowest valence; only they can be charged, radical or exotic.
    """

    __slots__ = ("atoms", "irregular", "ring_count", "rings", "text")

    def __init__(self, atoms: list[Atom], text: str = "") -> None:
        self.atoms = atoms
        self.text = text
        self.rings: list[Ring] = []
        self.ring_count = 0
        self.irregular: list[Atom] = []

    def __repr__(self) -> str:
        return f"<Molecule of {len(self.atoms)} atoms: {self.text[:60]!r}>"
