"""A user's model by gcadd's own fit."""

from collections.abc import Callable, Sequence

from gcadd.models.fitted.features import extended_features
from gcadd.models.properties import Property
from gcadd.models.subject import Subject
from gcadd_build.fit.labels import Label
from gcadd_build.fit.table import Recipe, Sample, fit_table, rounded_model
from gcadd_build.own_data.testing import FOLDS, tested
from gcadd_build.validation.folds import shuffled_rank
from gcadd_build.validation.held_out import FitResult


def fit_model(
    subjects: Sequence[Subject], values: Sequence[float], spec: Property, progress: Callable[[int, int], None]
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
    recipe = Recipe(spec)
    fold_by_key = {key: position % FOLDS for position, key in enumerate(keys)}
    folds = [fold_by_key[sample.key] for sample in samples]
    model = rounded_model(fit_table(samples, recipe, standard_errors=True))
    labels = [Label(subject.compound.text) for subject in subjects]
    return tested(
        model, samples, labels, folds, lambda kept: fit_table([samples[i] for i in kept], recipe), progress
    )
