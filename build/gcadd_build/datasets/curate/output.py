"""Runs the curation and writes its tables, in an order and a precision that make a rerun change nothing."""

import csv
import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from rdkit import rdBase

from gcadd_build.datasets.curate import registry as rules
from gcadd_build.datasets.curate.ledger import Ledger
from gcadd_build.datasets.curate.names import Namer
from gcadd_build.datasets.curate.properties import build_registry, curate_properties

_DECIMALS = {"density": 4, "refractive_index": 4, "log_viscosity": 3, "log_vapor_pressure": 3}
# Rows that were never candidates are counted in the summary, but not listed.
_ONLY_COUNTED = {rules.NO_STRUCTURE, rules.REFUSED, rules.INORGANIC, rules.SALT}
_WRONG_STRUCTURE = _ONLY_COUNTED | rules.WRONG_STRUCTURE


def curate(folder: Path, report: Callable[[str], None]) -> None:
    """Write every table into `folder`. Nothing is written until all of them are ready."""
    report("Reading names and CAS numbers")
    rdBase.DisableLog("rdApp.warning")  # about structures that the rules drop anyway
    registry = build_registry()
    ledgers, curves = curate_properties(registry, report)

    published = [row for ledger in ledgers.values() for row in ledger.rows] + [row for row, _ in curves]
    # A compound whose values were all dropped can still be looked up by name.
    others = [row for ledger in ledgers.values() for row in ledger.merged]
    others += [row for x in ledgers.values() for row, rule in x.dropped if rule not in _WRONG_STRUCTURE]
    namer = Namer(registry, published + others)
    report(f"names: {len(namer.names):,} compounds")
    # One spelling a compound, so that the tables can be joined on their text.
    spelling = {row.key: row.smiles for row in sorted(others, reverse=True) + sorted(published, reverse=True)}

    for property_id, ledger in ledgers.items():
        decimals = _DECIMALS.get(property_id, 2)
        rows = [(spelling[r.key], namer.label(r), _number(r.value, decimals), r.source) for r in ledger.rows]
        _write(folder / f"{property_id}.csv", "smiles name value source", rows)
        _write(
            folder / f"dropped/{property_id}.csv",
            "rule smiles name cas value source",
            _dropped(ledger, decimals),
        )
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
            (spelling[key], entry.name, entry.cas, "|".join(entry.synonyms))
            for key, entry in namer.names.items()
        ],
    )
    _write(
        folder / "antoine.csv",
        "smiles name a b c t_min t_max source",
        [
            (
                spelling[row.key],
                namer.label(row),
                *(_number(x, 5) for x in (c.a, c.b, c.c, c.t_min, c.t_max)),
                c.source,
            )
            for row, c in curves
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
