"""Runs the curation and writes its tables, in an order and a precision that make a rerun change nothing."""

import csv
import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from rdkit import rdBase

from gcadd_build.datasets.curate import registry as rules
from gcadd_build.datasets.curate.ledger import Ledger, Row
from gcadd_build.datasets.curate.names import Namer
from gcadd_build.datasets.curate.properties import build_registry, curate_properties

_DECIMALS = {
    **dict.fromkeys(("density", "refractive_index", "thermal_conductivity"), 4),
    **dict.fromkeys(("log_viscosity", "log_vapor_pressure", "log_conductivity", "log_permittivity"), 3),
    **dict.fromkeys(("critical_pressure", "acentric_factor"), 3),
}
# Rows that were never candidates are counted in the summary, but not listed.
_ONLY_COUNTED = {rules.NO_STRUCTURE, rules.REFUSED, rules.INORGANIC, rules.SALT}
_WRONG_STRUCTURE = _ONLY_COUNTED | rules.WRONG_STRUCTURE


def curate(folder: Path, report: Callable[[str], None]) -> None:
    """Write every table into `folder`. Nothing is written until all of them are ready."""
    report("Reading names and CAS numbers")
    rdBase.DisableLog("rdApp.warning")  # about structures that the rules drop anyway
    registry = build_registry()
    ledgers, curves, dropped_curves = curate_properties(registry, report)

    published = [row for ledger in ledgers.values() for row in ledger.rows]
    published += [row for kept in curves.values() for row, _ in kept]
    # A compound whose values were all dropped can still be looked up by name.
    others = [row for ledger in ledgers.values() for row in ledger.merged]
    others += [row for x in ledgers.values() for row, rule in x.dropped if rule not in _WRONG_STRUCTURE]
    namer = Namer(registry, published + others)
    report(f"names: {len(namer.names):,} compounds")
    # One spelling a compound, so that the tables can be joined on their text.
    spelling = {row.key: row.smiles for row in sorted(others, reverse=True) + sorted(published, reverse=True)}

    def cells(row: Row, values: str) -> tuple[str, ...]:
        return spelling[row.key], namer.label(row), values, row.source, registry.isomer_of(row)

    for property_id, ledger in ledgers.items():
        decimals = _DECIMALS.get(property_id, 2)
        rows = [cells(row, _number(row.value, decimals)) for row in ledger.rows]
        _write(folder / f"{property_id}.csv", "smiles name value source isomer", rows)
    for property_id, kept in curves.items():
        decimals = _DECIMALS.get(property_id, 2)
        rows = [
            cells(row, " ".join(f"{_number(t, 2)}:{_number(value, decimals)}" for t, value in points))
            for row, points in kept
        ]
        _write(folder / f"curves/{property_id}.csv", "smiles name points source isomer", rows)
    ledgers |= {f"{property_id}_curves": ledger for property_id, ledger in dropped_curves.items()}
    for name, ledger in ledgers.items():
        if rows := _dropped(ledger, _DECIMALS.get(name, 2)):
            _write(folder / f"dropped/{name}.csv", "rule smiles name cas value source", rows)
    counts = Counter(
        (property_id, rule) for property_id, ledger in ledgers.items() for _, rule in ledger.dropped
    )
    _write(
        folder / "dropped/summary.csv", "property rule rows", [(*pair, str(n)) for pair, n in counts.items()]
    )
    _write(
        folder / "names.csv",
        "smiles name cas synonyms",
        [
            (rules.stereoisomer(one.smiles, key) or spelling[key], one.name, one.cas, "|".join(one.synonyms))
            for key, entries in namer.names.items()
            for one in entries
        ],
    )


def _dropped(ledger: Ledger, decimals: int) -> list[tuple[str, ...]]:
    return [
        (rule, row.smiles, row.name, row.cas, _number(row.value, decimals), row.source)
        for row, rule in ledger.dropped
        if rule not in _ONLY_COUNTED
    ]


def _number(value: float, decimals: int) -> str:
    return "" if math.isnan(value) else f"{round(value, decimals) + 0.0:.10g}"


def _write(path: Path, header: str, rows: Iterable[Sequence[str]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header.split())
        writer.writerows(sorted(map(tuple, rows)))
