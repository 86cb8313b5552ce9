"""Where a table's header is, and which column holds the structures."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from gcadd.errors import FileError
from gcadd.files.limits import MAX_COLUMNS
from gcadd.files.numbers import looks_numeric
from gcadd.files.structures import compound_in, has_smiles_shape, is_inchi, is_smiles, is_structure

_SAMPLE_ROWS = 200
_SAMPLE_SIZE = 2_000_000
_INCHI = "(?:std|standard|iupac)?inchi(?:string|code)?"
_OTHER_HEADERS = re.compile(
    r"(?:chemical|compound|iupac)?(?:structure|smi|mol|molfile|molecule|compound|substance|chemical|name"
    rf"|solvent|solute|ionicliquid|cas(?:no|nr|number|rn)?|{_INCHI})s?"
)
_NOTATION_HEADERS = re.compile(rf"{_INCHI}|cas(?:no|nr|number|rn)?")
_DETAIL = re.compile(r"[@/\\]|\[\d")  # stereochemistry and isotopes in SMILES
# What people write in a cell in place of a structure, which must not be taken for a header.
_NO_SMILES = re.compile(r"(?<![a-z])(?:no|not|bad|invalid|missing|unknown|wrong|broken)(?![a-z])|notasmiles")


class Record(NamedTuple):
    """One row as the file has it. `values` are a workbook's cells with their types."""

    line: int
    cells: list[str]
    values: Sequence[object] | None = None


class Layout(NamedTuple):
    header: Record | None
    first_row: int  # index in the sample of the first row of data
    structure_column: int
    certain: bool  # False if nothing in the sample showed that this is a table of structures
    alike: Sequence[int] = ()  # other columns that hold the same compounds


class ChoiceError(FileError):
    """The file can be read in several ways. `option` is the argument that settles it."""

    option = ""
    candidates: Sequence[str] = ()

    @classmethod
    def among(cls, message: str, option: str, candidates: Sequence[str]) -> "ChoiceError":
        listed = ", ".join(f"'{name[:60]}'" for name in candidates[:20]) + (", …" if candidates[20:] else "")
        error = cls(f"{message}: {listed}", f"Choose one with --{option.replace('_', '-')}.")
        error.option, error.candidates = option, candidates
        return error


class MissingColumnError(ChoiceError):
    """No column is the one that was asked for, or looks like structures."""


