"""The errors and intervals in each test, and whether a warning or a wide interval tells compounds apart."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

from gcadd.models.fitted.interval import RARE_BELOW
from gcadd_build.datasets.measured import load_sources
from gcadd_build.pages.formats import percent
from gcadd_build.pages.study import Study
from gcadd_build.pages.tables import Cell, Column, table
from gcadd_build.pages.wording import axis_title
from gcadd_build.validation.held_out import error_statistics

_GROUPS = {
    "unwarned": "Without a warning",
    "warned": "With a warning",
    "rare": f"With a rare group (in under {RARE_BELOW} other compounds)",
    "unseen": "With a group in no other compound",
}
_THIRDS = ("narrowest", "middle", "widest")


def tests_table(study: Study) -> Markup:
    tests = {
        "all": "Every salt with its anion" if study.salts else "Its whole family",
        "cation": "Every salt with its cation",
        "largest": "The largest tenth of the compounds",
        "compound": "The compound alone, with its relatives in the fit",
    }
    figures = {label: study.statistics.get(test) for test, label in tests.items()}
    for source, own in study.statistics.get("collections", {}).items():
        figures[f"All of {load_sources()[source].short}, before it joined the fit"] = own
    return _table(study, "Errors by what was left out", "Left out", figures)


def coverage_table(study: Study) -> Markup:
    figures = {label: study.statistics.get(group) for group, label in _GROUPS.items()}
    ordered = sorted(
        (row for row in study.rows if row.predicted is not None), key=lambda r: (r.high or 0) - (r.low or 0)
    )
    for index, name in enumerate(_THIRDS):
        if third := ordered[index * len(ordered) // 3 : (index + 1) * len(ordered) // 3]:
            figures[f"The third with the {name} intervals"] = error_statistics(third)
    return _table(study, "Errors and intervals", "Compounds", figures)


def _table(
    study: Study, caption: str, heading: str, figures: Mapping[str, Mapping[str, Any] | None]
) -> Markup:
    columns = [
        Column(heading, text=True),
        Column("Number"),
        Column("Mean absolute error", study.decimals),
        Column("Median half-width", study.decimals),
        Column("Inside the interval"),
    ]
    rows: list[list[Cell]] = [
        [label, own["answered"], own["mae"], own.get("half_width"), percent(own.get("coverage"))]
        for label, own in figures.items()
        if own and own["answered"]
    ]
    return table(axis_title(caption, study.spec), columns, rows, sortable=False)
