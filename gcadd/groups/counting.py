"""Naef and Acree's atom groups: each atom with two or more neighbours, named `type/neighbours`."""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from gcadd.structure.compound import Compound
from gcadd.structure.elements import ATOMIC_MASS
from gcadd.structure.molecule import AROMATIC, DOUBLE, SINGLE, TRIPLE, Atom

Groups = dict[str, list[Atom]]  # name → the central atom of each occurrence

ELEMENT_ORDER = tuple(ATOMIC_MASS)
BOND_MARKS = {SINGLE: "", AROMATIC: ":", DOUBLE: "=", TRIPLE: "#", 4: "$"}
SMALL_SPECIES = {
    "F(-)": "Fluoride", "Cl(-)": "Chloride", "Br(-)": "Bromide", "I(-)": "Iodide",
    "HO(-)": "Hydroxide", "CN(-)": "Cyanide", "HS(-)": "Hydrosulfide",
}  # fmt: skip

_BOND_ORDER = tuple(BOND_MARKS)
_LONE_PAIR_ELEMENTS = frozenset({"N", "O", "S"})
_PI_MARKS = ("", "(pi)", "(2pi)", "(3pi)")


def count_groups(compound: Compound) -> Groups:
    groups: Groups = {}
    for atom in compound.atoms:
        bonds = atom.bonds
        if len(bonds) + atom.hydrogens > 1:
            element = atom.element
            environment: list[str | int] = []
            charge_around = 0
            for neighbour, order in bonds.items():
                environment += (neighbour.element, order)
                charge_around += neighbour.charge
            pi = _pi_neighbours(atom) if element in _LONE_PAIR_ELEMENTS else 0
            name = _group_name(element, atom.charge, atom.hydrogens, charge_around, pi, *environment)
        elif _stands_for_small_species(atom):
            name = _small_species_name(atom)
        else:
            continue
        if name in groups:
            groups[name].append(atom)
        else:
            groups[name] = [atom]
    return groups


def atoms_of(centres: Iterable[Atom]) -> tuple[int, ...]:
    """The input indices of central atoms and of the terminal atoms (halogen, =O) that they stand for."""
    indices = set()
    for centre in centres:
        indices.add(centre.index)
        indices.update(neighbour.index for neighbour in centre.bonds if neighbour.degree == 1)
    return tuple(sorted(indices))


def _pi_neighbours(atom: Atom) -> int:
    count = 0
    for neighbour in atom.bonds:
        if neighbour.element in ("C", "N") and max(neighbour.bonds.values()) > SINGLE:
            count += 1
    return count


@lru_cache(maxsize=16_384)
def _group_name(
    element: str, charge: int, hydrogens: int, charge_around: int, pi: int, *environment: str | int
) -> str:
    bonds = [(str(e), int(order)) for e, order in zip(environment[::2], environment[1::2], strict=True)]
    bonds += [("H", SINGLE)] * hydrogens
    kind = _atom_type(element, charge, [order for _, order in bonds])
    ordered = sorted(bonds, key=lambda bond: (ELEMENT_ORDER.index(bond[0]), _BOND_ORDER.index(bond[1])))
    neighbours = "".join(
        BOND_MARKS[order] + _symbol(neighbour) + (str(count) if count > 1 else "")
        for (neighbour, order), count in Counter(ordered).items()
    )
    sign = "(+)" if charge_around > 0 else "(-)" if charge_around < 0 else ""
    return f"{kind}/{neighbours}{sign}{_PI_MARKS[pi] if kind in ('N sp3', 'O', 'S2') else ''}"


def _atom_type(element: str, charge: int, orders: list[int]) -> str:
    symbol = _symbol(element) + _charge_mark(charge)
    if element == "C" or (element == "N" and charge >= 0):
        if AROMATIC in orders:
            return f"{symbol} aromatic"
        return f"{symbol} {('sp3', 'sp2', 'sp')[min(2, sum(orders) - len(orders))]}"
    if element == "S" and not charge:
        return "S2" if sum(orders) == 2 else "S4" if len(orders) <= 4 else "S6"
    if element == "P" and not charge:
        return "P3" if sum(orders) == 3 else "P4" if len(orders) <= 4 else "P5"
    return symbol


def _symbol(element: str) -> str:
    return "J" if element == "I" else element


def _charge_mark(charge: int) -> str:
    if not charge:
        return ""
    return f"({abs(charge) if abs(charge) > 1 else ''}{'+' if charge > 0 else '-'})"


def _stands_for_small_species(atom: Atom) -> bool:
    """True for one atom of a molecule or ion that has no more than two, and so no central atom."""
    for neighbour in atom.bonds:
        return neighbour.degree == 1 and atom.index < neighbour.index
    return True


def _small_species_name(atom: Atom) -> str:
    elements = [atom.element, *(neighbour.element for neighbour in atom.bonds), *["H"] * atom.hydrogens]
    counts = Counter(sorted(elements, key=ELEMENT_ORDER.index))
    formula = "".join(element + (str(count) if count > 1 else "") for element, count in counts.items())
    name = formula + _charge_mark(atom.charge + sum(neighbour.charge for neighbour in atom.bonds))
    return SMALL_SPECIES.get(name, name)
