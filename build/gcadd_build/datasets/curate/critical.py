"""Critical constants, and the acentric factor that a measured curve gives with them."""

import math
from collections.abc import Mapping

from gcadd_build.datasets.curate import equations, tables
from gcadd_build.datasets.curate.ledger import Ledger, Row, value_of
from gcadd_build.datasets.curate.packages import table
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.sizes import mcgowan_volume

_SOURCES = {tables.IUPAC_CRITICAL: "iupac", tables.CRC_CRITICAL: "crc", tables.WEBBOOK: "webbook"}
_IMPOSSIBLE = "impossible for its size or boiling point"


def critical_temperatures(registry: Registry, boiling: Mapping[str, Row]) -> Ledger:
    ledger = _gather(registry, Ledger(0.0, relative=0.02), "Tc", 1.0)
    ledger.drop(_IMPOSSIBLE, lambda r: not 1.08 < r.value / (value_of(r, boiling) or 0.7 * r.value) < 1.85)
    ledger.drop(_IMPOSSIBLE, lambda row: not 150 < row.value < 1100)
    return ledger


def critical_pressures(registry: Registry) -> Ledger:
    ledger = _gather(registry, Ledger(0.0, relative=0.08), "Pc", 1e-6)
    # Pressure times volume varies little among compounds.
    ledger.drop(_IMPOSSIBLE, lambda row: not 100 < row.value * mcgowan_volume(row.smiles) < 650)
    return ledger


def critical_volumes(registry: Registry) -> Ledger:
    ledger = _gather(registry, Ledger(0.0, relative=0.08), "Vc", 1e6)
    ledger.drop(_IMPOSSIBLE, lambda row: not 3.0 < row.value / mcgowan_volume(row.smiles) < 6.0)
    confirmed = {row.key for row in ledger.rows if row.source != "crc"}
    ledger.drop("only in a handbook that includes estimates", lambda row: row.key not in confirmed)
    return ledger


def acentric_factors(
    registry: Registry, temperatures: Mapping[str, Row], pressures: Mapping[str, Row]
) -> Ledger:
    ledger = Ledger(0.04)
    for one in equations.log_vapor_pressures():
        smiles, fault = registry.resolve(one.record["CAS"], one.record["Name"])
        row = Row(smiles, one.record["Name"], 0.0, one.source, one.record["CAS"])
        critical, pressure = value_of(row, temperatures), value_of(row, pressures)
        if not fault and critical and pressure and one.t_min <= 0.7 * critical <= one.t_max:
            value = math.log10(1e6 * pressure) - one.at(0.7 * critical) - 1
            ledger.add(row._replace(value=value), None if 0 < value < 1.8 else _IMPOSSIBLE)
    return ledger


def _gather(registry: Registry, ledger: Ledger, column: str, factor: float) -> Ledger:
    for name, source in _SOURCES.items():
        for record in table(name):
            if record.get(column):
                registry.enter(ledger, record, factor * float(record[column]), source)
    return ledger
