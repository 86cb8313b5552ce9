"""A table's rows through a job: one row out for each row in, in order."""

from collections.abc import Generator, Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from gcadd.batch.flat import Entry, Job, Outcome
from gcadd.batch.ordered import CHUNK_SIZE, chunked, map_chunks
from gcadd.batch.temperatures import TemperatureColumn
from gcadd.errors import UsageError
from gcadd.files.table import Row, Table

if TYPE_CHECKING:
    from concurrent.futures import Executor

_ERRORS_KEPT = 5


class Result(NamedTuple):
    row: Row
    outcome: Outcome

    def added(self, with_smiles: bool) -> list[object]:
        """The cells under `added_columns`."""
        outcome = self.outcome
        return [*[outcome.smiles] * with_smiles, *outcome.values, *outcome.texts()]


class Summary:
    def __init__(self) -> None:
        self.rows = self.refused = self.remarked = 0
        self.first_errors: list[str] = []

    def count(self, outcome: Outcome) -> None:
        self.rows += 1
        self.remarked += bool(outcome.warnings)
        if outcome.error:
            self.refused += 1
            if self.refused <= _ERRORS_KEPT:
                self.first_errors.append(outcome.error)

    def __str__(self) -> str:
        remarked = f" ({self.remarked:,} with warnings)" if self.remarked else ""
        rows = "1 row" if self.rows == 1 else f"{self.rows:,} rows"
        return f"{rows}: {self.rows - self.refused:,} predicted{remarked}, {self.refused:,} refused."


def shows_smiles(table: Table, file_format: str) -> bool:
    """Molfiles get their SMILES as a column, unless they are written out themselves."""
    return table.structure_column is None and file_format != "sdf"


def added_columns(job: Job, table: Table, with_smiles: bool) -> list[str]:
    return ["smiles"] * with_smiles + job.columns(table.columns)


def _weight(row: Row) -> int:
    texts = len(row.cells) + len(row.data_lines)
    return len(row.structure) + 2 * sum(map(len, row.cells)) + 60 * texts


def chunks_of(rows: Iterable[Row], size: int = CHUNK_SIZE) -> Iterator[list[Row]]:
    return chunked(rows, size, _weight)


def predict_rows(
    chunks: Iterable[list[Row]],
    job: Job,
    executor: "Executor | None" = None,
    in_flight: int = 1,
    temperatures: TemperatureColumn | None = None,
) -> Generator[Result, None, None]:
    def entry(row: Row) -> tuple[Entry, str]:
        """And what is wrong with its temperature."""
        try:
            return (
                row.structure,
                temperatures.read(row.cells[temperatures.place]),
            ) if temperatures else row.structure, ""
        except UsageError as fault:
            return "", str(fault)

    for row, outcome in map_chunks(job, chunks, lambda row: entry(row)[0], executor, in_flight):
        if error := row.error or (outcome.error and (entry(row)[1] or outcome.error)):
            outcome = job.refusal(f"line {row.line}: {error}" if row.line else error)
        elif row.warning:
            outcome = outcome._replace(warnings=" | ".join(filter(None, [row.warning, outcome.warnings])))
        yield Result(row, outcome)
