"""Predictions for compounds that were left out, and their statistics."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from gcadd.models.fitted.interval import Sum
from gcadd.models.fitted.model import Model
from gcadd_build.fit.table import Sample, rounded


class HeldOut(NamedTuple):
    """A compound as predicted by a model that was fitted without it. `predicted` is None if it gave no value.

    `rare` says that under three of the other compounds have one of its groups, `unseen` that none has.
    `near` is the prediction with its close relatives in the fit; `predicted` is without its whole family.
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
    warned: bool = False
    near: float | None = None


class FitResult(NamedTuple):
    """The model fitted to all compounds, and each compound as left out. Statistics are in the model."""

    model: Model
    rows: list[HeldOut]

    @property
    def statistics(self) -> dict[str, Any]:
        return dict(self.model.statistics)


def predict(model: Model, sample: Sample) -> Sum | None:
    result = model.add_up(sample.features)
    return None if result is None or (model.domain.positive and result.value <= 0) else result


def summarise(rows: Sequence[HeldOut]) -> dict[str, Any]:
    """`error_statistics` of all rows, and of each class that has any."""
    classes = {
        "all": rows,
        "neutral": [row for row in rows if not row.salt],
        "salts": [row for row in rows if row.salt],
        "rare": [row for row in rows if row.rare],
        "unseen": [row for row in rows if row.unseen],
        "warned": [row for row in rows if row.warned],
        "unwarned": [row for row in rows if not row.warned],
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
        "mean_half_width": np.mean(high - low) / 2,
    }
    if np.ptp(measured) > 0:
        figures["r2"] = 1 - np.mean(errors**2) / np.var(measured)
    return statistics | {name: rounded(float(figure), 4) for name, figure in figures.items()}
