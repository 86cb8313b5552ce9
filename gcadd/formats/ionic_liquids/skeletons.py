"""The cores of ions, and how side groups are put on them.

A skeleton is a SMILES with a slot, such as {3}, after each atom that can take a group. In a bracket atom, ?
stands for its hydrogens, and {1:2} says that hydrogens and groups number two there. A group is a SMILES whose
first atom is the one that is bonded.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from gcadd.errors import StructureError
from gcadd.formats.smiles.compounds import read_compound

Placed = tuple[str, str]  # a slot and a group


class Skeleton(NamedTuple):
    """`usual` are the slots, in order, of groups whose place is not given."""

    smiles: str
    usual: tuple[str, ...] = ()


def _saturated(centre: str, room: int, size: int) -> Skeleton:
    carbons = "".join(f"C{{{place}}}" for place in range(2, size))
    return Skeleton(f"[{centre}?+]1{{1:{room}}}{carbons}C1{{{size}}}", ("1",) * room)


CATIONS = {
    "ammonium": Skeleton("[N?+]{n:4}", ("n",) * 4),
    "phosphonium": Skeleton("[P?+]{n:4}", ("n",) * 4),
    "sulfonium": Skeleton("[S?+]{n:3}", ("n",) * 3),
    "anilinium": Skeleton("[N?+]{n:3}c1c{2}c{3}c{4}c{5}c1{6}"),
    "imidazolium": Skeleton("[n?]1{1:1}c{2}[n?+]{3:1}c{4}c1{5}", ("1", "3")),
    "benzimidazolium": Skeleton("[n?]1{1:1}c{2}[n?+]{3:1}c2c{4}c{5}c{6}c{7}c12", ("1", "3")),
    "pyrazolium": Skeleton("[n?]1{1:1}[n?+]{2:1}c{3}c{4}c1{5}", ("1", "2")),
    "1,2,3-triazolium": Skeleton("[n?]1{1:1}n[n?+]{3:1}c{4}c1{5}", ("1", "3")),
    "1,2,4-triazolium": Skeleton("[n?]1{1:1}nc{3}[n?+]{4:1}c1{5}", ("1", "4")),
    "thiazolium": Skeleton("s1c{2}[n?+]{3:1}c{4}c1{5}", ("3",)),
    "benzothiazolium": Skeleton("s1c{2}[n?+]{3:1}c2c{4}c{5}c{6}c{7}c12", ("3",)),
    "pyridinium": Skeleton("[n?+]1{1:1}c{2}c{3}c{4}c{5}c1{6}", ("1",)),
    "quinolinium": Skeleton("[n?+]1{1:1}c{2}c{3}c{4}c2c{5}c{6}c{7}c{8}c12", ("1",)),
    "isoquinolinium": Skeleton("c1{1}[n?+]{2:1}c{3}c{4}c2c{5}c{6}c{7}c{8}c12", ("2",)),
    "pyrrolidinium": _saturated("N", 2, 5),
    "piperidinium": _saturated("N", 2, 6),
    "azepanium": _saturated("N", 2, 7),
    "tetrahydrothiophenium": _saturated("S", 1, 5),
    "morpholinium": Skeleton("O1C{2}C{3}[N?+]{4:2}C{5}C1{6}", ("4", "4")),
    "oxazolidinium": Skeleton("O1C{2}[N?+]{3:2}C{4}C1{5}", ("3", "3")),
    "quinuclidinium": Skeleton("[N?+]12{1:1}CCC(CC1)CC2", ("1",)),
    "guanidinium": Skeleton("[N?]{1:2}C(=[N?+]{2:2})[N?]{3:2}"),
    "cyclopropenium": Skeleton("c1{1}c{2}[c?+]1{3:1}", ("1", "2", "3")),
    "1,8-diazabicyclo(5.4.0)undec-7-enium": Skeleton("[N?+]1{8:1}=C2CCCCCN2CCC1", ("8",)),
    "1,5-diazabicyclo(4.3.0)non-5-enium": Skeleton("[N?+]1{5:1}=C2CCCN2CCC1", ("5",)),
}
AZOLIDES = {
    "pyrrolide": Skeleton("[n-]1c{2}c{3}c{4}c1{5}"),
    "pyrazolide": Skeleton("[n-]1nc{3}c{4}c1{5}"),
    "imidazolide": Skeleton("[n-]1c{2}nc{4}c1{5}"),
    "1,2,3-triazolide": Skeleton("[n-]1nnc{4}c1{5}"),
    "1,2,4-triazolide": Skeleton("[n-]1nc{3}nc1{5}"),
    "tetrazolide": Skeleton("[n-]1nnnc1{5}"),
    "indazolide": Skeleton("[n-]1nc{3}c2c{4}c{5}c{6}c{7}c12"),
    "benzimidazolide": Skeleton("[n-]1c{2}nc2c{4}c{5}c{6}c{7}c12"),
    "benzotriazolide": Skeleton("[n-]1nnc2c{4}c{5}c{6}c{7}c12"),
}
PHENYL = "c1c{2}c{3}c{4}c{5}c1{6}"

_SLOT = re.compile(r"(\[\w\?\+?\][0-9]*)?\{(\w+)(?::([0-9]))?\}")
_RING_NUMBER = re.compile(r"\[[^\]]*\]|%\(([0-9]+)\)|([0-9])")


def alkyl(length: int, bonded_at: int = 1) -> str:
    """The skeleton of an unbranched chain."""
    before = "".join(f"C{{{place}}}" for place in range(bonded_at - 1, 0, -1))
    after = "".join(f"C{{{place}}}" for place in range(bonded_at + 1, length + 1))
    return f"C{{{bonded_at}}}" + (f"({before})" if before else "") + after


def attach(skeleton: str, placed: Iterable[Placed] = ()) -> str | None:
    """None if a slot does not exist or has no room."""
    groups: dict[str, list[str]] = {}
    for slot, group in placed:
        groups.setdefault(slot, []).append(f"({_RING_NUMBER.sub(_renumbered, group)})")
    rooms = {slot: int(room or 3) for _, slot, room in _SLOT.findall(skeleton)}
    if any(len(here) > rooms.get(slot, 0) for slot, here in groups.items()):
        return None

    def filled(match: re.Match[str]) -> str:
        here = groups.get(match[2], [])
        hydrogens = f"H{rooms[match[2]] - len(here)}".replace("H0", "")
        return (match[1] or "").replace("?", hydrogens) + "".join(here)

    return _SLOT.sub(filled, skeleton)


def _renumbered(match: re.Match[str]) -> str:
    """A skeleton uses ring numbers 1 and 2, which may still be open where the group goes."""
    number = match[1] or match[2]
    return f"%({int(number) + 2})" if number else match[0]


def checked_ion(smiles: str | None, charge: int) -> str | None:
    """The ion's canonical SMILES, or None if the groups did not fit."""
    if not smiles:
        return None
    try:
        key = read_compound(f"{smiles}.{'[Cl-]' if charge > 0 else '[NH4+]'}").key
    except StructureError:
        return None
    return key.split(".")[charge < 0]
