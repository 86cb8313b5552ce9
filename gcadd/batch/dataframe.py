"""`add_predictions`, for pandas."""

from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING, Any

from gcadd.api import Model
from gcadd.batch.flat import Entry, Job
from gcadd.batch.many import chunks_in_flight
from gcadd.batch.ordered import CHUNK_SIZE, chunked, map_chunks
from gcadd.batch.temperatures import TemperatureColumn
from gcadd.errors import FileError, UsageError
from gcadd.extras import import_extra
from gcadd.files.layout import ChoiceError, Record, find_layout
from gcadd.formats.smiles import as_text
from gcadd.models.arguments import Known, check_arguments

if TYPE_CHECKING:
    from concurrent.futures import Executor


def _structure_position(frame: Any, column: Hashable | None) -> int:
    names = list(frame.columns)
    if column is not None:
        if names.count(column) != 1:
            problem = "several columns" if column in names else "no column"
            raise UsageError(f"The frame has {problem} {column!r}", f"Its columns are {names}.")
        return names.index(column)
    rows = [names, *frame.head(100).itertuples(index=False)]
    sample = [
        Record(i, [c if isinstance(c, str) else "" for c in map(as_text, row)])
        for i, row in enumerate(rows, 1)
    ]
    try:
        return find_layout(sample, None, 1, is_list=False).structure_column
    except FileError as error:
        message = error.message if isinstance(error, ChoiceError) else "No column of structures was found"
        raise UsageError(message, "Name it with column=.") from None


def add_predictions(
    frame: Any,
    column: Hashable | None = None,
    properties: str | Iterable[str] | None = None,
    model: Model = "auto",
    *,
    prefix: str = "",
    executor: "Executor | None" = None,
    in_flight: int | None = None,
    temperature: float | None = None,
    pressure: float | None = None,
    known: Known | None = None,
    measured: bool = False,
    parent: bool = False,
    temperature_column: Hashable | None = None,
) -> Any:
    """A copy of a pandas DataFrame with `<id>`, `<id>_low`, `<id>_high`, `warnings` and `error` added.

    `column` holds SMILES, names or molfiles, and is found by its name or content if it is not given.
    A missing value is NaN. `prefix` goes before each new column's name. `temperature_column` gives each
    row its own temperature. The other arguments are as for `predict_many`; `measured` adds a column that
    lists the measured values.
    """
    pandas = import_extra("pandas", "pandas", "add_predictions")
    if not isinstance(frame, pandas.DataFrame):
        raise UsageError(f"add_predictions takes a DataFrame, not {type(frame).__name__}")
    given = check_arguments(
        temperature=temperature, pressure=pressure, known=known, measured=measured, parent=parent
    )
    if temperature is not None and temperature_column is not None:
        raise UsageError("Both a temperature and a column of them were given", "Give one.")
    job = Job(properties, model, given=given)
    own = [
        name.removeprefix(prefix)
        for name in frame.columns
        if isinstance(name, str) and name.startswith(prefix)
    ]
    names = [prefix + name for name in job.columns(own)]
    if taken := [name for name in names if name in frame.columns]:
        raise UsageError(
            f"The frame already has the column '{taken[0]}'",
            'Keep both with prefix="predicted_", or rename it.',
        )
    cells = frame.iloc[:, _structure_position(frame, column)]
    entries: list[Entry] = [
        "" if missing else str(as_text(cell)) for cell, missing in zip(cells, cells.isna(), strict=True)
    ]
    faults = {}
    if temperature_column is not None:
        reader = TemperatureColumn(str(temperature_column), list(map(str, frame.columns)))
        for row, cell in enumerate(frame.iloc[:, reader.place]):
            try:
                entries[row] = (str(entries[row]), reader.read("" if pandas.isna(cell) else str(cell)))
            except UsageError as fault:
                entries[row], faults[row] = "", job.refusal(str(fault))
    chunks = chunked(entries, CHUNK_SIZE, len)
    pairs = map_chunks(job, chunks, lambda entry: entry, executor, chunks_in_flight(in_flight))
    outcomes = [faults.get(row, outcome) for row, (_, outcome) in enumerate(pairs)]
    count = 3 * len(job.ids)
    added = pandas.DataFrame([outcome.values for outcome in outcomes], columns=names[:count], dtype=float)
    for place, name in enumerate(names[count:]):
        added[name] = [outcome.texts()[place] for outcome in outcomes]
    # By position, since an index may repeat its labels.
    return frame.assign(**{name: added[name].to_numpy() for name in names})
