"""The committed measurements in build/data. Reading them needs only the standard library."""

import csv
from pathlib import Path
from typing import NamedTuple

from gcadd.errors import FileError
from gcadd.evidence.store import read_points
from gcadd_build.datasets.series import Points

DATA_DIR = Path(__file__).resolve().parents[2] / "data"


class Measurement(NamedTuple):
    """One compound's value, in the property's unit. `source` is a key of `load_sources()`.

    `isomer` is the stereoisomer that was measured, if the source says. `noise` is above 1 for a value that
    was carried over from other conditions, and makes it count less.
    """

    smiles: str
    name: str
    value: float
    source: str
    isomer: str = ""
    noise: float = 1.0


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


class MeasuredCurve(NamedTuple):
    smiles: str
    name: str
    points: Points
    source: str
    isomer: str = ""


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


def has_table(name: str) -> bool:
    return (DATA_DIR / f"{name}.csv").is_file()


def load_measurements(property_id: str) -> list[Measurement]:
    """One row a compound. Ionic liquids, where the property has them, are the rows with a dot in `smiles`."""
    return [
        Measurement(r["smiles"], r["name"], float(r["value"]), r["source"], r.get("isomer") or "")
        for r in read_table(property_id)
    ]


def load_curves(property_id: str) -> list[MeasuredCurve]:
    rows = read_table(f"curves/{property_id}") if has_table(f"curves/{property_id}") else []
    return [
        MeasuredCurve(r["smiles"], r["name"], read_points(r["points"]), r["source"], r["isomer"])
        for r in rows
    ]


def load_sources() -> dict[str, Source]:
    return {row["id"]: Source(**row) for row in read_table("sources")}


def load_names() -> list[Name]:
    return [
        Name(r["smiles"], r["name"], r["cas"], tuple(filter(None, r["synonyms"].split("|"))))
        for r in read_table("names")
    ]
