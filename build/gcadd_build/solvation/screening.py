"""The screening's check: hexane against benzene, in liquids that the fit had not seen."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.stats import spearmanr

from gcadd import identity_key
from gcadd.models.subject import Subject
from gcadd_build.solvation.points import Point
from gcadd_build.solvation.summary import Outcome, summarize

TEMPERATURE = 323.15  # K, inside the range of most series
FIRST, SECOND = "CCCCCC", "c1ccccc1"
LEADERS = 5

_REACH = 10.0  # K beyond a series of measurements


class Separation(NamedTuple):
    """Logarithms of the selectivity and of the capacity."""

    name: str
    smiles: str
    selectivity: Outcome
    capacity: Outcome


def separations(points: Sequence[Point], outcomes: Sequence[Outcome]) -> list[Separation]:
    series: dict[tuple[Subject, str], list[tuple[float, Outcome]]] = defaultdict(list)
    for point, outcome in zip(points, outcomes, strict=True):
        series[point.liquid, point.solute.compound.key].append((point.temperature, outcome))
    found = []
    for liquid, name in {point.liquid: point.liquid_name for point in points}.items():
        first, second = (_read_off(series[liquid, identity_key(solute)]) for solute in (FIRST, SECOND))
        if first and second:
            selectivity = Outcome(
                first.measured - second.measured,
                first.predicted - second.predicted,
                math.hypot(first.half_width, second.half_width),
            )
            capacity = Outcome(-second.measured, -second.predicted, second.half_width)
            found.append(Separation(name, liquid.compound.key, selectivity, capacity))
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
