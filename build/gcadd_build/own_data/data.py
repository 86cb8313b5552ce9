"""A user's table as compounds with one value each, and the rows that gave none."""

import statistics
from dataclasses import dataclass, field
from typing import NamedTuple

from gcadd.errors import FileError, StructureError
from gcadd.files import Row, Table
from gcadd.formats.molfile import is_molfile
from gcadd.models.subject import Subject, read_subject
from gcadd_build.fit.labels import FEWEST_COMPOUNDS

LARGEST_VALUE = 1e20
SMALLEST_RANGE = 1e-25

_SHOWN_TEXT = 80


class UnusedRow(NamedTuple):
    line: int
    text: str
    reason: str
    refused: bool = True  # False for an empty cell, which is nobody's mistake


@dataclass
class MeasuredCompound:
    """All rows of one compound. `text` is the structure as its first row has it."""

    subject: Subject
    text: str
    lines: list[int] = field(default_factory=list)
    values: list[float] = field(default_factory=list)

    @property
    def value(self) -> float:
        return statistics.median(self.values)

    @property
    def place(self) -> str:
        return f"line{'s' * (len(self.lines) > 1)} {', '.join(map(str, self.lines))}"


class UserData(NamedTuple):
    """`compounds` are in the order of their identity keys, so that the order of the rows changes nothing."""

    name: str
    column: str
    compounds: list[MeasuredCompound]
    unused: list[UnusedRow]
    notes: list[str]

    @property
    def rows(self) -> int:
        return len(self.unused) + sum(len(compound.lines) for compound in self.compounds)

    @property
    def repeated(self) -> list[MeasuredCompound]:
        return sorted((c for c in self.compounds if len(c.lines) > 1), key=lambda c: c.lines)


def read_user_data(table: Table, column_name: str) -> UserData:
    column = table.column(column_name)
    if column == table.structure_column:
        raise FileError(
            f"The column '{table.columns[column]}' holds the structures",
            "Give --column the name of the column of measured values.",
        )
    compounds: dict[str, MeasuredCompound] = {}
    unused, notes = [], []
    for row in table:
        try:
            value = _value(table, row, column)
            if value is None:
                unused.append(UnusedRow(row.line, _text(row), "The row has no value.", refused=False))
                continue
            if not (row.structure.strip() or row.error):
                raise StructureError("The row has no structure")
            subject = read_subject(row.smiles())
        except (FileError, StructureError) as error:
            unused.append(UnusedRow(row.line, _text(row), str(error)))
            continue
        key = subject.compound.key
        compound = compounds.setdefault(key, MeasuredCompound(subject, _text(row) or key))
        compound.lines.append(row.line)
        compound.values.append(value)
        notes += [f"Line {row.line}: {note}" for note in (row.warning, *subject.compound.notes) if note]
    ordered = [compounds[key] for key in sorted(compounds)]
    return UserData(table.name, table.columns[column], ordered, unused, [*table.notes, *notes])


def require_usable(data: UserData) -> None:
    values = [compound.value for compound in data.compounds]
    where = f"the column '{data.column}' of {data.name}"
    if not values:
        raise FileError(f"No row has both a structure and a number in {where}")
    if len(values) < FEWEST_COMPOUNDS:
        raise FileError(
            f"Too little data: {where} has values of {len(values)} compound{'s' * (len(values) > 1)}",
            f"A fit needs at least {FEWEST_COMPOUNDS} different ones, and gets useful at a hundred or so.",
        )
    spread = max(values) - min(values)
    if spread <= 1e-9 * abs(values[0]):
        raise FileError(f"Every compound has the value {values[0]:g} in {where}", "There is nothing to fit.")
    if spread < SMALLEST_RANGE:
        raise FileError(
            f"The values in {where} are too small to fit", "Use another unit, or their logarithms."
        )


def _value(table: Table, row: Row, column: int) -> float | None:
    value = table.number(row, column)
    if value is not None and abs(value) > LARGEST_VALUE:
        raise FileError(f"{value:g} is too large to fit", "Use another unit, or logarithms.")
    return value


def _text(row: Row) -> str:
    """Of a molfile, its title."""
    text = (row.structure.partition("\n")[0] if is_molfile(row.structure) else row.structure).strip()
    return text if len(text) <= _SHOWN_TEXT else text[: _SHOWN_TEXT - 1] + "…"
