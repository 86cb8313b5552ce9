"""How far calculated values are from measured ones. A deviation is calculated minus measured."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from gcadd_build.pages import formats
from gcadd_build.pages.tables import Cell, Column, table


class Errors(NamedTuple):
    """`standard` is the papers' standard deviation, √(Σ deviation² / (n − 1)). `relative` is a share.

    `r2` is 1 − Σ deviation² / Σ (measured − mean)², and `held` the share inside the intervals.
    """

    size: int
    mean_absolute: float
    median_absolute: float
    rms: float
    standard: float | None
    bias: float
    relative: float | None
    r2: float | None
    held: float | None


def errors(
    measured: Sequence[float], calculated: Sequence[float], inside: Sequence[bool] | None = None
) -> Errors:
    truth = np.asarray(measured, dtype=float)
    deviation = np.asarray(calculated, dtype=float) - truth
    size, squares = len(truth), float(deviation @ deviation)
    spread = float(truth.var()) * size
    return Errors(
        size,
        float(np.abs(deviation).mean()),
        float(np.median(np.abs(deviation))),
        math.sqrt(squares / size),
        math.sqrt(squares / (size - 1)) if size > 1 else None,
        float(deviation.mean()),
        float(np.abs(deviation / truth).mean()) if (truth > 0).all() else None,
        1 - squares / spread if spread else None,
        None if inside is None else float(np.mean(inside)),
    )


def regression_line(x: Sequence[float], y: Sequence[float]) -> tuple[float, float]:
    """Intercept and slope of y on x, by least squares."""
    slope, intercept = np.polyfit(x, y, 1)
    return float(intercept), float(slope)


def errors_table(
    caption: str, heading: str, groups: Mapping[str, Errors], decimals: int, counted: str = "Compounds"
) -> Markup:
    """A row for each group, with the share inside the 95% interval if that is known."""
    with_intervals = any(group.held is not None for group in groups.values())
    columns = [
        Column(heading, text=True),
        Column(counted),
        Column("Mean absolute error", decimals),
        Column("Median absolute error", decimals),
        Column("RMS error", decimals),
        Column("Bias", decimals, signed=True),
        *[Column("Inside the 95% interval")] * with_intervals,
    ]
    rows: list[list[Cell]] = [
        [name, e.size, e.mean_absolute, e.median_absolute, e.rms, e.bias, formats.percent(e.held)]
        for name, e in groups.items()
    ]
    return table(caption, columns, (row[: len(columns)] for row in rows))


def summary_table(
    caption: str, heading: str, rows: Mapping[str, Mapping[str, Any]], counted: str, decimals: int
) -> Markup:
    """A row for each result of `summarize`."""
    columns = [
        Column(heading, text=True),
        Column(counted),
        Column("Mean absolute error", decimals),
        Column("RMS error", decimals),
        Column("Bias", decimals, signed=True),
        Column("Inside the 95% interval"),
    ]
    cells = [
        [name, s["size"], s["mae"], s["rms"], s["bias"], formats.percent(s["held"])]
        for name, s in rows.items()
    ]
    return table(caption, columns, cells)
