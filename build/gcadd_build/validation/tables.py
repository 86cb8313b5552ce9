"""Fit every shipped table, to all compounds and in each fold, and calibrate its interval."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from os import cpu_count
from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from gcadd.models.fitted.descriptors import held_at_zero
from gcadd.models.fitted.interval import Sum
from gcadd.models.fitted.model import Model
from gcadd.models.properties import DESCRIPTORS
from gcadd_build.fit import passes
from gcadd_build.fit.catalogue import PLANS
from gcadd_build.fit.measurements import Data
from gcadd_build.fit.table import Sample, rounded, rounded_model
from gcadd_build.validation.calibration import (
    Trial,
    with_cations,
    with_families,
    with_interval,
    with_own_factors,
)
from gcadd_build.validation.folds import (
    CATION,
    COMPOUND,
    FAMILY,
    FOLDS,
    LARGEST,
    LARGEST_SHARE,
    UNITS,
    fold_of,
)
from gcadd_build.validation.held_out import predict

Test = tuple[str, int]  # what is left out, and the fold
Tables = dict[str, Model]

TESTS: list[Test] = [(unit, fold) for unit in UNITS for fold in range(FOLDS)]

shared: dict[str, Any] = {}  # what the workers were started with


class Fits(NamedTuple):
    """The tables with their intervals. Those of a test were calibrated without its fold.

    `largest` has each table's errors on its largest compounds, and `collections` those on each external
    collection before that joined the fit.
    """

    final: Tables
    tests: dict[Test, Tables]
    largest: dict[str, dict[str, float]]
    collections: dict[str, dict[str, dict[str, float]]]


class _Outcome(NamedTuple):
    tables: Tables
    trials: dict[str, list[Trial]]
    outside: dict[tuple[str, str], list[Trial]]  # by table and collection
    used: set[str]


@contextmanager
def workers(**for_all: object) -> Iterator[ProcessPoolExecutor]:
    pool = ProcessPoolExecutor(min(cpu_count() or 1, 6), initializer=_start_worker, initargs=(for_all,))
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(for_all: dict[str, object]) -> None:
    threadpool_limits(1)
    shared.update(for_all)


def fit_shipped(data: Data, names: Sequence[str], report: Callable[[str], None]) -> Fits:
    tests = [None, (LARGEST, 0), *TESTS]
    outcomes = {}
    with workers(data=data, names=names) as pool:
        for test, outcome in zip(tests, pool.map(_fit_pass, tests), strict=True):
            outcomes[test] = outcome
            report(f"fitting: pass {len(outcomes)} of {len(tests)}")
    used = set().union(*(outcome.used for outcome in outcomes.values()))
    for path in passes.CACHE.iterdir():
        if path.name not in used:
            path.unlink()

    fits = Fits({}, defaultdict(dict), {}, defaultdict(dict))
    for table in names:
        trials: dict[str, list[Trial]] = defaultdict(list)
        for test, outcome in outcomes.items():
            trials[test[0] if test else ""] += outcome.trials.get(table, [])
        # A salt's relatives are those with its anion and another cation.
        hard = trials[FAMILY] + trials[CATION] + trials[LARGEST]
        near = trials[CATION] or trials[COMPOUND]
        final = with_interval(rounded_model(outcomes[None].tables[table]), hard, near)
        final = with_cations(final, trials[CATION], trials[COMPOUND])
        final = with_own_factors(final, _trials(final, _with_own_key(data, table), -1))
        fits.largest[table] = _figures(final._replace(families={}), trials[LARGEST])
        fits.final[table] = final._replace(
            statistics={"all": _figures(final._replace(families={}), trials[FAMILY])}
        )
        for unit, fold in TESTS:
            if model := outcomes[unit, fold].tables.get(table):
                if unit == FAMILY:
                    model = with_interval(model, [trial for trial in hard if trial.fold != fold])
                else:
                    domain = model.domain._replace(usual_half_width=final.domain.usual_half_width)
                    model = model._replace(interval=final.interval, domain=domain)
                    model = with_families(model, hard, [trial for trial in near if trial.fold != fold])
                if unit == COMPOUND:
                    others = [trial for trial in trials[COMPOUND] if trial.fold != fold]
                    model = with_cations(model, trials[CATION], others)
                fits.tests[unit, fold][table] = model
    outside: dict[tuple[str, str], list[Trial]] = defaultdict(list)
    for outcome in outcomes.values():
        for pair, found in outcome.outside.items():
            outside[pair] += found
    for (table, source), found in outside.items():
        fits.collections[table][source] = _figures(fits.final[table], [_as_new(t) for t in found])
    return fits


def _with_own_key(data: Data, table: str) -> list[Sample]:
    rows = data.values[table].values()
    return [row.sample for row in rows if row.sample.features.own_key and row.scored and not row.external]


def _as_new(trial: Trial) -> Trial:
    return trial._replace(result=trial.result._replace(own_key=""))


def _figures(model: Model, trials: Sequence[Trial]) -> dict[str, float]:
    errors = np.array([trial.result.value - trial.measured for trial in trials])
    widths = np.array([model.half_width(trial.result) for trial in trials])
    figures = {
        "mae": np.abs(errors).mean(),
        "bias": errors.mean(),
        "coverage": np.mean(np.abs(errors) <= widths),
        "half_width": np.median(widths),
    }
    return {"answered": len(trials)} | {name: rounded(float(figure), 4) for name, figure in figures.items()}


def _left_out(data: Data, test: Test) -> Callable[[str, Sample], bool]:
    """Whether a table is tested on a compound. One that is tested anywhere is fitted nowhere."""
    unit, fold = test
    if unit != LARGEST:
        return lambda _, sample: fold_of(sample, unit) == fold
    sizes = {
        table: np.quantile([r.sample.features.size for r in rows.values() if r.scored], 1 - LARGEST_SHARE)
        for table, rows in data.values.items()
    }
    return lambda table, sample: bool(sample.features.size > sizes[table])


def _fit_pass(test: Test | None) -> _Outcome:
    data: Data = shared["data"]
    if test is None:
        whole = passes.Pass(data)
        return _Outcome(whole.tables(shared["names"]), {}, {}, whole.used)
    names = [name for name in shared["names"] if PLANS[name].salts or test[0] != CATION]
    is_tested = _left_out(data, test)
    if test[0] == LARGEST:
        return _largest_pass(data, names, is_tested)
    without = passes.Pass(data, lambda sample: is_tested("", sample))
    tables = without.tables(names)
    trials = {}
    outside: dict[tuple[str, str], list[Trial]] = defaultdict(list)
    for table, model in tables.items():
        rows = [row for row in data.values[table].values() if row.scored and is_tested(table, row.sample)]
        trials[table] = _trials(model, [row.sample for row in rows], test[1])
        if test[0] == COMPOUND and not all(row.external for row in data.values[table].values()):
            for row in (row for row in rows if row.external):
                outside[table, row.label.source] += _trials(without.committed(table), [row.sample], test[1])
    return _Outcome(tables, trials, outside, without.used)


def _largest_pass(data: Data, names: list[str], is_tested: Callable[[str, Sample], bool]) -> _Outcome:
    """The donors keep their own large compounds, as they would for a user's, but for those tested here."""
    trials, used = {}, set()
    # Two sweeps, so that no table that every clone fits depends on which compounds the external files hold.
    for external in (False, True):
        tables = [table for table in names if PLANS[table].external == external]
        tested = {t: [r for r in data.values[t].values() if is_tested(t, r.sample)] for t in tables}
        keys = {row.sample.key for rows in tested.values() for row in rows}
        without = passes.Pass(data, lambda sample, keys=keys: sample.key in keys)  # type: ignore[misc]
        for table, model in without.tables(tables).items():
            trials[table] = _trials(model, [row.sample for row in tested[table] if row.scored], -1)
        used |= without.used
    return _Outcome({}, trials, {}, used)


def _trials(model: Model, samples: Sequence[Sample], fold: int) -> list[Trial]:
    results = [(_predict(model, sample), sample.value) for sample in samples]
    return [Trial(result, value, fold) for result, value in results if result]


def _predict(model: Model, sample: Sample) -> Sum | None:
    result = predict(model, sample)
    if result and model.spec.id in DESCRIPTORS and held_at_zero(model.spec.id, sample.features, result.value):
        return result._replace(value=0.0)
    return result
