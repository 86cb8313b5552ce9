import datetime
import io
import sys
import zipfile

import pytest

from gcadd.errors import FileError, StructureError, UsageError
from support.tables import case, read, structures, table_of, workbook

ROWS = [["name", "SMILES", "value"], ["ethanol", "CCO", -0.31], ["propane", " CCC ", 1.049]]
CELLS = [["name", "SMILES", "value"], ["ethanol", "CCO", "-0.31"], ["propane", "CCC", "1.049"]]


def edited(content, old, new):
    with zipfile.ZipFile(io.BytesIO(content)) as before, zipfile.ZipFile(out := io.BytesIO(), "w") as after:
        assert any(old in before.read(part) for part in before.namelist())
        for part in before.namelist():
            after.writestr(part, before.read(part).replace(old, new), zipfile.ZIP_DEFLATED)
    return out.getvalue()


def test_a_sheet_with_a_title_and_gaps():
    content = workbook(Data=[["Solvents"], [], ROWS[0], ROWS[1], [], ROWS[2]])
    assert read(content) == CELLS
    with table_of(content) as table:
        assert [(row.line, table.number(row, 2)) for row in table] == [(4, -0.31), (6, 1.049)]


def test_the_sheet_with_structures_is_chosen():
    with table_of(workbook(Notes=[["Read me"], ["first"]], Empty=[], Data=ROWS)) as table:
        assert [row.structure for row in table] == ["CCO", "CCC"]
        assert "'Data'" in table.notes[0]


def test_two_sheets_of_structures_need_a_choice():
    content = workbook(Old=[["smiles"], ["CCN"]], New=ROWS)
    with pytest.raises(FileError, match=r"'Old', 'New'.*--sheet"):
        read(content)
    assert structures(content, sheet="old") == ["CCN"]
    assert read(content, sheet="2") == CELLS
    with pytest.raises(FileError, match="no sheet 'Newer'"):
        read(content, sheet="Newer")


def test_a_formula_gives_its_result_or_else_its_text():
    content = workbook(Data=[["smiles", "sum"], ["CCO", 5], ["CCC", "=1+1"], ["CCN", "=2+2"]])
    content = edited(content, b"<f>1+1</f><v />", b"<f>1+1</f><v>2</v>")
    assert [row[1] for row in read(content)] == ["sum", "5", "2", "=2+2"]


def test_a_wrongly_stated_size_cuts_nothing_off():
    assert read(edited(workbook(Data=ROWS), b'ref="A1:C3"', b'ref="A1:A1"')) == CELLS


def test_dates_and_truth_values_read_as_shown():
    content = workbook(Data=[["smiles", "made", "dry"], ["CCO", datetime.date(2024, 3, 1), True]])
    assert read(content)[1] == ["CCO", "2024-03-01", "TRUE"]


def test_damage_is_named():
    content = workbook(Data=ROWS)
    for damaged in (content[:-200], edited(content, b"</sheetData>", b"</oops>")):
        with pytest.raises(FileError, match="damaged workbook"):
            read(damaged)


def test_a_workbook_that_unpacks_too_far_is_refused_unread():
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 41_000_000)
    with pytest.raises(FileError, match="unpacks to more than 40 MB"):
        read(content.getvalue())


def test_without_openpyxl_the_extra_is_named(monkeypatch):
    content = workbook(Data=ROWS)
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(UsageError, match=r"gcadd\[excel\]"):
        read(content)


def test_a_formula_whose_result_is_empty_is_an_empty_cell():
    assert read(*case("20_empty_formula.xlsx"))[1:] == [["ethanol", "CCO", ""], ["hexane", "CCCCCC", "long"]]


def test_escaped_characters_are_restored():
    with table_of(*case("21_carriage_return.xlsx")) as table:
        first, second, third = table
    assert (first.cells[0], second.structure, third.smiles()) == ("two\r\nlines", "CCO", "CC[18OH]")
    content = workbook(Data=[["smiles", "note"], ["CCO", "a_x0009_b_x0020_c"]])
    assert read(content)[1][1] == "a\tb_x0020_c"  # a space needs no escape, so that is the user's text


def test_strict_open_xml_is_read():
    assert read(*case("22_strict.xlsx")) == [["id", "smiles", "purity"], ["7", "CCO", "0.995"]]


@pytest.mark.parametrize(
    ("content", "number"),
    [
        (case("14_cas_as_date.xlsx")[0], "75-09-2"),  # dichloromethane
        (workbook(Data=[["lot", "CAS No."], [1, datetime.date(7440, 9, 7)]]), "7440-09-7"),  # potassium
    ],
    ids=["two digits", "four digits"],
)
def test_a_date_is_traced_to_the_cas_number_that_it_was(content, number):
    with table_of(content) as table, pytest.raises(StructureError, match=f"date.*CAS number {number}"):
        list(table)[-1].smiles()
