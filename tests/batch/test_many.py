import itertools
import multiprocessing
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import gcadd

ENTRIES = ["CCO", "C1CC", None, "CCCCCC", float("nan"), "CCO.CCO"] * 30


def processes():
    return ProcessPoolExecutor(2, multiprocessing.get_context("spawn"))


def assert_as_entered(results):
    values = [r if isinstance(r, gcadd.GcaddError) else round(r["refractivity"].value, 2) for r in results]
    assert [v if isinstance(v, float) else None for v in values] == [
        12.81,
        None,
        None,
        29.92,
        None,
        None,
    ] * 30
    assert (results[1].position, "mixture" in str(results[5])) == (1, True)
    assert sum(term.total for term in results[0]["refractivity"].terms) == pytest.approx(12.81)


def test_a_bad_entry_does_not_stop_the_rest():
    assert_as_entered(list(gcadd.predict_many(ENTRIES, model="published")))


@pytest.mark.parametrize("make_executor", [ThreadPoolExecutor, processes])
def test_any_executor_gives_the_same_in_order(make_executor):
    with make_executor() as executor:
        assert_as_entered(list(gcadd.predict_many(ENTRIES, model="published", executor=executor)))
        assert executor.submit(abs, -1).result() == 1  # it is the caller's, and stays open


def test_an_endless_input_is_read_only_as_far_as_needed():
    counter = itertools.count()
    endless = ("CCO" for _ in counter)
    results = gcadd.predict_many(endless, "refractivity")
    assert len(list(itertools.islice(results, 3))) == next(counter) == 3

    with ThreadPoolExecutor(2) as executor:
        results = gcadd.predict_many(endless, "refractivity", executor=executor, in_flight=3)
        assert len(list(itertools.islice(results, 120))) == 120
        assert next(counter) <= 4 + 120 + 3 * 50


@pytest.mark.parametrize("arguments", [{"smiles": "CCO"}, {"properties": ["colour"]}, {"in_flight": 0}])
def test_a_wrong_call_fails_before_the_first_result(arguments):
    with pytest.raises(gcadd.UsageError):
        gcadd.predict_many(**{"smiles": ["CCO"], **arguments})
