"""One curve a compound, as a few points inside the liquid range of a correlation that passes every check."""

import math
from collections.abc import Callable, Iterable, Mapping
from itertools import pairwise
from typing import NamedTuple

from gcadd_build.datasets.curate import equations, limits
from gcadd_build.datasets.curate.correlations import Correlation, viscosity_correlations
from gcadd_build.datasets.curate.curves import GAS_CONSTANT, LOG_ATMOSPHERE, STANDARD
from gcadd_build.datasets.curate.ledger import DISAGREE, Ledger, Row, value_of
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.sizes import all_atoms, heavy_atoms
from gcadd_build.datasets.curate.transitions import Phases
from gcadd_build.datasets.series import MOST_POINTS, Points

Settled = Mapping[str, Mapping[str, Row]]
Curves = list[tuple[Row, Points]]

_NARROWEST = 10.0  # K
_SUPERCOOLING = 10.0  # K
_UNSTATED_START = 288.15  # K: some of Jasper's lines have no range, and all were measured near here
_LARGEST = 40  # atoms besides hydrogen; the series beyond that look extrapolated


class Rules(NamedTuple):
    """Points must lie in `span`. `direction` is the sign of the slope, or 0 for either.

    Two curves agree within `tolerance` plus `relative`. `room` is where the single values were taken.
    """

    span: tuple[float, float]
    direction: int
    tolerance: float = 0.0
    relative: float = 0.0
    room: float = STANDARD
    hottest: float = 0.9  # of the critical temperature
    is_possible: Callable[[Row, Points], bool] = lambda row, points: True


def _pressure_is_possible(row: Row, points: Points) -> bool:
    """The slope and height at the end nearer to 1 atm, against Trouton's rule."""
    (t1, p1), (t2, p2) = min(pairwise(points), key=lambda pair: abs(pair[0][1] - LOG_ATMOSPHERE))
    slope = (p2 - p1) / (1 / t1 - 1 / t2)
    entropy = GAS_CONSTANT * math.log(10) * (slope / t1 + p1 - LOG_ATMOSPHERE)
    return heavy_atoms(row.smiles) <= _LARGEST and 70 <= entropy <= 135 + 14 * max(0, LOG_ATMOSPHERE - p1)


def _heat_capacity_is_possible(row: Row, points: Points) -> bool:
    return all(5 <= value / all_atoms(row.smiles) <= 35 for _, value in points)


def _density_is_possible(row: Row, points: Points) -> bool:
    return limits.packs_like_a_liquid(row.smiles, points[0][1]) or points[0][0] < 250


def liquid_correlations(registry: Registry) -> dict[str, tuple[Iterable[Correlation], Rules]]:
    pressure = Rules((0.0, 7.0), 1, 0.15, hottest=0.95, is_possible=_pressure_is_possible)
    heat_capacity = Rules((30.0, 2000.0), 0, relative=0.1, is_possible=_heat_capacity_is_possible)
    density = Rules((0.2, 4.0), -1, relative=0.025, is_possible=_density_is_possible)
    return {
        "log_vapor_pressure": (equations.log_vapor_pressures(), pressure),
        "density": (equations.densities(registry), density),
        "enthalpy_vaporization": (equations.vaporization_enthalpies(), Rules((3.0, 200.0), -1, 2.0, 0.06)),
        "surface_tension": (equations.surface_tensions(), Rules((3.0, 80.0), -1, 2.0, room=293.15)),
        "log_viscosity": (viscosity_correlations(), Rules((-1.3, 4.0), -1, 0.12, room=293.15)),
        "heat_capacity_liquid": (equations.liquid_heat_capacities(), heat_capacity),
        "thermal_conductivity": (equations.thermal_conductivities(), Rules((0.03, 0.7), 0, relative=0.12)),
    }


