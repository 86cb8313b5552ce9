"""The proton shifts of the normal form, made where one tautomer plainly dominates.

Every shift uses up a hydroxyl, a thiol or an imine and makes none, so one pass ends.
"""

from collections.abc import Iterator

from gcadd.structure.matching import complete_matching
from gcadd.structure.molecule import AROMATIC, DOUBLE, SINGLE, Atom, Molecule, Ring, set_bond
from gcadd.structure.ranking import canonical_ranks

OPEN_TAUTOMER = (
    "This compound is a mixture of a keto and an enol form, whose properties differ. "
    "The values are those of the form that was drawn."
)


def neutralize_zwitterion(part: list[Atom]) -> bool:
    """Give ammonium protons back to the anionic sites, if that leaves the molecule without charges."""
    isolated = [a for a in part if a.charge and not any(n.charge * a.charge < 0 for n in a.bonds)]
    donors = [a for a in isolated if a.charge == 1 and a.element == "N" and a.hydrogens]
    acceptors = [a for a in isolated if a.charge == -1 and a.element in ("N", "O", "S")]
    if not donors or len(donors) != len(acceptors) or sum(atom.charge for atom in part) != 0:
        return False
    for atom in donors + acceptors:
        atom.hydrogens -= atom.charge
        atom.charge = 0
    return True


def settle_rings(molecule: Molecule, heteroatoms: list[Atom]) -> list[str]:
    """Iminoazines become aminoazines, then hydroxy- and mercaptoazines become lactams. Gives the notes.

    Bonds must still be in a Kekulé form.
    """
    outside = [
        (atom, carbon)
        for atom in heteroatoms
        if not atom.ring_system and not atom.charge and (_is_donor(atom) or _is_plain_imine(atom))
        for carbon in atom.bonds
        if carbon.ring_system and carbon.element == "C" and carbon.degree == 3 and not carbon.charge
        if any(_partners(atom, carbon, molecule.rings))
    ]
    if not outside:
        return []
    ranks = canonical_ranks(molecule.atoms, molecule.rings, skeleton=True)
    notes = []
    for atom, carbon in sorted(outside, key=lambda pair: (pair[0].element != "N", ranks[pair[0]])):
        choices = sorted(
            _partners(atom, carbon, molecule.rings),
            key=lambda n: (carbon not in n.bonds, _is_beside_amino(n), ranks[n]),
        )
        if any(_shift_through_ring(atom, carbon, nitrogen) for nitrogen in choices):
            notes.append(
                "The ring imine was taken as its amino form."
                if atom.element == "N"
                else f"The ring was taken as its {'thio' * (atom.element == 'S')}lactam, with NH in the ring."
            )
    return notes


def settle_chains(molecule: Molecule, heteroatoms: list[Atom]) -> list[str]:
    """Imidic acids become amides, then simple enols ketones. Aromatic bonds must be marked already."""
    notes = []
    donors = [(atom, carbon) for atom in heteroatoms if _is_donor(atom) for carbon in atom.bonds]
    # Of an OH and an SH on one carbon, only one can give its hydrogen.
    donors.sort(key=lambda pair: pair[0].element)
    for donor, carbon in donors:
        if (nitrogen := _doubly_bonded(carbon, "N")) and carbon.element == "C" and not carbon.charge:
            _shift(donor, carbon, nitrogen)
            thio = "thio" * (donor.element == "S")
            notes.append(f"The {thio}imidic acid was taken as its {thio}amide.")
    enols = [
        (donor, carbon, other)
        for donor, carbon in donors
        if donor.element == "O" and carbon.element == "C" and (other := _doubly_bonded(carbon, "C"))
    ]
    simple = [enol for enol in enols if _is_simple_enol(*enol[1:], molecule.rings)]
    for donor, carbon, other in simple:
        if carbon.bonds[other] == DOUBLE:
            _shift(donor, carbon, other)
            notes.append("The enol was taken as its keto form.")
    if _is_open(heteroatoms, [enol for enol in enols if enol not in simple], molecule.rings):
        notes.append(OPEN_TAUTOMER)
    return notes


def _is_donor(atom: Atom) -> bool:
    return atom.hydrogens == 1 and atom.element in ("O", "S") and len(atom.bonds) == 1 and not atom.charge


def _is_plain_imine(atom: Atom) -> bool:
    """An oxime, a hydrazone or an acyl imine keeps its double bond."""
    return (
        atom.element == "N"
        and DOUBLE in atom.bonds.values()
        and all(n.element == "C" and not _doubly_bonded(n, "O") for n in atom.bonds)
    )


