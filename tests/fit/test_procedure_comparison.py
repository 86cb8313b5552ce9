import pytest

from gcadd.models.published.tables import PAPERS
from gcadd_build.datasets.measured import load_measurements
from gcadd_build.validation import procedure as comparison
from gcadd_build.validation.printed import PRINTED


def test_the_printed_figures_agree_with_those_that_estimates_carry():
    printed = {id_: p.statistics.cross_validated for id_, p in PRINTED.items()}
    assert {id_: (p.standard, p.compounds) for id_, p in printed.items()} == {
        id_: (paper.error, paper.cross_validated) for id_, paper in PAPERS.items()
    }


def test_on_our_surface_tensions_it_comes_close_to_the_paper(tmp_path):
    result = comparison.compare("surface_tension", tmp_path)
    before, after = result.with_outliers, result.without_outliers
    assert (
        before.compounds
        == len(load_measurements("surface_tension"))
        == after.compounds + len(result.outliers)
    )
    assert after.cross_validated.standard == pytest.approx(2.16, rel=0.2)
    assert before.cross_validated.standard > after.cross_validated.standard > after.trained.standard
    assert [row[0] for row in after.rows()] == list("ABCDEFGH")


def test_the_cache_serves_until_the_data_change_or_it_is_damaged(tmp_path, monkeypatch):
    runs = []
    run = comparison.run_procedure
    monkeypatch.setattr(comparison, "run_procedure", lambda rows: runs.append(len(rows)) or run(rows))
    first = comparison.compare("log_gamma_water", tmp_path)
    assert comparison.compare("log_gamma_water", tmp_path) == first
    assert len(runs) == 1
    (tmp_path / "log_gamma_water.json").write_text("{")
    assert comparison.compare("log_gamma_water", tmp_path) == first
    monkeypatch.setattr(comparison, "load_measurements", lambda id_: load_measurements(id_)[1:])
    assert comparison.compare("log_gamma_water", tmp_path).with_outliers.compounds == runs[0] - 1
