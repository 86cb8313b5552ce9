"""What the front page asks of Python, through the same JSON door as the browser."""

import csv
import io
import json
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rdkit import Chem

import gcadd
from gcadd import web
from gcadd.batch.flat import FIRST_RELEASED
from gcadd.models.routes import MODELS
from gcadd.tables import DATA_DIR
from support.browser import BMIM_BF4
from support.calculator import UNMEASURED, write_model

ANISOLE = "COc1ccccc1"


def call(name, **arguments):
    answer = json.loads(web.call(f"calculator.{name}", json.dumps(arguments)))
    return answer.get("result", answer)


def calculate(smiles, opened="", **query):
    return call("results.calculate", query={"smiles": smiles, **query}, opened=opened)


def rows_of(smiles, **query):
    return {row["property"]: row for row in calculate(smiles, **query)["rows"]}


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("smiles", [ANISOLE, BMIM_BF4, "O", "NN", "CNC(=O)CSP(=O)(OC)OC", "[BMIM][NTf2]"])
def test_rows_are_the_librarys_estimates(smiles, model):
    rows = rows_of(smiles, model=model)
    expected = gcadd.predict(smiles, model=model)
    assert rows.keys() == expected.keys()
    for row, estimate in ((rows[name], expected[name]) for name in rows):
        for field in ("value", "low", "high", "unit", "conditions", "model", "reason"):
            assert row[field] == getattr(estimate, field)
        assert set(row["warnings"]) >= set(estimate.warnings)


def test_the_published_value_and_its_error_stand_beside_the_fitted_one():
    published = calculate(ANISOLE, "surface_tension", model="fitted")["published"]
    assert (published["value"], published["paper_error"]) == (pytest.approx(35.23, abs=0.011), 2.16)
    assert calculate(ANISOLE, "log_p")["published"] is None


def test_a_disagreement_is_warned_of_once():
    row = rows_of("CN(N=O)c1ccccc1", model="fitted")["refractivity"]  # published 28.6, measured 40.1
    assert sum("disagree" in warning for warning in row["warnings"]) == 1


def test_only_the_open_property_has_terms():
    answer = calculate(ANISOLE, "surface_tension", model="published")
    assert not any("terms" in row for row in answer["rows"])
    total = sum(term["count"] * term["contribution"] for term in answer["opened"]["terms"])
    assert total == pytest.approx(35.23, abs=0.011)
    assert calculate(ANISOLE, "no such property")["opened"] is None


@pytest.mark.parametrize("opened", [*FIRST_RELEASED, "flash_point", *"ESABL"])
def test_the_atoms_shares_add_up_to_the_value_they_are_shares_of(opened):
    shares = calculate("CC(=O)Nc1ccc(O)cc1", opened, with_descriptors=True)["shares"]
    assert [atom for atom, _ in shares["atoms"]] == list(range(11))
    assert sum(value for _, value in shares["atoms"]) + shares["rest"] == pytest.approx(shares["of"]["value"])
    assert shares["of"]["property"] == {"refractive_index": "refractivity"}.get(opened, opened)


def test_atom_maps_are_the_atoms_of_the_groups_also_after_explicit_hydrogens():
    answer = calculate("[H]OC([H])([H])C")
    molecule = Chem.MolFromSmiles(answer["structure"]["mapped"])
    symbols = {atom.GetAtomMapNum() - 1: atom.GetSymbol() for atom in molecule.GetAtoms()}
    found = {group["name"]: [symbols[atom] for atom in group["atoms"]] for group in answer["groups"]}
    assert found == {"O/HC": ["O"], "C sp3/H2CO": ["C"], "C sp3/H3C": ["C"]}


def test_what_a_model_does_not_cover_is_only_mentioned():
    assert rows_of(BMIM_BF4)["log_p"]["only_mentioned"]
    assert rows_of("CCO", model="published")["log_p"]["only_mentioned"]
    lacking = rows_of("CC#N", model="published")["surface_tension"]
    assert (lacking["value"], lacking["only_mentioned"]) == (None, False)


def test_given_values_reach_the_models():
    rows = rows_of("CC(C)CCC", model="published", given={"retention_index": 561.31, "density": 0.65})
    expected = gcadd.predict("CC(C)CCC", model="published", retention_index=561.31, density=0.65)
    assert {name: row["value"] for name, row in rows.items()} == {
        name: e.value for name, e in expected.items()
    }
    descriptors = calculate("CCO", given={"L": 1.485}, with_descriptors=True)["descriptors"]
    assert [(row["value"], row["model"]) for row in descriptors if row["property"] == "L"] == [
        (1.485, "given")
    ]


