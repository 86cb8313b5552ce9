"""`gcadd predict` for a file, or into one: read, predict on the right workers, write, sum up."""

import argparse
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager, nullcontext
from itertools import chain, islice
from typing import IO, TYPE_CHECKING

from gcadd.batch.flat import Job
from gcadd.batch.ordered import CHUNK_SIZE
from gcadd.batch.tables import Result, Summary, added_columns, chunks_of, predict_rows, shows_smiles
from gcadd.batch.temperatures import TemperatureColumn
from gcadd.cli.conditions import units_of
from gcadd.cli.formats import JsonWriter, ReadableWriter, choose_format, describer
from gcadd.cli.progress import Progress
from gcadd.cli.reading import open_input
from gcadd.cli.terminal import report
from gcadd.files.output import open_output, refuse_overwriting
from gcadd.files.output_formats import writer_for
from gcadd.files.table import Row, Table
from gcadd.files.writers import UTF8, Codec, Writer
from gcadd.models.given import Given
from gcadd.models.routes import MODELS

if TYPE_CHECKING:
    from concurrent.futures import Executor

_LARGE = 4  # chunks; starting processes does not pay for fewer


def _typed_table(structures: list[str]) -> Table:
    return Table("the command line", ["smiles"], (Row(0, [text], text) for text in structures), 0)


@contextmanager
def _tidy_when_terminated() -> Iterator[None]:
    """Leave by an exception, as on Ctrl-C, so that a half-written file is removed."""
    stops = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    if threading.current_thread() is not threading.main_thread():
        stops = []
    with ExitStack() as restore:
        for stop in stops:
            if signal.getsignal(stop) is signal.SIG_DFL:  # and so not under nohup
                signal.signal(stop, lambda number, _: sys.exit(128 + number))
                restore.callback(signal.signal, stop, signal.SIG_DFL)
        yield


def _workers(args: argparse.Namespace, large: bool) -> AbstractContextManager[tuple["Executor | None", int]]:
    if not args.scheduler and (args.jobs == 1 or (args.jobs is None and not large)):
        return nullcontext((None, 1))
    from gcadd.batch import executors

    if args.scheduler:
        return executors.dask_workers(args.scheduler, report)
    return executors.local_workers(args.jobs or executors.available_cores())


def _open_writer(
    file_format: str, stream: IO[bytes], table: Table, job: Job, codec: Codec
) -> tuple[Writer, Callable[[Result], None]]:
    if file_format in ("json", "table"):
        detailed = (JsonWriter if file_format == "json" else ReadableWriter)(stream, table, (), codec)
        return detailed, detailed.write_result
    with_smiles = shows_smiles(table, file_format)
    writer = writer_for(file_format)(stream, table, added_columns(job, table, with_smiles), codec)
    return writer, lambda result: writer.write(result.row, result.added(with_smiles))


def _write_all(args: argparse.Namespace, table: Table, job: Job, file_format: str) -> Summary:
    summary = Summary()
    temperatures = (
        None if args.temperature_column is None else TemperatureColumn(args.temperature_column, table.columns)
    )
    chunks = chunks_of(table, CHUNK_SIZE // 5 if job.describe else CHUNK_SIZE)
    first = list(islice(chunks, _LARGE + 1))
    to_stdout = args.output in (None, "-")
    to_terminal = to_stdout and sys.stdout.isatty()
    # Data in a pipe is UTF-8 as in a file, whatever the locale. What people read must suit their terminal.
    for_people = to_terminal or (to_stdout and file_format == "table")
    codec = (sys.stdout.encoding, sys.stdout.errors or "replace") if for_people else UTF8
    with (
        _workers(args, len(first) > _LARGE) as (executor, in_flight),
        open_output(args.output) as stream,
        closing(predict_rows(chain(first, chunks), job, executor, in_flight, temperatures)) as results,
        closing(Progress(table.share_read, wanted=args.input is not None and not to_terminal)) as progress,
    ):
        writer, write = _open_writer(file_format, stream, table, job, codec)
        try:
            for result in results:
                write(result)
                summary.count(result.outcome)
                progress.update(summary.rows)
            writer.finish()
        except BaseException:
            writer.abandon()
            raise
    return summary


def predict_table(args: argparse.Namespace, ids: list[str], given: Given) -> int:
    from_file = args.input is not None
    file_format = choose_format(
        args.format, args.output, "csv" if from_file and not args.breakdown else "table"
    )
    job = Job(ids, args.model, describer(file_format, args.breakdown, units_of(args)), given)
    for source in [args.input] * from_file + [args.model] * (args.model not in MODELS):
        refuse_overwriting(source, args.output)
    with (
        _tidy_when_terminated(),
        open_input(args.input, args) if from_file else _typed_table(args.structures) as table,
    ):
        summary = _write_all(args, table, job, file_format)
    for note in table.notes:
        report(f"note: {note}")
    for error in summary.first_errors:
        report(f"error: {error[:300]}")
    if untold := summary.refused - len(summary.first_errors):
        report(f"The output has the other {untold:,} errors.")
    if from_file:
        report(f"{summary} Written to {args.output}." if args.output not in (None, "-") else str(summary))
    return 1 if summary.refused else 0
