"""Fit and validate every shipped table.

Tables learn from their donors, so a compound is left out of all of them at once: each fold is one pass
through the whole catalogue.
"""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from threadpoolctl import threadpool_limits

from gcadd.models.fitted.descriptors import NEVER_NEGATIVE, held_at_zero
from gcadd.models.fitted.interval import Sum
from gcadd.models.fitted.model import Model
from gcadd.models.properties import DESCRIPTORS
from gcadd_build.fit.catalogue import PLANS
from gcadd_build.fit.measurements import REFRACTIVE_INDEX, DataSet, load_data
from gcadd_build.fit.table import Sample, fit_table, rounded_model
from gcadd_build.validation.held_out import FOLDS, FitResult, fold_of, predict, summarise, validate

Data = dict[str, DataSet]
Predictions = dict[tuple[str, str], Sum | None]  # by table and compound

_data: Data = {}  # in each worker


def fit_shipped(
    with_external: bool, report: Callable[[str], None]
) -> tuple[dict[str, FitResult], Data, Predictions]:
    """The results by table, the data, and every left-out prediction."""
    workers = min(os.cpu_count() or 1, 6)
    report("counting the groups of the measured compounds")
    with ProcessPoolExecutor(workers) as pool:
        data = load_data(with_external, partial(pool.map, chunksize=500))
    predictions: Predictions = {}
    with ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(data,)) as pool:
        final = pool.submit(_fit_to_all)
        passes = [pool.submit(_predict_validate_split)] if with_external else []
        passes += [pool.submit(_predict_fold, fold) for fold in range(FOLDS)]
        try:
            for done, outcome in enumerate(passes, 1):
                predictions |= outcome.result()
                report(f"validation pass {done} of {len(passes)}")
        finally:
            pool.shutdown(cancel_futures=True)
    report("calibrating the intervals")
    with threadpool_limits(1):
        results = {
            table: _validated(table, rounded_model(model), data[table], predictions)
            for table, model in final.result().items()
        }
    return results, data, predictions


def fit_tables(
    data: Data, tables: Iterable[str], left_out: Callable[[str], bool], *, standard_errors: bool = False
) -> dict[str, Model]:
    """These tables and their donors, none of which sees a compound whose key is `left_out`."""
    models: dict[str, Model] = {}

    def fitted(table: str) -> Model:
        if table not in models:
            plan = PLANS[table]
            samples = [sample for sample in data[table].samples if not left_out(sample.key)]
            donors = [fitted(donor) for donor in plan.donors]
            models[table] = fit_table(samples, plan.recipe, donors, standard_errors=standard_errors)
        return models[table]

    return {table: fitted(table) for table in tables}


def _start_worker(data: Data) -> None:
    threadpool_limits(1)
    _data.update(data)


def _tables(*, descriptors: bool) -> list[str]:
    return [table for table in PLANS if table in _data and _is_descriptor(table) == descriptors]


def _is_descriptor(table: str) -> bool:
    return PLANS[table].recipe.spec.id in DESCRIPTORS


def _fit_to_all() -> dict[str, Model]:
    return fit_tables(
        _data, [table for table in PLANS if table in _data], lambda _: False, standard_errors=True
    )


def _predict_fold(fold: int) -> Predictions:
    models = fit_tables(_data, _tables(descriptors=False), lambda key: fold_of(key) == fold)
    predictions: Predictions = {}
    for table, model in models.items():
        samples = _data[table].samples
        if table in ("refractivity", "density"):
            samples = samples + _data[REFRACTIVE_INDEX].samples
        predictions |= {(table, s.key): predict(model, s) for s in samples if fold_of(s.key) == fold}
    return predictions


def _predict_validate_split() -> Predictions:
    tables = _tables(descriptors=True)
    held = {table: _validate_split(_data[table]).samples for table in tables}
    keys = {sample.key for samples in held.values() for sample in samples}
    models = fit_tables(_data, tables, keys.__contains__)
    return {(table, s.key): predict_descriptor(models[table], s) for table in tables for s in held[table]}


def predict_descriptor(model: Model, sample: Sample) -> Sum | None:
    result = predict(model, sample)
    if result and held_at_zero(model.spec.id, sample.features, result.value):
        return result._replace(value=0.0)
    return result


def _validate_split(data_set: DataSet) -> DataSet:
    kept = [position for position, split in enumerate(data_set.splits) if split == "validate"]
    return DataSet([data_set.samples[i] for i in kept], [data_set.labels[i] for i in kept], [])


def _validated(table: str, model: Model, data_set: DataSet, predictions: Predictions) -> FitResult:
    samples, labels, _ = _validate_split(data_set) if _is_descriptor(table) else data_set
    folds = [fold_of(sample.key) for sample in samples]
    result = validate(model, samples, labels, folds, [predictions[table, sample.key] for sample in samples])
    if model.spec.id not in NEVER_NEGATIVE:
        return result
    rows = [row._replace(low=row.low and max(0.0, row.low)) for row in result.rows]
    return FitResult(result.model._replace(statistics=summarise(rows)), rows)
