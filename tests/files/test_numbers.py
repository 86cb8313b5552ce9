import pytest

from gcadd.errors import FileError
from support.tables import table_of


def numbers(*cells, delimiter="\t"):
    with table_of(
        f"smiles{delimiter}Value\n" + "".join(f"CCO{delimiter}{cell}\n" for cell in cells)
    ) as table:
        return [table.number(row, table.column("value")) for row in table]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["0.789", "-1.5e-3", "12", "", ".5"], [0.789, -0.0015, 12, None, 0.5]),
        (["0,789", "1,049", "-1,5E+2"], [0.789, 1.049, -150]),
        (["1.049", "1.261"], [1.049, 1.261]),
        (["1,234.5", "1,234,567"], [1234.5, 1234567]),
        (["1.234,5", "1\xa0234,5", "1'234,5"], [1234.5] * 3),
        (["−0.5", "１２.５"], [-0.5, 12.5]),
    ],
)
def test_numbers_as_people_type_them(cells, expected):
    assert numbers(*cells) == expected


def test_semicolons_imply_decimal_commas():
    assert numbers("1,049", "1,261", delimiter=";") == [1.049, 1.261]


@pytest.mark.parametrize("cells", [["1,049"], ["0.5", "1,049"], ["0,5", "1.049"]])
def test_a_mark_that_may_group_thousands_is_not_guessed(cells):
    with pytest.raises(FileError, match=r"could be 1\.049 or 1049"):
        numbers(*cells)


@pytest.mark.parametrize(
    "cell", ["n/a", "NaN", "inf", "1e999", ">5", "12.5²", "(0.8)", "1_000", "1-2", "1 2"]
)
def test_what_is_no_number_is_named(cell):
    with pytest.raises(FileError, match="is not a number"):
        numbers(cell)


@pytest.mark.parametrize("text", ["smiles,value\nCCO,0,789\n", "smiles,value,note\nCCO,0,789,\n"])
def test_a_decimal_comma_that_split_its_cell_is_not_read_as_zero(text):
    with table_of(text) as table, pytest.raises(FileError, match="more cells than the header"):
        table.number(next(iter(table)), 1)


def test_a_missing_column_lists_those_there_are():
    with table_of("smiles,bp\nCCO,351\n") as table, pytest.raises(FileError, match="'smiles', 'bp'"):
        table.column("density")
