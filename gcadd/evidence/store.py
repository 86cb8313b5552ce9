"""The measured compounds that ship in gcadd/data/evidence, written by the build.

`compounds.tsv` has a line for each compound, and `<property id>.tsv` one for each measurement, which
names its compound by line. Single compounds are found by searching the text, so nothing is parsed early.
"""

import os
from functools import cache
from typing import NamedTuple

from gcadd.tables import DATA_DIR, read_rows

FOLDER = "evidence"
COMPOUND_COLUMNS = ("key", "name", "cas", "synonyms", "fingerprint")
MEASUREMENT_COLUMNS = ("compound", "value", "source", "predicted", "name")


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


@cache
def _text(table: str) -> str:
    with open(os.path.join(DATA_DIR, FOLDER, f"{table}.tsv"), encoding="utf-8") as file:
        return file.read()


@cache
def _compound_lines() -> list[str]:
    return _text("compounds").split("\n")[1:-1]


def compound_at(number: int) -> Known:
    smiles, name, cas, synonyms, _ = _compound_lines()[number].split("\t")
    return Known(smiles, name, cas, tuple(synonyms.split("|")) if synonyms else ())


def compounds() -> list[Known]:
    return [compound_at(number) for number in range(len(_compound_lines()))]


def compound_number(key: str) -> int | None:
    place = _text("compounds").find(f"\n{key}\t")
    return None if place < 0 else _text("compounds").count("\n", 0, place)


def measured_row(property_id: str, number: int) -> Row | None:
    text = _text(property_id)
    start = text.find(f"\n{number}\t") + 1
    if not start:
        return None
    _, value, source, predicted, name = text[start : text.index("\n", start)].split("\t")
    return Row(float(value), source, float(predicted) if predicted else None, name)


@cache
def fingerprints(property_id: str, salts: bool) -> list[tuple[int, int]]:
    """Number and fingerprint of each neutral compound, or each salt, that has this property measured."""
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
