"""Maximum matching in a general graph: a greedy pass, then Edmonds' blossom search for what is left."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Generic, TypeVar

Vertex = TypeVar("Vertex", bound=Hashable)


class AlternatingSearch(Generic[Vertex]):
    """The tree of alternating paths from one unmatched vertex. It costs only as much as it visits.

    `end` is another unmatched vertex, if one was reached. Otherwise `outer` holds every vertex
    that could be the unmatched one in place of the root.
    """

    def __init__(
        self, neighbours: Callable[[Vertex], Iterable[Vertex]], mate: dict[Vertex, Vertex], root: Vertex
    ) -> None:
        self._mate = mate
        self._came_from: dict[Vertex, Vertex] = {}
        self._blossom: dict[Vertex, Vertex] = {}
        self._queue = [root]
        self.outer = {root}
        self.end = self._grow(neighbours)

    def _grow(self, neighbours: Callable[[Vertex], Iterable[Vertex]]) -> Vertex | None:
        for vertex in self._queue:
            for other in neighbours(vertex):
                if other in self.outer:
                    if self._base(vertex) != self._base(other):
                        base = self._common_base(vertex, other)
                        self._shrink(vertex, other, base)
                        self._shrink(other, vertex, base)
                elif other not in self._came_from:
                    self._came_from[other] = vertex
                    if other not in self._mate:
                        return other
                    self._reach(self._mate[other])
        return None

    def _reach(self, vertex: Vertex) -> None:
        if vertex not in self.outer:
            self.outer.add(vertex)
            self._queue.append(vertex)

    def _base(self, vertex: Vertex) -> Vertex:
        base = vertex
        while base in self._blossom:
            base = self._blossom[base]
        while vertex != base:
            self._blossom[vertex], vertex = base, self._blossom[vertex]
        return base

    def _common_base(self, first: Vertex, second: Vertex) -> Vertex:
        passed = set()
        climbing = [first, second]
        while True:
            base = self._base(climbing.pop(0))
            if base in passed:
                return base
            passed.add(base)
            if base in self._mate:
                climbing.append(self._came_from[self._mate[base]])

    def _shrink(self, vertex: Vertex, across: Vertex, base: Vertex) -> None:
        members = []
        while self._base(vertex) != base:
            self._came_from[vertex] = across
            across = self._mate[vertex]
            self._reach(across)
            members += [vertex, across]
            vertex = self._came_from[across]
        for member in members:
            if self._base(member) != base:
                self._blossom[self._base(member)] = base

    def flip_to(self, end: Vertex) -> None:
        """Swap matched and unmatched edges on the path from the root to the unmatched vertex `end`."""
        vertex: Vertex | None = end
        while vertex is not None:
            previous = self._came_from[vertex]
            onward = self._mate.get(previous)
            self._mate[vertex], self._mate[previous] = previous, vertex
            vertex = onward

    def free(self, vertex: Vertex) -> None:
        """Match the root and leave the outer vertex `vertex` unmatched instead."""
        if vertex in self._mate:
            partner = self._mate.pop(vertex)
            del self._mate[partner]
            self.flip_to(partner)


def complete_matching(
    neighbours: Callable[[Vertex], Iterable[Vertex]], mate: dict[Vertex, Vertex], vertices: Iterable[Vertex]
) -> Vertex | None:
    """Extend `mate` to cover the vertices. Returns the first that cannot be matched, or None."""
    for vertex in vertices:
        if vertex not in mate:
            search = AlternatingSearch(neighbours, mate, vertex)
            if search.end is None:
                return vertex
            search.flip_to(search.end)
    return None


def match_greedily(graph: Mapping[Vertex, Iterable[Vertex]]) -> dict[Vertex, Vertex]:
    mate: dict[Vertex, Vertex] = {}
    for vertex, neighbours in graph.items():
        if vertex not in mate:
            for other in neighbours:
                if other not in mate:
                    mate[vertex] = other
                    mate[other] = vertex
                    break
    return mate
