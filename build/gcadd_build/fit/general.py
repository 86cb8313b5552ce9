"""Fit a model to any property of any compounds. Needs only NumPy and SciPy."""

import math
from collections.abc import Callable, Sequence

from gcadd.errors import UsageError
from gcadd.models.fitted.features import extended_features
from gcadd.models.fitted.interval import Sum
from gcadd.models.properties import Property
from gcadd.models.subject import Subject
from gcadd_build.fit.table import Recipe, Sample, fit_table, rounded_model
from gcadd_build.fit.validation import FOLDS, FitResult, Label, predict, shuffled_rank, validate

FEWEST_COMPOUNDS = 20
LARGEST_VALUE = 1e20
SMALLEST_RANGE = 1e-25


def fit_model(
    subjects: Sequence[Subject],
    values: Sequence[float],
    spec: Property,
    *,
    names: Sequence[str] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> FitResult:
    """Fit, cross-validate and calibrate. The rows of the result are in the order given.

    Repeats of a compound share a fold. The form (a plain sum, a sum over the volume or its root, or a sum
    that levels off) and the penalties are chosen inside each fold. `progress` gets fits done and in all.
    """
    samples = [
        Sample(subject.compound.key, extended_features(subject), float(value))
        for subject, value in zip(subjects, values, strict=True)
    ]
    keys = sorted({sample.key for sample in samples}, key=shuffled_rank)
    _check(values, len(keys))
    recipe = Recipe(spec)
    fold_by_key = {key: position % FOLDS for position, key in enumerate(keys)}
    folds = [fold_by_key[sample.key] for sample in samples]
    results: list[Sum | None] = [None] * len(samples)
    for fold in range(FOLDS):
        model = fit_table([s for s, other in zip(samples, folds, strict=True) if other != fold], recipe)
        for position, sample in enumerate(samples):
            if folds[position] == fold:
                results[position] = predict(model, sample)
        if progress:
            progress(fold + 1, FOLDS + 1)
    model = rounded_model(fit_table(samples, recipe, standard_errors=True))
    if progress:
        progress(FOLDS + 1, FOLDS + 1)
    given_names = names or [""] * len(samples)
    labels = [Label(s.compound.text, name) for s, name in zip(subjects, given_names, strict=True)]
    return validate(model, samples, labels, folds, results)


def _check(values: Sequence[float], compounds: int) -> None:
    if compounds < FEWEST_COMPOUNDS:
        raise UsageError(
            f"There are {compounds} different compounds, too few to fit and validate a model",
            f"It takes at least {FEWEST_COMPOUNDS}.",
        )
    if not all(math.isfinite(value) and abs(value) <= LARGEST_VALUE for value in values):
        raise UsageError(
            f"Values must be finite and within ±{LARGEST_VALUE:g}", "Fit their logarithms instead."
        )
    if min(values) == max(values):
        raise UsageError(f"Every value is {values[0]:g}, so there is nothing to fit", "Check the column.")
    if max(values) - min(values) < SMALLEST_RANGE:
        raise UsageError(f"The values differ by less than {SMALLEST_RANGE:g}", "Give them in a smaller unit.")
