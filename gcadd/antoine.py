"""The vapour pressure's curve as Antoine constants, for a process simulator."""

import math
from statistics import linear_regression
from typing import NamedTuple

from gcadd.curve_tables import liquid_range
from gcadd.errors import UnsupportedStructureError, UsageError
from gcadd.models.resolver import boiling_at, estimate_at
from gcadd.models.subject import Subject
from gcadd.units import PASCALS, ZERO_CELSIUS

EQUATION = "log10(p/Pa) = A - B/(T/K + C)"

_USUAL_PRESSURES = (1e3, 2e5)  # Pa: three constants describe no wider range well
_POINTS = 25


class Antoine(NamedTuple):
    """log10(p / Pa) = a − b / (T / K + c). It strays from the curve by up to `deviation`, in log10."""

    a: float
    b: float
    c: float
    t_min: float
    t_max: float
    deviation: float
    half_width: float  # the widest of the curve's own interval


def antoine(subject: Subject, first: float | None = None, last: float | None = None) -> Antoine:
    coldest, hottest = (boiling_at(subject, pressure) for pressure in _USUAL_PRESSURES)
    if coldest.value is None:
        raise UnsupportedStructureError(f"There is no vapour pressure. {coldest.reason}")
    melting, critical = liquid_range(subject)
    last = last or round(hottest.value or critical)
    first = first or min(round(max(coldest.value, melting)), last - 30)
    if last - first < 5:
        raise UsageError(f"From {first:g} K to {last:g} K is too short a range", "Give 5 K or more.")
    temperatures = [first + (last - first) * step / (_POINTS - 1) for step in range(_POINTS)]
    points = [estimate_at(subject, "log_vapor_pressure", temperature) for temperature in temperatures]
    if points[-1].value is None:
        raise UsageError(f"The range is too hot. {points[-1].reason}")
    logs = [point.value or 0.0 for point in points]

    def fitted(c: float) -> tuple[float, float, float, float]:
        inverses = [1 / (temperature + c) for temperature in temperatures]
        slope, a = linear_regression(inverses, logs)
        return max(abs(a + slope * x - y) for x, y in zip(inverses, logs, strict=True)), a, -slope, c

    deviation, a, b, c = min(fitted(c / 2) for c in range(-int(1.2 * first), 41))
    return Antoine(a, b, c, first, last, deviation, max(point.half_width for point in points))


def antoine_text(subject: Subject, first: float | None = None, last: float | None = None) -> str:
    a, b, c, t_min, t_max, deviation, half_width = antoine(subject, first, last)
    forms = [
        (EQUATION, a, b, c),
        ("log10(p/bar) = A - B/(T/K + C)", a - 5, b, c),
        ("log10(p/mmHg) = A - B/(t/°C + C)", a - math.log10(PASCALS["mmhg"]), b, c + ZERO_CELSIUS),
        ("ln(p/kPa) = A - B/(T/K + C)", (a - 3) * math.log(10), b * math.log(10), c),
    ]
    warnings = estimate_at(subject, "log_vapor_pressure", (t_min + t_max) / 2).warnings
    lines = [
        f"Antoine constants of {subject.compound.smiles()}, fitted to gcadd's curve",
        f"Range: {t_min:g} to {t_max:g} K ({t_min - ZERO_CELSIUS:.2f} to {t_max - ZERO_CELSIUS:.2f} °C)",
        *(f"{form:34} A = {one:.5f}  B = {two:.3f}  C = {three:.2f}" for form, one, two, three in forms),
        f"They follow the curve to {100 * (10**deviation - 1):.2f}%. Its own 95% interval is up to a "
        f"factor of {10**half_width:.3g} either way.",
        *(f"Warning: {warning}" for warning in warnings),
    ]
    return "\n".join(lines) + "\n"