def fold(name: str) -> str:
    """A column's name without case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", name.casefold())


def names_smiles(cell: str, exactly: bool = False) -> bool:
    if len(cell) > 60 or exactly:
        return fold(cell[:60]) in ("smiles", "smile")
    return "smiles" in fold(cell) and not _NO_SMILES.search(cell.lower())


def names_structures(cell: str) -> bool:
    return names_smiles(cell) or _OTHER_HEADERS.fullmatch(fold(cell[:60])) is not None


def find_column(names: Sequence[str], wanted: str) -> list[int]:
    """The columns of that name: as it is spelled if there are any, else in any case and punctuation."""
    exact = [i for i, name in enumerate(names) if name.strip() == wanted.strip()]
    return exact or [i for i, name in enumerate(names) if fold(name) == fold(wanted) != ""]


def take_sample(records: Iterator[Record], through_line: int = 0) -> list[Record]:
    """The first rows that are not empty, from `through_line` on. The rest stay in `records`."""
    sample = []
    size = 0
    for record in records:
        if len(record.cells) > MAX_COLUMNS and any(record.cells[MAX_COLUMNS:]):
            raise FileError(f"Line {record.line} has more than {MAX_COLUMNS:,} columns")
        if record.line >= through_line and any(map(str.strip, record.cells)):
            sample.append(record)
            size += sum(map(len, record.cells)) + 10 * len(record.cells)
            if len(sample) >= _SAMPLE_ROWS or size > _SAMPLE_SIZE:
                break
    return sample


def _cell(record: Record, column: int) -> str:
    return record.cells[column].strip() if column < len(record.cells) else ""


def _filled(record: Record) -> int:
    return sum(map(bool, record.cells))


def _usual_filled(sample: list[Record]) -> int:
    return sorted(map(_filled, sample))[len(sample) // 2]


def _used_columns(sample: list[Record]) -> list[int]:
    return sorted({i for record in sample for i, cell in enumerate(record.cells) if cell})


def _columns_of(sample: list[Record], recognise: Callable[[str], bool], share: float) -> list[int]:
    """The columns in which at least `share` of the cells, from the first that is recognised, are."""
    used = _used_columns(sample)
    columns = []
    for column in used:
        cells = [cell for record in sample[:80] if (cell := _cell(record, column))]
        hits = [i for i, cell in enumerate(cells) if recognise(cell)]
        # Y/N, °C/°F and the like are valid SMILES too.
        only_flags = len(used) > 1 and all(len(cells[i]) == 1 or cells[i] == "NO" for i in hits)
        if hits and not only_flags and len(hits) >= share * max(len(cells) - hits[0], len(cells) / 2):
            columns.append(column)
    return columns


def _named_header(sample: list[Record]) -> int | None:
    """The widest row, above any structure, that names SMILES. A title may do so too, but is narrower."""
    rows = []
    for index, record in enumerate(sample):
        if any(len(cell) > 2 and is_smiles(cell) for cell in record.cells):
            break
        if any(map(names_smiles, record.cells)):
            rows.append(index)
    usual = _usual_filled(sample)
    return max(rows, key=lambda i: (min(_filled(sample[i]), usual), _has_exact_name(sample[i])), default=None)


def _has_exact_name(record: Record) -> bool:
    return any(names_smiles(cell, exactly=True) for cell in record.cells)


def _is_title(record: Record, column: int) -> bool:
    """Never text in the structure column: it may be a bad structure, and a row must not be lost."""
    return _filled(record) == 1 and not _cell(record, column) and not any(map(looks_numeric, record.cells))


def _header_above(sample: list[Record], column: int) -> tuple[int | None, int]:
    """The header, if any, and the first row of data, by where the structures in a column start."""
    usual = _usual_filled(sample)
    above = []
    for index, record in enumerate(sample):
        cell = _cell(record, column)
        shaped = has_smiles_shape(cell) and not (cell.isalpha() and cell.islower())
        if names_structures(cell):
            above.append((_filled(record), True, -index))
        elif shaped or is_inchi(cell) or is_structure(cell):
            break
        elif usual > 1 and cell and _filled(record) > 1 and not any(map(looks_numeric, record.cells)):
            above.append((_filled(record), False, -index))
    if above:
        header = -max(above)[2]
        return header, header + 1
    titles = 0
    while usual > 1 and _is_title(sample[titles], column):
        titles += 1
    return None, titles


def _labels(header: Record | None, columns: list[int]) -> list[str]:
    """What to call these columns on the command line: a name where it is their own, else a number."""
    names = [name.strip() for name in header.cells] if header else []
    return [
        names[i] if i < len(names) and names[i] and names.count(names[i]) == 1 else str(i + 1)
        for i in columns
    ]


def _chosen_column(sample: list[Record], header: int | None, wanted: str) -> tuple[int | None, list[int]]:
    rows = range(len(sample)) if header is None else [header]
    number = int(wanted) if wanted.isdecimal() and len(wanted) < 6 else 0
    if number and (header is None or not find_column(sample[header].cells, wanted)):
        return header, [number - 1] if number - 1 in _used_columns(sample) else []
    matches = [i for i in rows if find_column(sample[i].cells, wanted)]
    if not matches:
        return header, []
    header = max(matches[:5], key=lambda i: _filled(sample[i]))
    return header, find_column(sample[header].cells, wanted)


def _candidate_columns(sample: list[Record], header: int | None) -> list[int]:
    names = [] if header is None else sample[header].cells
    rows = sample if header is None else sample[header + 1 :]
    if exact := [i for i, name in enumerate(names) if names_smiles(name, exactly=True)]:
        return exact
    named = [i for i, name in enumerate(names) if names_smiles(name)]
    by_content = _columns_of(rows, is_smiles, 0.5)
    return (
        [i for i in by_content if i in named]
        or by_content
        or named
        or _columns_without_smiles(rows)
        or [i for i, name in enumerate(names) if fold(name) in ("structure", "smi")]
    )


def _columns_without_smiles(rows: list[Record]) -> list[int]:
    """InChIs go before names, which only the known compounds have, unless they cannot be read here."""
    inchis, known = _columns_of(rows, is_inchi, 0.5), _columns_of(rows, is_structure, 0.3)
    return [i for i in inchis if i in known] or known or inchis


def _columns_by_heading(names: list[str]) -> list[int]:
    """The last resort, when no cell can be read. Each row then says why."""
    notations = [i for i, name in enumerate(names) if _NOTATION_HEADERS.fullmatch(fold(name))]
    return notations or [i for i, name in enumerate(names) if names_structures(name)]


def _best_of_alike(rows: list[Record], columns: list[int]) -> int | None:
    """If the columns name the same compounds wherever they can be read, the one that says most."""
    keys: dict[int, list[str | None]] = {column: [] for column in columns}
    for record in rows:
        for column in columns:
            keys[column].append(compound_in(_cell(record, column)))
        if len({found[-1] for found in keys.values()} - {None}) > 1:
            return None

    def worth(column: int) -> tuple[int, int]:
        return sum(map(bool, keys[column])), sum(len(_DETAIL.findall(_cell(row, column))) for row in rows)

    best = max(columns, key=worth)
    compared = all(any(a and b for a, b in zip(keys[best], other, strict=True)) for other in keys.values())
    return best if compared else None


def find_layout(sample: list[Record], wanted: str | None, header_line: int | None, is_list: bool) -> Layout:
    """`wanted` is a column's name or its number from 1. A `header_line` of 0 says that there is none."""
    header = None
    if header_line:
        if sample[0].line != header_line:
            raise FileError(f"Line {header_line} is empty, so it cannot be the header")
        header = 0
    elif header_line is None and wanted is None:
        header = _named_header(sample)
        usual = _usual_filled(sample)
        if (
            header is not None
            and _filled(sample[header]) == 1 < usual
            and not _has_exact_name(sample[header])
        ):
            header = None  # a title that mentions SMILES

    if wanted is not None:
        header, columns = _chosen_column(sample, header, wanted)
    else:
        columns = [0] if is_list else _candidate_columns(sample, header)
    used = _used_columns(sample)
    certain = bool(columns)
    if not columns and wanted is None:
        columns = used if len(used) == 1 else _columns_by_heading(sample[0].cells)

    first_row = 0 if header is None else header + 1
    if header is None and header_line is None:
        likely = columns or _columns_of(sample, is_smiles, 0.5) or used
        header, first_row = _header_above(sample, likely[0])
    record = None if header is None else sample[header]
    if len(columns) == 1:
        return Layout(record, first_row, columns[0], certain)
    if columns:
        if wanted is None and (best := _best_of_alike(sample[first_row:], columns)) is not None:
            return Layout(record, first_row, best, certain, [i for i in columns if i != best])
        raise ChoiceError.among(
            "Several columns hold structures", "structure_column", _labels(record, columns)
        )
    problem = "No column of structures was found" if wanted is None else f"There is no column '{wanted}'"
    raise MissingColumnError.among(f"{problem}. The columns are", "structure_column", _labels(record, used))
