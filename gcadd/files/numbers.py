"""Numbers as people type them: decimal commas, grouped thousands, typographic minus signs."""

import math
import re
from collections.abc import Iterable

_SIGNS = str.maketrans("−–－＋．，\xa0\u202f\u2009’", "---+.,   '")
_EXPONENT = r"(?:[eE][+-]?\d+)?"
_READINGS = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}([{other} '])\d{{3}}(?:\1\d{{3}})*)"
        rf"(?:[{mark}]\d*)?|[{mark}]\d+){_EXPONENT}"
    )
    for mark, other in (".,", ",.")
}


def _readings(text: str) -> dict[str, float]:
    """The value of a text under each decimal mark that it allows."""
    text = text.strip().translate(_SIGNS)
    return {
        mark: float(re.sub(rf"[^\d{mark}eE+-]", "", text).replace(",", "."))
        for mark, pattern in _READINGS.items()
        if pattern.fullmatch(text)
    }


def looks_numeric(text: str) -> bool:
    return bool(_readings(text))


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these cells prove: `0,5` proves the comma, `1,500` nothing."""
    return {mark for cell in cells if len(readings := _readings(cell)) == 1 for mark in readings}


def read_number(text: str, marks: set[str]) -> float:
    """The number in `text`, given the decimal marks of its neighbours. ValueError says why there is none."""
    readings = _readings(text)
    values = set(readings.values())
    if not values or not all(map(math.isfinite, values)):
        raise ValueError(f"'{text[:40]}' is not a number")
    if len(values) == 1:
        return values.pop()
    # Three digits follow the one mark. It is taken as decimal only where the file shows no other habit.
    mark = min(readings, key=lambda mark: abs(readings[mark]))
    if marks == {mark} or (not marks and mark == "."):
        return readings[mark]
    small, large = sorted(values, key=abs)
    raise ValueError(
        f"'{text}' could be {small:g} or {large:g}: write all numbers with the same decimal mark and no other"
    )
