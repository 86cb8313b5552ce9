import gzip
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rdkit import Chem

from gcadd.errors import FileError, StructureError
from gcadd.files import open_table
from gcadd.files.writers import SdWriter
from support.tables import case, molfile, read, sd_record, table_of

RECORDS = [
    sd_record("CCO", "ethanol", lot="é7", ic50=">100"),
    sd_record("c1ccccc1", ""),
    sd_record("C[N+](C)(C)C.[Cl-]", "salt", lot="9", note="two\nlines"),
]
CLEAN = "".join(RECORDS)
CELLS = [
    ["title", "lot", "ic50", "note"],
    ["ethanol", "é7", ">100", ""],
    ["", "", "", ""],
    ["salt", "9", "", "two\nlines"],
]
SMILES = ["CCO", "c1ccccc1", "C[N+](C)(C)C.[Cl-]"]
AS_SAVED = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "code page": CLEAN.encode("cp1252"),
    "CR LF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "gzip": gzip.compress(CLEAN.encode()),
    "blank lines between records": "\n" + CLEAN.replace("$$$$\n", "$$$$\n\n\n"),
    "blank title lost": CLEAN.replace("$$$$\n\n", "$$$$\n"),
    "no final $$$$": CLEAN.removesuffix("\n\n$$$$\n"),
    "no M  END": CLEAN.replace("M  END\n", ""),
    "short lines": CLEAN.replace("  0" * 12, "").replace("  0\n", "\n"),
    "trailing spaces": CLEAN.replace("\n", " \n"),
    "no blank line after a value": CLEAN.replace("\n\n>", "\n>").replace("\n\n$", "\n$"),
    "numbered headers": CLEAN.replace(">  <lot>", "> 25 <lot> (MD-1)"),
    "no $$$$ after a bare molfile": RECORDS[0] + molfile("c1ccccc1") + RECORDS[2],
}


def canonical(content, name="a.sdf"):
    with table_of(content, name) as table:
        return [Chem.CanonSmiles(row.smiles()) for row in table]


@pytest.mark.parametrize("name", ["a.SDF", ""])
@pytest.mark.parametrize("way", AS_SAVED)
def test_an_sd_file_as_it_is_saved_reads_like_a_clean_one(way, name):
    assert read(AS_SAVED[way], name) == CELLS
    assert canonical(AS_SAVED[way], name) == SMILES


def test_a_pipe_longer_than_any_buffer_has_its_last_field_too():
    class Pipe(io.BytesIO):
        def seekable(self):
            return False

    with open_table(Pipe((RECORDS[1] * 300 + RECORDS[2]).encode())) as table:
        assert table.columns == ["title", "lot", "note"]
        assert len(list(table)) == 301


def test_a_bad_record_spoils_only_itself_and_knows_its_line():
    with table_of(RECORDS[0] + "rubbish\n>  <lot>\n3\n\n$$$$\n" + RECORDS[1], "a.sdf") as table:
        first, bad, last = table
    assert (first.line, bad.line, last.line) == (1, RECORDS[0].count("\n") + 1, RECORDS[0].count("\n") + 6)
    assert bad.cells[:2] == ["rubbish", "3"]
    with pytest.raises(StructureError, match="not a molfile"):
        bad.smiles()
    assert Chem.CanonSmiles(last.smiles()) == "c1ccccc1"


def test_a_structure_hidden_by_a_missing_separator_is_reported():
    with table_of(RECORDS[0].removesuffix("$$$$\n") + RECORDS[1], "a.sdf") as table:
        assert ["second structure" in row.error for row in table] == [True]


def test_a_table_may_hold_molfiles_in_its_cells():
    assert canonical(f'id,ctab\n1,"{molfile("CCO")}"\n2,"{molfile("CCN")}"\n', "a.csv") == ["CCO", "CCN"]


def test_an_endless_record_is_refused():
    with pytest.raises(FileError, match=r"record from line 1 .* longer than 4,000,000"):
        read(molfile("CCO") + ">  <text>\n" + ("x" * 999 + "\n") * 4100, "a.sdf")


@given(
    records=st.lists(
        st.tuples(
            st.sampled_from(SMILES),
            st.sampled_from(["", "a name", "> odd", "12  3", "M  END", "V2000"]),
            st.dictionaries(
                st.sampled_from(["id", "b p", "µ"]), st.sampled_from(["1", ">5", "a\nb", "V2000"])
            ),
            st.integers(0, 3),
        ),
        min_size=1,
        max_size=4,
    ),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    closed=st.booleans(),
)
def test_any_titles_fields_and_gaps_are_read_back(records, line_end, closed):
    text = "".join("\n" * gap + sd_record(smiles, title, **fields) for smiles, title, fields, gap in records)
    text = (text if closed else text.removesuffix("$$$$\n")).replace("\n", line_end)
    header, *rows = read(text, "a.sdf")
    assert [{name: cell for name, cell in zip(header, row, strict=True) if cell} for row in rows] == [
        {**fields, **({"title": title} if title else {})} for _, title, fields, _ in records
    ]
    assert canonical(text) == [smiles for smiles, *_ in records]


def test_the_numbers_of_a_record_are_no_part_of_a_fields_name():
    header, *rows = read(*case("24_field_numbers.sdf"))
    assert header == ["title", "MP", "DT12", "BP", "EMPTY", "GT"]
    assert rows == [["t", "1", "x", "2", "", "> 100 <200>"]] * 2


@pytest.mark.parametrize(
    "text", ["a warning " * 80 + "ends", "°" * 500, "x" * 199 + " $$$$", "x" * 199 + " > <b>", "$$$$"]
)
def test_a_long_result_is_written_in_lines_that_the_format_allows(text):
    with table_of(*case("23_long_line.sdf")) as table:
        SdWriter(written := io.BytesIO(), table, ["warnings"]).write(next(table.rows), [text])
    assert max(map(len, written.getvalue().splitlines())) <= 200
    [molecule] = Chem.ForwardSDMolSupplier(io.BytesIO(written.getvalue()))
    assert "".join(molecule.GetProp("warnings").split()) == "".join(text.split())
