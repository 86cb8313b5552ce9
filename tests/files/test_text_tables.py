import csv
import gzip
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gcadd.errors import FileError, GcaddError, UsageError
from gcadd.files import open_table
from gcadd.files.limits import MAX_COLUMNS, MAX_LINE
from support.tables import read, structures, table_of

ROWS = [
    ["name", "smiles", "note"],
    ["ethanol", "CCO", "café"],
    ["1,2-dichloroethane", "ClCCCl", 'a "dry" one; µ'],
    ["benzene", "c1ccccc1", ""],
]


def saved(rows=ROWS, **dialect):
    text = io.StringIO()
    csv.writer(text, **{"lineterminator": "\n", **dialect}).writerows(rows)
    return text.getvalue()


CLEAN = saved()
AS_SAVED = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 big-endian, unmarked": CLEAN.encode("utf-16-be"),
    "UTF-16 little-endian, unmarked": CLEAN.encode("utf-16-le"),
    "UTF-32": CLEAN.encode("utf-32"),
    "Windows code page": CLEAN.encode("cp1252"),
    "one stray byte": CLEAN.encode().replace("é".encode(), b"\xe9"),
    "CR LF": saved(lineterminator="\r\n"),
    "CR": saved(lineterminator="\r"),
    "CR CR LF": saved(lineterminator="\r\r\n"),
    "no last line end": CLEAN.rstrip(),
    "DOS end of file": CLEAN + "\x1a",
    "semicolons": saved(delimiter=";"),
    "tabs": saved(delimiter="\t"),
    "pipes": saved(delimiter="|"),
    "Excel's Unicode text": saved(delimiter="\t", lineterminator="\r\n").encode("utf-16"),
    "all quoted": saved(quoting=csv.QUOTE_ALL),
    "spaces after commas": CLEAN.replace(",C", ", C").replace(',"', ', "').replace(",s", " , s"),
    "sep line": "sep=;\n" + saved(delimiter=";"),
    "sep line, odd delimiter": "\ufeffSEP=~\r\n" + saved(delimiter="~"),
    "title": "Solvents, March\n\n" + CLEAN,
    "title that says SMILES": "SMILES of our solvents,,\n,,\n" + CLEAN,
    "export details": "Exported,2024-01-02\nUser,lab 4\n\n" + CLEAN,
    "group names above": "Compound,,Other\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n  \n,,\n"),
    "trailing delimiter": CLEAN.replace("\n", ",\n"),
    "code fence": f"```csv\n{CLEAN}```\n",
    "gzip": gzip.compress(CLEAN.encode("utf-16")),
}


@pytest.mark.parametrize("name", ["data.csv", "DATA.TXT", ""])
@pytest.mark.parametrize("way", AS_SAVED)
def test_a_file_as_it_is_saved_reads_like_a_clean_one(way, name):
    assert read(AS_SAVED[way], name) == ROWS
    assert structures(AS_SAVED[way], name) == ["CCO", "ClCCCl", "c1ccccc1"]


@pytest.mark.parametrize(
    ("encoding", "word"),
    [
        ("cp1251", "Этиловый спирт"),
        ("gbk", "无水乙醇"),
        ("cp932", "エタノール表"),
        ("cp949", "에탄올"),
        ("cp1252", "Größe"),
    ],
)
@pytest.mark.parametrize("ascii_rows", [0, 9000])
def test_a_code_page_is_guessed_and_the_guess_is_told(encoding, word, ascii_rows):
    with table_of(
        ("smiles,name\n" + "CCO,ethanol\n" * ascii_rows + f"CCO,{word}\n").encode(encoding)
    ) as table:
        assert list(table)[-1].cells == ["CCO", word]
        assert encoding in table.notes[0]
        assert "--encoding" in table.notes[0]


def test_the_encoding_can_be_given():
    assert read("smiles,name\nCCO,líh žlutý ř\n".encode("cp1250"), encoding="cp1250")[1][1] == "líh žlutý ř"
    with pytest.raises(UsageError, match="Unknown encoding 'klingon'"):
        read(CLEAN, encoding="klingon")


def test_rows_know_their_lines():
    with table_of('Title\n\nsmiles,note\nCCO,"two\nlines"\n\nCCC,x\n') as table:
        assert [(row.line, row.cells[1]) for row in table] == [(4, "two\nlines"), (7, "x")]
        assert "Line 1 was passed over" in table.notes[0]


def test_a_stray_quote_swallows_no_rows():
    text = (
        'name,smiles\n"dry ethanol,CCO\npropane,CCC\n"butane",CCCC\n5" pipe,CCCCC\n"open,CCCCCC\nlast,CCN\n'
    )
    assert structures(text) == ["CCO", "CCC", "CCCC", "CCCCC", "CCCCCC", "CCN"]


def test_an_unquoted_comma_never_shifts_another_cell_into_the_structure():
    with table_of("name,smiles\nethanol,CCO\nN,O,CNO\npropane,CCC\n") as table:
        _, shifted, _ = table
    assert "3 cells" in shifted.error
    assert shifted.cells == ["N", "O,CNO"]


def test_an_unquoted_comma_after_the_structure_is_only_a_warning():
    with table_of("smiles,name\nClCCCl,1,2-dichloroethane\n") as table:
        [row] = table
    assert (row.cells, row.error) == (["ClCCCl", "1,2-dichloroethane"], "")
    assert "3 cells" in row.warning


