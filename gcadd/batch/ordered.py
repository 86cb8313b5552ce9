"""A lazy `map` over an executor. `Executor.map` would read its whole input first."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Item = TypeVar("Item")
Task = TypeVar("Task")
Result = TypeVar("Result")

CHUNK_SIZE = 250
_CHUNK_WEIGHT = 1_000_000


def chunked(items: Iterable[Item], size: int, weigh: Callable[[Item], int]) -> Iterator[list[Item]]:
    """Lists of `size` items, or fewer if they weigh much. `weigh` gives an item's bytes, roughly."""
    chunk: list[Item] = []
    weight = 0
    for item in items:
        chunk.append(item)
        weight += weigh(item)
        if len(chunk) >= size or weight > _CHUNK_WEIGHT:
            yield chunk
            chunk, weight = [], 0
    if chunk:
        yield chunk


def map_chunks(
    work: Callable[[list[Task]], list[Result]],
    chunks: Iterable[list[Item]],
    task_of: Callable[[Item], Task],
    executor: "Executor | None",
    in_flight: int,
) -> Generator[tuple[Item, Result], None, None]:
    """Each item with its result, in order. Only the items' tasks are sent to the executor."""
    if executor is None:
        for chunk in chunks:
            yield from zip(chunk, work([task_of(item) for item in chunk]), strict=True)
        return
    pending: deque[tuple[list[Item], Future[list[Result]]]] = deque()

    def oldest() -> Iterator[tuple[Item, Result]]:
        chunk, future = pending[0]
        results = future.result()
        pending.popleft()
        return zip(chunk, results, strict=True)

    try:
        for chunk in chunks:
            pending.append((chunk, executor.submit(work, [task_of(item) for item in chunk])))
            if len(pending) >= in_flight:
                yield from oldest()
        while pending:
            yield from oldest()
    finally:
        for _, future in pending:
            future.cancel()
