"""Choose one resonance form: the fewest charges, then the most aromatic rings, then the best sites."""

from gcadd.errors import TooLargeError
from gcadd.structure.aromaticity import RING_ELEMENTS
from gcadd.structure.charge_sites import anion_preference, cation_preference, is_nitro_part
from gcadd.structure.molecule import Atom, Molecule, Ring
from gcadd.structure.pi_system import PiSystem, pi_bond_count
from gcadd.structure.ranking import canonical_ranks

MAX_CONJUGATED_CHARGES = 40

_VALENCE = {"C": 4, "N": 3, "O": 2, "S": 2}
_ONIUM_DEGREE = {"P": 4, "S": 3}  # positive without a π bond, like a carbocation


def place_charges(molecule: Molecule, part: list[Atom]) -> None:
    """Move the charges of one molecule or ion to where the normal form has them."""
    seen: set[Atom] = set()
    ranks: dict[Atom, int] = {}
    rings_from: dict[Atom, list[Ring]] = {}
    net_charge = sum(atom.charge for atom in part)
    for start in [atom for atom in part if atom.charge and not is_nitro_part(atom)]:
        if start in seen or not _slot_count(start):
            continue
        slot_counts = _conjugated_with(start)
        seen.update(slot_counts)
        if len(slot_counts) == 1:
            continue
        if sum(atom.charge != 0 for atom in slot_counts) > MAX_CONJUGATED_CHARGES:
            raise TooLargeError(
                f"One conjugated system carries more than {MAX_CONJUGATED_CHARGES} charges",
                "Enter one small molecule at a time.",
                molecule.text,
                start.position,
            )
        if not ranks:
            ranks = canonical_ranks(part, molecule.rings, skeleton=True)
            for ring in molecule.rings:
                rings_from.setdefault(ring[0], []).append(ring)
        system = _ChargedSystem(slot_counts)
        system.cancel_charges()
        rings = [ring for atom in slot_counts for ring in rings_from.get(atom, ())]
        system.hold_aromatic(filter(system.could_hold, rings), ranks)
        system.settle_charges(ranks, zwitterion=net_charge == 0)


def _neutral_pi_bonds(atom: Atom) -> int | None:
    """The π bonds the atom has when neutral; None if its charge is not one that resonance moves."""
    if atom.degree == _ONIUM_DEGREE.get(atom.element):
        return 1 if pi_bond_count(atom) + atom.charge == 1 and atom.charge >= 0 else None
    if atom.element not in _VALENCE or abs(atom.charge) > 1:
        return None
    neutral = _VALENCE[atom.element] - atom.degree
    shift = -abs(atom.charge) if atom.element == "C" else atom.charge
    return neutral if neutral >= 0 and pi_bond_count(atom) == neutral + shift else None


def _is_donor(atom: Atom, neutral: int) -> bool:
    """Whether the atom can turn a lone pair into one more π bond, and become positive."""
    if atom.element == "C" or atom.degree == _ONIUM_DEGREE.get(atom.element):
        return False
    return neutral == 0 or atom.charge == 1 or (neutral == 1 and not atom.ring_system)


def _slot_count(atom: Atom) -> int:
    neutral = _neutral_pi_bonds(atom)
    return pi_bond_count(atom) if neutral is None else neutral + _is_donor(atom, neutral)


def _conjugated_with(start: Atom) -> dict[Atom, int]:
    slot_counts = {start: _slot_count(start)}
    pending = [start]
    for atom in pending:
        for neighbour in atom.bonds:
            if neighbour not in slot_counts and (count := _slot_count(neighbour)):
                slot_counts[neighbour] = count
                pending.append(neighbour)
    return slot_counts


class _ChargedSystem(PiSystem):
    """Each charge is one more vertex, which can pair with any site able to carry it."""

    def __init__(self, slot_counts: dict[Atom, int]) -> None:
        super().__init__(slot_counts)
        self.sites: dict[int, dict[int, Atom]] = {1: {}, -1: {}}
        self.charges: dict[int, list[int]] = {1: [], -1: []}
        self.movable: list[Atom] = []
        for atom in slot_counts:
            neutral = _neutral_pi_bonds(atom)
            if neutral is not None:
                self._add_sites(atom, neutral)
        for sign, charges in self.charges.items():
            for charge in charges:
                for site in self.sites[sign]:
                    self.join(charge, site)

    def _add_sites(self, atom: Atom, neutral: int) -> None:
        # Slots are paired from the last, so the first ones are those without a π bond.
        self.movable.append(atom)
        slots = self.slots[atom]
        if _is_donor(atom, neutral):
            lone_pair = self.add_vertex()
            self.join(lone_pair, slots[0])
            if atom.charge < 1:
                self.pair(lone_pair, slots[0])
            sites = {1: lone_pair, -1: slots[1]} if neutral else {1: lone_pair}
        elif atom.element == "C":
            sites = {1: slots[0], -1: slots[0]}
        else:
            sites = {1 if atom.degree == _ONIUM_DEGREE.get(atom.element) else -1: slots[0]}
        for sign, site in sites.items():
            self.sites[sign][site] = atom
        if atom.charge:
            self.charges[atom.charge].append(self.add_vertex())
            self.pair(self.charges[atom.charge][-1], sites[atom.charge])

    def could_hold(self, ring: Ring) -> bool:
        return len(ring) == 6 and all(
            atom.element in RING_ELEMENTS and len(self.slots.get(atom, ())) == 1 for atom in ring
        )

    def cancel_charges(self) -> None:
        positive, negative = self.charges[1], self.charges[-1]
        while positive and negative and self.try_without([positive[-1], negative[-1]]):
            positive.pop()
            negative.pop()

    def settle_charges(self, ranks: dict[Atom, int], zwitterion: bool) -> None:
        new_charge = dict.fromkeys(self.movable, 0)
        for sign in (-1, 1):
            for charge in self.charges[sign]:
                search = self.search_without(charge)
                options = {site: atom for site, atom in self.sites[sign].items() if site in search.outer}
                merit = {
                    site: anion_preference(atom, new_charge)
                    if sign < 0
                    else cation_preference(atom, zwitterion)
                    for site, atom in options.items()
                }
                _, _, best = max((merit[site], ranks[atom], site) for site, atom in options.items())
                search.free(best)
                self.removed.add(best)
                new_charge[options[best]] += sign
        self.write_bonds()
        for atom, charge in new_charge.items():
            atom.charge = charge
