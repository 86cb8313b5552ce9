"""Rows of cells, from text or a sheet, made into a table."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain

from gcadd.errors import FileError
from gcadd.files.commas import is_cut, rejoin
from gcadd.files.layout import Layout, Record, find_layout, names_smiles, take_sample
from gcadd.files.structures import is_smiles, is_structure
from gcadd.files.table import Row, Table
from gcadd.formats.smiles.text import SUFFIX


class EmptyError(FileError):
    """A file or a sheet has no rows at all."""


def _width(record: Record) -> int:
    return max((i + 1 for i, cell in enumerate(record.cells) if cell), default=0)


class Grid:
    """Looks at the first rows at once. `delimiter` is None for a sheet and empty for a list."""

    def __init__(
        self,
        name: str,
        records: Iterator[Record],
        delimiter: str | None,
        structure_column: str | None,
        header_line: int | None,
    ) -> None:
        self.name = name
        self.delimiter = delimiter
        self._rest = records
        self._sample = take_sample(records, header_line or 0)
        if not self._sample:
            raise EmptyError(f"{name} is empty" + (f" from line {header_line} on" if header_line else ""))
        self.layout: Layout = find_layout(
            self._sample, structure_column, header_line, is_list=delimiter == ""
        )
        self._data = self._sample[self.layout.first_row :]
        self._width, self._usual_cells = self._measure()
        header, column = self.layout.header, self.layout.structure_column
        self._says_smiles = bool(header and any(map(names_smiles, header.cells[column : column + 1])))

    def _measure(self) -> tuple[int, int]:
        """The number of columns, and the number of cells past which a row has a delimiter too many."""
        header = self.layout.header
        widest = max(map(_width, [*self._data, *([header] if header else [])]))
        least = self.layout.structure_column + 1
        if not self.delimiter:
            return max(widest, least), 0
        if header:
            return max(min(widest, len(header.cells)), least), len(header.cells)
        # Of two widths that are equally common, the narrower is the one without a comma in a name.
        counts = Counter(len(record.cells) for record in self._data)
        usual = max(counts, key=lambda count: (counts[count], -count))
        return max(min(widest, usual) if least > 1 else widest, least), usual

    def _column_names(self) -> list[str]:
        if header := self.layout.header:
            unnamed = ["name" if self.delimiter == "" else ""] * self._width
            return [name.strip() for name in [*header.cells, *unnamed][: self._width]]
        names = [f"column_{i + 1}" for i in range(self._width)]
        if self.delimiter == "":
            names[1:2] = ["name"] * len(names[1:2])
        column = self.layout.structure_column
        holds_smiles = any(
            is_smiles(cell) for record in self._data for cell in record.cells[column : column + 1]
        )
        names[column] = "smiles" if holds_smiles else "structure"
        return names

    def _row(self, record: Record) -> Row:
        """The row, with its structure whole even if the delimiter has cut it."""
        cells, column = record.cells, self.layout.structure_column
        row = self._fitted(record)
        if len(cells) <= column + 1:
            return row
        if cells[column + 1].startswith("|") and SUFFIX.fullmatch(f" {cells[column + 1]}", 1):
            row.structure += f" {cells[column + 1]}"
        elif self.delimiter == "," and not self._says_smiles:
            extra = max(0, len(cells) - self._usual_cells)
            end = column + 1 + (extra or 1)
            cut = is_cut(cells[column:], likely=extra > 0)
            if (extra or cut) and is_structure(whole := rejoin(cells[column:end])):
                row = self._fitted(Record(record.line, [*cells[:column], whole, *cells[end:]]))
                row.warning, row.shifted = f"'{whole}' was read as one cell, though it has no quotes.", True
            elif cut:
                row.error = f"'{row.structure}' seems to be cut off at a comma. Put quotes around the name."
        return row

    def _fitted(self, record: Record) -> Row:
        line, cells, values = record
        width, column = self._width, self.layout.structure_column
        if len(cells) <= width:
            cells = cells + [""] * (width - len(cells))
            return Row(line, cells, cells[column], values=values)
        row = Row(line, cells[:width], cells[column], values=values)
        too_many = bool(self.delimiter) and len(cells) > self._usual_cells
        if any(cells[width:]):
            row.cells[-1] = (self.delimiter or " ").join(cells[width - 1 : _width(record)])
            row.values = values and values[: width - 1]
            row.shifted = True
            problem = f"The row has {_width(record)} cells where the table has {width}"
            if too_many and (column or width == 1):
                row.error = f"{problem}. Put quotes around a text that holds '{self.delimiter}'."
            elif self.delimiter != "":
                row.warning = f"{problem}; the last column holds the rest."
        elif too_many and self.delimiter == ",":
            row.shifted = any(
                map(str.isdecimal, cells[1:])
            )  # perhaps the end of a number with a decimal comma
        return row

    def _notes(self, columns: list[str]) -> Iterator[str]:
        header, first_row, column, _, alike = self.layout
        if skipped := self._sample[: first_row - (header is not None)]:
            first, last = skipped[0].line, skipped[-1].line
            lines = f"Line {first} was" if first == last else f"Lines {first} to {last} were"
            yield f"{lines} passed over as a title above the table. If not, give --header-line."
        others = [name for i, name in enumerate(columns) if i != column and names_smiles(name)]
        if same := " and ".join(f"'{name}'" for i, name in enumerate(columns) if i in alike):
            yield (
                f"Structures were read from the column '{columns[column]}'. In the first rows, the same"
                f" compounds are in {same}. Choose another with --structure-column."
            )
        elif header and (others or not names_smiles(columns[column])):
            yield f"Structures were read from the column '{columns[column]}' (header on line {header.line})."

    def table(self, notes: list[str]) -> Table:
        columns = self._column_names()
        notes.extend(self._notes(columns))
        sample = [self._row(record) for record in self._data]
        rest = (self._row(record) for record in self._rest if any(map(str.strip, record.cells)))
        column = self.layout.structure_column
        return Table(self.name, columns, chain(sample, rest), column, sample, notes, self.delimiter or "")
