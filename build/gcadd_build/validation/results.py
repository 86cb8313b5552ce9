"""The files of a refit: tables for gcadd/data/fitted, and left-out predictions for the pages."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from gcadd.models.fitted.document import dump_sections, from_document, to_json
from gcadd.models.fitted.model import Model
from gcadd.models.fitted.shipped import COMPARISON
from gcadd.models.properties import DESCRIPTORS, PROPERTIES, Property
from gcadd.tables import DATA_DIR
from gcadd_build.fit.catalogue import PLANS
from gcadd_build.fit.measurements import REFRACTIVE_INDEX
from gcadd_build.validation.held_out import HeldOut, summarise
from gcadd_build.validation.liquids import misjudged_liquids
from gcadd_build.validation.published import compare, refractive_indices
from gcadd_build.validation.tables import fit_shipped

TABLES = "fitted"
_ROWS = "rows.json"


class Result(NamedTuple):
    """A table and its validation. `rows` is empty for an `external` one whose data is not at hand.

    `model` is None for the refractive index, which is derived. `statistics` is as `summarise` gives it.
    """

    spec: Property
    model: Model | None
    rows: list[HeldOut]
    statistics: dict[str, Any]
    external: bool


def write_fits(folder: Path, with_external: bool, report: Callable[[str], None]) -> None:
    """Fill an empty folder. Without the external data, what was fitted to it is copied as committed."""
    results, data, predictions = fit_shipped(with_external, report)
    committed, fresh = Path(DATA_DIR, TABLES), folder / TABLES
    fresh.mkdir()
    for table in PLANS:
        name = f"{table}.json"
        content = (
            to_json(results[table].model).encode() if table in results else (committed / name).read_bytes()
        )
        (fresh / name).write_bytes(content)

    report("comparing with the published tables")
    evidence = compare(results)
    for table, figures in _read(committed / f"{COMPARISON}.json")["published"].items():
        if table in PLANS and table not in results:
            evidence["published"][table] = figures
    indices, factor = refractive_indices(results, data[REFRACTIVE_INDEX], predictions)
    widths = {"relative": True, "half_width": factor, "thin_half_width": factor}
    # No salt has a measured index here, so the errors of its two inputs are taken as independent.
    independent = {"relative": True, "half_width": 1.0, "thin_half_width": 1.0}
    evidence["fitted"] = {
        REFRACTIVE_INDEX: widths | {"statistics": summarise(indices)},
        f"{REFRACTIVE_INDEX}_salts": independent,
    }
    evidence["liquids"] = misjudged_liquids(results["melting_point"], results["boiling_point"])
    (fresh / f"{COMPARISON}.json").write_bytes(dump_sections(evidence).encode())
    rows = {table: result.rows for table, result in results.items()} | {REFRACTIVE_INDEX: indices}
    (folder / _ROWS).write_bytes(json.dumps(rows).encode())


def read_results(folder: Path) -> dict[str, Result]:
    rows = {table: [HeldOut(*row) for row in members] for table, members in _read(folder / _ROWS).items()}
    results = {}
    for table, plan in PLANS.items():
        spec = (PROPERTIES | DESCRIPTORS)[plan.recipe.spec.id]
        model = from_document(_read(folder / TABLES / f"{table}.json"))._replace(spec=spec)
        results[table] = Result(spec, model, rows.get(table, []), dict(model.statistics), plan.external)
    statistics = _read(folder / TABLES / f"{COMPARISON}.json")["fitted"][REFRACTIVE_INDEX]["statistics"]
    results[REFRACTIVE_INDEX] = Result(
        PROPERTIES[REFRACTIVE_INDEX], None, rows[REFRACTIVE_INDEX], statistics, False
    )
    return results


def _read(path: Path) -> Any:
    return json.loads(path.read_bytes())
