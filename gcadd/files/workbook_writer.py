"""Result rows as an Excel workbook, streamed through openpyxl."""

import io
import re
from contextlib import suppress
from typing import Any

from gcadd.errors import FileError
from gcadd.extras import import_extra
from gcadd.files.table import Row
from gcadd.files.writers import Added, Writer

_MAX_ROWS = 1_048_576
_MAX_TEXT = 32_767
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Identifiers such as 007, 1E5 and long runs of digits would be changed by becoming numbers.
_QUANTITY = re.compile(r"[-−]?(?:0|[1-9]\d{0,14})(?:[.,]\d+(?:[eE][+-]?\d+)?|[eE][+-]\d+)?")


class WorkbookWriter(Writer):
    def start(self) -> None:
        self._openpyxl = import_extra("openpyxl", "excel", "Writing an Excel workbook")
        self._book = self._openpyxl.Workbook(write_only=True)
        self._sheet = self._book.create_sheet("Predictions")
        self._sheet.freeze_panes = "A2"
        self._rows = 1
        names = [*self.columns, *self.added]
        for number, name in enumerate(names, 1):
            letter = self._openpyxl.utils.get_column_letter(number)
            self._sheet.column_dimensions[letter].width = 24 if number <= len(self.columns) else len(name) + 4
        header = [self._text(name) for name in names]
        for cell in header:
            cell.font = self._openpyxl.styles.Font(bold=True)
        self._sheet.append(header)

    def _text(self, text: str) -> Any:
        if len(text) > _MAX_TEXT:
            note = f"Texts were cut to the {_MAX_TEXT:,} characters that Excel allows in a cell."
            self.table.notes.extend({note} - set(self.table.notes))
        cell = self._openpyxl.cell.WriteOnlyCell(self._sheet, _NOT_XML.sub("\ufffd", text[:_MAX_TEXT]))
        cell.data_type = "s"  # or openpyxl would make a formula of what starts with =
        return cell

    def _users_cell(self, row: Row, column: int) -> object:
        text = row.cells[column]
        if row.values and column < len(row.values):
            if not isinstance(row.values[column], str):
                return row.values[column]
        elif _QUANTITY.fullmatch(text):
            with suppress(FileError):
                return self.table.number(row, column)
        return self._text(text) if text else None

    def write(self, row: Row, added: Added) -> None:
        self._rows += 1
        if self._rows > _MAX_ROWS:
            raise FileError(f"A sheet holds at most {_MAX_ROWS:,} rows", "Write CSV or JSON Lines.")
        cells = [self._users_cell(row, column) for column in range(len(row.cells))]
        cells += [
            (self._text(value) if value else None) if isinstance(value, str) else value for value in added
        ]
        self._sheet.append(cells)

    def finish(self) -> None:
        # Packed in memory: a zip archive that meets a full disk prints a traceback when it is collected.
        packed = io.BytesIO()
        self._book.save(packed)
        self.stream.write(packed.getbuffer())

    def abandon(self) -> None:
        with suppress(Exception):
            self._sheet.close()
