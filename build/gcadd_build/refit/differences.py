"""Whether two data files differ by more than rounding noise."""

import csv
import gzip
import io
import json
from decimal import Decimal
from pathlib import Path
from typing import Any

_RELATIVE = Decimal("2e-5")
_ABSOLUTE = Decimal("1e-7")


def first_difference(committed: Path, fresh: Path) -> str | None:
    if not committed.is_file():
        return "is missing"
    if committed.read_bytes() == fresh.read_bytes():
        return None
    try:
        return _compare(_read(committed), _read(fresh), "")
    except (ValueError, OSError, EOFError, csv.Error):
        return "cannot be read"


def _read(path: Path) -> Any:
    content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    if ".json" in path.suffixes:
        return json.loads(content, parse_float=Decimal)
    text = io.StringIO(content.decode(), newline="")
    rows = csv.reader(text) if ".csv" in path.suffixes else (line.rstrip("\r\n").split("\t") for line in text)
    return [[_cell(cell) for cell in row] for row in rows]


def _cell(text: str) -> Decimal | str:
    try:
        number = Decimal(text)
    except ArithmeticError:
        return text
    return number if number.is_finite() else text


def _compare(old: Any, new: Any, where: str) -> str | None:
    if isinstance(old, dict) and isinstance(new, dict):
        if odd := old.keys() ^ new.keys():
            return f"{'has' if min(odd) in old else 'lacks'} {where}[{min(odd)!r}]"
        pairs = [(f"{where}[{key!r}]", old[key], new[key]) for key in old]
    elif isinstance(old, list) and isinstance(new, list):
        if len(old) != len(new):
            return f"has {len(old)} entries{where and ' at '}{where}, and a fresh fit {len(new)}"
        pairs = [(f"{where}[{position}]", *pair) for position, pair in enumerate(zip(old, new, strict=True))]
    elif old == new or (isinstance(old, Decimal) and isinstance(new, Decimal) and _close(old, new)):
        return None
    else:
        return f"has {old} at {where}, and a fresh fit {new}"
    return next(filter(None, (_compare(first, second, place) for place, first, second in pairs)), None)


def _close(old: Decimal, new: Decimal) -> bool:
    """Rounding can fall either way, so the last decimal may be off by one. Whole numbers are counts."""
    exponent = min(int(number.as_tuple().exponent) for number in (old, new))
    last_digit = Decimal(10) ** exponent if exponent < 0 else 0
    return abs(old - new) <= max(last_digit, _RELATIVE * abs(new), _ABSOLUTE)