def _doubly_bonded(atom: Atom, element: str) -> Atom | None:
    for neighbour, order in atom.bonds.items():
        if order == DOUBLE and neighbour.element == element and not neighbour.charge:
            return neighbour
    return None


def _is_conjugated(ring: Ring) -> bool:
    return all(a.degree < 4 and (a.element != "C" or max(a.bonds.values()) > SINGLE) for a in ring)


def _partners(atom: Atom, carbon: Atom, rings: list[Ring]) -> Iterator[Atom]:
    """The ring nitrogens, beside the carbon or across from it, that can trade a hydrogen with the atom."""
    is_imine = atom.element == "N"
    if atom.bonds[carbon] != (DOUBLE if is_imine else SINGLE):
        return
    for ring in rings:
        if len(ring) in ((5, 6) if is_imine else (6,)) and carbon in ring and _is_conjugated(ring):
            place = ring.index(carbon)
            for step in (1, -1, 3)[: len(ring) - 3]:
                nitrogen = ring[(place + step) % len(ring)]
                is_free = nitrogen.element == "N" and len(nitrogen.bonds) == 2 and not nitrogen.charge
                if is_free and nitrogen.hydrogens == is_imine:
                    yield nitrogen


def _is_beside_amino(nitrogen: Atom) -> bool:
    """Cytosine has its hydrogen on the other nitrogen."""
    return any(n.element == "N" and not n.ring_system for carbon in nitrogen.bonds for n in carbon.bonds)


def _shift_through_ring(atom: Atom, carbon: Atom, nitrogen: Atom) -> bool:
    """Move the hydrogen, if the ring system's double bonds can make way."""
    system = [carbon]
    for member in system:
        system += [n for n in member.bonds if member.shares_ring_with(n) and n not in system]
    before = {
        a: n for a in system for n, order in a.bonds.items() if order == DOUBLE and a.shares_ring_with(n)
    }
    to_ring = bool(nitrogen.hydrogens == 0)
    if any((end in before) != to_ring for end in (carbon, nitrogen)):
        return False
    paired = before.keys() ^ {carbon, nitrogen}
    mate = {a: n for a, n in before.items() if a in paired and n in paired}
    loose = [a for a in system if a in paired and a not in mate]
    if any(before[n] is not a for a, n in before.items()):
        return False
    if complete_matching(lambda a: [n for n in a.bonds if n in paired], mate, loose):
        return False
    for order, pairs in ((SINGLE, before), (DOUBLE, mate)):
        for first, second in pairs.items():
            set_bond(first, second, order)
    set_bond(atom, carbon, DOUBLE if to_ring else SINGLE)
    atom.hydrogens += -1 if to_ring else 1
    nitrogen.hydrogens = int(to_ring)
    return True


def _shift(donor: Atom, carbon: Atom, acceptor: Atom) -> None:
    set_bond(carbon, acceptor, SINGLE)
    set_bond(carbon, donor, DOUBLE)
    donor.hydrogens = 0
    acceptor.hydrogens += 1


def _is_simple_enol(carbon: Atom, other: Atom, rings: list[Ring]) -> bool:
    """No conjugated ring, second hydroxyl, charge or group such as a carbonyl holds it in place."""
    if carbon.degree != 3 or other.degree != 3 or any(map(_is_donor, other.bonds)):
        return False
    if any(len(ring) < 8 and carbon in ring and _is_conjugated(ring) for ring in rings):
        return False
    return not any(
        neighbour.charge
        or any(
            SINGLE < order < AROMATIC and (neighbour.element, far.element) != ("C", "C")
            for far, order in neighbour.bonds.items()
        )
        for neighbour in (*carbon.bonds, *other.bonds)
    )


def _is_open(heteroatoms: list[Atom], enols: list[tuple[Atom, Atom, Atom]], rings: list[Ring]) -> bool:
    """Whether it is a 1,3-diketone, or the enol of a 1,3-dicarbonyl compound outside a conjugated ring."""
    carbonyls = {
        carbon
        for atom in heteroatoms
        if atom.element == "O"
        for carbon, order in atom.bonds.items()
        if order == DOUBLE and carbon.element == "C"
    }
    for _, carbon, other in enols:
        held = any(map(_is_donor, other.bonds)) or any(carbon in r and _is_conjugated(r) for r in rings)
        if not held and not carbonyls.isdisjoint(other.bonds):
            return True
    if len(carbonyls) < 2:
        return False
    ketones = [c for c in carbonyls if sum(n.element != "C" for n in c.bonds) == 1]
    between = [n for ketone in ketones for n in ketone.bonds if n.hydrogens and n.degree == 4]
    return len(set(between)) < len(between)
