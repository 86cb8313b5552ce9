"""Melting and boiling points, and from them the phase of a compound where another property was measured."""

import math
from collections import defaultdict
from collections.abc import Iterable
from statistics import median_low

from gcadd_build.datasets.curate import limits, tables
from gcadd_build.datasets.curate.curves import antoine_curves
from gcadd_build.datasets.curate.ledger import Ledger, Row, by_compound
from gcadd_build.datasets.curate.packages import Record, table
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.sizes import homologous_series

SOLID = "a solid at this temperature"
GAS = "liquid only under pressure"

_ICE_POINT = 273.15
# The handbook's "< −20" and "> 300" lost their signs: far more compounds stand at these than beside them.
_BOUNDS_CELSIUS = (-20.0, 300.0, 360.0)
# Liquids that melt a little above the temperature of a measurement (tert-butanol, sulfolane) supercool.
_SUPERCOOLING = 10.0
_MOST_OF_BOILING = 0.75  # few compounds melt above this share of their boiling point
_SAME_READING = 5.0  # K between two reports of one boiling point
_HOTTEST_LIQUID = 373.15  # K: no refractive index was measured on a melt above this
_HOMOLOGUE_SLACK = 10.0  # K
_FROM_CURVE = "vapour pressure"


class Phases:
    """Middle values over every source, the disputed too: enough to tell a liquid from a solid or a gas."""

    def __init__(self, melting: Ledger, boiling: Ledger) -> None:
        self.boiling = _medians((row.key, row.value) for row in boiling.rows + boiling.witnesses)
        # For many liquids the witness has the melting point of a derivative, so it is the last resort.
        liquids = {record["CAS"] for record in table(tables.CRC_REFRACTIVE_INDEX)}
        hearsay = [
            row
            for row in melting.witnesses
            if row.cas not in liquids and row.value < _MOST_OF_BOILING * self.boiling.get(row.key, math.inf)
        ]
        # Stereoisomers melt far apart, so a CAS number's own melting point comes before its compound's.
        self._melting = _medians((row.key, row.value) for row in hearsay)
        self._melting |= _medians((label, row.value) for row in melting.rows for label in (row.key, row.cas))

    def melting_point(self, row: Row) -> float | None:
        return self._melting.get(row.cas) or self._melting.get(row.key)

    def is_solid(self, row: Row, temperature: float) -> bool:
        return (self.melting_point(row) or 0) > temperature + _SUPERCOOLING

    def is_gas(self, row: Row) -> bool:
        return self.boiling.get(row.key, _ICE_POINT) < _ICE_POINT

    def keep_liquids(self, ledger: Ledger, temperature: float) -> None:
        ledger.drop(SOLID, lambda row: self.is_solid(row, temperature))
        ledger.drop(GAS, self.is_gas)


def transition_points(registry: Registry) -> tuple[Ledger, Ledger, Phases]:
    melting = _gather(registry, Ledger(8.0), "Tm", {tables.BRADLEY: "bradley"})
    # A boiling point lower than ours may be at reduced pressure; a higher one says that ours may be.
    boiling = Ledger(
        10.0, veto=lambda witness, row: witness.value > row.value or witness.source == _FROM_CURVE
    )
    _gather(registry, boiling, "Tb", {})
    for curve in antoine_curves():
        if (point := curve.boiling_point()) is not None:
            registry.witness(boiling, curve.record, point, _FROM_CURVE)
    melting.drop(
        "probably a bound such as > 300 °C",
        lambda row: row.source != "webbook" and round(row.value - _ICE_POINT, 2) in _BOUNDS_CELSIUS,
    )
    boiling.drop(
        "too low for its size at 1 atm", lambda row: row.value < limits.lowest_boiling_point(row.smiles)
    )
    _drop_below_homologues(boiling)
    _drop_false_melting_points(melting, boiling)
    phases = Phases(melting, boiling)
    # One of the two is wrong, or the compound sublimes, or it was distilled at reduced pressure.
    boiling.drop("not above the melting point", lambda row: row.value < (phases.melting_point(row) or 0) + 2)
    boils = _medians((row.key, row.value) for row in boiling.rows)
    melting.drop("above the boiling point", lambda row: row.value > boils.get(row.key, math.inf))
    return melting, boiling, phases


def _drop_false_melting_points(melting: Ledger, boiling: Ledger) -> None:
    boils, reported = by_compound(boiling.rows + boiling.witnesses), by_compound(boiling.rows)
    # A compound that sublimes boils and melts close together, and someone has measured its crystal.
    crystals = {r["CAS"] for r in table(tables.WEBBOOK) if r.get("Hsub") or r.get("Hfus")}
    crystals |= {r["CAS"] for r in table(tables.GHARAGHEIZI_SUBLIMATION) + table(tables.CRC_FUSION)}
    liquids = {r["CAS"] for r in table(tables.CRC_REFRACTIVE_INDEX)}

    def is_boiling_point(row: Row) -> bool:
        if row.cas in crystals or row.key not in boils or not limits.could_boil_at(row.smiles, row.value):
            return False
        if row.cas in liquids and row.value > max(
            _HOTTEST_LIQUID, 0.9 * min(r.value for r in boils[row.key])
        ):
            return True
        # The witness makes the opposite mistake, with the solids that hydrogen bonds hold together.
        points = reported.get(row.key, []) if limits.has_donor(row.smiles) else boils[row.key]
        return any(abs(point.value - row.value) <= _SAME_READING for point in points)

    melting.drop("a boiling point in the column of melting points", is_boiling_point)
    melting.witnesses = [row for row in melting.witnesses if not is_boiling_point(row)]
    melting.drop(
        "probably that of the amine's salt", lambda row: limits.melts_like_a_salt(row.smiles, row.value)
    )


def _drop_below_homologues(boiling: Ledger) -> None:
    """Two more CH2 groups raise a boiling point, so one far below a lower homologue's is not at 1 atm."""
    series = defaultdict(list)
    for key, value in _medians((row.key, row.value) for row in boiling.rows).items():
        name, length = homologous_series(key)
        series[name].append((length, value))

    def is_too_low(row: Row) -> bool:
        name, length = homologous_series(row.key)
        shorter = [value for other, value in series[name] if 1 < other <= length - 2]
        return bool(shorter) and row.value < median_low(sorted(shorter)[-3:]) - _HOMOLOGUE_SLACK

    boiling.drop("below a lower homologue, so at reduced pressure", is_too_low)


def water_record() -> Record:
    """The one row that is taken from the handbook's inorganic compounds."""
    return next(record for record in table(tables.CRC_INORGANIC) if record["Name"] == "Water")


def _medians(pairs: Iterable[tuple[str, float]]) -> dict[str, float]:
    groups = defaultdict(list)
    for label, value in pairs:
        groups[label].append(value)
    return {label: median_low(values) for label, values in groups.items()}


def _gather(registry: Registry, ledger: Ledger, column: str, more: dict[str, str]) -> Ledger:
    for name, source in {tables.CRC: "crc", tables.WEBBOOK: "webbook", **more}.items():
        for record in table(name):
            if record.get(column):
                registry.enter(ledger, record, float(record[column]), source)
    registry.enter(ledger, water_record(), float(water_record()[column]), "crc")
    for record in table(tables.COMMON_CHEMISTRY):
        if record.get(column):
            registry.witness(ledger, record, float(record[column]), "common chemistry")
    return ledger
