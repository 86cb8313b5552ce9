"""Lines to cells: CSV with any delimiter, and lists of SMILES with or without names.

The csv module is not used for reading, because one stray quote makes it take the rows that follow for part
of a cell, and because its limit on a cell's size can only be set for the whole process.
"""

import re
from collections.abc import Callable, Iterable, Iterator

from gcadd.errors import FileError
from gcadd.files.commas import is_wordy
from gcadd.files.layout import Record, names_smiles
from gcadd.files.limits import MAX_RECORD
from gcadd.files.structures import could_continue_smiles, has_smiles_shape, is_inchi, is_smiles, is_structure
from gcadd.files.text import Line

_SMILES_FILES = (".smi", ".smiles", ".ism", ".can", ".cxsmiles")
_FENCE = re.compile(r"```\w*\s*")
_QUOTED_TEXT = re.compile(r'(?:[^"]++|"")*+')
_TITLED = re.compile(r"(\S+(?:\s+\|[^|]*\|)?)\s*(.*)", re.DOTALL)


class _QuotedRow:
    """Splits one row that has quotes, taking further lines while a quoted cell is open."""

    def __init__(self, lines: Iterator[Line], delimiter: str) -> None:
        self.lines = lines
        self.delimiter = delimiter
        self.put_back: list[Line] = []  # a stack

    def next_line(self) -> Line | None:
        return self.put_back.pop() if self.put_back else next(self.lines, None)

    def split(self, number: int, text: str) -> list[str]:
        cells = []
        start = 0
        room = MAX_RECORD
        while start <= len(text):
            end = self._cell_end(text, start)
            cell = text[start:end].strip()
            if cell.startswith('"') and (quoted := self._quoted(text, text.index('"', start) + 1)):
                cell, text, end = quoted
            if (room := room - len(cell) - 1) < 0:
                raise FileError(f"The row on line {number} is longer than {MAX_RECORD:,} characters")
            cells.append(cell)
            start = end + 1
        return cells

    def _cell_end(self, text: str, start: int) -> int:
        end = text.find(self.delimiter, start)
        return len(text) if end < 0 else end

    def _quoted(self, text: str, start: int) -> tuple[str, str, int] | None:
        """The cell, the line it ends on and where; None if the quote is never properly closed."""
        parts = []
        taken: list[Line] = []
        size = 0
        while size <= MAX_RECORD:
            inside = _QUOTED_TEXT.match(text, start)
            assert inside is not None  # it matches an empty text too
            parts.append(inside[0])
            if inside.end() < len(text):
                end = self._cell_end(text, inside.end() + 1)
                if text[inside.end() + 1 : end].strip():
                    break
                return "\n".join(parts).replace('""', '"'), text, end
            if (line := self.next_line()) is None:
                break
            taken.append(line)
            text, start = line[1], 0
            size += len(text) + 40  # a line costs memory even when it is empty
        self.put_back.extend(reversed(taken))
        return None


def split_delimited(lines: Iterable[Line], delimiter: str) -> Iterator[Record]:
    quoted = _QuotedRow(iter(lines), delimiter)
    while line := quoted.next_line():
        number, text = line
        if '"' in text:
            yield Record(number, quoted.split(number, text))
        elif not _FENCE.fullmatch(text):
            yield Record(number, [cell.strip() for cell in text.split(delimiter.strip(" ") or None)])


def _smiles_and_name(text: str) -> list[str]:
    found = _TITLED.match(text)
    return list(found.groups()) if found else [text]


def _smiles_and_name_unless_name(text: str) -> list[str]:
    """Even in a .smi file, `benzene sulfonic acid` is not benzene with a name."""
    cells = _smiles_and_name(text)
    if not (cells[-1] and is_wordy(text)) or has_smiles_shape(cells[0]) or is_inchi(cells[0]):
        return cells
    goes_on = is_wordy(cells[0]) and is_wordy(cells[-1]) and is_structure(cells[0].rstrip(","))
    return [text] if goes_on or is_structure(text) else cells


def _smiles_and_name_if_clear(text: str) -> list[str]:
    """Outside a .smi file, neither `acetic acid` nor the mistyped `CC O` is SMILES and a name."""
    cells = _smiles_and_name(text)
    clear = has_smiles_shape(cells[0]) and not could_continue_smiles(cells[-1])
    return cells if clear or names_smiles(cells[0]) else [text]


def split_list(lines: Iterable[Line], split: Callable[[str], list[str]]) -> Iterator[Record]:
    for number, text in lines:
        text = text.strip()
        if len(text) > 1 and text[0] == text[-1] == '"' and _QUOTED_TEXT.fullmatch(text[1:-1]):
            yield Record(number, [text[1:-1].replace('""', '"')])
        elif not (text.startswith("#") and not names_smiles(text.split()[0])) and not _FENCE.fullmatch(text):
            yield Record(number, split(text))


def list_style(sample: list[Line], extension: str) -> Callable[[str], list[str]]:
    if extension in _SMILES_FILES:
        return _smiles_and_name_unless_name
    texts = [text for _, text in sample if text.strip()]
    starting = [text for text in texts if is_smiles(text.split()[0])]
    if 2 * sum(len(text.split()) > 1 for text in starting) > len(texts):
        return _smiles_and_name_if_clear
    # Where names are the exception, `N methyl pyrrolidone` is likelier a name than ammonia with one.
    mostly_smiles = 2 * len(starting) >= len(texts) and extension not in (".csv", ".tsv")
    return lambda text: _smiles_and_name_if_clear(text) if mostly_smiles and text[1:2].strip() else [text]