@pytest.mark.parametrize("name", ["a.smi", "a.SMI.gz", "a.txt", ""])
def test_smiles_with_names(name):
    text = (
        "# from the shelf\nCCO ethanol\nClCCCl  1,2-dichloroethane, dry\nCCC\nC[C@H](O)CC |&1:1| 2-butanol\n"
    )
    assert read(text, name) == [
        ["smiles", "name"],
        ["CCO", "ethanol"],
        ["ClCCCl", "1,2-dichloroethane, dry"],
        ["CCC", ""],
        ["C[C@H](O)CC |&1:1|", "2-butanol"],
    ]


def test_a_smi_file_may_have_a_header():
    assert read("SMILES Name\nCCO 64-17-5\n", "a.smi") == [["SMILES", "Name"], ["CCO", "64-17-5"]]


@pytest.mark.parametrize(
    "lines",
    [
        ["CCO", "CC O", "CCC", "CC (=O)O"],
        ["CC O"],
        ["CCO", "CC,O", "CCC"],
        ["CCO", "CC;O"],
        ["vitamin C", "acetic acid"],
        ["CCO", "acetic acid", "CCC"],
        ["N,N-dimethylformamide", "1,2-dichloroethane", "ethanol"],
        ["N,N-dimethylnothing"],
        ["N methyl pyrrolidone", "ethanol", "acetic acid"],
        ["CCO", "N methyl pyrrolidone", "CCC"],
        ["ethanl", "CCO"],
        ["C1CC", "CCO"],
        ["C", "N", "O"],
    ],
)
def test_a_pasted_list_keeps_each_line_whole(lines):
    assert structures("\n".join(lines), "") == lines


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"\n \n", "is empty"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), r"old \.xls"),
        (b"%PDF-1.7", "PDF"),
        (b'[{"smiles": "CCO"}]', "JSON"),
        (b"<html><table>", "HTML"),
        (bytes(range(256)) * 4, "not text"),
        (gzip.compress(CLEAN.encode())[:-12], "incomplete gzip"),
        (gzip.compress(b"smiles\n" + b"CCO\n" * 50_000)[:-12], "incomplete gzip"),
        (CLEAN.encode("utf-16")[:-1], "not utf-16 text"),
        (b"smiles\nCCO" + b"," * MAX_COLUMNS + b"x\n" + b"CCO,x\n", "more than 10,000 columns"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_table_is_refused_by_name(content, message):
    with pytest.raises(FileError, match=message):
        read(content)


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    for path in (tmp_path / "absent.csv", tmp_path):
        with pytest.raises(FileError, match=f"Cannot read .*{path.name}"):
            open_table(path)


def test_an_endless_line_is_refused_without_reading_on():
    class Endless(io.RawIOBase):
        given = 0

        def read(self, size):
            self.given += size
            return b"C" * size

    with pytest.raises(FileError, match=r"Line 1 .* longer than 1,000,000"):
        open_table(stream := Endless())
    assert stream.given < 2 * MAX_LINE


SMILES = st.sampled_from(["CCO", "c1ccccc1", "CC(=O)O", "F/C=C\\F", "C[N+](C)(C)C.[Cl-]", "CC#N"])
TEXT = st.text(st.sampled_from("aeéµ漢 ,;\t|\"'\n=-0.5#"), max_size=12).map(str.strip)


@given(
    rows=st.lists(st.tuples(TEXT, SMILES, TEXT), min_size=1, max_size=8),
    order=st.permutations(range(3)),
    header=st.sampled_from(["smiles", "SMILES", "Canonical_Smiles"]),
    delimiter=st.sampled_from(",;\t"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    line_end=st.sampled_from(["\n", "\r\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    title=st.sampled_from(["", "My solvents\n", "List; 2024, March\n\n"]),
)
def test_whatever_the_csv_module_writes_is_read_back(
    rows, order, header, delimiter, quoting, line_end, encoding, title
):
    table = [[row[i] for i in order] for row in [("name", header, "note"), *rows]]
    content = title + saved(table, delimiter=delimiter, quoting=quoting, lineterminator=line_end)
    assert read(content.encode(encoding)) == table
    assert structures(content.encode(encoding)) == [smiles for _, smiles, _ in rows]


PIECES = [
    b"smiles",
    b"CCO",
    b",",
    b";",
    b"\t",
    b'"',
    b"\n",
    b"\r",
    b" ",
    b"\xe9",
    b"\0",
    b"1,5",
    b"sep=",
    b"#",
    b"x",
]


@given(
    content=st.lists(st.sampled_from(PIECES), max_size=25).map(b"".join) | st.binary(max_size=60),
    name=st.sampled_from(["a.csv", "a.smi", "a.sdf", "a.xlsx"]),
    column=st.sampled_from([None, "1", "2", "x"]),
    header_line=st.sampled_from([None, 0, 1, 2]),
)
def test_any_bytes_give_full_rows_or_a_gcadd_error(content, name, column, header_line):
    try:
        header, *rows = read(content, name, structure_column=column, header_line=header_line)
    except GcaddError as error:
        assert error.message
    else:
        assert all(len(row) == len(header) for row in rows)
