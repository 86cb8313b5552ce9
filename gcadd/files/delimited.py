"""Lines to cells: CSV with any delimiter, and lists of SMILES with or without names.

The csv module is not used for reading, because one stray quote makes it take the rows that follow for part
of a cell, and because its limit on a cell's size can only be set for the whole process.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import chain

from gcadd.errors import FileError, UsageError
from gcadd.files.commas import is_cut, is_one_name, is_wordy, without_inner_marks
from gcadd.files.layout import Record, names_smiles, names_structures, take_sample
from gcadd.files.limits import MAX_RECORD
from gcadd.files.structures import could_continue_smiles, has_smiles_shape, is_inchi, is_smiles, is_structure
from gcadd.files.text import Line
from gcadd.formats.smiles.text import SUFFIX

_DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "pipe": "|"}
_SMILES_FILES = (".smi", ".smiles", ".ism", ".can", ".cxsmiles")
_ROWS_LOOKED_UP = 30
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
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


def _split_delimited(lines: Iterable[Line], delimiter: str) -> Iterator[Record]:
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


def _split_list(lines: Iterable[Line], split: Callable[[str], list[str]]) -> Iterator[Record]:
    for number, text in lines:
        text = text.strip()
        if len(text) > 1 and text[0] == text[-1] == '"' and _QUOTED_TEXT.fullmatch(text[1:-1]):
            yield Record(number, [text[1:-1].replace('""', '"')])
        elif not (text.startswith("#") and not names_smiles(text.split()[0])) and not _FENCE.fullmatch(text):
            yield Record(number, split(text))


def _list_style(sample: list[Line], extension: str) -> Callable[[str], list[str]]:
    if extension in _SMILES_FILES:
        return _smiles_and_name_unless_name
    texts = [text for _, text in sample if text.strip()]
    starting = [text for text in texts if is_smiles(text.split()[0])]
    if 2 * sum(len(text.split()) > 1 for text in starting) > len(texts):
        return _smiles_and_name_if_clear
    # Where names are the exception, `N methyl pyrrolidone` is likelier a name than ammonia with one.
    mostly_smiles = 2 * len(starting) >= len(texts) and extension not in (".csv", ".tsv")
    return lambda text: _smiles_and_name_if_clear(text) if mostly_smiles and text[1:2].strip() else [text]


def _merit(records: list[Record], recognise: Callable[[str], bool]) -> tuple[int, bool, float]:
    """How well a way of splitting does: structures in one column, a SMILES header, rows of one width."""
    found = Counter(
        i
        for record in records
        for i, cell in enumerate(record.cells)
        if recognise(cell) and not is_cut(record.cells[i : i + 12])
    )
    named = any(names_smiles(cell, exactly=True) for record in records for cell in record.cells)
    return max(found.values(), default=0), named, _evenness(records)


def _evenness(records: list[Record]) -> float:
    widths = Counter(len(record.cells) for record in records if len(record.cells) > 1)
    return max(widths.values(), default=0) / max(1, len(records))


def _is_spaced_table(sample: list[Line]) -> bool:
    """Columns set apart by spaces, with the SMILES in a later one: `7 CCO`, but not `vitamin C`."""
    rows = [cells for _, text in sample if (cells := text.split())]
    if len({len(cells) for cells in rows}) != 1 or any(has_smiles_shape(cells[0]) for cells in rows):
        return False
    later = [Record(0, [cell.strip('"') for cell in cells[1:]]) for cells in rows]
    return 2 * _merit(later, lambda cell: len(cell) > 2 and is_smiles(cell))[0] >= len(rows)


def _has_header(records: list[Record]) -> bool:
    rows = (record.cells for record in records[:5] if len(record.cells) > 1)
    return any(any(map(names_structures, cells)) and not is_smiles(cells[0]) for cells in rows)


def _possible_splits(sample: list[Line], extension: str) -> dict[str, list[Record]]:
    """The rows by each mark that stands between cells, and not just inside structures."""
    lines = [(text, without_inner_marks(text)) for _, text in sample]
    splits = {
        mark: take_sample(_split_delimited(sample, mark))
        for mark in _DELIMITERS.values()
        if any(mark in outer for _, outer in lines)
    }
    if "|" in splits and not _has_header(splits["|"]) and any(SUFFIX.search(text) for text, _ in lines):
        del splits["|"]
    if "," in splits and not _has_header(splits[","]):
        # The name may be one cell among others.
        cells = [cell for text, outer in lines if "," in outer for cell in re.split("[\t;|]", text)]
        names = [is_one_name(cell, extension == ".csv") for cell in cells if "," in cell]
        if 2 * sum(names) >= len(names):
            del splits[","]
    return splits


def _choose_by_smiles(splits: dict[str, list[Record]], listed: list[Record]) -> str | None:
    merits = {mark: _merit(records, is_smiles) for mark, records in splits.items()}
    merits[""] = (*_merit(listed, is_smiles)[:2], 0.5)
    if 2 * merits[""][0] + merits[""][1] >= len(listed):
        # Most lines are structures as they stand, so the comma of `CC,O` is a slip and not a delimiter.
        for mark in splits.keys() - {"\t"}:
            if merits[mark][2] <= 0.5 and merits[mark][1] <= merits[""][1]:
                del merits[mark]
    # A header that says SMILES outweighs a row or two, as `smiles,name` does above `CC O,typo`.
    best = max(merits, key=lambda mark: (merits[mark][1], merits[mark][0], merits[mark][2]))
    return best if merits[best][1] or 2 * merits[best][0] > len(listed) else None


def _choose_by_shape(splits: dict[str, list[Record]], listed: list[Record], text: str, extension: str) -> str:
    """For names. How many are known says little, since the first words of a name are often another name."""

    @cache
    def known(mark: str) -> int:
        return _merit(splits.get(mark, listed)[:_ROWS_LOOKED_UP], is_structure)[0]

    def rank(mark: str) -> tuple[bool, ...]:
        even = _evenness(splits[mark])
        by_extension = mark == "\t" and extension in (".tsv", ".tab")
        spaced = text.count(f"{mark} ") == text.count(mark)  # as punctuation is
        return _has_header(splits[mark]), by_extension, even > 0.5, even > 0.9, not spaced

    ranks = {mark: rank(mark) for mark in splits}
    tied = [mark for mark in splits if ranks[mark] == max(ranks.values())]
    best = next(filter(known, tied), tied[0]) if tied[1:] else tied[0]
    if any(ranks[best][:2]):
        return best
    if listed and len(listed[0].cells) == 1 and names_structures(listed[0].cells[0]) and best != "\t":
        return ""  # the header of a single column
    if _evenness(splits[best]) > 0.5:
        return best
    mostly_whole = best != "\t" and 2 * known("") >= len(listed[:_ROWS_LOOKED_UP])
    return best if known(best) > known("") and not mostly_whole else ""


def _choose_delimiter(sample: list[Line], as_list: Callable[[str], list[str]], extension: str) -> str:
    """The delimiter, or nothing for a list."""
    splits = _possible_splits(sample, extension)
    if not splits:
        return " " if _is_spaced_table(sample) else ""
    listed = take_sample(_split_list(sample, as_list))
    if (mark := _choose_by_smiles(splits, listed)) is not None:
        return mark
    return _choose_by_shape(splits, listed, "\n".join(text for _, text in sample), extension)


def read_records(
    lines: Iterator[Line], extension: str, delimiter: str | None
) -> tuple[Iterator[Record], str]:
    """The rows of a text file, and its delimiter, which is empty for a list."""
    sample: list[Line] = []
    size = filled = 0
    for line in lines:
        if not filled and (declared := _SEP_LINE.fullmatch(line[1])):
            delimiter = delimiter or declared[1]
        elif filled or line[1].strip():
            sample.append(line)
            filled += bool(line[1].strip())
            size += len(line[1]) + 1
            if filled >= 100 or size > 200_000:
                break
    as_list = _list_style(sample, extension)
    if delimiter is None:
        delimiter = _choose_delimiter(sample, as_list, extension)
    else:
        delimiter = {**_DELIMITERS, "\\t": "\t", "space": " "}.get(delimiter.lower(), delimiter)
        if len(delimiter) != 1 or delimiter == '"':
            raise UsageError(f"'{delimiter}' cannot be a delimiter", "Give one character, or the word tab.")
    every_line = chain(sample, lines)
    records = _split_delimited(every_line, delimiter) if delimiter else _split_list(every_line, as_list)
    return records, delimiter
