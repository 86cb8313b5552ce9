import csv
import gzip
import json
from pathlib import Path

import openpyxl
import pytest
from rdkit import Chem

from support.command import REFRACTIVITY, assert_alkanes_in_order, gcadd_command, numbered_alkanes
from support.tables import sd_record, workbook

SHELF = "Shelf 3\n\nName;SMILES;Lot\nethanol;CCO;7\nbroken;C1CC;8\n\nunknown;;9\nhexane;CCCCCC;=1+1\n"


@pytest.fixture
def predict(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(content, *arguments, name="in.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return gcadd_command("predict", "--input", name, *REFRACTIVITY, *arguments)

    return run


def test_one_row_out_for_each_row_in_and_a_summary(predict):
    finished = predict(SHELF)
    assert finished.status == 1
    assert [(r["Name"], r["Lot"], r["refractivity"], r["error"][:7]) for r in finished.rows] == [
        ("ethanol", "7", "12.81", ""),
        ("broken", "8", "", "line 5:"),
        ("unknown", "9", "", "line 7:"),
        ("hexane", "'=1+1", "29.92", ""),
    ]
    assert "error: line 5: Ring 1" in finished.err
    assert finished.err.endswith("4 rows: 2 predicted, 2 refused.\n")


def test_a_missing_value_has_its_reason_and_is_no_error(predict):
    finished = predict("smiles\nClC(Cl)Cl\n")
    [row] = finished.rows
    assert (finished.status, row["refractivity"], row["error"]) == (0, "", "")
    assert "C sp3/HCl3" in row["warnings"]


def _lines_of_json(path):
    return [json.loads(line)["refractivity"] for line in path.read_text().splitlines()]


def _array_of_json(path):
    return [row["properties"].get("refractivity", {}).get("value") for row in json.loads(path.read_text())]


def _packed_tsv(path):
    with gzip.open(path, "rt") as text:
        return [float(row["refractivity"] or 0) or None for row in csv.DictReader(text, delimiter="\t")]


def _sheet(path):
    return [row[3] for row in openpyxl.load_workbook(path).active.iter_rows(min_row=2, values_only=True)]


@pytest.mark.parametrize(
    ("name", "values_in"),
    [("o.jsonl", _lines_of_json), ("o.json", _array_of_json), ("o.tsv.gz", _packed_tsv), ("o.XLSX", _sheet)],
)
def test_the_extension_sets_the_format(predict, tmp_path, name, values_in):
    assert predict(SHELF, "--output", name).out == ""
    assert values_in(tmp_path / name) == pytest.approx([12.81, None, None, 29.92])


def test_the_readable_table_names_each_line(predict):
    out = predict(SHELF, "--format", "table").out
    assert out.index("Line 4, ethanol") < out.index("12.81") < out.index("error: line 5") < out.index("29.92")


def test_a_workbook_with_a_choice(predict):
    content = workbook(Pairs=[["solute", "solvent"], ["CCO", "CCCCCC"]])
    status, _, err = predict(content, name="in.xlsx")
    assert (status, "'solute', 'solvent'" in err, "--structure-column" in err) == (2, True, True)
    assert (
        predict(content, "--structure-column", "solvent", name="in.xlsx").rows[0]["refractivity"] == "29.92"
    )


def test_an_sd_file_to_csv_and_to_itself(predict, tmp_path):
    records = (
        sd_record("CCO", "ethanol", lot=7) + sd_record("*CC", "part") + sd_record("Cc1ccccc1", "toluene")
    )
    first, second, third = predict(records, name="in.sdf").rows
    assert list(first.values())[:4] == ["ethanol", "7", "CCO", "12.81"]
    assert second["error"].startswith(
        f"line {sd_record('CCO', lot=7).count(chr(10)) + 1}: Atom 1 is an R group"
    )
    assert third["refractivity"] == "31.33"

    predict(records, "--output", "out.sdf", name="in.sdf")
    fields = [molecule.GetPropsAsDict() for molecule in Chem.SDMolSupplier(str(tmp_path / "out.sdf"))]
    assert [(f.get("lot"), f.get("refractivity"), "error" in f) for f in fields] == [
        (7, 12.81, False),
        (None, None, True),
        (None, 31.33, False),
    ]


def test_a_measured_column_of_the_same_name_is_kept_and_that_is_told(predict):
    finished = predict("smiles,refractivity\nCCO,12.9\n")
    assert (finished.rows[0]["refractivity_input"], finished.rows[0]["refractivity"]) == ("12.9", "12.81")
    assert "'refractivity_input'" in finished.err


def test_the_input_is_never_overwritten(predict, tmp_path):
    status, _, err = predict(SHELF, "--output", "./in.csv")
    assert (status, "would overwrite" in err, (tmp_path / "in.csv").read_text()) == (2, True, SHELF)


@pytest.mark.parametrize("output", ["out.csv", "out.xlsx"])
def test_a_file_that_fails_late_leaves_no_output(predict, tmp_path, output):
    status, _, err = predict(numbered_alkanes(1500) + "C" * 1_000_001, "--output", output, "--jobs", "1")
    assert (status, "Line 1502" in err) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_a_fault_in_gcadd_costs_one_row(predict, monkeypatch):
    from gcadd.batch import flat

    real = flat.predict_entry
    monkeypatch.setattr(
        flat, "predict_entry", lambda text, *rest: real(text, *rest) if text != "CCC" else 1 / 0
    )
    first, second = predict("CCC\nCCO\n").rows
    assert ("ZeroDivisionError" in first["error"], second["refractivity"]) == (True, "12.81")


def test_rows_stay_in_order_across_chunks(predict):
    assert_alkanes_in_order(predict(numbered_alkanes(700)).rows, 700)


@pytest.mark.parametrize(("property_id", "column"), [("rise, K", "rise, K"), ("error", "predicted_error")])
def test_a_model_files_property_may_have_any_id(tmp_path, property_id, column):
    document = json.loads((Path(__file__).parents[1] / "fit/models/version-1-ridge.json").read_text("utf-8"))
    document["property"] |= {"id": property_id, "unit": "K"}
    (model := tmp_path / "model.json").write_text(json.dumps(document))
    (source := tmp_path / "in.smi").write_text("CCCCO\n")
    [row] = gcadd_command("predict", "-i", source, "-m", model, "-p", property_id, "--jobs", "1").rows
    assert (float(row[f"{column}_low"]) < float(row[column]), row["error"]) == (True, "")
    assert "°C" not in gcadd_command("predict", "CCCCO", "-m", model).out  # it may be a difference
    assert "would overwrite" in gcadd_command("predict", "-i", source, "-m", model, "-o", model).err
