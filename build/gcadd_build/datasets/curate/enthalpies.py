"""Enthalpies of vaporization and sublimation at 298.15 K."""

import re

from gcadd_build.datasets.curate import limits, tables
from gcadd_build.datasets.curate.curves import LOG_ATMOSPHERE, STANDARD, antoine_curves
from gcadd_build.datasets.curate.ledger import Ledger, Row, value_of
from gcadd_build.datasets.curate.packages import table
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.transitions import Phases

_CLEARLY_LIQUID = 273.15  # K: a compound that melts below this has no crystal anywhere near 298 K


def vaporization_enthalpies(registry: Registry, boiling: dict[str, Row]) -> Ledger:
    ledger = Ledger(2.0, relative=0.06)
    _gather(registry, ledger, tables.CRC_VAPORIZATION, "Hvap298", "crc")
    _gather(registry, ledger, tables.GHARAGHEIZI_VAPORIZATION, "Hvap298", "gharagheizi_vap")
    _gather(registry, ledger, tables.WEBBOOK, "Hvap", "webbook")
    for curve in antoine_curves():
        if curve.covers(STANDARD) and curve.log_pressure(STANDARD) < LOG_ATMOSPHERE:
            registry.witness(ledger, curve.record, curve.enthalpy(STANDARD), "vapour pressure")
    ledger.drop("to a vapour of dimers", is_to_dimers)
    ledger.drop(
        "impossible for its size or boiling point",
        lambda row: not limits.is_possible_vaporization(row.smiles, row.value, value_of(row, boiling)),
    )
    return ledger


def sublimation_enthalpies(registry: Registry, phases: Phases, vaporization: dict[str, Row]) -> Ledger:
    ledger = Ledger(4.0, relative=0.06)
    _gather(registry, ledger, tables.GHARAGHEIZI_SUBLIMATION, "Hsub", "gharagheizi_sub")
    _gather(registry, ledger, tables.WEBBOOK, "Hsub", "webbook")
    ledger.drop(
        "impossible for its size or melting point",
        lambda row: not limits.is_possible_sublimation(row.smiles, row.value, phases.melting_point(row)),
    )
    ledger.drop(
        "no crystal near 298 K",
        lambda row: (phases.melting_point(row) or _CLEARLY_LIQUID) < _CLEARLY_LIQUID,
    )
    ledger.drop(
        "less than the enthalpy of vaporization",
        lambda row: row.key in vaporization and row.value < vaporization[row.key].value - 2,
    )
    return ledger


def is_to_dimers(row: Row) -> bool:
    """Calorimetry on a light acid gives the heat to its real vapour, far below that to single molecules."""
    return row.value < 45 and bool(re.fullmatch(r"O=CO|[C()]+\(=O\)O", row.smiles))


def _gather(registry: Registry, ledger: Ledger, name: str, column: str, source: str) -> None:
    for record in table(name):
        if record.get(column):
            registry.enter(ledger, record, float(record[column]) / 1000, source)
