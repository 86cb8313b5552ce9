"""The measured compounds that ship in gcadd/data/evidence, written by the build.

`compounds.tsv` has a line for each compound, in the order of their keys, and after it one for each named
stereoisomer. `<property id>.tsv` has a line for each measurement and `<property id>_curve.tsv` for each curve
over temperature, which name their compound by its first line. Single compounds are found by searching the
text, so nothing is parsed early.
"""

import os
from bisect import bisect_left
from functools import cache
from typing import NamedTuple

from gcadd.tables import DATA_DIR, read_rows

FOLDER = "evidence"
UNKNOWN_ISOMER = "?"  # in place of its SMILES: the source names one stereoisomer, and does not draw it
COMPOUND_COLUMNS = ("key", "name", "cas", "synonyms", "isomer", "fingerprint")
MEASUREMENT_COLUMNS = ("compound", "value", "source", "predicted", "name", "isomer")
CURVE_COLUMNS = ("compound", "points", "source", "isomer")


class Known(NamedTuple):
    smiles: str
    name: str
    cas: str
    synonyms: tuple[str, ...]


class Row(NamedTuple):
    """`predicted` is cross-validated. `name` is filled only where the source's differs, as for an isomer."""

    value: float
    source: str
    predicted: float | None
    name: str
    isomer: str


class Curve(NamedTuple):
    points: list[tuple[float, float]]  # kelvin and value
    source: str
    isomer: str


@cache
def _text(table: str) -> str:
    with open(os.path.join(DATA_DIR, FOLDER, f"{table}.tsv"), encoding="utf-8") as file:
        return file.read()


@cache
def _files() -> frozenset[str]:
    return frozenset(os.listdir(os.path.join(DATA_DIR, FOLDER)))


@cache
def _compound_lines() -> list[str]:
    return _text("compounds").split("\n")[1:-1]


def compound_at(number: int) -> Known:
    key, name, cas, synonyms, isomer, _ = _compound_lines()[number].split("\t")
    return Known(isomer or key, name, cas, tuple(synonyms.split("|")) if synonyms else ())


def key_at(number: int) -> str:
    return _compound_lines()[number].partition("\t")[0]


def compounds() -> list[Known]:
    return [compound_at(number) for number in range(len(_compound_lines()))]


def compound_number(key: str) -> int | None:
    lines = _compound_lines()
    number = bisect_left(lines, f"{key}\t")
    return number if number < len(lines) and lines[number].startswith(f"{key}\t") else None


def entries_of(key: str) -> list[Known]:
    """The compound's own line, and those of its stereoisomers."""
    first = last = compound_number(key) or 0
    while last < len(_compound_lines()) and key_at(last) == key:
        last += 1
    return [compound_at(number) for number in range(first, last)]


def _cells(table: str, number: int | None) -> list[str]:
    if number is None or f"{table}.tsv" not in _files():
        return []
    text = _text(table)
    start = text.find(f"\n{number}\t") + 1
    return text[start : text.index("\n", start)].split("\t")[1:] if start else []


def measured_row(property_id: str, number: int | None) -> Row | None:
    if not (cells := _cells(property_id, number)):
        return None
    value, source, predicted, name, isomer = cells
    return Row(float(value), source, float(predicted) if predicted else None, name, isomer)


def measured_curve(property_id: str, number: int | None) -> Curve | None:
    if not (cells := _cells(f"{property_id}_curve", number)):
        return None
    return Curve(read_points(cells[0]), *cells[1:])


def read_points(text: str) -> list[tuple[float, float]]:
    """From "293.15:0.79 323.15:0.76"."""
    return [(float(t), float(value)) for t, _, value in (point.partition(":") for point in text.split())]


@cache
def fingerprints(property_id: str, salts: bool) -> list[tuple[int, int]]:
    """Number and fingerprint of each neutral compound, or each salt, that has this property measured."""
    if f"{property_id}.tsv" not in _files():
        return []
    lines = _compound_lines()
    numbers = [int(line[: line.index("\t")]) for line in _text(property_id).split("\n")[1:-1]]
    return [
        (number, int(lines[number].rpartition("\t")[2], 16))
        for number in numbers
        if ("." in lines[number].partition("\t")[0]) == salts
    ]


@cache
def sources() -> dict[str, tuple[str, str]]:
    """The short name and the citation of each source."""
    return {row["id"]: (row["short"], row["citation"]) for row in read_rows(FOLDER, "sources.csv")}
