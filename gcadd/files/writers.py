"""Result rows as CSV, JSON Lines or SD records: the user's columns, then ours."""

import json
import re
from collections.abc import Sequence
from typing import IO

from gcadd.errors import UsageError
from gcadd.files.numbers import looks_numeric
from gcadd.files.table import Row, Table

Added = Sequence[object]  # a number, a text or None for each added column
Codec = tuple[str, str]  # an encoding and its error handler
UTF8 = ("utf-8", "replace")

_FORMULA_START = re.compile(r"[\s\x00]*[=+@＝＋＠－-]|[\t\r]")
_DIGITS = ".8g"
_SD_LINE = 200  # the format's limit, which some programs count in bytes


def distinct_names(names: Sequence[str], taken: Sequence[str] = (), fill_empty: bool = False) -> list[str]:
    """The user's column names, with `_input` after those that are `taken` by results.

    With `fill_empty`, as for keys of JSON, empty and repeated names are made distinct too.
    """
    used = {*taken, *names}
    seen = set()
    result = []
    for number, name in enumerate(names, 1):
        if name in taken or (fill_empty and (not name or name in seen)):
            name = f"{name}_input" if name in taken else f"{name or 'column'}_{number}"
            while name in used:
                name += "_"
            used.add(name)
        seen.add(name)
        result.append(name)
    return result


def as_inert_text(text: str) -> str:
    """With an apostrophe before it, if a spreadsheet would take it for a formula."""
    if _FORMULA_START.match(text) and text.strip("-") and not looks_numeric(text):
        return f"'{text}"
    return text


class Writer:
    """Writes the header when it is made. `finish` follows the last row, and `abandon` a failure."""

    def __init__(self, stream: IO[bytes], table: Table, added: Sequence[str], codec: Codec = UTF8) -> None:
        self._codec = codec
        self.stream = stream
        self.table = table
        self.added = added
        self.columns = distinct_names(table.columns, added)
        for old, new in zip(table.columns, self.columns, strict=True):
            if (
                old != new
                and (note := f"Your column '{old}' is called '{new}' in the output.") not in table.notes
            ):
                table.notes.append(note)
        self.start()

    def start(self) -> None:
        pass

    def write(self, row: Row, added: Added) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        pass

    def abandon(self) -> None:
        pass

    def put(self, text: str) -> None:
        self.stream.write(text.encode(*self._codec))


class CsvWriter(Writer):
    delimiter = ","
    # Semicolons and tabs too: a spreadsheet set to split at them would start a new cell, perhaps a formula.
    _needs_quotes = re.compile(r'[",;\t\r\n]')

    def _cell(self, text: str) -> str:
        text = as_inert_text(text)
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes.search(text) else text

    def start(self) -> None:
        self.put(self.delimiter.join(map(self._cell, [*self.columns, *self.added])) + "\n")

    def write(self, row: Row, added: Added) -> None:
        cells = [self._cell(text) for text in row.cells]
        cells += [
            self._cell(value) if isinstance(value, str) else "" if value is None else format(value, _DIGITS)
            for value in added
        ]
        self.put(self.delimiter.join(cells) + "\n")


class TsvWriter(CsvWriter):
    delimiter = "\t"


class JsonLinesWriter(Writer):
    def start(self) -> None:
        self._keys = [*distinct_names(self.columns, fill_empty=True), *self.added]

    def write(self, row: Row, added: Added) -> None:
        fields = dict(zip(self._keys, [*row.cells, *added], strict=True))
        self.put(json.dumps(fields, ensure_ascii=False) + "\n")


def _sd_value(text: str) -> str:
    """In lines that are short enough, and that no reader takes for a header or for the record's end."""
    rest = " ".join(text.split())
    lines = []
    while rest:
        rest = " " * rest.startswith((">", "$$$$")) + rest
        line = rest[:_SD_LINE].encode(*UTF8)[:_SD_LINE].decode(errors="ignore")
        if len(line) < len(rest) and " " in line[1:]:
            line = line[: line.rindex(" ")]
        lines.append(line)
        rest = rest[len(line) :].lstrip()
    return "\n".join(lines)


class SdWriter(Writer):
    """The records as they were read, with a data field for each result that has a value."""

    def start(self) -> None:
        if self.table.structure_column is not None:
            raise UsageError(
                "Only an SD file or a molfile can be written as an SD file", "Choose CSV or .xlsx."
            )
        self._renamed = {
            old: new for old, new in zip(self.table.columns, self.columns, strict=True) if old != new
        }

    def write(self, row: Row, added: Added) -> None:
        data = list(row.data_lines)
        if self._renamed:
            from gcadd.files.sd import field_name, header_positions

            for position in header_positions(row.data_lines):
                if new := self._renamed.get(field_name(data[position])):
                    data[position] = f">  <{new}>"
        text = "\n".join(data).strip()
        parts = [row.structure.removesuffix("\n"), "\n", f"{text}\n\n" if text else ""]
        for name, value in zip(self.added, added, strict=True):
            if value is not None and value != "":
                shown = _sd_value(value) if isinstance(value, str) else format(value, _DIGITS)
                parts.append(f">  <{name}>\n{shown}\n\n")
        self.put("".join(parts) + "$$$$\n")
