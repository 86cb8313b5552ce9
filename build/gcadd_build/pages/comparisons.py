"""The sections of a validation page that set the fitted model beside others."""

from typing import NamedTuple

from markupsafe import Markup

from gcadd.models.fitted.shipped import comparison
from gcadd.models.published.tables import PAPERS
from gcadd_build.fit.procedure.statistics import Statistics
from gcadd_build.pages.formats import count, number, percent, significant
from gcadd_build.pages.markup import aside
from gcadd_build.pages.page import DataFile
from gcadd_build.pages.plots import CALCULATOR, histogram, scatter, side_by_side
from gcadd_build.pages.study import Study
from gcadd_build.pages.tables import Cell, Column, table
from gcadd_build.pages.wording import axis_title
from gcadd_build.validation.procedure import Comparison, compare

# Compounds and mean absolute percentage deviation in Figures 6 and 7 of the refractivity paper.
_PRINTED_VOLUME_ROUTE = {"refractivity": (6069, 7.53), "refractivity_salts": (247, 5.35)}
_NOT_HELD_OUT = "not held out"


class VolumeSection(NamedTuple):
    plots: Markup
    relative: float | None
    printed_size: int
    printed_percent: float


class ProcedureSection(NamedTuple):
    result: Comparison
    table: Markup


def rivals_table(study: Study) -> Markup | None:
    total = len(study.rows) or study.overall["compounds"]
    rows: list[list[Cell]] = [
        [
            aside(other.title, _NOT_HELD_OUT),
            other.own.size,
            percent(other.own.size / total),
            other.own.mean_absolute,
            other.fitted.mean_absolute,
            other.near,
            other.own.median_absolute,
            other.fitted.median_absolute,
            percent(other.own.held),
        ]
        for other in study.others
    ]
    if not study.rows and study.spec.id in PAPERS:
        kept = comparison()["published"][study.table]
        share = percent(kept["answered"] / total)
        rows.append(
            [aside("Published table", _NOT_HELD_OUT), kept["answered"], share, kept["mae"], *[None] * 5]
        )
    columns = [
        Column("Other model", text=True),
        Column("Compounds it answers"),
        Column("Share of all"),
        Column("Its mean error", study.decimals),
        Column("Ours, family left out", study.decimals),
        Column("Ours, compound left out", study.decimals),
        Column("Its median error", study.decimals),
        Column("Our median error", study.decimals),
        Column("Inside its interval"),
    ]
    caption = axis_title("Absolute errors on the same compounds", study.spec)
    return table(caption, columns, rows) if rows else None


def volume_section(study: Study, data: DataFile) -> VolumeSection | None:
    if "volume" not in study.rivals:
        return None
    shares = [100 * (row["volume"] / row["measured"] - 1) for row in data.rows if row["volume"] is not None]
    plots = side_by_side(
        scatter(
            "Volume route against measured",
            data,
            ("measured", axis_title("Measured", study.spec)),
            ("volume", axis_title("From the volume", study.spec)),
            link=f"{CALCULATOR}&model=volume",
            choose="class",
        ),
        histogram("Deviations of the volume route", shares, "Deviation (% of the measured value)"),
    )
    return VolumeSection(plots, study.rivals["volume"].own.relative, *_PRINTED_VOLUME_ROUTE[study.table])


def procedure_section(study: Study) -> ProcedureSection | None:
    """The procedure fits neutral compounds and salts together, so it stands on the neutral page alone."""
    if study.table not in PAPERS:
        return None
    result = compare(study.table)
    fits = (result.printed.statistics, result.without_outliers, result.with_outliers)
    labels = [f"{letter}. {meaning}" for letter, meaning, _, _ in fits[0].rows()]
    labels += ["Regression line: intercept", "Regression line: slope", "Mean absolute percentage deviation"]
    columns = [
        Column("Statistic", text=True),
        Column("The paper's data, after outliers were removed"),
        Column("Our data, after outliers were removed"),
        Column("Our data, nothing removed"),
    ]
    rows = list(zip(labels, *(_figures(fit, fit is fits[0]) for fit in fits), strict=True))
    if study.spec.logarithm:
        rows.pop()
    caption = axis_title("Rows A to H, with the number of compounds", study.spec)
    return ProcedureSection(result, table(caption, columns, rows, sortable=False))


def _figures(fit: Statistics, as_printed: bool) -> list[Cell]:
    def shown(letter: str, figure: float) -> str:
        if isinstance(figure, int):
            return count(figure)
        if letter in "BF":
            return f"{figure:g}" if as_printed else number(figure, 4)
        return number(figure) if as_printed else significant(figure)

    cells = [f"{shown(letter, figure)} ({count(size)})" for letter, _, figure, size in fit.rows()]
    return [*cells, number(fit.intercept, 4), number(fit.slope, 4), percent(fit.mapd and fit.mapd / 100, 2)]
