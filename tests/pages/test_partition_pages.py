import pytest

import gcadd
from gcadd.web.links import term_anchor
from gcadd_build.datasets import external
from gcadd_build.datasets.measured import read_table
from gcadd_build.pages.enthalpies import by_atom_groups
from gcadd_build.pages.equations import render_equations
from gcadd_build.pages.partition import render_partition


def test_each_term_of_a_result_has_its_row(tmp_path):
    render_equations(tmp_path)
    for stem, estimate in {
        "partition-fitted": gcadd.partition("CCO", "[BMIM][NTf2]", model="fitted")["log_gamma"],
        "partition-published": gcadd.partition("CCO", "[BMIM][NTf2]", model="published")[
            "log_k_solute_volume"
        ],
        "enthalpies-published": gcadd.predict("NCC(O)CO", model="published")["enthalpy_vaporization"],
    }.items():
        page = (tmp_path / "reference" / f"{stem}.md").read_text("utf-8")
        assert [term.name for term in estimate.terms if f'id="{term_anchor(term.name)}"' not in page] == []


def test_without_the_external_files_the_pages_keep_their_figures(tmp_path, monkeypatch):
    monkeypatch.setattr(external, "available", lambda: False)
    scores = render_partition(tmp_path)
    assert 0 < min(score.error for score in scores) < 0.15
    for model in ("fitted", "published"):
        page = (tmp_path / "validation" / f"partition-{model}.md").read_text("utf-8")
        assert "data download" in page
        assert "1-butyl-3-methylimidazolium tetrafluoroborate" in page
    table_5 = (tmp_path / "validation" / "table-5.csv").read_text("utf-8").splitlines()
    assert len(table_5) == 1 + len(read_table("papers/ionic_liquid_predictions"))


@pytest.mark.parametrize(
    ("property_id", "carbons", "printed"),
    [
        ("enthalpy_vaporization", 12, 59.83),
        ("enthalpy_vaporization", 30, 145.51),
        ("enthalpy_sublimation", 20, 140.76),
    ],
)
def test_equations_10_and_11(property_id, carbons, printed):
    assert by_atom_groups(property_id, carbons) == pytest.approx(printed)