class Sampler:
    def __init__(self, registry: Registry, phases: Phases, settled: Settled) -> None:
        self._registry, self._phases, self._settled = registry, phases, settled

    def curves(self, name: str, correlations: Iterable[Correlation], rules: Rules) -> tuple[Curves, Ledger]:
        """The curves that are kept, and a ledger of those that are dropped."""
        ledger = Ledger(0.0)
        candidates: dict[str, list[tuple[Row, Correlation, Points]]] = {}
        for one in correlations:
            smiles, fault = self._registry.resolve(one.record["CAS"], one.record["Name"])
            row = Row(smiles, one.record["Name"], math.nan, one.source, one.record["CAS"])
            points = [] if fault else self._points(row, one, rules)
            if points and not (fault := self._fault(name, row, one, points, rules)):
                candidates.setdefault(row.key, []).append((row, one, points))
            elif fault:
                ledger.add(row, fault)
        kept = []
        for rivals in candidates.values():
            # Stereoisomers are separate liquids, so only a CAS number's own curves vote.
            scores = [
                (sum(_vote(points, *other[1:], rules) for other in rivals if other[0].cas == row.cas), points)
                for row, _, points in rivals
            ]
            best = max(range(len(rivals)), key=lambda i: (scores[i][0] > 0, _width(scores[i][1])))
            if scores[best][0] > 0:
                kept.append((rivals[best][0], rivals[best][2]))
            else:
                ledger.add(rivals[best][0], DISAGREE)
        return kept, ledger

    def _points(self, row: Row, one: Correlation, rules: Rules) -> Points:
        boiling = self._phases.boiling.get(row.key, math.inf)
        critical = value_of(row, self._settled["critical_temperature"])
        low = max(one.t_min or _UNSTATED_START, (self._phases.melting_point(row) or 0) - _SUPERCOOLING)
        high = min(one.t_max, rules.hottest * critical if critical else 1.3 * boiling)
        inside = [t for t in _spread(low, high, 60) if rules.span[0] <= _at(one, t) <= rules.span[1]]
        if high <= low or not inside or inside[-1] - inside[0] < _NARROWEST:
            return []
        return [(t, _at(one, t)) for t in _spread(inside[0], inside[-1], MOST_POINTS)]

    def _fault(self, name: str, row: Row, one: Correlation, points: Points, rules: Rules) -> str | None:
        steps = [rules.direction * (b - a) for (_, a), (_, b) in pairwise(points)]
        if not all(rules.span[0] <= v <= rules.span[1] for _, v in points) or (
            rules.direction and min(steps) <= 0
        ):
            return "runs the wrong way"
        if not rules.is_possible(row, points):
            return "impossible for this compound"
        single = self._settled.get(name, {}).get(row.key)
        if single and not _agrees((rules.room, single.value), one, points, rules):
            return "misses the value at room temperature"
        boiling = value_of(row, self._settled["boiling_point"])
        if name == "log_vapor_pressure" and boiling:
            nearest = min(points, key=lambda point: abs(point[0] - boiling))
            # By Trouton's rule, with a slope that may be a third off.
            rise = 5.5 * boiling * (1 / nearest[0] - 1 / boiling)
            if not _agrees((boiling, LOG_ATMOSPHERE), one, points, rules) or (
                abs(nearest[1] + rise - LOG_ATMOSPHERE) > 0.3 + 0.45 * abs(rise)
            ):
                return "the curve misses the boiling point"
        return None


def _spread(low: float, high: float, count: int) -> list[float]:
    return [round(low + (high - low) * step / (count - 1), 2) for step in range(count)]


def _width(points: Points) -> float:
    return points[-1][0] - points[0][0]


def _at(one: Correlation, temperature: float) -> float:
    try:
        return float(one.at(temperature))
    except (ArithmeticError, ValueError, TypeError):  # outside its range, an equation may have no real value
        return math.nan


def _agrees(point: tuple[float, float], one: Correlation, points: Points, rules: Rules) -> bool:
    """True also where the curve does not reach."""
    temperature, value = point
    reaches = points[0][0] <= temperature <= points[-1][0]
    return not reaches or abs(_at(one, temperature) - value) <= rules.tolerance + rules.relative * abs(value)


def _vote(points: Points, other: Correlation, its_points: Points, rules: Rules) -> int:
    """For or against, or 0 if the two curves do not overlap. A curve votes for itself."""
    shared = [point for point in points if its_points[0][0] <= point[0] <= its_points[-1][0]]
    if not shared:
        return 0
    return 1 if _agrees(shared[len(shared) // 2], other, its_points, rules) else -1


def room_values(registry: Registry, correlations: Iterable[Correlation], rules: Rules) -> Ledger:
    """For the properties whose single values come from their curves."""
    ledger = Ledger(rules.tolerance, relative=rules.relative)
    for one in filter(lambda one: one.t_min - 5 <= rules.room <= one.t_max + 5, correlations):
        if rules.span[0] <= (value := _at(one, rules.room)) <= rules.span[1]:
            registry.enter(ledger, one.record, value, one.source)
    return ledger
