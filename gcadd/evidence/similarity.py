"""How alike two compounds are: the share of their atom environments that they have in common."""

from collections import Counter
from zlib import crc32

from gcadd.groups.counting import Groups
from gcadd.structure.compound import Compound

FINGERPRINT_BITS = 160


def fingerprint(groups: Groups) -> int:
    """A bit for each occurrence of a group and of an atom type: coarse, but quick to compare."""
    counts = Counter({name: len(centres) for name, centres in groups.items()})
    for name, centres in groups.items():
        counts[name.partition("/")[0] + "/"] += len(centres)
    bits = 0
    for name, count in counts.items():
        first = crc32(name.encode())
        for occurrence in range(min(count, FINGERPRINT_BITS)):
            bits |= 1 << (first + occurrence) % FINGERPRINT_BITS
    return bits


def environments(compound: Compound, groups: Groups) -> Counter[object]:
    """Each atom by its element, by its group, and by its group with those of its neighbours."""
    group_of = {centre: name for name, centres in groups.items() for centre in centres}
    found: list[object] = []
    for atom in compound.atoms:
        found.append((atom.element, atom.aromatic, atom.ring_system > 0))
        if name := group_of.get(atom):
            found += [name, (name, *sorted([group_of.get(neighbour, "") for neighbour in atom.bonds]))]
    return Counter(found)


def similarity(first: Counter[object], second: Counter[object]) -> float:
    """Tanimoto's coefficient on counts: 0 for nothing in common, 1 for the same environments."""
    shared = (first & second).total()
    return shared / (first.total() + second.total() - shared)
