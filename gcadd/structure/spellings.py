"""Rewrite the different ways in which people draw one bond or group."""

from gcadd.structure.elements import HALOGENS
from gcadd.structure.molecule import DOUBLE, SINGLE, Atom, Molecule, connected_parts, set_bond

_FLUORO_ANION_DEGREE = {"B": 4, "P": 6}


def fold_hydrogens(molecule: Molecule) -> None:
    """Count explicit hydrogen atoms, of any isotope, with the atom that carries them."""
    folded = set()
    for atom in molecule.irregular:
        if atom.element == "H" and not atom.charge and not atom.hydrogens and len(atom.bonds) == 1:
            ((carrier, order),) = atom.bonds.items()
            if order == SINGLE:
                del carrier.bonds[atom]
                carrier.hydrogens += 1
                folded.add(atom)
    if folded:
        molecule.atoms = [atom for atom in molecule.atoms if atom not in folded]
        molecule.irregular = [atom for atom in molecule.irregular if atom not in folded]


def respell_polar_bonds(atoms: list[Atom]) -> None:
    """Five-valent nitrogen becomes charge-separated; S⁺–O⁻, P⁺–O⁻ and the like become double bonds."""
    for atom in atoms:
        if atom.element == "N":
            if not atom.charge and sum(atom.bonds.values()) + atom.hydrogens == 5:
                _separate_charges(atom)
        elif atom.charge > 0 and atom.element not in ("C", "O", "F", "H"):
            for neighbour, order in atom.bonds.items():
                if neighbour.charge == -1 and order == SINGLE:
                    _cancel_charges(atom, neighbour)


def _separate_charges(nitrogen: Atom) -> None:
    partners = [n for n, order in nitrogen.bonds.items() if order > SINGLE and not n.charge]
    if partners:
        partner = max(partners, key=lambda n: (n.element == "O", n.degree == 1, n.element == "N"))
        set_bond(nitrogen, partner, nitrogen.bonds[partner] - 1)
        nitrogen.charge, partner.charge = 1, -1


def _cancel_charges(centre: Atom, neighbour: Atom) -> None:
    if neighbour.element == "O" and neighbour.degree == 1 and centre.charge > 0:
        set_bond(centre, neighbour, DOUBLE)
    elif neighbour.element != "F":  # some databases draw BF4⁻ as four fluorides bonded to B³⁺
        return
    centre.charge -= 1
    neighbour.charge = 0


def join_loose_fluorides(molecule: Molecule) -> bool:
    """Make BF4⁻ and PF6⁻ of a fluoride beside BF3 or PF5, or of fluorides around a bare cation."""
    fluorides = [a for a in molecule.irregular if a.element == "F" and a.charge == -1 and not a.degree]
    joined = False
    for part in connected_parts(molecule.atoms) if fluorides else ():
        centres = [atom for atom in part if atom.element in _FLUORO_ANION_DEGREE]
        if len(centres) != 1 or any(order != SINGLE for order in centres[0].bonds.values()):
            continue
        centre = centres[0]
        missing = _FLUORO_ANION_DEGREE[centre.element] - centre.degree
        fluorinated = len(part) == 1 or any(n.element in HALOGENS for n in centre.bonds)
        if fluorinated and 0 < missing == centre.charge + 1 <= len(fluorides):
            for _ in range(missing):
                fluoride = fluorides.pop()
                fluoride.charge = 0
                set_bond(centre, fluoride, SINGLE)
            centre.charge = -1
            joined = True
    return joined
