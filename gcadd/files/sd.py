"""SD files and molfiles as tables: a title and the data fields are the columns."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from gcadd.errors import FileError
from gcadd.files.limits import MAX_COLUMNS, MAX_RECORD
from gcadd.files.source import Source
from gcadd.files.table import Row, Table
from gcadd.files.text import Line, read_lines
from gcadd.formats.molfile.blocks import END, find_counts_line, split_molfile

_NAMED_FIELD = re.compile(r">[^<]*<(.*)>")
_NUMBERED_FIELD = re.compile(r"\bDT\d+\b")
_REGISTRY_NUMBERS = re.compile(r"\([^()]*\)|(?<!\S)\d+(?!\S)")
_CERTAIN_FIELD = re.compile(r">\s+(?:<.+>|\d+\s+<[^\d\s].*>)")
_ENDED = re.compile(r"M\s+END\s*")


def field_name(line: str) -> str:
    """The name in a data header such as `>  <density> (1)` or `> DT12 55`, without the record's numbers."""
    if named := _NAMED_FIELD.match(line):
        return named[1].strip() or "field"
    numbered = _NUMBERED_FIELD.search(line)
    return numbered[0] if numbered else _REGISTRY_NUMBERS.sub("", line[1:]).strip() or "field"


def header_positions(lines: Sequence[str]) -> Iterator[int]:
    """Which of a record's data lines are headers. A value such as `>100` is not."""
    in_value = False
    for position, line in enumerate(lines):
        if line.startswith(">") and (not in_value or _CERTAIN_FIELD.match(line)):
            in_value = True
            yield position
        elif not line.strip():
            in_value = False


def _fields(lines: Sequence[str]) -> dict[str, str]:
    fields: dict[str, str] = {}
    starts = list(header_positions(lines))
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=False):
        name = field_name(lines[start])
        value = "\n".join(line.rstrip() for line in lines[start + 1 : end]).strip()
        fields[name] = f"{fields[name]}\n{value}" if name in fields else value
    return fields


def _records(lines: Iterator[Line], name: str) -> Iterator[tuple[int, list[str]]]:
    """The first line's number and the lines of each record."""
    record: list[str] = []
    first, size = 1, 0
    after_end = None  # where the lines after `M  END` start, until a data field comes
    for number, line in chain(lines, [(0, "$$$$")]):
        if line.startswith("$$$$") or (line.startswith(" ") and line.strip() == "$$$$"):
            if any(map(str.strip, record)):
                yield first, record
            record, first, size, after_end = [], number + 1, 0, None
            continue
        record.append(line)
        if (size := size + len(line) + 20) > MAX_RECORD:
            raise FileError(
                f"The record from line {first} of {name} is longer than {MAX_RECORD:,} characters"
            )
        if after_end is None:
            if "END" in line and _ENDED.fullmatch(line) and any(map(str.strip, record[-4:-1])):
                after_end = len(record)
        elif line.startswith(">"):
            after_end = None
        elif line.rstrip().endswith(("V2000", "V3000")):  # molfiles joined with no $$$$ between them
            yield first, record[:after_end]
            record, first, size, after_end = record[after_end:], first + after_end, 0, None


def _row(first: int, lines: list[str], names: list[str]) -> Row:
    skipped, molfile, data = split_molfile(lines)
    fields = _fields(data)
    cells = [molfile[0].strip(), *(fields.get(name, "") for name in names)]
    row = Row(first + skipped, cells, "\n".join(molfile), data_lines=data)
    if molfile[-1] != END:
        row.error = "The record is not a molfile: it has no counts line."
    elif find_counts_line(data, surely=True) is not None:
        row.error = "The record holds a second structure. Is a line of $$$$ missing before it?"
    return row


def read_sd(source: Source, encoding: str | None) -> Table:
    """Reads the file twice, since any record may bring a new field and the header is written first."""
    source.keep()
    found: dict[str, None] = {}
    for _, lines in _records(read_lines(source, encoding, []), source.name):
        data = split_molfile(lines)[2]
        found.update((field_name(data[position]), None) for position in header_positions(data))
        if len(found) > MAX_COLUMNS:
            raise FileError(f"{source.name} has more than {MAX_COLUMNS:,} different data fields")
    source.rewind()
    names = list(found)
    notes: list[str] = []
    records = _records(read_lines(source, encoding, notes), source.name)
    rows = (_row(first, lines, names) for first, lines in records)
    sample = list(islice(rows, 20))
    if not sample:
        raise FileError(f"{source.name} is empty")
    title = "record_title" if any(name.lower() == "title" for name in names) else "title"
    return Table(source.name, [title, *names], chain(sample, rows), None, sample, notes)
