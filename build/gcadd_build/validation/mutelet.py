"""Mutelet's model on ILThermo's points and on the paper's own Table 5."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from gcadd.models.pure_liquid import molar_volume
from gcadd.models.solvation import mutelet
from gcadd.models.solvation.conversion import published_log_gamma
from gcadd_build.fit.points import Point, PrintedRow, with_descriptors
from gcadd_build.validation.calibration import calibrate_named
from gcadd_build.validation.outcomes import Outcome, summarize

Known = Mapping[str, Mapping[str, float]]

TOLERANCE = 0.011  # a printed value counts as reproduced within this

_FLOORS = {"descriptors": 0.25}  # the measured solutes' descriptors are better known than a new solute's


def published_outcome(point: Point) -> Outcome | None:
    return Outcome.of(point.log_gamma, published_log_gamma(point.solute, point.liquid, point.temperature))


def with_known_descriptors(points: Sequence[Point], known: Known) -> list[Point]:
    twins = {solute: with_descriptors(solute, known) for solute in {point.solute for point in points}}
    return [point._replace(solute=twin) for point in points if (twin := twins[point.solute])]


def interval_weights(points: Sequence[Point], known: Known) -> dict[str, float]:
    """From the liquids that get no warning: each weak case adds a width of its own."""
    doubts, errors = [], []
    for point in [*points, *with_known_descriptors(points, known)]:
        if not mutelet.weak_cases(point.liquid) and (result := published_outcome(point)):
            doubts.append(mutelet.doubts(point.solute, point.liquid, point.temperature))
            errors.append(result.predicted - result.measured)
    return calibrate_named(doubts, np.array(errors), _FLOORS)


def volume_statistics(points: Sequence[Point], known: Known) -> dict[str, Any]:
    """With measured descriptors: K as the paper's numbers were made, and as its equation 6 is printed."""
    as_made, as_printed = [], []
    for point in with_known_descriptors(points, known):
        solute, solvent = (molar_volume(one, point.temperature) for one in (point.solute, point.liquid))
        if solute and solvent and (result := published_outcome(point)):
            as_made.append(result)
            as_printed.append(result._replace(predicted=result.predicted + solute.log - solvent.log))
    return {"solute_volume": summarize(as_made), "solvent_volume": summarize(as_printed)}


def reproduction(rows: Sequence[PrintedRow], known: Known) -> dict[str, int]:
    """How many printed predictions with no known slip come out, given measured descriptors."""
    clean = [row for row in rows if not row.note]
    misses = [
        abs((mutelet.log_k(solute, row.liquid, row.temperature).value or math.inf) - row.printed_log_k)
        for row in clean
        if (solute := with_descriptors(row.solute, known))
    ]
    return {"rows": len(clean), "reproduced": sum(miss <= TOLERANCE for miss in misses)}
