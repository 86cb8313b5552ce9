"""Run the predictor itself on the compounds of each fold, with the tables that left that fold out.

So a formula or a curve is tested as users get it, and its interval is calibrated on those errors.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from typing import Any, NamedTuple

import numpy as np

from gcadd.models import resolver
from gcadd.models.fitted import shipped
from gcadd.models.fitted.interval import RARE_BELOW
from gcadd.models.given import Given
from gcadd.models.line import Line
from gcadd.models.pins import LOG_ATMOSPHERE, PRESSURE
from gcadd.models.properties import SPECS, has_table
from gcadd.models.spec import ROOM
from gcadd.models.subject import Subject, read_subject
from gcadd_build.fit.measurements import Data, Row
from gcadd_build.fit.table import rounded
from gcadd_build.validation.calibration import calibrate_named, covering
from gcadd_build.validation.folds import FAMILY, fold_of
from gcadd_build.validation.held_out import HeldOut
from gcadd_build.validation.tables import TESTS, Fits, Test, shared, workers

IDS = {shipped.table_name(i, salts): i for i in SPECS for salts in (True, False)}  # by the name of a result


class Point(NamedTuple):
    """A point of a measured curve. `reduced` is T over our Tc, and None for a salt.

    `anchored` is the value and half-width of the curve through one other measured point.
    """

    smiles: str
    temperature: float
    reduced: float | None
    measured: float
    predicted: float | None
    half_width: float
    anchored: tuple[float, float] | None
    boiling_error: float | None


class Tested(NamedTuple):
    """By the name of a result, and then by what was left out."""

    rows: dict[str, dict[str, list[HeldOut]]]
    points: dict[str, dict[str, list[Point]]]


def run_tests(
    data: Data, fits: Fits, names: Collection[str], report: Callable[[str], None]
) -> tuple[dict[str, Any], Tested]:
    """What the intervals of formulas and curves rest on, and every prediction with those intervals."""
    compared: dict[str, Any] = {"published": {}, "formulas": {}, "curves": {}}
    formulas = [name for name in names if name in data.values and not has_table(IDS[name])]
    hard = [test for test in TESTS if test[0] == FAMILY]
    with workers(data=data, fits=fits) as pool:

        def run(task: Callable[..., Any], tests: list[Test], wanted: Collection[str]) -> list[Any]:
            return list(pool.map(task, tests, [wanted] * len(tests), [compared] * len(tests)))

        for _ in range(2):  # a formula may take another's result, and so its factor
            report("calibrating the formulas")
            found = run(_values, hard, formulas)
            for name in formulas:
                rows = [row for part in found for row in part[name]]
                compared["formulas"][name] = rounded(compared["formulas"].get(name, 1.0) * _factor(rows), 4)
        report("calibrating the curves")
        found = run(_shape_errors, hard, names)
        for name, is_between in sorted({key for part in found for key in part}):
            doubts, errors = zip(*(pair for part in found for pair in part[name, is_between]), strict=True)
            compared["curves"].setdefault(name, {}).update(calibrate_named(doubts, np.array(errors)))
        report("testing every property")
        tested = Tested(defaultdict(lambda: defaultdict(list)), defaultdict(lambda: defaultdict(list)))
        both: list[Any] = [tested.rows, tested.points]
        for (unit, _), parts in zip(TESTS, run(_everything, TESTS, names), strict=True):
            for gathered, part in zip(both, parts, strict=True):
                for name, members in part.items():
                    gathered[name][unit] += members
    return compared, tested


def _factor(rows: list[HeldOut]) -> float:
    ratios = [
        (row.measured - row.predicted) / (end - row.predicted)
        for row in rows
        if row.predicted is not None
        and (end := row.high if row.measured > row.predicted else row.low) is not None
        and end != row.predicted
    ]
    return covering(np.array(ratios))


class _Fold:
    """The predictor with one test's tables, and the compounds that those left out."""

    def __init__(self, test: Test, compared: dict[str, Any]) -> None:
        fits: Fits = shared["fits"]
        shipped.use_instead(fits.final | fits.tests[test], compared)
        self.test = test
        self._subjects: dict[str, Subject] = {}

    def members(self, rows: dict[str, Row]) -> list[tuple[Row, Subject]]:
        own = [
            row for row in rows.values() if row.scored and fold_of(row.sample, self.test[0]) == self.test[1]
        ]
        for row in own:
            if row.sample.key not in self._subjects:
                self._subjects[row.sample.key] = read_subject(row.label.smiles)
        return [(row, self._subjects[row.sample.key]) for row in own]

    def values(self, names: Collection[str]) -> dict[str, list[HeldOut]]:
        data: Data = shared["data"]
        return {
            name: [self._held_out(row, subject, name) for row, subject in self.members(data.values[name])]
            for name in names
            if name in data.values
        }

    def _held_out(self, row: Row, subject: Subject, name: str) -> HeldOut:
        result = resolver.estimate(subject, IDS[name], "fitted")
        support = RARE_BELOW
        if has_table(IDS[name]):
            terms = shipped.shipped_model(name).terms
            support = min(terms[group][2] if group in terms else 0 for group in subject.groups)
        flags = (support < RARE_BELOW, not support, subject.compound.is_salt)
        numbers = (result.value, result.low, result.high)
        return HeldOut(
            *row.label, row.sample.value, *numbers, *flags, self.test[1], bool(result.own_warnings)
        )

    def curves(self, names: Collection[str]) -> dict[str, list[tuple[Row, Subject]]]:
        data: Data = shared["data"]
        return {name: self.members(rows) for name, rows in data.curves.items() if name in names}


