"""One neutral compound or one balanced salt, in the normal form that all models count."""

from collections import Counter
from functools import cached_property

from gcadd.structure.elements import ATOMIC_MASS, excess_mass
from gcadd.structure.identity import compound_key, smiles_as_used
from gcadd.structure.molecule import Atom, Molecule, Ring

# McGowan's atomic volumes in cm³/mol (Abraham and McGowan, Chromatographia 1987, 23, 243).
_MCGOWAN_ATOMS = {
    "H": 8.71, "B": 18.32, "C": 16.35, "N": 14.39, "O": 12.43, "F": 10.48, "Si": 26.83, "P": 24.87,
    "S": 22.91, "Cl": 20.95, "Br": 26.21, "I": 34.53,
}  # fmt: skip
_MCGOWAN_BOND = 6.56


class Compound:
    """Made by `read_compound`.

    `atoms` are the atoms other than hydrogen, each with its index in the input. `parts` holds them by
    molecule or ion. `rings` are the smallest rings (all ties included, none over eight atoms in a fused
    system), and `ring_count` is the number of independent rings. `notes` say what was redrawn.
    `labels` are the atoms, hydrogens too, that were given a mass number.
    """

    def __init__(
        self,
        molecule: Molecule,
        parts: list[list[Atom]],
        aromatic_rings: list[Ring],
        notes: list[str],
        labels: list[Atom],
    ) -> None:
        self.text = molecule.text
        self.atoms = molecule.atoms
        self.rings = molecule.rings
        self.ring_count = molecule.ring_count
        self.aromatic_rings = aromatic_rings
        self.parts = parts
        self.is_salt = len(parts) > 1
        self.notes = notes
        self.labels = labels

    @property
    def cations(self) -> list[list[Atom]]:
        return [part for part in self.parts if sum(atom.charge for atom in part) > 0]

    @property
    def anions(self) -> list[list[Atom]]:
        return [part for part in self.parts if sum(atom.charge for atom in part) < 0]

    @cached_property
    def key(self) -> str:
        """The identity key: a canonical SMILES."""
        return compound_key(self.parts, self.rings)

    def smiles(self, *, mapped: bool = False) -> str:
        """The structure as used. With `mapped`, each atom has its input index plus one as its atom map."""
        return smiles_as_used(self.atoms, mapped=mapped)

    @cached_property
    def elements(self) -> dict[str, int]:
        """The number of atoms of each element, hydrogens included."""
        counts = Counter([atom.element for atom in self.atoms])
        if hydrogens := sum([atom.hydrogens for atom in self.atoms]):
            counts["H"] += hydrogens
        return dict(sorted(counts.items()))

    @property
    def bond_count(self) -> int:
        """Bonds of any order count once, those to hydrogen included."""
        return sum(self.elements.values()) - len(self.parts) + self.ring_count

    @property
    def formula(self) -> str:
        """In Hill order."""
        first = ("C", "H") if "C" in self.elements else ()
        ordered = sorted(self.elements.items(), key=lambda item: item[0] not in first)
        return "".join(element + (str(count) if count > 1 else "") for element, count in ordered)

    @cached_property
    def molar_mass(self) -> float:
        """In g/mol. Atoms without a mass number are at natural abundance."""
        natural = sum([ATOMIC_MASS[element] * count for element, count in self.elements.items()])
        return natural + sum([excess_mass(atom.element, atom.isotope) for atom in self.labels])

    @cached_property
    def mcgowan_volume(self) -> float:
        """Abraham's V, in (cm³/mol)/100."""
        return sum([count * size for _, count, size in self.mcgowan_terms()])

    def mcgowan_terms(self) -> list[tuple[str, int, float]]:
        """Name, count and contribution of each element, and of the bonds."""
        terms = [(element, count, _MCGOWAN_ATOMS[element] / 100) for element, count in self.elements.items()]
        return [*terms, ("Bond", self.bond_count, -_MCGOWAN_BOND / 100)]

    def __repr__(self) -> str:
        return f"<Compound {self.formula}: {self.text[:60]!r}>"
