"""Measured melting and boiling points, in a file small enough to consult for every result.

A line of gcadd/data/transitions.tsv has hashes of a compound's groups and of its key, its melting point or
LIQUID, its boiling point, and the stereoisomers that those two are of.
"""

import os
from bisect import bisect_left
from functools import cache
from typing import NamedTuple
from zlib import crc32

from gcadd.evidence.isomers import is_same
from gcadd.groups.counting import Groups
from gcadd.structure.compound import Compound
from gcadd.tables import DATA_DIR

FILE = "transitions.tsv"
LIQUID = "L"  # no melting point is known, but it was measured as a liquid at room temperature


class Transitions(NamedTuple):
    melting: float | None = None
    boiling: float | None = None
    is_liquid: bool = False


def _hash_of(groups: Groups) -> str:
    counts = sorted([f"{name} {len(centres)}" for name, centres in groups.items()])
    return f"{crc32(' '.join(counts).encode()):x}\t"


def line_start(compound: Compound, groups: Groups) -> str:
    return f"{_hash_of(groups)}{crc32(compound.key.encode()) >> 8:x}\t"


@cache
def _lines() -> list[str]:
    with open(os.path.join(DATA_DIR, FILE), encoding="utf-8") as file:
        return file.read().split("\n")[:-1]


def _line(start: str) -> str:
    lines = _lines()
    place = bisect_left(lines, start)
    return lines[place] if place < len(lines) and lines[place].startswith(start) else ""


def measured_transitions(compound: Compound, groups: Groups) -> Transitions:
    # The key takes far longer to work out than the groups.
    if not _line(_hash_of(groups)) or not (line := _line(line_start(compound, groups))):
        return Transitions()
    melting, boiling, *isomers = (*line.split("\t")[2:], "", "", "")[:4]
    # A spelling without stereochemistry most often means the usual isomer, and a state is only a warning.
    if any(mark in compound.text for mark in "@/\\"):
        melting, boiling = (
            cell if not isomer or is_same(compound, isomer, "boiling_point") else ""
            for cell, isomer in zip((melting, boiling), isomers, strict=True)
        )
    melts, boils = (float(cell) if cell not in ("", LIQUID) else None for cell in (melting, boiling))
    return Transitions(melts, boils, melting == LIQUID)
