"""Aromaticity as the papers define it: six-membered rings of C and N with alternating bonds."""

from gcadd.structure.matching import complete_matching
from gcadd.structure.molecule import AROMATIC, SINGLE, Atom, Molecule, Ring
from gcadd.structure.pi_system import PiSystem, pi_bond_count
from gcadd.structure.ranking import canonical_ranks

RING_ELEMENTS = ("C", "N")


def mark_aromatic_rings(molecule: Molecule) -> list[Ring]:
    """Mark aromatic atoms and bonds, and settle the other ring double bonds whichever way they were typed."""
    partners = _ring_pi_partners(molecule.atoms)
    if not partners:
        return []
    rings: list[Ring] = [r for r in molecule.rings if len(r) == 6 and _could_alternate(r, partners)]
    if not _is_settled(rings, partners):
        rings = _settle(molecule, rings, partners)
    for ring in rings:
        previous = ring[-1]
        for atom in ring:
            atom.aromatic = True
            atom.bonds[previous] = previous.bonds[atom] = AROMATIC
            previous = atom
    return rings


def _ring_pi_partners(atoms: list[Atom]) -> dict[Atom, Atom | None]:
    """Each ring atom with a multiple bond in a ring: its partner, or None if it has a second π bond."""
    partners: dict[Atom, Atom | None] = {}
    for atom in atoms:
        if atom.ring_system:
            atom.aromatic = False
            pi_bonds = 0
            partner = None
            for neighbour, order in atom.bonds.items():
                if order != SINGLE:
                    pi_bonds += order - 1
                    if neighbour.ring_system == atom.ring_system:
                        partner = neighbour
            if partner is not None:
                partners[atom] = partner if pi_bonds == 1 else None
    return partners


def _could_alternate(ring: Ring, partners: dict[Atom, Atom | None]) -> bool:
    for atom in ring:  # noqa: SIM110 (a generator takes twice as long)
        if atom.element not in RING_ELEMENTS or partners.get(atom) is None:
            return False
    return True


def _is_settled(rings: list[Ring], partners: dict[Atom, Atom | None]) -> bool:
    """True if the rings hold all their atoms' double bonds, and no other double bond can move."""
    paired = set()
    for ring in rings:
        for atom in ring:
            if partners[atom] in ring:
                paired.add(atom)
    if len(paired) == len(partners):
        return True
    if not all(map(paired.issuperset, rings)):
        return False
    return not _mobile_atoms([atom for atom in partners if atom not in paired])


def _mobile_atoms(atoms: list[Atom]) -> set[Atom]:
    """Peel off the double bonds that have nowhere else to go."""
    mobile = set(atoms)
    pending = list(atoms)
    while pending:
        atom = pending.pop()
        if atom not in mobile:
            continue
        options = [n for n in atom.bonds if n in mobile and n.ring_system == atom.ring_system]
        if len(options) < 2:
            mobile.remove(atom)
            pending += options
        for neighbour in options:
            if len(options) == 1 and atom.bonds[neighbour] != SINGLE and pi_bond_count(neighbour) == 1:
                mobile.remove(neighbour)
                pending += neighbour.bonds
    return mobile


def _settle(molecule: Molecule, rings: list[Ring], partners: dict[Atom, Atom | None]) -> list[Ring]:
    mobile = _mobile_atoms(list(partners))
    if not mobile:
        return []
    ranks = canonical_ranks(molecule.atoms, molecule.rings, skeleton=True)
    ordered = sorted(mobile, key=ranks.__getitem__)
    system = PiSystem(
        {atom: sum(order - 1 for n, order in atom.bonds.items() if n in mobile) for atom in ordered}
    )
    held = system.hold_aromatic([ring for ring in rings if mobile.issuperset(ring)], ranks)
    # Matching afresh in canonical order forgets the form that was typed.
    for edges in system.edges:
        edges.sort()
    system.mate = {}
    complete_matching(system.neighbours, system.mate, range(len(system.owner)))
    system.write_bonds()
    return held
