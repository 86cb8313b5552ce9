"""Write gcadd/data/solvation: lookup tables, the fitted models of γ∞ and log K, intervals and statistics."""

import pickle
import shutil
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from gcadd.models.abraham import store
from gcadd.models.abraham.descriptors import GAS_TO_LIQUID
from gcadd.models.derived.enthalpies import EQUATIONS
from gcadd.models.fitted.document import dump_sections
from gcadd.models.solvation.solute import values_of
from gcadd.models.subject import Subject
from gcadd_build.datasets import external
from gcadd_build.fit.activity import Regression, support_of
from gcadd_build.fit.points import Point, Reader, measured_descriptors, table_5, training_points
from gcadd_build.refit.lookups import write_tables
from gcadd_build.validation import mutelet, screening
from gcadd_build.validation.activity import anion_of, cross_validate
from gcadd_build.validation.enthalpies import Enthalpies
from gcadd_build.validation.outcomes import Outcome, summarize
from gcadd_build.validation.solvents import fit_and_test

_FROM_EXTERNAL_DATA = ("partition.json", "intervals.json", "statistics.json", "solvents.json")


def write_parameters(data_dir: Path, fold_tables: Path) -> None:
    """Without the external files, what was fitted to them stays as committed."""
    committed, folder = Path(store.folder), data_dir / "solvation"
    folder.mkdir(parents=True, exist_ok=True)
    write_tables(folder)
    try:
        if external.available():
            store.read_from(str(folder))
            _fit(folder, fold_tables)
        elif folder.resolve() != committed.resolve():
            for name in _FROM_EXTERNAL_DATA:
                shutil.copyfile(committed / name, folder / name)
    finally:
        store.read_from(str(committed))


def _fit(folder: Path, fold_tables: Path) -> None:
    def write(name: str, document: dict[str, Any]) -> None:
        (folder / f"{name}.json").write_bytes(dump_sections(document).encode())
        store.document.cache_clear()

    reader = Reader()
    points, known = training_points(reader), measured_descriptors(reader)
    regression = Regression(points)
    penalties = regression.choose(np.zeros(len(points), dtype=bool))
    write("partition", _domain(points) | regression.tables(penalties) | {"support": support_of(points)})

    left_out, weights = cross_validate(points, regression)
    enthalpies = {name: Enthalpies(name, reader, known) for name in EQUATIONS}
    intervals = {"log_gamma_fitted": weights} | {name: one.weights() for name, one in enthalpies.items()}
    intervals["log_selectivity_fitted"] = screening.interval_weights(
        points, left_out["liquid"], left_out["anion"], left_out["solute"]
    )
    # The published model must run before its own interval can be measured.
    write("intervals", intervals | {"log_k_published": {"base": 0.0, "descriptors": 0.0}})
    write("intervals", intervals | {"log_k_published": mutelet.interval_weights(points, known)})

    by_paper = [mutelet.published_outcome(point) for point in points]
    statistics = {
        "data": {
            "points": len(points),
            "liquids": len({point.liquid for point in points}),
            "solutes": len({point.solute for point in points}),
            "penalties": list(penalties),
        },
        "fitted": {test: summarize(outcomes) for test, outcomes in left_out.items()},
        "published": {
            "own_descriptors": summarize(by_paper),
            "fitted_on_the_same": summarize(
                o for o, p in zip(left_out["liquid"], by_paper, strict=True) if p
            ),
            **mutelet.volume_statistics(points, known),
            "table_5": mutelet.reproduction(table_5(reader), known),
        },
        "liquids": _by_liquid(points, left_out["liquid"], by_paper),
        "screening": screening.statistics(screening.separations(points, left_out["liquid"])),
        "enthalpies": {name: one.statistics() for name, one in enthalpies.items()},
    }
    parameters, of_solvents = fit_and_test(
        external.load_solvent_pairs(), pickle.loads(fold_tables.read_bytes())
    )
    write("solvents", parameters)
    write("statistics", statistics | {"solvents": of_solvents})


def _domain(points: Sequence[Point]) -> dict[str, Any]:
    def span(values: Sequence[float], decimals: int) -> list[float]:
        return [round(min(values), decimals) + 0.0, round(max(values), decimals) + 0.0]

    solutes = [values_of(solute) for solute in {point.solute for point in points}]
    liquids = {point.liquid for point in points}
    spans = {letter: span([values[letter] for values in solutes], 2) for letter in GAS_TO_LIQUID}
    return {
        "spans": {"T": span([point.temperature for point in points], 2)} | spans,
        "liquid_volumes": span([liquid.compound.mcgowan_volume for liquid in liquids], 3),
        "anions": sorted(set(map(anion_of, liquids))),
    }


def _by_liquid(
    points: Sequence[Point], fitted: Sequence[Outcome], by_paper: Sequence[Outcome | None]
) -> dict[str, Any]:
    rows: dict[Subject, list[int]] = defaultdict(list)
    for row, point in enumerate(points):
        rows[point.liquid].append(row)
    return {
        liquid.compound.key: {
            "name": points[own[0]].liquid_name,
            "fitted": summarize(fitted[row] for row in own),
            "published": summarize(by_paper[row] for row in own),
        }
        for liquid, own in sorted(rows.items(), key=lambda item: item[0].compound.key)
    }
