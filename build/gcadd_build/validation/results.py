"""The files of a refit: tables for gcadd/data/fitted, and for build/results the predictions that test them.

Both are committed, so that a fresh clone builds the site without fitting. External rows are left out.
"""

import csv
import json
import pickle
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from gcadd.models.fitted.document import dump_sections, to_json
from gcadd.models.fitted.shipped import COMPARISON, table_name
from gcadd.models.properties import CURVES, DESCRIPTORS, LIMITS, PROPERTIES, ROUTES, SPECS
from gcadd.models.routes import Formula
from gcadd.models.spec import Property
from gcadd.tables import DATA_DIR
from gcadd_build.checkout import ROOT
from gcadd_build.datasets.measured import load_measurements
from gcadd_build.fit.catalogue import PLANS
from gcadd_build.fit.measurements import Data
from gcadd_build.validation.curves import errors_by_compound, summarise_curves
from gcadd_build.validation.end_to_end import IDS, run_tests
from gcadd_build.validation.folds import CATION, COMPOUND, FAMILY
from gcadd_build.validation.held_out import HeldOut, error_statistics, summarise
from gcadd_build.validation.published import compare
from gcadd_build.validation.tables import fit_shipped

TABLES, RESULTS = "fitted", "results"
COMMITTED = ROOT / "build" / RESULTS
FOLD_TABLES = "folds.pickle"

_STATISTICS = "statistics.json"
_EXTERNAL_ROWS = "external.json"
_FLAGS = {"r": "rare", "u": "unseen", "w": "warned"}


class Result(NamedTuple):
    """How a property did for one kind of compound. `statistics` is as `summarise` gives it, with more tests.

    It counts the external rows too, which `rows` holds only where they are at hand. `curve_errors` has each
    committed curve's mean error.
    """

    spec: Property
    rows: list[HeldOut]
    statistics: dict[str, Any]
    curve_errors: dict[str, float]


@cache
def rests_on_external(property_id: str, salts: bool) -> bool:
    """Whether a table with external rows lies behind the property or its curve."""
    needed, seen = [property_id], set()
    for name in needed:
        if name not in seen:
            seen.add(name)
            curve = CURVES.get((name, salts)) if name == property_id else None
            steps = [r for r in ROUTES.get(name, ()) if isinstance(r, Formula) and not r.for_given]
            needed += [i for step in (*steps, LIMITS.get(name), curve) if step for i in step.inputs.values()]
            needed += [curve.follows] if curve and curve.follows else []
    return any(table in PLANS and PLANS[table].external for table in (table_name(i, salts) for i in seen))


