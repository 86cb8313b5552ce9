"""The reference pages show the predictor's numbers, in the rows that the calculator links to."""

from urllib.parse import unquote

import pytest

import gcadd
from gcadd.models.fitted.form import Form
from gcadd.models.fitted.shipped import shipped_model, table_name
from gcadd.web.links import term_url
from gcadd_build.pages.fitted import equation, render_fitted
from gcadd_build.pages.notation import render_notation
from gcadd_build.pages.paper_compounds import render_paper_compounds
from gcadd_build.pages.published import render_published
from support.browser import BMIM_BF4
from support.pages import as_number, table_rows, text_of


def linked_rows(folder, estimate, is_salt):
    """Each term with the cells of the row that its link leads to."""
    for term in estimate.terms:
        path, anchor = term_url(estimate.property, estimate.model, is_salt, term.name).split("#")
        page = folder / f"{path.removeprefix('generated/').rstrip('/')}.md"
        yield term, table_rows(page.read_text("utf-8"))[unquote(anchor)]


@pytest.mark.parametrize(
    ("smiles", "property_id", "printed"),
    [(BMIM_BF4, "refractivity", 47.83), ("COc1ccccc1", "surface_tension", 35.23)],
)
def test_the_linked_rows_add_up_to_the_papers_examples(tmp_path, smiles, property_id, printed):
    render_published(tmp_path, property_id)
    estimate = gcadd.predict(smiles, property_id, "published")[property_id]
    rows = linked_rows(tmp_path, estimate, "." in smiles)
    assert sum(term.count * as_number(cells[1]) for term, cells in rows) == pytest.approx(printed)


def test_lost_entries_and_illegible_counts_are_declared(tmp_path):
    render_published(tmp_path, "surface_tension")
    text = (tmp_path / "reference/surface_tension-published.md").read_text("utf-8")
    assert "Entries 121 to 122 and 124 to 137 are lost" in text
    rows = table_rows(text)
    assert rows["term-C_aromatic/:C2:N"][1:5] == ["9.45", "–", "–", "unknown"]
    assert (rows["term-B/C3"][4], rows["term-B/O3"][4]) == ("thin", "valid")


@pytest.mark.parametrize(
    ("smiles", "property_id"),
    [("N#CCc1ccccc1Cl", "log_p"), ("CC(C)CO", "surface_tension"), (BMIM_BF4, "log_viscosity")],
)
def test_a_fitted_term_leads_to_its_row_in_the_table_of_its_kind(tmp_path, smiles, property_id):
    table = table_name(property_id, "." in smiles)
    render_fitted(tmp_path, table, True)
    estimate = gcadd.predict(smiles, property_id, "fitted")[property_id]
    rows = list(linked_rows(tmp_path, estimate, "." in smiles))
    assert len(rows) > 3
    for term, cells in rows:
        contribution, _, support = shipped_model(table).terms[term.name]
        last_digit = 10 ** -len(cells[1].partition(".")[2])
        assert as_number(cells[1]) == pytest.approx(contribution, abs=0.51 * last_digit)
        assert (cells[0], as_number(cells[3])) == (term.name, support)


def test_the_published_contribution_stands_beside_the_fitted_one(tmp_path):
    render_fitted(tmp_path, "log_gamma_water", True)
    rows = table_rows((tmp_path / "reference/log_gamma_water-fitted.md").read_text("utf-8"))
    assert (rows["Term"][4], rows["term-C_sp3/H3C"][4]) == ("Published", "0.99")


@pytest.mark.parametrize(
    ("property_id", "model"),
    [("refractivity", "volume"), ("density", "given"), ("refractive_index", "fitted"), ("log_p", "own.json")],
)
def test_no_link_where_there_is_no_table(property_id, model):
    assert term_url(property_id, model, False, "O/HC") is None


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        (Form(), "value=SUM"),
        (Form(power=2.5), "value^{2.5}=SUM"),
        (Form(volume_power=0.5), r"value=\frac{SUM}{\sqrt{V}}"),
        (Form(molar_volume=True), r"\frac{M}{value}=SUM"),
    ],
)
def test_the_equation_follows_the_form(form, expected):
    short = equation(form, False).replace(r"\sum \text{count} \times \text{contribution}", "SUM")
    assert short.replace(r"\text{value}", "value").replace(" ", "") == expected


def test_the_statistics_of_the_papers_compounds_are_the_papers(tmp_path):
    render_paper_compounds(tmp_path)
    text = (tmp_path / "validation/paper-compounds.md").read_text("utf-8")
    rows = table_rows(text)
    assert rows["Ionic liquid"][1:7] == ["228", "228", "0.38", "0.38", "0.44%", "0.44%"]
    assert rows["Silicon"][1:7] == ["351", "351", "0.31", "0.31", "0.39%", "0.39%"]
    assert rows["Boron"][1:7] == ["137", "137", "0.37", "0.37", "0.46%", "0.46%"]
    assert "**716 of the 716**" in text
    assert "The other 68 are model-labelled" in text


def test_the_notation_is_drawn_in_the_colours_of_the_page(tmp_path):
    render_notation(tmp_path)
    text = (tmp_path / "notation.md").read_text("utf-8")
    assert "Ethanol a 1 × C sp3/H3C b 1 × C sp3/H2CO c 1 × O/HC" in text_of(text)
    assert table_rows(text)["Sum"][3] == "35.23"
    ethanol = text[text.index("<svg") : text.index("</svg>")]
    assert ethanol.count("class='letter'") == 3
    assert "#" not in ethanol
