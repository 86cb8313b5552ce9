"""The handbooks' correlations over temperature, by property and in its unit."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from chemicals.dippr import EQ100, EQ101, EQ105, EQ106
from chemicals.heat_capacity import TRCCp, Zabransky_cubic, Zabransky_quasi_polynomial
from chemicals.phase_change import PPDS12
from chemicals.vapor_pressure import Wagner, Wagner_original
from chemicals.volume import volume_VDI_PPDS

from gcadd_build.datasets.curate import tables
from gcadd_build.datasets.curate.correlations import Correlation, bind, tension_correlations, thermo_fits
from gcadd_build.datasets.curate.curves import antoine_curves
from gcadd_build.datasets.curate.packages import numbers, table
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.sizes import molar_mass


def _from_table(name: str, source: str, equation: Callable[..., Any], columns: str) -> Iterator[Correlation]:
    """VDI's tables give no range. That of its vapour pressures is the whole liquid range."""
    ranges = {record["CAS"]: numbers(record, "Tm Tc") for record in table(tables.VDI_PRESSURE)}
    for record in table(name):
        span = ranges.get(record["CAS"]) if source == "vdi" else numbers(record, "Tmin Tmax")
        if span:
            at = bind(equation, *numbers(record, columns))
            yield Correlation(record, source, at, span[0], span[1] or float(record["Tc"]))


def _converted(correlations: Iterable[Correlation], convert: Callable[[float], float]) -> list[Correlation]:
    def through(at: Callable[[float], float]) -> Callable[[float], float]:
        return lambda temperature: convert(at(temperature))

    return [one._replace(at=through(one.at)) for one in correlations]


def log_vapor_pressures() -> list[Correlation]:
    plain = [
        *_from_table(tables.PERRY_PRESSURE, "perry", EQ101, "C1 C2 C3 C4 C5"),
        *_from_table(tables.VDI_PRESSURE, "vdi", Wagner, "Tc Pc A B C D"),
        *_from_table(tables.MCGARRY_PRESSURE, "mcgarry", Wagner_original, "Tc Pc A B C D"),
    ]
    antoine = [Correlation(c.record, c.source, c.log_pressure, c.t_min, c.t_max) for c in antoine_curves()]
    return _converted(plain, math.log10) + antoine


def densities(registry: Registry) -> list[Correlation]:
    found = _converted(
        _from_table(tables.VDI_DENSITY, "vdi", volume_VDI_PPDS, "Tc rhoc A B C D"), lambda x: x / 1000
    )
    for one in _from_table(tables.PERRY_DENSITY, "perry", EQ105, "C1 C2 C3 C4"):
        smiles, fault = registry.resolve(one.record["CAS"], one.record["Name"])
        # With exactly Rackett's exponent, a row may be an estimate.
        if not fault and abs(float(one.record["C4"]) - 2 / 7) > 1e-4:
            found += _converted([one], (molar_mass(smiles) / 1e6).__mul__)
    return found


def vaporization_enthalpies() -> list[Correlation]:
    joules = [
        *_from_table(tables.PERRY_VAPORIZATION, "perry", EQ106, "Tc C1 C2 C3 C4"),
        *_from_table(tables.VDI_VAPORIZATION, "vdi", PPDS12, "Tc A B C D E"),
    ]
    return _converted(joules, lambda x: x / 1000)


def surface_tensions() -> list[Correlation]:
    return _converted(tension_correlations(), lambda x: 1000 * x)


def liquid_heat_capacities() -> list[Correlation]:
    found = _converted(
        _from_table(tables.PERRY_HEAT_CAPACITY, "perry", EQ100, "A B C D E"), lambda x: x / 1000
    )
    # Zábranský gives a compound several rows: pieces of a spline, and a quasi-polynomial for all of it.
    pieces: dict[tuple[str, str], list[Correlation]] = {}
    for record in table(tables.ZABRANSKY):
        spline = numbers(record, " ".join(f"A{i}-spline" for i in range(1, 5)))
        quasi = numbers(record, "Tc " + " ".join(f"A{i}-quasi" for i in range(1, 7)))
        at = bind(Zabransky_cubic, *spline) if any(spline) else bind(Zabransky_quasi_polynomial, *quasi)
        one = Correlation({"CAS": record["CAS"], "Name": ""}, "zabransky", at, *numbers(record, "Tmin Tmax"))
        if any(spline):
            pieces.setdefault((record["CAS"], record["Data Type"]), []).append(one)
        else:
            found.append(one)
    return found + [_joined(parts) for parts in pieces.values()]


def _joined(pieces: list[Correlation]) -> Correlation:
    def at(temperature: float) -> float:
        return min(pieces, key=lambda p: max(p.t_min - temperature, temperature - p.t_max)).at(temperature)

    return pieces[0]._replace(at=at, t_min=min(p.t_min for p in pieces), t_max=max(p.t_max for p in pieces))


def gas_heat_capacities() -> list[Correlation]:
    return list(_from_table(tables.TRC_GAS, "trc", TRCCp, "a0 a1 a2 a3 a4 a5 a6 a7"))


def thermal_conductivities() -> list[Correlation]:
    return [
        *_from_table(tables.PERRY_CONDUCTIVITY, "perry", EQ100, "C1 C2 C3 C4 C5"),
        *_from_table(tables.VDI_CONDUCTIVITY, "vdi", EQ100, "A B C D E"),
        *thermo_fits("ThermalConductivityLiquid"),
    ]
