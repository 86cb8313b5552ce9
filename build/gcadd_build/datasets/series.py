"""A value at one temperature from measurements at several."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import combinations
from statistics import median
from typing import NamedTuple

Points = list[tuple[float, float]]  # kelvin and value

NO_POINT = "no point near room temperature"
MOST_POINTS = 8  # that are kept of a curve
_BIN = 5.0  # K
_WINDOW = 32.0  # K either side of the target within which a straight line is a fair description
_MIN_SPAN = 4.0  # K between two points before their slope means anything


class Reading(NamedTuple):
    """`slope` is per unit of the axis, and None if the series has only one temperature in the window."""

    value: float
    slope: float | None


def read_off(
    points: Iterable[tuple[float, float]],
    target: float,
    *,
    reach: float,
    usual_slope: float,
    axis: Callable[[float], float] = float,
) -> Reading | None:
    """The value at `target` of (temperature, value) points, or None if none is within `reach` kelvin.

    Points may come from several laboratories, so every step is a median: of the values at a temperature, of
    the slopes between temperatures (Theil–Sen), and of the nearest points moved along that slope.
    """
    by_temperature = defaultdict(list)
    for temperature, value in points:
        if abs(temperature - target) <= _WINDOW:
            by_temperature[temperature].append(value)
    nearest = min((abs(t - target) for t in by_temperature), default=reach + 1)
    if nearest > reach:
        return None
    levels = sorted((t, median(values)) for t, values in by_temperature.items())
    slopes = [
        (v2 - v1) / (axis(t2) - axis(t1))
        for (t1, v1), (t2, v2) in combinations(levels, 2)
        if t2 - t1 >= _MIN_SPAN
    ]
    slope = median(slopes) if slopes else None
    gradient = usual_slope if slope is None else slope
    moved = [
        value + gradient * (axis(target) - axis(t))
        for t, values in by_temperature.items()
        if abs(t - target) <= nearest + 5.5
        for value in values
    ]
    return Reading(median(moved), slope)


def thinned(points: Iterable[tuple[float, float]]) -> Points:
    """Medians in bins of 5 K, so that laboratories are pooled, and of those a few, evenly spread."""
    bins = defaultdict(list)
    for point in points:
        bins[round((point[0] - 273.15) / _BIN)].append(point)
    pooled = [(median(t for t, _ in bins[at]), median(v for _, v in bins[at])) for at in sorted(bins)]
    places = {round(step * (len(pooled) - 1) / (MOST_POINTS - 1)) for step in range(MOST_POINTS)}
    return [pooled[place] for place in sorted(places)] if pooled else []


def density_at_298(points: Points) -> Reading | None:
    """Of an ionic liquid, in g/cm³."""
    return read_off(points, 298.15, reach=25.1, usual_slope=-0.0007)


def log_viscosity_at_293(points: Points) -> tuple[float, str | None]:
    """Of an ionic liquid, from points in log10(mPa·s), and the rule that drops it, if one does."""
    nearest, level = min(points, key=lambda point: abs(point[0] - 293.15))
    # The thicker a liquid, the faster it thins: all extrapolate to about 1 mPa·s at 500 K.
    usual = 350 + 750 * level
    reading = read_off(points, 293.15, reach=15.1, usual_slope=usual, axis=lambda t: 1 / t)
    if reading is None or (reading.slope is None and abs(nearest - 293.15) > 10.1):
        return math.nan, NO_POINT
    if reading.slope is not None and reading.slope <= 0:
        return reading.value, "thickens on heating"
    return reading.value, None


def log_conductivity_at_298(points: Points) -> Reading | None:
    return read_off(points, 298.15, reach=10.1, usual_slope=-1700.0, axis=lambda t: 1 / t)
