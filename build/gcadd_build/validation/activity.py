"""The fitted model of γ∞ on what it has not seen: new liquids, anions, kinds of cation and solutes."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import compress

import numpy as np

from gcadd.models.abraham.store import Doubts, combine
from gcadd.models.solvation import features
from gcadd.models.subject import Subject
from gcadd.structure.identity import part_key
from gcadd_build.fit.activity import Regression, numbered, support_of
from gcadd_build.fit.points import Point
from gcadd_build.fit.posterior import Vector
from gcadd_build.validation.calibration import calibrate_named
from gcadd_build.validation.outcomes import Outcome

FOLDS = 4

# The measured solutes are common ones, whose descriptors and groups are better known than a new solute's.
_FLOORS = {"descriptors": 0.25, "thin_solute": 0.03}


def anion_of(liquid: Subject) -> str:
    return part_key(liquid.compound.anions[0], liquid.compound.rings)


_TESTS: dict[str, Callable[[Point], object]] = {
    "liquid": lambda point: point.liquid,
    "anion": lambda point: point.liquid.shared(anion_of),
    "cation": lambda point: point.liquid.shared(features.cation_family),
    "solute": lambda point: point.solute,
}
_MOST_FITS = {"solute": 10}


def cross_validate(
    points: Sequence[Point], regression: Regression
) -> tuple[dict[str, list[Outcome]], dict[str, float]]:
    """For each test an outcome for each point, and the interval's weights from all of them together."""
    runs = [_leave_out(points, regression, test) for test in _TESTS]
    predicted = np.concatenate([values for values, _ in runs])
    doubts = [row for _, rows in runs for row in rows]
    errors = predicted - np.tile(regression.measured, len(runs))
    # The intervals that are scored on a liquid are calibrated without it, too.
    folds, half_widths = np.tile(regression.liquids % FOLDS, len(runs)), np.empty(len(errors))
    for fold in range(FOLDS):
        test = folds == fold
        weights = calibrate_named(list(compress(doubts, ~test)), errors[~test], _FLOORS)
        half_widths[test] = [combine(weights, row) for row in compress(doubts, test)]
    table = np.column_stack([predicted - errors, predicted, half_widths])
    results = ([Outcome(*row) for row in part.tolist()] for part in np.split(table, len(runs)))
    return dict(zip(_TESTS, results, strict=True)), calibrate_named(doubts, errors, _FLOORS)


def _leave_out(points: Sequence[Point], regression: Regression, test: str) -> tuple[Vector, list[Doubts]]:
    units = numbered([_TESTS[test](point) for point in points]) % _MOST_FITS.get(test, len(points))
    penalties = [regression.choose(units % FOLDS == fold) for fold in range(FOLDS)]
    predicted, doubts = np.empty(len(points)), dict[int, Doubts]()
    for unit in range(units.max() + 1):
        left_out = units == unit
        predicted[left_out] = regression.predict(left_out, penalties[unit % FOLDS])
        support = support_of(list(compress(points, ~left_out)))
        doubts_of = cache(lambda solute, liquid, support=support: features.doubts(solute, liquid, support))
        for row in map(int, np.flatnonzero(left_out)):
            doubts[row] = features.with_value(
                doubts_of(points[row].solute, points[row].liquid), predicted[row]
            )
    return predicted, [doubts[row] for row in range(len(points))]
