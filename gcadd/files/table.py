"""A user's file as columns and rows, whatever its format."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Self

from gcadd.errors import FileError, StructureError
from gcadd.files.layout import find_column
from gcadd.files.numbers import decimal_marks, read_number
from gcadd.reading import resolve


@dataclass(slots=True)
class Row:
    """One row, or one record of an SD file. `cells` has one text for each column of its table."""

    line: int
    cells: list[str]
    structure: str  # SMILES, a name or a molfile, as the file has it
    error: str = ""  # why the structure cannot be trusted
    warning: str = ""
    shifted: bool = False  # it has more cells than the others, so they may stand in the wrong columns
    values: Sequence[object] | None = None  # a workbook's cells with their types
    data_lines: Sequence[str] = ()  # what follows the molfile in an SD record

    def smiles(self) -> str:
        """The structure as SMILES, from a name or a molfile if need be. Raises StructureError."""
        if self.error:
            raise StructureError(self.error)
        return resolve(self.structure).smiles


@dataclass
class Table:
    """Rows are read as they are asked for, once. Use it in a `with` block.

    `notes` says what was assumed or passed over, and can grow until the last row. Show it to the user.
    """

    name: str
    columns: list[str]
    rows: Iterator[Row]
    structure_column: int | None = None  # None for an SD file, whose structures are in no column
    sample: list[Row] = field(default_factory=list)  # the first rows
    notes: list[str] = field(default_factory=list)
    delimiter: str = ""
    share_read: Callable[[], float | None] = lambda: None
    cleanup: ExitStack = field(default_factory=ExitStack)
    _marks: dict[int, set[str]] = field(default_factory=dict)

    def __iter__(self) -> Iterator[Row]:
        return self.rows

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.cleanup.close()

    def column(self, name: str) -> int:
        """The index of a column, found by its name in any letter case. Raises FileError."""
        found = find_column(self.columns, name)
        if len(found) == 1:
            return found[0]
        problem = "several columns" if found else "no column"
        listed = ", ".join(f"'{column}'" for column in self.columns[:40])
        raise FileError(f"{self.name} has {problem} named '{name}'", f"Its columns are {listed}.")

    def number(self, row: Row, column: int) -> float | None:
        """A cell as a finite number, or None if it is empty.

        FileError says why it is none, and concerns this cell alone: the next row can still be read.
        """
        if row.shifted:
            raise FileError(
                "The row has more cells than the header, so its numbers may be in the wrong columns"
            )
        value = row.values[column] if row.values and column < len(row.values) else None
        if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
            return float(value)
        if not row.cells[column].strip():
            return None
        try:
            return read_number(row.cells[column], self._decimal_marks(column))
        except ValueError as problem:
            raise FileError(str(problem)) from None

    def _decimal_marks(self, column: int) -> set[str]:
        if column not in self._marks:
            self._marks[column] = (
                decimal_marks(row.cells[column] for row in self.sample)
                or self._marks_anywhere()
                or ({","} if self.delimiter == ";" and self._has_commas(column) else set())
            )
        return self._marks[column]

    def _marks_anywhere(self) -> set[str]:
        if -1 not in self._marks:
            self._marks[-1] = decimal_marks(cell for row in self.sample for cell in row.cells)
        return self._marks[-1]

    def _has_commas(self, column: int) -> bool:
        return any("," in row.cells[column] for row in self.sample)
