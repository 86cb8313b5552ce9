"""A value at one temperature from measurements at several."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import combinations
from statistics import median
from typing import NamedTuple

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
