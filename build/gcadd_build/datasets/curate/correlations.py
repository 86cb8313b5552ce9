"""Surface tension and viscosity of liquids at 293.15 K, from correlations of measurements."""

import json
import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from chemicals.dippr import EQ100, EQ101, EQ106
from chemicals.interface import REFPROP_sigma
from chemicals.viscosity import PPDS9

from gcadd_build.datasets.curate import limits, tables
from gcadd_build.datasets.curate.ledger import Ledger
from gcadd_build.datasets.curate.packages import Record, numbers, package_path, table
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.transitions import Phases

_TEMPERATURE = 293.15
_REACH = 7.0  # K past a range: many start at 25 °C or 300 K
_NARROWEST_RANGE = 10.0  # K: a narrower one is not extrapolated


class Correlation(NamedTuple):
    record: Record
    source: str
    at: Callable[[float], float]
    t_min: float
    t_max: float

    def applies(self) -> bool:
        reach = _REACH if self.t_max - self.t_min >= _NARROWEST_RANGE else 0.5
        return self.t_min - reach <= _TEMPERATURE <= self.t_max + reach

    def slope(self) -> float:
        return self.at(_TEMPERATURE) - self.at(_TEMPERATURE - 1)


def surface_tensions(registry: Registry, phases: Phases) -> Ledger:
    ledger = Ledger(2.0)
    for correlation in filter(Correlation.applies, tension_correlations()):
        value = 1000 * correlation.at(_TEMPERATURE)
        # The surface entropy of a liquid is near 0.1 mN/(m·K). A constant is a single measurement.
        fault = None if -0.3 <= 1000 * correlation.slope() <= 0 else "impossible change with temperature"
        registry.enter(ledger, correlation.record, value, correlation.source, fault)
    phases.keep_liquids(ledger, _TEMPERATURE)
    ledger.drop("impossible for a liquid", lambda row: not 8 <= row.value <= 80)
    return ledger


def viscosities(registry: Registry, phases: Phases) -> Ledger:
    ledger = Ledger(0.1)
    for correlation in filter(Correlation.applies, viscosity_correlations()):
        value = correlation.at(_TEMPERATURE)
        fault = (
            None
            if limits.is_possible_viscosity(value, correlation.slope())
            else "impossible for a liquid at 1 atm"
        )
        registry.enter(ledger, correlation.record, value, correlation.source, fault)
    phases.keep_liquids(ledger, _TEMPERATURE)
    return ledger


def tension_correlations() -> Iterator[Correlation]:
    """In N/m."""
    for record in table(tables.JASPER):
        a, b, t_min, t_max = numbers(record, "a b Tmin Tmax")
        yield Correlation(record, "jasper", bind(EQ100, (a + 273.15 * b) / 1000, -b / 1000), t_min, t_max)
    for record in table(tables.MULERO):
        *constants, t_min, t_max = numbers(record, "Tc sigma0 n0 sigma1 n1 sigma2 n2 Tmin Tmax")
        yield Correlation(record, "mulero", bind(REFPROP_sigma, *constants), t_min, t_max)
    for record in table(tables.VDI_TENSION):
        t_min, critical, *constants = numbers(record, "Tm Tc A B C D E")
        yield Correlation(record, "vdi", bind(EQ106, critical, *constants), t_min, critical - _REACH)
    yield from thermo_fits("SurfaceTension")


def thermo_fits(quantity: str) -> Iterator[Correlation]:
    fits = json.loads(package_path("thermo", "Misc/organic_correlations.json").read_text(encoding="utf-8"))
    for cas, properties in fits.items():
        for form, equation in (("REFPROP_sigma_parameters", REFPROP_sigma), ("DIPPR100_parameters", EQ100)):
            for fit in properties.get(quantity, {}).get(form, {}).values():
                t_min, t_max = fit.pop("Tmin"), fit.pop("Tmax")
                record = {"CAS": cas, "Name": ""}
                yield Correlation(record, "thermo_fits", partial(equation, **fit), t_min, t_max)


def viscosity_correlations() -> Iterator[Correlation]:
    """In log10(mPa·s)."""
    for name, source, columns, equation in (
        (tables.PERRY_VISCOSITY, "perry", "C1 C2 C3 C4 C5", _log_millipascal(EQ101)),
        (tables.VISWANATH_3, "viswanath", "A B C", _three_term),
        (tables.DUTT_PRASAD, "dutt_prasad", "A B C", _three_term),
        # This table is of log10(Pa·s); `thermo` takes it for a natural logarithm.
        (tables.VISWANATH_2, "viswanath", "A B", lambda t, a, b: a + b / t + 3),
        (tables.VISWANATH_POWER, "viswanath", "C D", _log_millipascal(lambda t, c, d: c * t**d)),
    ):
        for record in table(name):
            *constants, t_min, t_max = numbers(record, f"{columns} Tmin Tmax")
            yield Correlation(record, source, bind(equation, *constants), t_min, t_max)
    # The table gives no range; that of the same book's vapour pressures is the whole liquid range.
    ranges = {record["CAS"]: numbers(record, "Tm Tc") for record in table(tables.VDI_PRESSURE)}
    for record in table(tables.VDI_VISCOSITY):
        if record["CAS"] in ranges:
            t_min, critical = ranges[record["CAS"]]
            equation = bind(_log_millipascal(PPDS9), *numbers(record, "A B C D E"))
            yield Correlation(record, "vdi", equation, t_min, critical - 50)


def _three_term(temperature: float, a: float, b: float, c: float) -> float:
    return a + b / (c - temperature)


def _log_millipascal(equation: Callable[..., float]) -> Callable[..., float]:
    return lambda *arguments: math.log10(1000 * equation(*arguments))


def bind(equation: Callable[..., float], *constants: float) -> Callable[[float], float]:
    return lambda temperature: equation(temperature, *constants)
