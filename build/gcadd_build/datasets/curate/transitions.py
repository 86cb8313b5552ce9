"""Melting and boiling points, and from them the phase of a compound where another property was measured."""

from statistics import median

from gcadd_build.datasets.curate import tables
from gcadd_build.datasets.curate.curves import antoine_curves
from gcadd_build.datasets.curate.ledger import Ledger, Row, by_compound
from gcadd_build.datasets.curate.packages import table
from gcadd_build.datasets.curate.registry import Registry

SOLID = "a solid at this temperature"
GAS = "a gas, liquid only under pressure"

_ICE_POINT = 273.15
# The handbook's "< −20" and "> 300" lost their signs: far more compounds stand at these than beside them.
_BOUNDS_CELSIUS = (-20.0, 300.0, 360.0)
# Liquids that melt a little above the temperature of a measurement (tert-butanol, sulfolane) supercool.
_SUPERCOOLING = 10.0


class Phases:
    """Middle values over every source, the disputed too: enough to tell a liquid from a solid or a gas."""

    def __init__(self, melting: Ledger, boiling: Ledger) -> None:
        self.melting, self.boiling = (
            {
                key: median(row.value for row in rows)
                for key, rows in by_compound(x.rows + x.witnesses).items()
            }
            for x in (melting, boiling)
        )
        # Stereoisomers melt far apart, so a CAS number's own melting point comes first.
        own: dict[str, list[float]] = {}
        for row in melting.rows + melting.witnesses:
            own.setdefault(row.cas, []).append(row.value)
        self._melting_by_cas = {cas: median(values) for cas, values in own.items()}

    def melting_point(self, row: Row) -> float | None:
        return self._melting_by_cas.get(row.cas) or self.melting.get(row.key)

    def is_solid(self, row: Row, temperature: float) -> bool:
        return (self.melting_point(row) or 0) > temperature + _SUPERCOOLING

    def is_gas(self, row: Row) -> bool:
        return self.boiling.get(row.key, _ICE_POINT) < _ICE_POINT

    def keep_liquids(self, ledger: Ledger, temperature: float) -> None:
        ledger.drop(SOLID, lambda row: self.is_solid(row, temperature))
        ledger.drop(GAS, self.is_gas)


def transition_points(registry: Registry) -> tuple[Ledger, Ledger, Phases]:
    melting = _gather(registry, Ledger(8.0), "Tm", {tables.BRADLEY: "bradley"})
    boiling = _gather(registry, Ledger(10.0), "Tb", {})
    for curve in antoine_curves():
        if (point := curve.boiling_point()) is not None:
            registry.witness(boiling, curve.record, point, "vapour pressure")
    phases = Phases(melting, boiling)

    confirmed = {(row.key, round(row.value)) for row in melting.rows if row.source == "webbook"}
    melting.drop(
        "probably a bound, such as > 300 °C",
        lambda row: (
            round(row.value - _ICE_POINT, 2) in _BOUNDS_CELSIUS
            and (row.key, round(row.value)) not in confirmed
        ),
    )
    # One of the two is wrong, or the compound sublimes, or it was distilled at reduced pressure.
    boiling.drop("not above the melting point", lambda row: row.value < phases.melting.get(row.key, 0) + 2)
    return melting, boiling, phases


def _gather(registry: Registry, ledger: Ledger, column: str, more: dict[str, str]) -> Ledger:
    for name, source in {tables.CRC: "crc", tables.WEBBOOK: "webbook", **more}.items():
        for record in table(name):
            if record.get(column):
                registry.enter(ledger, record, float(record[column]), source)
    for record in table(tables.CRC_INORGANIC):
        if record["Name"] == "Water":
            registry.enter(ledger, record, float(record[column]), "crc")
    for record in table(tables.COMMON_CHEMISTRY):
        if record.get(column) and record["CAS"] in registry.in_use:
            registry.witness(ledger, record, float(record[column]), "common chemistry")
    return ledger
