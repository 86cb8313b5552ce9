import random
from functools import cache

from gcadd.structure.matching import AlternatingSearch, complete_matching, match_greedily


def random_graph(generator, size):
    graph = {vertex: [] for vertex in range(size)}
    for first in graph:
        for second in range(first):
            if generator.random() < 3 / size:
                graph[first].append(second)
                graph[second].append(first)
    return graph


def can_match(graph, vertices):
    """By trying every pairing."""

    @cache
    def search(left):
        return not left or any(search(left - {min(left), n}) for n in graph[min(left)] if n in left)

    return search(frozenset(vertices))


def is_matching(graph, mate):
    return all(mate[other] == vertex and other in graph[vertex] for vertex, other in mate.items())


def test_finds_a_perfect_matching_exactly_when_there_is_one():
    generator = random.Random(1)
    for _ in range(1_500):
        graph = random_graph(generator, generator.choice([6, 10, 14]))
        mate = match_greedily(graph)
        assert (complete_matching(graph.__getitem__, mate, graph) is None) == can_match(graph, graph)
        assert is_matching(graph, mate)


def test_outer_vertices_are_those_that_can_be_left_unmatched():
    generator = random.Random(2)
    checked = 0
    for _ in range(1_500):
        graph = random_graph(generator, 13)
        mate = {}
        root = complete_matching(graph.__getitem__, mate, graph)
        if len(mate) == 12:
            search = AlternatingSearch(graph.__getitem__, mate, root)
            assert search.outer == {v for v in graph if can_match(graph, set(graph) - {v})}
            freed = generator.choice(sorted(search.outer))
            search.free(freed)
            assert set(mate) == set(graph) - {freed}
            assert is_matching(graph, mate)
            checked += 1
    assert checked > 100