def _values(test: Test, names: Collection[str], compared: dict[str, Any]) -> dict[str, list[HeldOut]]:
    return _Fold(test, compared).values(names)


def _through_one_point(row: Row, subject: Subject, property_id: str) -> tuple[Subject, float]:
    """The compound with its point nearest room temperature known, or nearest 1 atm, and that temperature."""
    by_pressure = property_id == PRESSURE
    at, value = min(row.points, key=lambda p: abs(p[1] - LOG_ATMOSPHERE if by_pressure else p[0] - ROOM))
    return subject.given_only(Given(known={property_id: ((value, at),)})), at


def _shape_errors(
    test: Test, names: Collection[str], compared: dict[str, Any]
) -> dict[tuple[str, bool], list[tuple[dict[str, float], float]]]:
    """By name, and by whether the point lies between two known ones or away from a single one."""
    found: dict[tuple[str, bool], list[tuple[dict[str, float], float]]] = defaultdict(list)
    for name, members in _Fold(test, compared).curves(names).items():
        for row, subject in members:
            every_other = Given(known={IDS[name]: tuple((value, at) for at, value in row.points[::2])})
            found[name, False] += _misses(row, _through_one_point(row, subject, IDS[name])[0], IDS[name], 1)
            found[name, True] += _misses(row, subject.given_only(every_other), IDS[name], 2)
    return found


def _misses(
    row: Row, informed: Subject, property_id: str, anchors: int
) -> Iterator[tuple[dict[str, float], float]]:
    """The doubts and the error at each point that is not known, and that rests on this many anchors."""
    line = resolver.line_of(informed, property_id, "fitted")
    if isinstance(line, Line):
        known = {anchor.temperature for anchor in line.anchors}
        for at, value in row.points:
            if at not in known and len(line.shares(at)) == anchors:
                predicted = resolver.estimate_at(informed, property_id, at, "fitted").value
                if predicted is not None:
                    doubts = line.doubts_between(at) if anchors == 2 else line.doubts(line.anchors[0], at)
                    yield doubts, predicted - value


def _everything(
    test: Test, names: Collection[str], compared: dict[str, Any]
) -> tuple[dict[str, list[HeldOut]], dict[str, list[Point]]]:
    fold = _Fold(test, compared)
    points: dict[str, list[Point]] = defaultdict(list)
    for name, members in fold.curves(names).items():
        for row, subject in members:
            points[name] += _points(row, subject, IDS[name], thorough=test[0] == FAMILY)
    return fold.values(names), points


def _points(row: Row, subject: Subject, property_id: str, *, thorough: bool) -> list[Point]:
    critical = resolver.estimate(subject, "critical_temperature", "fitted").value
    informed, start = _through_one_point(row, subject, property_id)
    points = []
    for at, value in row.points:
        result = resolver.estimate_at(subject, property_id, at, "fitted")
        anchored = boiling = None
        if thorough and at != start:
            other = resolver.estimate_at(informed, property_id, at, "fitted")
            anchored = None if other.value is None else (other.value, other.half_width)
        if thorough and property_id == PRESSURE and row.points.index((at, value)) % 3 == 1:
            boiling = resolver.boiling_at(subject, 10**value, "fitted").value
        points.append(
            Point(
                row.label.smiles, at, critical and at / critical, value, result.value, result.half_width,
                anchored, boiling and boiling - at,
            )
        )  # fmt: skip
    return points
