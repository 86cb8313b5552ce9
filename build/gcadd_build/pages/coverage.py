"""Whether the 95% intervals hold 95% of the measurements, also where that is hardest."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

from gcadd.models.fitted.interval import RARE_BELOW
from gcadd_build.pages.formats import percent
from gcadd_build.pages.markup import badge
from gcadd_build.pages.study import Study
from gcadd_build.pages.tables import Cell, Column, table
from gcadd_build.pages.targets import INSIDE_INTERVAL
from gcadd_build.pages.wording import axis_title
from gcadd_build.validation.held_out import error_statistics

_GROUPS = {
    "all": "All",
    "rare": f"With a rare group (in under {RARE_BELOW} other compounds)",
    "unseen": "With a group in no other compound",
}
_WITH_TARGET = ("all", "rare")
_THIRDS = ("narrowest", "middle", "widest")


def interval_verdict(share: float) -> Markup:
    low, high = INSIDE_INTERVAL
    return badge("met" if low <= share <= high else "missed", low <= share <= high)


def coverage_table(study: Study) -> Markup:
    rows = [
        _row(label, study.statistics[group], group in _WITH_TARGET)
        for group, label in _GROUPS.items()
        if study.statistics.get(group, {}).get("answered")
    ]
    ordered = sorted(
        (row for row in study.rows if row.predicted is not None), key=lambda r: (r.high or 0) - (r.low or 0)
    )
    for index, name in enumerate(_THIRDS):
        if third := ordered[index * len(ordered) // 3 : (index + 1) * len(ordered) // 3]:
            rows.append(_row(f"The third with the {name} intervals", error_statistics(third), False))
    columns = [
        Column("Compounds", text=True),
        Column("Number"),
        Column("Mean absolute error", study.decimals),
        Column("Median half-width", study.decimals),
        Column("Inside the interval"),
        Column("Target: {} to {}".format(*(percent(share, 0) for share in INSIDE_INTERVAL)), text=True),
    ]
    return table(axis_title("Errors and intervals", study.spec), columns, rows, sortable=False)


def _row(label: str, figures: Mapping[str, Any], has_target: bool) -> list[Cell]:
    share = figures["coverage"]
    verdict = interval_verdict(share) if has_target else ""
    return [label, figures["answered"], figures["mae"], figures["half_width"], percent(share), verdict]