def write_fits(folder: Path, data: Data, with_external: bool, report: Callable[[str], None]) -> None:
    """Fill an empty folder. Without the external data, what rests on it is copied as committed."""
    tables, results = folder / TABLES, folder / RESULTS
    tables.mkdir()
    results.mkdir()
    fits = fit_shipped(data, [t for t, plan in PLANS.items() if with_external or not plan.external], report)
    for table in PLANS:
        path = Path(DATA_DIR, TABLES, f"{table}.json")
        (tables / path.name).write_bytes(
            to_json(fits.final[table]).encode() if table in fits.final else path.read_bytes()
        )
    (folder / FOLD_TABLES).write_bytes(pickle.dumps(dict(fits.tests)))

    names = [
        name
        for name in data.values
        if IDS[name] in PROPERTIES | DESCRIPTORS
        and (with_external or not rests_on_external(IDS[name], name.endswith("_salts")))
    ]
    compared, tested = run_tests(data, fits, names, report)
    statistics, external_rows, own_rows = {}, {}, {}
    for name in names:
        by_unit = tested.rows[name]
        near = {row.smiles: row.predicted for row in by_unit[COMPOUND]}
        rows = sorted(row._replace(near=near[row.smiles]) for row in by_unit[FAMILY])
        outside = {row.label.smiles for row in data.values[name].values() if row.external}
        own_rows[name] = [row for row in rows if row.smiles not in outside]
        external_rows[name] = [row for row in rows if row.smiles in outside]
        more = {unit: error_statistics(by_unit[unit]) for unit in (CATION, COMPOUND) if by_unit[unit]}
        more |= {"largest": fits.largest[name]} if name in fits.largest else {}
        more |= {"collections": fits.collections[name]} if name in fits.collections else {}
        more["sources"] = {s: sum(row.source == s for row in rows) for s in sorted({r.source for r in rows})}
        decimals = SPECS[IDS[name]].decimals + 1
        _write_rows(results / f"{name}.csv", own_rows[name], decimals)
        if name in data.curves:
            more["curves"] = summarise_curves(tested.points[name], tested.points[name][FAMILY])
            own = {row.label.smiles for row in data.curves[name].values() if not row.external}
            errors = sorted(
                errors_by_compound(p for p in tested.points[name][FAMILY] if p.smiles in own).items()
            )
            _write_csv(
                results / f"{name}_curve.csv", "smiles error", [(s, f"{e:.{decimals}f}") for s, e in errors]
            )
        statistics[name] = summarise(rows) | more
    report("comparing with the published tables")
    compared |= compare({name: own_rows[name] or external_rows[name] for name in names})

    if not with_external:
        statistics = _read(COMMITTED / _STATISTICS) | statistics
        for section, earlier in _read(Path(DATA_DIR, TABLES, f"{COMPARISON}.json")).items():
            compared[section] = earlier | compared[section]
        for path in COMMITTED.glob("*.csv"):
            if not (results / path.name).exists():
                (results / path.name).write_bytes(path.read_bytes())
    (tables / f"{COMPARISON}.json").write_bytes(dump_sections(compared).encode())
    (results / _STATISTICS).write_bytes(dump_sections(statistics).encode())
    (folder / _EXTERNAL_ROWS).write_bytes(json.dumps(external_rows).encode())


def _write_rows(path: Path, rows: list[HeldOut], decimals: int) -> None:
    def cells(row: HeldOut) -> list[str]:
        numbers = (
            "" if x is None else f"{x:.{decimals}f}" for x in (row.predicted, row.low, row.high, row.near)
        )
        return [row.smiles, *numbers, "".join(mark for mark, flag in _FLAGS.items() if getattr(row, flag))]

    _write_csv(path, "smiles predicted low high near flags", [cells(row) for row in rows])


def _write_csv(path: Path, header: str, rows: list[Any]) -> None:
    if rows:
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows([header.split(), *rows])


def read_results(folder: Path, cached: Path | None = None) -> dict[str, Result]:
    """From a folder such as build/results. `cached` is a refit's own folder, which has the external rows."""
    outside = _read(cached / _EXTERNAL_ROWS) if cached else {}
    results = {}
    for name, statistics in _read(folder / _STATISTICS).items():
        own = _read_csv(folder / f"{name}.csv")
        measured = {row.smiles: row for row in load_measurements(IDS[name])} if own else {}
        rows = [
            HeldOut(
                row.smiles, row.name, row.source, row.value, number(line["predicted"]), number(line["low"]),
                number(line["high"]), "r" in line["flags"], "u" in line["flags"], "." in row.smiles, 0,
                "w" in line["flags"], number(line["near"]),
            )
            for line in own
            if (row := measured.get(line["smiles"]))
        ]  # fmt: skip
        rows += [HeldOut(*row) for row in outside.get(name, [])]
        errors = {line["smiles"]: float(line["error"]) for line in _read_csv(folder / f"{name}_curve.csv")}
        results[name] = Result(SPECS[IDS[name]], rows, statistics, errors)
    return results


def number(cell: str) -> float | None:
    return float(cell) if cell else None


def _read_csv(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(path.read_text("utf-8").splitlines())) if path.exists() else []


def _read(path: Path) -> Any:
    return json.loads(path.read_bytes())
