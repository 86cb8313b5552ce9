"""Alkyl chains as abbreviations write them: C4, Bu, or a run of lengths such as 66614."""

from collections.abc import Iterator

LONGEST_CHAIN = 22

_LENGTHS = {
    "methyl": 1, "ethyl": 2, "propyl": 3, "butyl": 4, "hexyl": 6, "octyl": 8, "decyl": 10, "dodecyl": 12,
    "me": 1, "et": 2, "pr": 3, "bu": 4, "hex": 6, "oct": 8, "oc": 8, "dec": 10,
}  # fmt: skip
ALKYL = "|".join(["c[1-9][0-9]?", *_LENGTHS])


def chain(alkyl: str) -> str | None:
    """The SMILES of an unbranched chain that matches `ALKYL`."""
    length = _LENGTHS.get(alkyl) or int(alkyl[1:])
    return "C" * length if length <= LONGEST_CHAIN else None


def chain_lengths(digits: str, count: int) -> tuple[int, ...] | None:
    """The `count` lengths in "66614" or "6,6,6,14". None if the digits can be read in two ways."""
    readings = [reading for reading in _readings(digits, count) if any(reading)]
    if len({tuple(sorted(reading)) for reading in readings}) > 1:
        # Lengths are written in order, so 11116 is 1, 1, 1, 16 and not 1, 1, 11, 6.
        readings = [r for r in readings if list(r) in (sorted(r), sorted(r, reverse=True))]
    return readings[0] if len({tuple(sorted(reading)) for reading in readings}) == 1 else None


def _readings(digits: str, count: int) -> Iterator[tuple[int, ...]]:
    if not count:
        yield from [()] * (not digits)
        return
    for size in (1, 2):
        head = digits[:size]
        if len(head) == size and head.isdigit() and str(int(head)) == head and int(head) <= LONGEST_CHAIN:
            for rest in _readings(digits[size:].removeprefix(","), count - 1):
                yield (int(head), *rest)
