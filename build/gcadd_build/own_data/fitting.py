"""Fit a user's data by either method, and judge the result."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from gcadd.groups.describe import CONSTANT
from gcadd.models.fitted.model import Model
from gcadd.models.properties import Property
from gcadd.version import __version__
from gcadd_build.fit.procedure.counts import EXTRA_GROUPS, group_counts
from gcadd_build.fit.procedure.fitting import Step
from gcadd_build.own_data.data import MeasuredCompound, UserData
from gcadd_build.own_data.papers import fit_as_papers
from gcadd_build.own_data.relations import relations_among
from gcadd_build.own_data.ridge import fit_model
from gcadd_build.validation.held_out import HeldOut

METHODS = {"ridge": "robust ridge regression", "papers": "the papers' procedure"}

_LEAST_GAIN = 0.05  # the share of a guess's error that a model must save to count as better


class Tested(NamedTuple):
    """A compound and its value by a model that was fitted without it."""

    compound: MeasuredCompound
    predicted: float

    @property
    def deviation(self) -> float:
        return self.predicted - self.compound.value


class UserFit(NamedTuple):
    """`error_of_mean` is the mean absolute error of guessing the mean of the other folds for `tested`."""

    data: UserData
    method: str
    model: Model
    tested: list[Tested]
    error_of_mean: float
    beats_mean: bool
    steps: list[Step]  # of the papers' procedure
    outliers: list[MeasuredCompound]


def fit_user_data(
    data: UserData, spec: Property, method: str, progress: Callable[[int, int], None]
) -> UserFit:
    subjects = [compound.subject for compound in data.compounds]
    values = [compound.value for compound in data.compounds]
    steps: list[Step] = []
    if method == "papers":
        (model, rows), steps = fit_as_papers(subjects, values, spec, progress)
    else:
        model, rows = fit_model(subjects, values, spec, progress=progress)
    pairs = zip(data.compounds, rows, strict=True)
    tested = [Tested(compound, row.predicted) for compound, row in pairs if row.predicted is not None]
    kept = steps[-1].kept if steps else [True] * len(subjects)
    outliers = [compound for compound, is_kept in zip(data.compounds, kept, strict=True) if not is_kept]
    extra_groups = EXTRA_GROUPS if steps else (CONSTANT,)
    counts = [
        group_counts(subject, extra_groups)
        for subject, is_kept in zip(subjects, kept, strict=True)
        if is_kept
    ]
    error_of_mean, beats_mean = _against_guessing(rows)
    notes = f"Fitted by gcadd {__version__} with {METHODS[method]}."
    model = model._replace(
        spec=spec._replace(decimals=_decimals(model.statistics["all"]["mae"], max(values) - min(values))),
        undetermined=relations_among(counts),
        notes=notes if beats_mean else f"{notes} It does not clearly beat the mean of the measurements.",
    )
    return UserFit(data, method, model, tested, error_of_mean, beats_mean, steps, outliers)


def _against_guessing(rows: list[HeldOut]) -> tuple[float, bool]:
    """The error of guessing the mean, and whether the model does better than chance would let it.

    It must beat the median too: on skewed noise, that beats the mean without knowing any chemistry.
    """
    measured, folds = np.array([row.measured for row in rows]), np.array([row.fold for row in rows])
    errors = np.abs(np.array([row.predicted for row in rows], dtype=float) - measured)
    answered = ~np.isnan(errors)
    guess_errors, beats = [], True
    for centre in (np.mean, np.median):
        guess = {fold: centre(measured[folds != fold]) for fold in set(folds)}
        missed = np.abs([guess[fold] for fold in folds] - measured)[answered]
        gains = missed - errors[answered]
        by_chance = 2 * gains.std(ddof=1) / math.sqrt(len(gains))
        beats = beats and bool(gains.mean() > max(by_chance, _LEAST_GAIN * missed.mean()))
        guess_errors.append(float(missed.mean()))
    return guess_errors[0], beats


def _decimals(error: float, spread: float) -> int:
    """Enough to show two digits of the error."""
    return min(30, max(0, 1 - math.floor(math.log10(max(error, spread / 10_000)))))
