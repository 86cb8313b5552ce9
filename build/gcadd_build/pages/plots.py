"""Plots, as figures that site/js/pages/ draws with Chart.js. Each caption says in words what it shows."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from gcadd_build.pages import formats
from gcadd_build.pages.markup import part
from gcadd_build.pages.page import DataFile
from gcadd_build.pages.statistics import regression_line

CALCULATOR = "#smiles={smiles}"

_BINS_EACH_SIDE = 16
_SHOWN_SHARE = 0.98


class Series(NamedTuple):
    """Points of a line plot, as (x, y) or (x, y, name). `line` joins them, else each is marked.

    Series with the same `colour` number belong together; by default each has its own.
    """

    label: str
    points: Sequence[tuple[float, float] | tuple[float, float, str]]
    line: bool = True
    colour: int | None = None


def scatter(
    title: str,
    data: DataFile,
    x: tuple[str, str],
    y: tuple[str, str],
    *,
    label: str = "{name}",
    link: str = CALCULATOR,
    series: str | None = None,
    legend: Mapping[str, str] | None = None,
    choose: str | None = None,
    diagonal: bool = True,
    regression: bool = True,
) -> Markup:
    """Column `y` against column `x`, each given as (column, axis title). Rows that lack either are left out.

    `label` names a point and `link`, from the site's root, is where a click leads: `{column}` stands for a
    row's cell in both. Each value of the column `series` gets its own mark, named as `legend` says or by
    the value. A menu picks out the rows with one value of the column `choose`.
    """
    pairs = [(row[x[0]], row[y[0]]) for row in data.rows if None not in (row[x[0]], row[y[0]])]
    xs, ys = zip(*pairs, strict=True)
    summary = f"{len(pairs):,} points, from {formats.significant(min(xs))} to {formats.significant(max(xs))}."
    line = regression_line(xs, ys) if regression else None
    if line:
        summary += f" Regression line: intercept {formats.significant(line[0])}, slope {line[1]:.4f}."
    spec = {
        "kind": "scatter",
        "url": data.url,
        "columns": {"x": x[0], "y": y[0], "series": series, "choose": choose},
        "legend": legend or {},
        "label": label,
        "link": link,
        "diagonal": diagonal,
        "line": line,
    }
    return _figure(title, summary, x[1], y[1], spec)


def histogram(title: str, deviations: Sequence[float], x_title: str, counted: str = "Compounds") -> Markup:
    """Deviations in bins around zero. The bar at each end gathers all that lie beyond it."""
    values = np.asarray(deviations, dtype=float)
    width = _round_step(float(np.quantile(np.abs(values), _SHOWN_SHARE)) / _BINS_EACH_SIDE)
    reach = min(_BINS_EACH_SIDE + 1, math.ceil(float(np.abs(values).max()) / width) + 1)
    bins = np.clip(np.rint(values / width), -reach, reach).astype(int)
    half, most = (formats.significant(float(q), 2) for q in np.quantile(np.abs(values), [0.5, 0.95]))
    summary = (
        f"Half are within ±{half} and 95% within ±{most}. The extremes are "
        f"{formats.significant(float(values.min()))} and {formats.significant(float(values.max()))}."
    )
    if (np.abs(bins) == reach).any():
        summary += " An outlined bar at either end gathers all that lie beyond."
    counts = np.bincount(bins + reach, minlength=2 * reach + 1).tolist()
    return _figure(title, summary, x_title, counted, {"kind": "histogram", "width": width, "counts": counts})


def line_plot(title: str, summary: str, series: Iterable[Series], x_title: str, y_title: str) -> Markup:
    """`summary` is the text alternative: say what the plot shows, with figures."""
    drawn = [
        one._asdict() | {"points": [[_short(p[0]), _short(p[1]), *p[2:]] for p in one.points]}
        for one in series
    ]
    return _figure(title, summary, x_title, y_title, {"kind": "lines", "series": drawn})


def side_by_side(*figures: Markup) -> Markup:
    """Two to a row where there is room."""
    return Markup('<div class="plots">\n{}\n</div>').format(Markup("\n").join(figures))


def _figure(title: str, summary: str, x_title: str, y_title: str, spec: Mapping[str, object]) -> Markup:
    return part("figure", title=title, summary=summary, spec={**spec, "xTitle": x_title, "yTitle": y_title})


def _round_step(least: float) -> float:
    """The smallest of 1, 2, 2.5 and 5 times a power of ten that is at least `least`."""
    if least <= 0:
        return 1.0
    power = 10.0 ** math.floor(math.log10(least))
    return _short(next(step * power for step in (1, 2, 2.5, 5, 10) if step * power >= least))


def _short(value: float) -> float:
    return float(f"{value:.5g}")
