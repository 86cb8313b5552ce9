"""The screening's check: hexane against benzene, in liquids that the fit had not seen."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
from scipy.stats import spearmanr

from gcadd import identity_key
from gcadd.models.abraham.store import calibrated_half_width
from gcadd.models.solvation.features import selectivity_doubts
from gcadd.models.subject import Subject
from gcadd_build.fit.points import Point
from gcadd_build.validation.calibration import calibrate_named
from gcadd_build.validation.outcomes import Outcome, summarize

TEMPERATURE = 323.15  # K, inside the range of most series
FIRST, SECOND = "CCCCCC", "c1ccccc1"
LEADERS = 5

_REACH = 10.0  # K beyond a series of measurements


class Separation(NamedTuple):
    """Logarithms of the selectivity and of the capacity."""

    name: str
    selectivity: Outcome
    capacity: Outcome


def interval_weights(points: Sequence[Point], *tests: Sequence[Outcome]) -> dict[str, float]:
    """From every pair of solutes that was measured in one liquid."""
    doubts, errors = [], []
    for outcomes in tests:
        for solutes in _at_one_temperature(points, outcomes).values():
            for (first, one), (second, other) in combinations(solutes.items(), 2):
                doubts.append(selectivity_doubts(first, second, (one.half_width, other.half_width)))
                errors.append(one.predicted - other.predicted - (one.measured - other.measured))
    return calibrate_named(doubts, np.array(errors))


def separations(points: Sequence[Point], outcomes: Sequence[Outcome]) -> list[Separation]:
    by_key = {point.solute.compound.key: point.solute for point in points}
    pair = by_key[identity_key(FIRST)], by_key[identity_key(SECOND)]
    names = {point.liquid: point.liquid_name for point in points}
    found = []
    for liquid, solutes in _at_one_temperature(points, outcomes).items():
        first, second = map(solutes.get, pair)
        if first and second:
            doubts = selectivity_doubts(*pair, (first.half_width, second.half_width))
            selectivity = Outcome(
                first.measured - second.measured,
                first.predicted - second.predicted,
                calibrated_half_width("log_selectivity_fitted", doubts),
            )
            capacity = Outcome(-second.measured, -second.predicted, second.half_width)
            found.append(Separation(names[liquid], selectivity, capacity))
    return found


def _at_one_temperature(
    points: Sequence[Point], outcomes: Sequence[Outcome]
) -> dict[Subject, dict[Subject, Outcome]]:
    """By liquid, then by solute."""
    series: dict[tuple[Subject, Subject], list[tuple[float, Outcome]]] = defaultdict(list)
    for point, outcome in zip(points, outcomes, strict=True):
        series[point.liquid, point.solute].append((point.temperature, outcome))
    found: dict[Subject, dict[Subject, Outcome]] = defaultdict(dict)
    for (liquid, solute), measurements in series.items():
        if reading := _read_off(measurements):
            found[liquid][solute] = reading
    return found


def statistics(found: Sequence[Separation]) -> dict[str, Any]:
    return {name: _ranking([getattr(one, name) for one in found]) for name in ("selectivity", "capacity")}


def _ranking(outcomes: list[Outcome]) -> dict[str, Any]:
    measured, predicted, _ = np.array(outcomes).T
    leaders = set(np.argsort(-measured)[:LEADERS]) & set(np.argsort(-predicted)[:LEADERS])
    correlation = round(float(spearmanr(measured, predicted).statistic), 3)
    return summarize(outcomes) | {"rank_correlation": correlation, "leaders_found": len(leaders)}


def _read_off(series: list[tuple[float, Outcome]]) -> Outcome | None:
    """From a straight line in 1/T."""
    temperatures = np.array([temperature for temperature, _ in series])
    if (
        len(set(temperatures)) < 2
        or not min(temperatures) - _REACH <= TEMPERATURE <= max(temperatures) + _REACH
    ):
        return None
    _, intercepts = np.polyfit(
        TEMPERATURE / temperatures - 1, np.array([outcome for _, outcome in series]), 1
    )
    return Outcome(*map(float, intercepts))
