"""The figures that Naef and Acree print for their own data, after they removed the outliers.

Rows A to H stand under their tables of groups, and the line and the percentage in the captions of their
correlation diagrams. The citations are in `gcadd.models.published.tables.PAPERS`. Q² is the table's where
an abstract differs: it has 0.9728 for viscosity and 0.9736 for the activity coefficient.
"""

import csv
from pathlib import Path
from typing import NamedTuple

from gcadd_build.fit.procedure.statistics import Agreement, Statistics


class Printed(NamedTuple):
    """`outliers` is the number of compounds removed, where the paper gives it."""

    statistics: Statistics
    outliers: int | None
    where: str


def _printed(row: dict[str, str]) -> Printed:
    statistics = Statistics(
        int(row["A"]),
        int(row["compounds"]),
        Agreement(int(row["trained"]), *(float(row[letter]) for letter in "BCD")),
        int(row["E"]),
        Agreement(int(row["cross_validated"]), *(float(row[letter]) for letter in "FGH")),
        float(row["intercept"]),
        float(row["slope"]),
        float(row["mapd"]) if row["mapd"] else None,
    )
    return Printed(statistics, int(row["outliers"]) if row["outliers"] else None, row["where"])


_LINES = Path(__file__).with_suffix(".csv").read_text("utf-8").splitlines()
PRINTED = {row["property"]: _printed(row) for row in csv.DictReader(_LINES)}
