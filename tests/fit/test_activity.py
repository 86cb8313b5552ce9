import json
from pathlib import Path

import numpy as np
import pytest

import gcadd
from gcadd.models.abraham import store
from gcadd.models.solvation import fitted
from gcadd_build.datasets import external
from gcadd_build.fit.activity import GRID, Regression
from gcadd_build.fit.points import Reader, table_5, training_points
from gcadd_build.refit.solvation import write_parameters
from gcadd_build.validation.calibration import calibrate_named

COMMITTED = Path(store.folder)
STATISTICS = json.loads((COMMITTED / "statistics.json").read_bytes())


@pytest.fixture(scope="module")
def points(external_data):
    return training_points(Reader())


def test_the_targets_on_liquids_left_out():
    assert STATISTICS["fitted"]["liquid"]["mae"] <= 0.20
    for test in ("liquid", "anion", "solute"):
        assert 0.92 <= STATISTICS["fitted"][test]["held"] <= 0.98


def test_no_liquid_of_table_5_is_fitted_to(points):
    tested = {row.liquid.compound.key for row in table_5(Reader())}
    in_the_file = {
        gcadd.identity_key(s) for s in {p.solvent_smiles for p in external.load_il_activity_coefficients()}
    }
    assert tested & in_the_file
    assert not tested & ({point.liquid.compound.key for point in points} | STATISTICS["liquids"].keys())


def test_the_library_gives_the_regressions_own_values(points, monkeypatch):
    regression = Regression(points)
    tables = fitted.parameters() | regression.tables(GRID[2])
    monkeypatch.setattr(fitted, "parameters", lambda: tables)
    values = [fitted.log_gamma(p.solute, p.liquid, p.temperature).value for p in points[::50]]
    assert values == pytest.approx(regression.fitted_values(GRID[2])[::50], abs=1e-3)


def test_a_left_out_liquid_has_no_say_in_its_prediction_or_penalty(points):
    regression = Regression(points)
    left_out = regression.liquids == 0
    spoiled = Regression(
        [p._replace(log_gamma=9.0) if out else p for p, out in zip(points, left_out, strict=True)]
    )
    penalties = regression.choose(left_out)
    assert spoiled.choose(left_out) == penalties
    assert spoiled.predict(left_out, penalties) == pytest.approx(
        regression.predict(left_out, penalties), abs=1e-6
    )


def test_calibration_finds_the_interval_of_normal_errors():
    generator = np.random.default_rng(1)
    doubts = generator.exponential(size=20_000)
    errors = generator.normal(scale=np.sqrt(1 + 4 * doubts))
    weights = calibrate_named([{"base": 1.0, "doubt": doubt} for doubt in doubts], errors)
    assert weights == pytest.approx({"base": 2.054**2, "doubt": 4 * 2.054**2}, rel=0.1)  # for 96%


def test_without_the_external_files_the_fit_stays_as_committed(tmp_path, monkeypatch):
    monkeypatch.setattr(external, "available", lambda: False)
    write_parameters(tmp_path, tmp_path / "no folds")
    written = {path.name: path.read_bytes() for path in (tmp_path / "solvation").iterdir()}
    assert written.keys() >= {"partition.json", "statistics.json", "alkanes.csv"}
    assert [name for name, content in written.items() if content != (COMMITTED / name).read_bytes()] == []
