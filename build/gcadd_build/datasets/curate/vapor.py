"""Vapour pressure of the liquid at 298.15 K."""

import math

from chemicals.dippr import EQ101
from chemicals.vapor_pressure import Wagner

from gcadd_build.datasets.curate import limits, tables
from gcadd_build.datasets.curate.curves import STANDARD, Curve, antoine_curves
from gcadd_build.datasets.curate.ledger import Ledger, Row, value_of
from gcadd_build.datasets.curate.packages import numbers, table
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.transitions import SOLID, Phases

_REACH = 5.0  # K past a curve's range, which costs less than 0.01 in log P
_BOILING_AGREEMENT = 10.0  # K


def vapor_pressures(registry: Registry, phases: Phases, boiling: dict[str, Row]) -> Ledger:
    ledger = Ledger(0.2)
    for curve in antoine_curves():
        if curve.covers(STANDARD, _REACH):
            row, value = _row(registry, curve), curve.log_pressure(STANDARD)
            fault = None
            if not limits.is_possible_curve(value, curve.enthalpy(STANDARD)):
                fault = "corrupt coefficients"
            elif row and _misses(curve, boiling.get(row.key)):
                fault = "the curve misses the boiling point"
            registry.enter(ledger, curve.record, value, curve.source, fault)
    for record in table(tables.PERRY_PRESSURE):
        *constants, t_min, t_max = numbers(record, "C1 C2 C3 C4 C5 Tmin Tmax")
        if t_min - _REACH <= STANDARD <= t_max:
            registry.enter(ledger, record, math.log10(EQ101(STANDARD, *constants)), "perry")
    for record in table(tables.VDI_PRESSURE):
        t_min, critical, *constants = numbers(record, "Tm Tc Pc A B C D")
        if t_min - _REACH <= STANDARD <= critical:
            registry.enter(ledger, record, math.log10(Wagner(STANDARD, critical, *constants)), "vdi")
    # A curve that runs below the melting point is that of the crystal, or an extrapolation.
    ledger.drop(SOLID, lambda row: phases.is_solid(row, STANDARD))
    ledger.drop(
        "impossible for its size or boiling point",
        lambda row: not limits.is_possible_pressure(row.smiles, row.value, value_of(row, boiling)),
    )
    return ledger


def extrapolated_pressures(registry: Registry, phases: Phases) -> dict[str, float]:
    """log P of the liquid, supercooled if need be, from curves that start up to 40 K above 298.15 K.

    That will do for an activity coefficient, but is not published as a measured vapour pressure.
    """
    ledger = Ledger(0.2)
    for curve in antoine_curves():
        row = _row(registry, curve)
        if row and STANDARD < curve.t_min <= STANDARD + 40 and not phases.is_solid(row, curve.t_min):
            value = curve.log_pressure(STANDARD)
            if limits.is_possible_curve(value, curve.enthalpy(STANDARD)):
                ledger.add(row._replace(value=value))
    return {key: row.value for key, row in ledger.settle().items()}


def _row(registry: Registry, curve: Curve) -> Row | None:
    cas, name = curve.record["CAS"], curve.record["Name"]
    smiles, fault = registry.resolve(cas, name)
    return None if fault else Row(smiles, name, 0.0, curve.source, cas)


def _misses(curve: Curve, boiling: Row | None) -> bool:
    """Whether the curve, in its range, is clearly not at 1 atm at the measured boiling point."""
    if boiling is None:
        return False
    if (point := curve.boiling_point()) is not None:
        return abs(point - boiling.value) > _BOILING_AGREEMENT
    return curve.covers(boiling.value)
