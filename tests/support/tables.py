"""Files made in memory, and what the reader makes of them."""

import io
from pathlib import Path

import openpyxl
from rdkit import Chem

from gcadd.files import open_table

CASES = Path(__file__).parents[1] / "files" / "cases"


def table_of(content, name="data.csv", **options):
    data = content.encode() if isinstance(content, str) else content
    return open_table(io.BytesIO(data), name=name, **options)


def read(content, name="data.csv", **options):
    """The header and the rows, as lists of cells."""
    with table_of(content, name, **options) as table:
        return [table.columns, *(row.cells for row in table)]


def structures(content, name="data.csv", **options):
    with table_of(content, name, **options) as table:
        return [row.structure for row in table]


def case(name):
    """The content and the name of a file in tests/files/cases, as the functions above take them."""
    return (CASES / name).read_bytes(), name


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def molfile(smiles, title="", **options):
    """As RDKit writes it."""
    molecule = Chem.MolFromSmiles(smiles)
    molecule.SetProp("_Name", title)
    return Chem.MolToMolBlock(molecule, **options)


def sd_record(smiles, title="", **fields):
    data = "".join(f">  <{name}>\n{value}\n\n" for name, value in fields.items())
    return f"{molfile(smiles, title)}{data}$$$$\n"
