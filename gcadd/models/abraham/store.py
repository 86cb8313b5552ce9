"""The files of gcadd/data/solvation, each read on first use."""

import json
import math
import os
from collections.abc import Mapping
from functools import cache
from typing import Any

from gcadd.tables import DATA_DIR, read_rows

Doubts = Mapping[str, float]

folder = os.path.join(DATA_DIR, "solvation")


def read_from(path: str) -> None:
    """For the build, which fits to the tables that it has just written."""
    global folder
    folder = os.path.abspath(path)
    document.cache_clear()
    by_key.cache_clear()


@cache
def document(name: str) -> dict[str, Any]:
    with open(os.path.join(folder, f"{name}.json"), "rb") as file:
        content: dict[str, Any] = json.loads(file.read())
    return content


@cache
def by_key(name: str) -> dict[str, dict[str, str]]:
    """A table's rows by the identity key of their compound."""
    return {row["key"]: row for row in read_rows(folder, f"{name}.csv")}


def combine(weights: Doubts, doubts: Doubts) -> float:
    """Half a 95% interval. Its square is a weighted sum of reasons for doubt."""
    return math.sqrt(sum(weights[name] * doubt for name, doubt in doubts.items()))


def calibrated_half_width(model: str, doubts: Doubts) -> float:
    return combine(document("intervals")[model], doubts)
