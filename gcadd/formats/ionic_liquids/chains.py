"""Chains as abbreviations write them: C4, Bu, or a run of lengths such as 66614 or 122(2O1)."""

import re
from collections.abc import Iterator

LONGEST_CHAIN = 22
_LONGEST_IN_A_RUN = 18

_LENGTHS = {
    "methyl": 1, "ethyl": 2, "propyl": 3, "butyl": 4, "hexyl": 6, "octyl": 8, "decyl": 10, "dodecyl": 12,
    "me": 1, "et": 2, "pr": 3, "bu": 4, "hex": 6, "oct": 8, "oc": 8, "dec": 10,
}  # fmt: skip
ALKYL = "|".join(["c[1-9][0-9]?", *_LENGTHS])
# Some papers write an ether from the core outwards, others from its far end. All mean methoxyethyl by 2O1.
UNCLEAR_ETHER = r"(?<!o)1o[2-9]"
_WITH_OXYGEN = r"(?:[1-9]o)+[1-9h]"


def chain(alkyl: str) -> str | None:
    """The SMILES of an unbranched chain that matches `ALKYL`."""
    length = _LENGTHS.get(alkyl) or int(alkyl[1:])
    return "C" * length if length <= LONGEST_CHAIN else None


def chains(code: str, count: int) -> list[str] | None:
    """The `count` chains in "66614", "6,6,6,14" or "112<2o2>", each from the core outwards, longest first.

    A hydrogen is an empty chain. What stands in <> is one chain. None if the code can be read in two ways.
    """
    if re.search(UNCLEAR_ETHER, code):
        return None
    found = []
    for apart, ether in re.findall(rf"<([^<>]*)>|({_WITH_OXYGEN})", code):
        if re.fullmatch(_WITH_OXYGEN, one := apart or ether):
            found.append("".join("C" * int(c) if c.isdigit() else "O" for c in one.removesuffix("h")))
        elif re.fullmatch("[1-9][0-9]?", one) and int(one) <= LONGEST_CHAIN:
            found.append("C" * int(one))
        else:
            return None
    digits = re.sub(rf",?(?:(?:<[^<>]*>|{_WITH_OXYGEN}),?)+", ",", code).strip(",")
    lengths = _lengths(digits, count - len(found)) if len(found) <= count else None
    if lengths is None or not (found or any(lengths)):
        return None
    return sorted(found + ["C" * length for length in lengths], key=len, reverse=True)


def _lengths(digits: str, count: int) -> tuple[int, ...] | None:
    readings = list(_readings(digits, count))
    if digits.count(",") < count - 1:
        readings = list(filter(_is_plausible, readings))
    if len({tuple(sorted(reading)) for reading in readings}) > 1:
        # Lengths are written in order, so 11116 is 1, 1, 1, 16 and not 1, 1, 11, 6.
        readings = list(filter(_is_in_order, readings))
    return readings[0] if len({tuple(sorted(reading)) for reading in readings}) == 1 else None


def _is_plausible(reading: tuple[int, ...]) -> bool:
    """In 222201 an ether's O was typed as a zero: it is not 2, 22, 20 and 1."""
    long = [length for length in reading if length > 9]
    if max(reading) > _LONGEST_IN_A_RUN:
        return len(long) == 1 and _is_in_order(reading)
    return len(set(long)) < 2 or _is_in_order(reading)


def _is_in_order(reading: tuple[int, ...]) -> bool:
    return list(reading) in (sorted(reading), sorted(reading, reverse=True))


def _readings(digits: str, count: int) -> Iterator[tuple[int, ...]]:
    if not count:
        yield from [()] * (not digits)
        return
    for size in (1, 2):
        head = digits[:size]
        if re.fullmatch("[0-9]|[12][0-9]", head) and len(head) == size and int(head) <= LONGEST_CHAIN:
            for rest in _readings(digits[size:].removeprefix(","), count - 1):
                yield (int(head), *rest)
