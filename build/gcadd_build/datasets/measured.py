"""The committed measurements in build/data. Reading them needs only the standard library."""

import csv
from pathlib import Path
from typing import NamedTuple

from gcadd.errors import FileError

DATA_DIR = Path(__file__).resolve().parents[2] / "data"


class Measurement(NamedTuple):
    """One compound's value, in the property's unit. `source` is a key of `load_sources()`."""

    smiles: str
    name: str
    value: float
    source: str


class Source(NamedTuple):
    """An original compilation, and `via`, the package or repository that our copy came from."""

    id: str
    short: str
    citation: str
    via: str


class Name(NamedTuple):
    """What a compound is called. `cas` is empty where no number is known to fit the structure."""

    smiles: str
    name: str
    cas: str
    synonyms: tuple[str, ...]


class Antoine(NamedTuple):
    """log10(P/Pa) = a − b/(T/K + c) over the liquid, from `t_min` to `t_max`."""

    smiles: str
    name: str
    a: float
    b: float
    c: float
    t_min: float
    t_max: float
    source: str


def read_table(name: str) -> list[dict[str, str]]:
    """The rows of build/data/<name>.csv."""
    path = DATA_DIR / f"{name}.csv"
    if not path.is_file():
        raise FileError(
            f"There is no table of measured data at {path}",
            "The tables are in build/data of a checkout of gcadd; an installed package has none.",
        )
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def load_measurements(property_id: str) -> list[Measurement]:
    """One row a compound. Ionic liquids, where the property has them, are the rows with a dot in `smiles`."""
    return [
        Measurement(r["smiles"], r["name"], float(r["value"]), r["source"]) for r in read_table(property_id)
    ]


def load_sources() -> dict[str, Source]:
    return {row["id"]: Source(**row) for row in read_table("sources")}


def load_names() -> list[Name]:
    return [
        Name(r["smiles"], r["name"], r["cas"], tuple(filter(None, r["synonyms"].split("|"))))
        for r in read_table("names")
    ]


def load_antoine() -> list[Antoine]:
    rows = []
    for row in read_table("antoine"):
        a, b, c, t_min, t_max = (float(row[column]) for column in ("a", "b", "c", "t_min", "t_max"))
        rows.append(Antoine(row["smiles"], row["name"], a, b, c, t_min, t_max, row["source"]))
    return rows
