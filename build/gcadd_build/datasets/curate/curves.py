"""Antoine curves of every source, in one form."""

import math
from functools import cache
from typing import NamedTuple

from gcadd_build.datasets.curate import tables
from gcadd_build.datasets.curate.packages import Record, numbers, table

LOG_ATMOSPHERE = math.log10(101325)
STANDARD = 298.15  # K
GAS_CONSTANT = 8.314462618  # J/(mol·K)
_NARROWEST_RANGE = 10.0  # K
_BOILING_REACH = 15.0  # K past its range at which a curve still gives a boiling point within a kelvin or two


class Curve(NamedTuple):
    """log10(P/Pa) = a − b/(T/K + c)."""

    record: Record
    source: str
    a: float
    b: float
    c: float
    t_min: float
    t_max: float

    def log_pressure(self, temperature: float) -> float:
        return self.a - self.b / (temperature + self.c)

    def enthalpy(self, temperature: float) -> float:
        """Of vaporization, in kJ/mol, by Clausius and Clapeyron with an ideal vapour."""
        return GAS_CONSTANT * math.log(10) * self.b * (temperature / (temperature + self.c)) ** 2 / 1000

    def covers(self, temperature: float, reach: float = 0.0) -> bool:
        return self.t_min - reach <= temperature <= self.t_max + reach

    def boiling_point(self, reach: float = _BOILING_REACH) -> float | None:
        """Where the curve reaches 1 atm, if that is in or close to its range."""
        if self.a <= LOG_ATMOSPHERE:
            return None
        point = self.b / (self.a - LOG_ATMOSPHERE) - self.c
        return point if self.covers(point, reach) else None


@cache
def antoine_curves() -> list[Curve]:
    """Without those whose range is a single point: their constants are estimated from a boiling point."""
    curves = []
    for name, source, prefix, base in (
        (tables.POLING_ANTOINE, "poling", "", 1.0),
        (tables.LANDOLT_ANTOINE, "landolt", "", math.log(10)),
        (tables.WEBBOOK, "webbook", "Antoine", math.log(10)),
    ):
        columns = " ".join(prefix + column for column in ("A", "B", "C", "Tmin", "Tmax"))
        for record in table(name):
            a, b, c, t_min, t_max = numbers(record, columns)
            if b > 0 and t_max - t_min >= _NARROWEST_RANGE and t_min + c > _BOILING_REACH:
                curves.append(Curve(record, source, a / base, b / base, c, t_min, t_max))
    return curves
