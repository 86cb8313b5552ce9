import csv
import datetime
import io
import json

import openpyxl
import pytest
from rdkit import Chem

from gcadd.errors import UsageError
from gcadd.files.output_formats import writer_for
from support.tables import molfile, sd_record, table_of, workbook

FORMULAS = ["=1+1", "+A1", "-A1+2", "@SUM(A1)", "-2+3", "=cmd|' /C calc'!A0"]
NUMBERS = ["-0.31", "-1e-05", "12"]
TEXTS = ["(-)-menthol", "-", "007", "1E5", "a;=1", 'say "é"']
USERS = "smiles\t=note\n" + "".join(f"CCO\t{cell}\n" for cell in FORMULAS + NUMBERS + TEXTS)


def written(content, file_format, name="a.csv"):
    with table_of(content, name) as table:
        writer = writer_for(file_format)(stream := io.BytesIO(), table, ["density", "density_low", "error"])
        for row in table:
            writer.write(row, [-1.23456789, None, ""])
        writer.finish()
    return stream.getvalue()


def sheet_of(content):
    return list(openpyxl.load_workbook(io.BytesIO(content)).active.iter_rows())


@pytest.mark.parametrize(("file_format", "delimiter"), [("csv", ","), ("tsv", "\t")])
def test_in_csv_no_text_is_a_formula_and_negative_numbers_stay(file_format, delimiter):
    header, *rows = csv.reader(io.StringIO(written(USERS, file_format).decode()), delimiter=delimiter)
    assert header == ["smiles", "'=note", "density", "density_low", "error"]
    assert [row[1] for row in rows] == [f"'{text}" for text in FORMULAS] + NUMBERS + TEXTS
    assert rows[0][2:] == ["-1.2345679", "", ""]


def test_in_a_workbook_text_is_text_and_numbers_are_numbers():
    header, *rows = sheet_of(written(USERS, "xlsx"))
    assert (header[1].value, header[1].data_type) == ("=note", "s")
    assert [(row[1].value, row[1].data_type) for row in rows] == [
        *[(text, "s") for text in FORMULAS],
        *[(float(text), "n") for text in NUMBERS],
        *[(text, "s") for text in TEXTS],
    ]
    assert [cell.value for cell in rows[0][2:]] == [-1.23456789, None, None]


def test_decimal_commas_become_numbers_in_a_workbook_and_control_codes_do_not_break_it():
    _, row = sheet_of(written("smiles;logp;note\nCCO;-0,31;a\x1b[0m\n", "xlsx"))
    assert [cell.value for cell in row[1:3]] == [-0.31, "a\ufffd[0m"]


def test_a_workbooks_cells_keep_their_types():
    cells = ["CCO", datetime.datetime(2024, 3, 1), 0.125, "12", True]
    _, row = sheet_of(written(workbook(Data=[["smiles", "a", "b", "c", "d"], cells]), "xlsx"))
    assert [cell.value for cell in row[:5]] == cells


def test_no_column_is_lost_to_another_of_its_name():
    row = json.loads(written("smiles,density,x,x,\nCCO,=0.789,1,2,3\n", "jsonl"))
    assert row == {
        **{"smiles": "CCO", "density_input": "=0.789", "x": "1", "x_4": "2", "column_5": "3"},
        **{"density": -1.23456789, "density_low": None, "error": ""},
    }


def test_sd_records_keep_their_molfile_and_fields():
    first = sd_record("C[C@H](O)CC", "butanol", density="0.81", lot="7")
    text = written(first + "\n\n" + molfile("CCN").replace("M  END\n", ""), "sdf", "a.sdf").decode()
    assert text.startswith(molfile("C[C@H](O)CC", "butanol"))
    supplier = Chem.SDMolSupplier()
    supplier.SetData(text)
    assert [(Chem.MolToSmiles(m), m.GetPropsAsDict()) for m in supplier] == [
        ("CC[C@H](C)O", {"density_input": 0.81, "lot": 7, "density": -1.2345679}),
        ("CCN", {"density": -1.2345679}),
    ]


def test_a_table_has_no_records_to_write():
    with pytest.raises(UsageError, match="Only an SD file"):
        written(USERS, "sdf")
