"""Read the tables that ship in gcadd/data."""

import csv
import os

DATA_DIR = os.path.join(os.path.dirname(__file__), "data")


def read_rows(*path: str) -> list[dict[str, str]]:
    """The rows of a CSV file under gcadd/data. Callers keep what they build from them."""
    with open(os.path.join(DATA_DIR, *path), encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
