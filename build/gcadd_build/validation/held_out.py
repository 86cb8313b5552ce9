"""Folds, predictions for compounds that were left out, and their statistics."""

import hashlib
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from gcadd.models.fitted.interval import RARE_BELOW, Sum, half_width
from gcadd.models.fitted.model import Model
from gcadd_build.fit.labels import Label
from gcadd_build.fit.table import Sample, rounded
from gcadd_build.validation.calibration import calibrate

FOLDS = 10
SEED = "gcadd"


class HeldOut(NamedTuple):
    """A compound as predicted by a model that was fitted without it. `predicted` is None if it gave no value.

    `rare` says that under three of the other compounds have one of its groups, `unseen` that none has.
    """

    smiles: str
    name: str
    source: str
    measured: float
    predicted: float | None
    low: float | None
    high: float | None
    rare: bool
    unseen: bool
    salt: bool
    fold: int


class FitResult(NamedTuple):
    """The model fitted to all compounds, and each compound as left out. Statistics are in the model."""

    model: Model
    rows: list[HeldOut]

    @property
    def statistics(self) -> dict[str, Any]:
        return dict(self.model.statistics)


def shuffled_rank(key: str, seed: str = SEED) -> int:
    return int.from_bytes(hashlib.sha256(f"{seed} {key}".encode()).digest()[:8])


def fold_of(key: str, seed: str = SEED) -> int:
    """The same for a compound in every data set, so that no model learns of it through another."""
    return shuffled_rank(key, seed) % FOLDS


def predict(model: Model, sample: Sample) -> Sum | None:
    result = model.add_up(sample.features)
    return None if result is None or (model.domain.positive and result.value <= 0) else result


def validate(
    model: Model,
    samples: Sequence[Sample],
    labels: Sequence[Label],
    folds: Sequence[int],
    results: Sequence[Sum | None],
) -> FitResult:
    """Give the model its interval and statistics. Each fold's intervals are calibrated on the other folds."""
    answered = [(f, result, s.value) for f, result, s in zip(folds, results, samples, strict=True) if result]

    def calibrated_without(fold: int | None) -> Any:
        kept = [(result, value) for other, result, value in answered if other != fold]
        return calibrate([result for result, _ in kept], [value for _, value in kept])

    intervals = {fold: calibrated_without(fold) for fold in set(folds)}
    rows = []
    for sample, label, fold, result in zip(samples, labels, folds, results, strict=True):
        value = low = high = None
        if result is not None:
            value = result.value
            low, high = model.bounds(value, half_width(intervals[fold], result))
        support = result.least_support if result else 0
        flags = (support < RARE_BELOW, not support, sample.features.is_salt)
        rows.append(HeldOut(*label, sample.value, value, low, high, *flags, fold))
    return FitResult(model._replace(interval=calibrated_without(None), statistics=summarise(rows)), rows)


def summarise(rows: Sequence[HeldOut]) -> dict[str, Any]:
    """`error_statistics` of all rows, and of each class that has any."""
    classes = {
        "all": rows,
        "neutral": [row for row in rows if not row.salt],
        "salts": [row for row in rows if row.salt],
        "rare": [row for row in rows if row.rare],
        "unseen": [row for row in rows if row.unseen],
    }
    return {name: error_statistics(members) for name, members in classes.items() if members}


def error_statistics(rows: Sequence[HeldOut]) -> dict[str, Any]:
    """Errors are predicted less measured. `coverage` is the share of measurements inside their interval."""
    answered = [(row.measured, row.predicted, row.low, row.high) for row in rows if row.predicted is not None]
    statistics: dict[str, Any] = {"compounds": len(rows), "answered": len(answered)}
    if not answered:
        return statistics
    measured, predicted, low, high = np.array(answered, float).T
    errors = predicted - measured
    figures = {
        "mae": np.mean(np.abs(errors)),
        "rmse": np.sqrt(np.mean(errors**2)),
        "median_error": np.median(np.abs(errors)),
        "bias": np.mean(errors),
        "coverage": np.mean((low <= measured) & (measured <= high)),
        "half_width": np.median(high - low) / 2,
    }
    if np.ptp(measured) > 0:
        figures["r2"] = 1 - np.mean(errors**2) / np.var(measured)
    return statistics | {name: rounded(float(figure), 4) for name, figure in figures.items()}
