"""The validation pages and the overview, on made-up results whose statistics are known."""

import csv
from collections import Counter

import pytest

from gcadd.models.properties import DESCRIPTORS, PROPERTIES, Property
from gcadd_build.pages import memo
from gcadd_build.pages.listing import Entry, Score
from gcadd_build.pages.overview import render_overview
from gcadd_build.pages.study import Study, studies_of
from gcadd_build.pages.validation import render_validation
from gcadd_build.validation.held_out import HeldOut, error_statistics, summarise
from gcadd_build.validation.results import Result
from support.browser import BMIM_BF4
from support.pages import table_rows, text_of


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setattr(memo, "CACHE", tmp_path / "cache")


def held_out(smiles, measured, predicted, name="", half_width=5.0):
    low, high = (predicted and predicted + sign * half_width for sign in (-1, 1))
    return HeldOut(
        smiles, name, "crc", measured, predicted, low, high, False, False, "." in smiles, 0, False, predicted
    )


def statistics_of(rows):
    sources = Counter(row.source for row in rows)
    return summarise(rows) | {"compound": error_statistics(rows), "sources": sources}


def study_of(table, spec, rows):
    return Study(table, spec, rows, statistics_of(rows), {})


def rendered(folder, study):
    render_validation(folder, study, None)
    return (folder / f"validation/{study.table}.md").read_text("utf-8")


# Joback gives 322.11 K for acetone and 336.88 K for hexane, and nothing for a silane.
BOILING = study_of(
    "boiling_point",
    PROPERTIES["boiling_point"],
    [
        held_out("CC(C)=O", 329.0, 333.0, "acetone"),
        held_out("CCCCCC", 342.0, 336.0, "<b>hexane</b>"),
        held_out("C[Si](C)(C)C", 300.0, 320.0),
        held_out("O", 373.0, None, "water"),
    ],
)
DESCRIPTOR = study_of(
    "descriptor_a", DESCRIPTORS["A"], [held_out("CCO", 0.37, 0.38), held_out("CC(=O)O", 0.61, 0.41)]
)
SALT = study_of(
    "density_salts",
    PROPERTIES["density"],
    [held_out(BMIM_BF4, 1.20, 1.21), held_out("CC[NH3+].[O-][N+](=O)[O-]", 1.22, 1.21)],
)


def test_the_page_states_the_errors_and_what_got_no_value(tmp_path):
    text = rendered(tmp_path, BOILING)
    assert "off by **10.0 K**" in text
    assert "no value for 1 more" in text
    rows = table_rows(text)
    assert rows["Its whole family"][1:] == ["3", "10.0", "5.0", "33.3%"]
    assert rows["Alkanes"][1:] == ["1", "6.0", "6.0", "6.0", "−6.0", "0.0%"]


def test_the_worst_miss_comes_first_and_names_stay_text(tmp_path):
    text = rendered(tmp_path, BOILING)
    assert [name for name in table_rows(text) if name in ("acetone", "<b>hexane</b>", "C[Si](C)(C)C")] == [
        "C[Si](C)(C)C",
        "<b>hexane</b>",
        "acetone",
    ]
    assert "<b>" not in text


def test_a_peer_is_compared_on_the_compounds_that_both_answer(tmp_path):
    text = rendered(tmp_path, BOILING)
    [row] = [cells for name, cells in table_rows(text).items() if name.startswith("Joback")]
    assert row[1:5] == ["2", "50.0%", "6.0", "5.0"]


def test_the_download_has_every_compound_with_its_source(tmp_path):
    assert 'href="../boiling_point.csv" download' in rendered(tmp_path, BOILING)
    with (tmp_path / "validation/boiling_point.csv").open(encoding="utf-8-sig") as file:
        rows = [(r["source"], r["measured"], r["predicted"], r["joback"]) for r in csv.DictReader(file)]
    assert rows[0] == ("crc", "329", "333", "322.1")
    assert rows[3][:3] == ("crc", "373", "")


def test_external_data_is_plotted_but_not_offered(tmp_path):
    text = rendered(tmp_path, DESCRIPTOR)
    assert "<canvas" in text
    assert " download>" not in text


@pytest.mark.parametrize(
    ("table", "spec", "source", "credit"),
    [
        ("descriptor_a", DESCRIPTORS["A"], "brown", "Brown, T. N."),
        ("surface_tension_salts", PROPERTIES["surface_tension"], "iltransr", "ILTransR"),
    ],
)
def test_without_external_data_the_page_has_the_stored_figures_and_the_way_to_the_plots(
    tmp_path, table, spec, source, credit
):
    text = rendered(tmp_path, Study(table, spec, [], DESCRIPTOR.statistics | {"sources": {source: 2}}, {}))
    assert "off by **0.105" in text
    assert "dev.py data download" in text
    assert credit in text
    assert ("Published table" in text) == (table == "surface_tension_salts")
    assert "<canvas" not in text
    assert not list(tmp_path.rglob("*.csv"))


def test_a_new_property_needs_no_peer_or_listed_source(tmp_path):
    rows = [held_out("CCO", 286.0, 288.0), held_out("CCCO", 295.0, 291.0)]
    rows = [row._replace(source="our lab") for row in rows]
    study = study_of("flash_point", Property("flash_point", "Flash point", "K"), rows)
    text = rendered(tmp_path, study)
    assert "off by **3.00 K**" in text
    assert table_rows(text)["our lab"][-1] == "2"
    render_overview(tmp_path, [study, SALT, DESCRIPTOR], Entry("Paper", "paper", ""), [])
    overview = table_rows((tmp_path / "validation/index.md").read_text("utf-8"))
    assert overview["Flash point K"][1:4] == ["2", "3.00", "3.00"]


def test_polarizability_is_scaled_from_refractivity():
    rows = [held_out("CCO", 10.0, 11.0), held_out("CCCO", 20.0, 17.0)]
    result = Result(PROPERTIES["refractivity"], rows, statistics_of(rows), {})
    found = {study.table: study.error for study in studies_of({"refractivity": result})}
    assert found == pytest.approx({"refractivity": 2.0, "polarizability": 2 * 0.3964})


def test_the_overview_has_errors_and_peers_and_no_targets(tmp_path):
    scores = [Score("log γ∞", "fitted", "partition#table-5", "Table 5", 9, 0.16)]
    render_overview(tmp_path, [BOILING, SALT, DESCRIPTOR], Entry("Paper", "paper", "All agree."), scores)
    text = (tmp_path / "validation/index.md").read_text("utf-8")
    assert "0.0100" in table_rows(text)["Density g/cm³"]
    assert "Joback" in text
    assert "target" not in text_of(text)
    assert 'href="../../generated/validation/partition/#table-5"' in text
