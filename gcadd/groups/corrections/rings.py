"""Rings by size and kind, and how they are joined."""

from gcadd.groups.corrections.tally import Tally
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import AROMATIC, SINGLE, Atom, Ring

LARGE_RING = 8


def add_rings(tally: Tally, compound: Compound) -> set[Atom]:
    """Returns the atoms of the flat rings: the aromatic ones, and five-membered ones such as furan."""
    flat: set[Atom] = set()
    seen: set[Atom] = set()
    shared: set[Atom] = set()
    for ring in compound.rings:
        kind = _flat_kind(ring)
        if kind:
            flat.update(ring)
        tally.add("Ring: " + (kind or _other_kind(ring)), ring)
        shared.update(seen.intersection(ring))
        seen.update(ring)
    for atom in shared:
        inside = [
            neighbour for neighbour in atom.bonds if neighbour in seen and atom.shares_ring_with(neighbour)
        ]
        if atom in flat:
            kind = "aromatic rings" if flat.issuperset(inside) else "an aromatic and another ring"
        elif len(inside) == 2:
            kind = "a bridge"
        else:
            kind = "spiro rings" if shared.isdisjoint(inside) else "other rings"
        tally.add("Shared atom: " + kind, (atom,))
    return flat


def _flat_kind(ring: Ring) -> str:
    size = len(ring)
    if size == 6 and all(ring[i].bonds[ring[i - 1]] == AROMATIC for i in range(6)):
        nitrogens = [atom.element for atom in ring].count("N")
        return ("benzene", "pyridine", "diazine", "triazine")[min(nitrogens, 3)]
    if size != 5:
        return ""
    lone_pairs = [atom for atom in ring if not _has_ring_pi_bond(atom)]
    if len(lone_pairs) > 1 or (lone_pairs and not _gives_lone_pair(lone_pairs[0])):
        return ""
    elements = [atom.element for atom in ring]
    nitrogens = elements.count("N")
    if "S" in elements:
        return "thiazole" if nitrogens else "thiophene"
    if "O" in elements:
        return "oxazole" if nitrogens else "furan"
    return ("", "pyrrole", "diazole", "triazole")[min(nitrogens, 3)]


def _has_ring_pi_bond(atom: Atom) -> bool:
    for neighbour, order in atom.bonds.items():
        if order != SINGLE and neighbour.ring_system == atom.ring_system:
            return True
    return False


def _gives_lone_pair(atom: Atom) -> bool:
    return (atom.element, atom.degree) in (("N", 3), ("N", 2), ("O", 2), ("S", 2))


def _other_kind(ring: Ring) -> str:
    unsaturated = sum([max(atom.bonds.values()) != SINGLE for atom in ring])
    kind = (
        "saturated"
        if not unsaturated
        else "conjugated"
        if unsaturated >= len(ring) - 2 > 2
        else "unsaturated"
    )
    hetero = "carbocycle" if all(atom.element == "C" for atom in ring) else "heterocycle"
    size = f"{LARGE_RING} or more" if len(ring) >= LARGE_RING else len(ring)
    return f"{kind} {hetero} of {size}"
