"""The errors of curves: first within a compound, and then over compounds."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from statistics import fmean
from typing import Any

from gcadd_build.fit.table import rounded
from gcadd_build.validation.end_to_end import Point

REDUCED_EDGES = (0.4, 0.5, 0.6, 0.7, 0.8, 0.9)
SALT_EDGES = (283.0, 303.0, 323.0, 343.0, 373.0)  # K

_Pick = Callable[[Point], tuple[float, float] | None]


def _plain(point: Point) -> tuple[float, float] | None:
    return None if point.predicted is None else (point.predicted, point.half_width)


def errors_by_compound(points: Iterable[Point], pick: _Pick = _plain) -> dict[str, float]:
    errors = defaultdict(list)
    for point in points:
        if answer := pick(point):
            errors[point.smiles].append(abs(answer[0] - point.measured))
    return {smiles: fmean(own) for smiles, own in errors.items()}


def _figures(points: Sequence[Point], pick: _Pick = _plain) -> dict[str, Any]:
    answers = [(answer[0] - point.measured, answer[1]) for point in points if (answer := pick(point))]
    if not answers:
        return {}
    errors = errors_by_compound(points, pick)
    figures = {
        "mae": fmean(errors.values()),
        "bias": fmean(error for error, _ in answers),
        "coverage": fmean(abs(error) <= width for error, width in answers),
        "mean_half_width": fmean(width for _, width in answers),
    }
    counts = {"compounds": len(errors), "points": len(points), "answered": len(answers)}
    return counts | {name: rounded(figure, 4) for name, figure in figures.items()}


def summarise_curves(by_unit: dict[str, list[Point]], hard: list[Point]) -> dict[str, Any]:
    """For each test, and of the `hard` one also with a point known and by the range of temperature."""
    statistics = {unit: _figures(points) for unit, points in by_unit.items() if points}
    statistics["anchored"] = _figures(hard, lambda point: point.anchored)
    if boiling := [abs(point.boiling_error) for point in hard if point.boiling_error is not None]:
        statistics["boiling"] = {"points": len(boiling), "mae": rounded(fmean(boiling), 4)}
    ranges = defaultdict(list)
    for point in hard:
        edges, place = (REDUCED_EDGES, point.reduced) if point.reduced else (SALT_EDGES, point.temperature)
        ranges[sum(place >= edge for edge in edges)].append(point)
    statistics["ranges"] = {str(place): _figures(ranges[place]) for place in sorted(ranges)}
    return statistics