@pytest.mark.parametrize(
    ("query", "of_structure", "may_be_name"),
    [
        ({"smiles": "C1CC"}, True, True),
        ({"smiles": "CCO.O"}, True, False),
        ({"smiles": "CCO", "given": {"density": 789}}, False, False),
        ({"smiles": "CCO", "given": {"retention_index": 500}, "with_descriptors": True}, False, False),
        ({"smiles": "CCO", "model": str(Path(DATA_DIR, "fitted", "log_p.json"))}, False, False),
    ],
)
def test_a_refusal_says_what_it_is_about(query, of_structure, may_be_name):
    refusal = calculate(**query)["refusal"]
    assert (refusal["of_structure"], refusal["may_be_name"]) == (of_structure, may_be_name)


@given(
    st.text("CNOSFcn1()=#[]+-.H <", max_size=12), st.sampled_from(MODELS), st.sampled_from(["density", "L"])
)
def test_any_text_gets_rows_or_a_refusal(text, model, opened):
    answer = calculate(text, opened, model=model, with_descriptors=True)
    assert ("rows" in answer) != ("refusal" in answer)


def test_a_model_file_in_kelvin_gets_no_celsius_and_no_links(tmp_path):
    path = str(write_model(tmp_path, id="boiling_point", unit="K"))
    answer = calculate("CCO", "boiling_point", model_file=path)
    assert ([row["shown"]["also"] for row in answer["rows"]], answer["published"]) == ([""], None)
    assert {term["reference"] for term in answer["opened"]["terms"]} == {None}
    assert rows_of("CCO")["boiling_point"]["shown"]["also"].endswith("°C")


def test_the_version_tells_two_model_files_of_one_name_apart(tmp_path):
    first = write_model(tmp_path, unit="K")
    (tmp_path / "other").mkdir()
    second, copy = write_model(tmp_path / "other", unit="Pa"), shutil.copy(first, tmp_path / "copy.json")
    versions = [calculate("CCO", model_file=str(path))["version"] for path in (first, second, copy)]
    assert versions[0] != versions[1]
    assert versions[0].split()[-1] == versions[2].split()[-1]


def test_names_resolve_and_are_suggested():
    found = call("entry.look_up", text="64-17-5")["resolved"]
    assert (Chem.CanonSmiles(found["smiles"]), found["kind"], found["name"]) == ("CCO", "cas", "ethanol")
    unfinished = call("entry.look_up", text="tolue")
    assert "refusal" in unfinished
    assert unfinished["suggestions"][0]["text"] == "toluene"


def test_a_heading_claims_no_other_stereoisomer():
    cis, trans = (call("evidence.measured", query={"smiles": smiles}) for smiles in (r"C/C=C\C", "C/C=C/C"))
    assert ("cis" in cis["name"] or "Z" in cis["name"], "trans" in trans["name"] or "E" in trans["name"]) == (
        True,
        True,
    )


def test_several_lines_must_be_a_molfile():
    molfile = Chem.MolToMolBlock(Chem.MolFromSmiles(ANISOLE))
    assert Chem.CanonSmiles(call("entry.read_lines", text=molfile)) == ANISOLE
    assert "batch page" in call("entry.read_lines", text="CCO\nCCC")["error"]["hint"]


def test_polarizability_has_the_evidence_of_refractivity():
    measured = call("evidence.measured", query={"smiles": "CCO"})["measurements"]
    assert measured["polarizability"]["value"] == pytest.approx(5.11, abs=0.05)  # CRC Handbook
    values = [
        [
            neighbour["value"]
            for neighbour in call("evidence.similar", smiles=UNMEASURED, property_id=name, units=[])
        ]
        for name in ("refractivity", "polarizability")
    ]
    assert len(values[0]) == 5
    assert values[1] == pytest.approx([0.3964 * value for value in values[0]])


@pytest.mark.parametrize("kind", ["text", "csv", "json"])
def test_every_export_has_value_warning_version_and_citation(kind):
    query = {"smiles": BMIM_BF4, "model": "published", "given": {"density": 1.2}, "with_descriptors": True}
    exported = call(f"export.as_{kind}", query=query)
    warning = gcadd.predict(BMIM_BF4, model="published")["log_viscosity"].warnings[0]
    for part in ("47.8", warning, f"gcadd {gcadd.__version__}", "Liquids 2022, 2, 327", "1.2"):
        assert part in exported


def test_csv_keeps_negative_numbers_and_makes_no_formula(tmp_path):
    def rows(**query):
        return list(csv.DictReader(io.StringIO(call("export.as_csv", query={"smiles": "CCCCCC", **query}))))

    [viscosity] = [row for row in rows(model="published") if row["property"] == "log_viscosity"]
    assert float(viscosity["value"]) == pytest.approx(-0.46, abs=0.011)
    [own] = rows(model_file=str(write_model(tmp_path, id="=1+1", name="@SUM(A1)")))
    assert (own["property"], own["name"]) == ("'=1+1", "'@SUM(A1)")
