import pytest

from gcadd.errors import FileError
from support.tables import case, read, structures, table_of


@pytest.mark.parametrize(
    "text",
    [
        "id,SMILES\n1,CCO\n2,CCC\n",
        "id,Isomeric SMILES \n1,CCO\n2,CCC\n",
        "Nr;Struktur;Dichte\n1;CCO;0,789\n2;CCC;0,493\n",
        "1,CCO,0.789\n2,CCC,0.493\n",
        "ethanol\tCCO\npropane\tCCC\n",
        "Our solvents\nethanol,CCO\npropane,CCC\n",
        "Our SMILES list\nid,compound\n1,CCO\n2,CCC\n",
        "well,toxic,compound,formula\nB1,N,CCO,C2H6O\nC2,N,CCC,C3H8\n",
        "smiles source,structure\nPubChem,CCO\nPubChem,CCC\n",
        "smiles,parent_smiles\nCCO,CC\nCCC,CC\n",
        "name,compound\nethanol,CCO\npropane,CCC\n",
        "id smiles\n1  CCO\n2 CCC\n",
        "ethanol CCO\npropane CCC\n",
        "smiles,name\nCCO\nCCC\n",
        "SMILES list, by lab 4, 2024\nname,smiles\na,CCO\nb,CCC\n",
        "Structure\nCCO\nCCC\n",
        "Solvents\n\nSMILES\nCCO\nCCC\n",
        "smiles,C,N\nCCO,2,0\nCCC,3,0\n",
        "CO2 uptake,NO,smiles\n1,2,CCO\n3,4,CCC\n",
        "COP,smiles\n1,CCO\n3,CCC\n",
    ],
)
def test_the_structure_column_is_found_by_name_or_content(text):
    assert structures(text) == ["CCO", "CCC"]


def test_a_column_of_names_serves_when_there_is_no_smiles():
    assert structures("lot,solvent\n17,ethanol\n18,acetic acid\n") == ["ethanol", "acetic acid"]


@pytest.mark.parametrize("first", ["1,garbage", "first,C1CC", "first,c1ccnc1", "first,ethanol", "1,"])
def test_a_bad_first_row_is_not_taken_for_a_header(first):
    assert len(structures(f"{first}\nb,CCO\nc,CCC\nd,CCN\n")) == 4


@pytest.mark.parametrize("header", ["", "id,compound\n", "id,smiles\n"])
@pytest.mark.parametrize("remark", ["no SMILES", "not_a_smiles", "SMILES not found"])
def test_a_remark_in_place_of_the_first_structure_is_a_row(header, remark):
    assert structures(f"{header}1,{remark}\n2,CCO\n3,CCC\n") == [remark, "CCO", "CCC"]


def test_a_header_of_unknown_words_is_announced():
    with table_of("Probe,Struktur\na,CCO\n") as table:
        assert table.notes == ["Structures were read from the column 'Struktur' (header on line 1)."]


@pytest.mark.parametrize(
    ("text", "candidates"),
    [
        ("solute,solvent\nCCO,CCC\nCCN,CCCC\n", "'solute', 'solvent'"),
        ("SMILES 1,SMILES 2\nCCO,CCC\n", "'SMILES 1', 'SMILES 2'"),
        ("smiles,smiles\nCCO,CCC\n", "'1', '2'"),
        ("x,CCO,CCC\ny,CCN,CCCC\n", "'2', '3'"),
        ("a,b\n1,2\n", "'a', 'b'"),
    ],
)
def test_doubt_names_the_candidates_and_the_flag(text, candidates):
    with pytest.raises(FileError, match=f"{candidates}.*--structure-column"):
        read(text)


@pytest.mark.parametrize("choice", ["solvent", "SOLVENT", "2"])
def test_the_flag_settles_it(choice):
    assert structures("Pairs\nsolute,solvent\nCCO,CCC\n", structure_column=choice) == ["CCC"]


@pytest.mark.parametrize("choice", ["third", "3", "0"])
def test_a_column_that_is_not_there_is_refused(choice):
    with pytest.raises(FileError, match=f"no column '{choice}'.*'solute', 'solvent'"):
        read("solute,solvent\nCCO,CCC\n", structure_column=choice)


def test_the_header_line_can_be_given():
    assert structures("a,b\nx,CCO\ny,CCC\n", header_line=0) == ["b", "CCO", "CCC"]
    assert read("old,CCN\n\nid,s\n1,CCO\n", header_line=3) == [["id", "s"], ["1", "CCO"]]


def test_a_header_alone_is_a_table_without_rows():
    assert read("name,smiles\n") == [["name", "smiles"]]


def test_rows_without_a_structure_are_kept():
    assert structures("smiles,density\n,g/mL\nCCO,0.789\n,0.789\n") == ["", "CCO", ""]


@pytest.mark.parametrize(
    ("content", "taken"),
    [
        (case("09_two_smiles_columns.csv")[0], "IsomericSMILES"),
        ("SMILES 1,SMILES 2\nOCC,CCO\n,CCC\n", "SMILES 2"),
        ("name,CAS\nethanol,64-17-5\nour new solvent,108-88-3\n", "CAS"),
        ("CAS,name\n64-17-5,ethanol\n,toluene\n", "name"),
    ],
)
def test_of_columns_with_the_same_compounds_the_fullest_is_taken_and_named(content, taken):
    with table_of(content) as table:
        assert table.columns[table.structure_column] == taken
        assert f"column '{taken}'. In the first rows, the same compounds" in table.notes[0]


@pytest.mark.parametrize(
    "text", ["name,CAS\nethanol,64-17-5\nbenzene,108-88-3\n", "SMILES 1,SMILES 2\nCCO,\n,CCC\n"]
)
def test_columns_that_differ_in_one_row_or_never_meet_need_a_choice(text):
    with pytest.raises(FileError, match="Several columns"):
        read(text)


def test_a_second_column_of_the_same_compounds_in_an_overlong_row():
    assert structures("1,CCO\n2,CCO,x,OCC\n3,CCC\n") == ["CCO", "CCO", "CCC"]
