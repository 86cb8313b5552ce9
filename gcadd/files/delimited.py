"""The rows of a text file, by the delimiter that is given or guessed."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain

from gcadd.errors import UsageError
from gcadd.files.commas import is_cut, is_one_name, without_inner_marks
from gcadd.files.layout import Record, names_smiles, names_structures, take_sample
from gcadd.files.splitting import list_style, split_delimited, split_list
from gcadd.files.structures import has_smiles_shape, is_smiles, is_structure
from gcadd.files.text import Line
from gcadd.formats.smiles.text import SUFFIX

_DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "pipe": "|"}
_ROWS_LOOKED_UP = 30
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)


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
        mark: take_sample(split_delimited(sample, mark))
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
    listed = take_sample(split_list(sample, as_list))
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
    as_list = list_style(sample, extension)
    if delimiter is None:
        delimiter = _choose_delimiter(sample, as_list, extension)
    else:
        delimiter = {**_DELIMITERS, "\\t": "\t", "space": " "}.get(delimiter.lower(), delimiter)
        if len(delimiter) != 1 or delimiter == '"':
            raise UsageError(f"'{delimiter}' cannot be a delimiter", "Give one character, or the word tab.")
    every_line = chain(sample, lines)
    records = split_delimited(every_line, delimiter) if delimiter else split_list(every_line, as_list)
    return records, delimiter
