"""The one way in for users' files. The format is told by the content."""

import os
import re
from contextlib import ExitStack
from typing import IO

from gcadd.errors import FileError, UsageError
from gcadd.files.delimited import read_records
from gcadd.files.grid import Grid
from gcadd.files.source import Source
from gcadd.files.table import Table
from gcadd.files.text import marked_encoding, read_lines
from gcadd.formats.molfile.blocks import find_counts_line

_SD_FILES = (".sdf", ".sd", ".mol", ".mdl")
_FOREIGN = (
    (rb"\xd0\xcf\x11\xe0", "an old .xls workbook, or one with a password", "Save it as .xlsx or CSV."),
    (
        rb"BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!|\x1f\x8b",
        "packed, and not just with gzip",
        "Unpack it.",
    ),
    (rb"%PDF", "a PDF document", "Copy its table into a spreadsheet."),
    (rb"VjCD", "a ChemDraw document", "Save it as an SD file."),
    (rb"(?i)\s*<(?:\?xml|!doctype|html|table|cml)", "XML or HTML", "Save it as CSV, .xlsx or an SD file."),
    (rb'\s*(?:\[\s*)?\{\s*"', "JSON", "Save it as CSV."),
    (rb"\$RXN|\$RDFILE", "a file of reactions", "gcadd predicts single compounds."),
    (rb"@<TRIPOS>", "a mol2 file", "Save it as an SD file."),
)


def _first_lines(source: Source) -> list[str]:
    """Refuses by name what is no table."""
    for start, kind, hint in _FOREIGN:
        if re.match(start, source.head):
            raise FileError(f"{source.name} is {kind}, which gcadd cannot read", hint)
    text = source.head.decode(marked_encoding(source.head) or "latin-1", "replace")
    if len(re.findall(r"[\x01-\x08\x0e-\x19]", text)) > len(text) / 50 + 1:
        raise FileError(f"{source.name} is not text", "Give CSV, TSV, .smi, .xlsx, a molfile or an SD file.")
    return re.split(r"\r\n?|\n", text)


def _is_sd(source: Source) -> bool:
    lines = _first_lines(source)
    counts = find_counts_line(lines, surely=True)
    if counts is None:
        return source.extension in _SD_FILES
    # A table may hold molfiles too, in quoted cells.
    return source.extension in _SD_FILES or sum(line.count('"') for line in lines[:counts]) % 2 == 0


def open_table(
    source: str | os.PathLike[str] | IO[bytes],
    *,
    name: str = "",
    structure_column: str | None = None,
    sheet: str | None = None,
    header_line: int | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
) -> Table:
    """Open CSV, TSV, a list of SMILES, an Excel workbook, a molfile or an SD file, gzipped or not.

    `source` is a path, "-" for standard input, or a binary stream, which `name` then names. The other
    arguments overrule what is found by looking: a column or a sheet by name or by number from 1, and the
    line of the header, 0 for none. FileError, here or while rows are read, faults the file as a whole.

        with open_table("solvents.csv") as table:
            density = table.column("density")
            for row in table:
                print(row.line, row.smiles(), table.number(row, density))
    """
    if header_line is not None and header_line < 0:
        raise UsageError("The header's line cannot be negative", "Lines count from 1, and 0 means no header.")
    with ExitStack() as cleanup:
        opened = Source(source, name, cleanup)
        if opened.head.startswith(b"PK\x03\x04"):
            from gcadd.files.workbook import read_workbook

            table = read_workbook(opened, cleanup, sheet, structure_column, header_line)
        elif sheet is not None:
            raise UsageError(f"{opened.name} is not a workbook, so it has no sheet '{sheet}'")
        else:
            table = _read_text(opened, structure_column, header_line, delimiter, encoding)
            table.share_read = opened.share_read
        table.cleanup = cleanup.pop_all()
    return table


def _read_text(
    source: Source, column: str | None, header_line: int | None, delimiter: str | None, encoding: str | None
) -> Table:
    if _is_sd(source):
        from gcadd.files.sd import read_sd

        if column is not None:
            raise UsageError(f"{source.name} is an SD file, whose structures are its molfiles, not a column")
        return read_sd(source, encoding)
    notes: list[str] = []
    records, delimiter = read_records(read_lines(source, encoding, notes), source.extension, delimiter)
    return Grid(source.name, records, delimiter, column, header_line).table(notes)
