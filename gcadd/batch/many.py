"""`predict_many`."""

import os
from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from gcadd.api import Model, predict_entry, property_ids
from gcadd.batch.flat import portable
from gcadd.batch.ordered import chunked, map_chunks
from gcadd.errors import GcaddError, StructureError, UsageError
from gcadd.models.arguments import Known, check_arguments
from gcadd.models.given import Given
from gcadd.models.prediction import Prediction

if TYPE_CHECKING:
    from concurrent.futures import Executor

_CHUNK_SIZE = 50  # smaller than for files, since these results carry all their terms


def _predict_chunk(
    ids: list[str], model: str, given: Given, entries: list[str]
) -> list[Prediction | GcaddError]:
    results: list[Prediction | GcaddError] = []
    for entry in entries:
        try:
            results.append(predict_entry(entry, ids, model, given, names=False))
        except StructureError as error:
            results.append(error.with_traceback(None))
    return results


def chunks_in_flight(in_flight: int | None) -> int:
    if in_flight is None:
        return 2 * (os.cpu_count() or 1) + 2
    if not isinstance(in_flight, int) or in_flight < 1:
        raise UsageError(f"in_flight cannot be {in_flight!r}", "Give a whole number of 1 or more.")
    return in_flight


def predict_many(
    smiles: Iterable[str],
    properties: str | Iterable[str] | None = None,
    model: Model = "auto",
    *,
    executor: "Executor | None" = None,
    in_flight: int | None = None,
    temperature: float | None = None,
    pressure: float | None = None,
    known: Known | None = None,
    measured: bool = False,
    parent: bool = False,
) -> Iterator[Prediction | GcaddError]:
    """For each SMILES in order its prediction, or the error that `predict` would raise for it.

    Entries are read only as results are asked for. With any `concurrent.futures` executor they go out in
    chunks of 50, of which at most `in_flight` are under way: by default about twice the local cores.
    The other arguments are those of `predict`, and hold for every entry.

    >>> [type(result).__name__ for result in predict_many(["CCO", "C1CC"])]
    ['Prediction', 'SmilesError']
    """
    if isinstance(smiles, str | bytes) or not isinstance(smiles, Iterable):
        raise UsageError("predict_many takes a list or another iterable of SMILES", "For one, use predict.")
    given = check_arguments(
        temperature=temperature, pressure=pressure, known=known, measured=measured, parent=parent
    )
    work = partial(_predict_chunk, property_ids(properties, model), portable(model), given)
    size = 1 if executor is None else _CHUNK_SIZE
    chunks = chunked(smiles, size, lambda entry: len(entry) if isinstance(entry, str) else 0)
    pairs = map_chunks(work, chunks, lambda entry: entry, executor, chunks_in_flight(in_flight))
    return (result for _, result in pairs)
