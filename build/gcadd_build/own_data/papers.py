"""A user's model by the papers' procedure."""

from collections.abc import Callable, Sequence

from gcadd.models.fitted.features import PAPERS, papers_features
from gcadd.models.fitted.model import Entry, Model
from gcadd.models.properties import Property
from gcadd.models.subject import Subject
from gcadd_build.fit.labels import Label
from gcadd_build.fit.procedure.counts import group_counts
from gcadd_build.fit.procedure.fitting import (
    Observation,
    Step,
    TooLittleDataError,
    assign_folds,
    run_procedure,
)
from gcadd_build.fit.table import Sample, domain_of, rounded
from gcadd_build.own_data.testing import tested
from gcadd_build.validation.held_out import FitResult

# Contributions can be far larger than the values and cancel, so they keep more digits than usual.
_DIGITS = 9


def fit_as_papers(
    subjects: Sequence[Subject], values: Sequence[float], spec: Property, progress: Callable[[int, int], None]
) -> tuple[FitResult, list[Step]]:
    """The model without the outliers, and the steps that led to it.

    The papers' own cross-validation leaves out the compounds that fit worst, so an interval made from it
    would be too narrow. Ours repeats the whole procedure without each fold, and tests on all of that fold.
    """
    pairs = list(zip(subjects, values, strict=True))
    samples = [Sample(subject.compound.key, papers_features(subject), value) for subject, value in pairs]
    observations = [
        Observation(subject.compound.key, group_counts(subject), value) for subject, value in pairs
    ]

    def fit(rows: list[int]) -> tuple[Model, list[Step]]:
        steps = run_procedure([observations[row] for row in rows])
        kept = [samples[row] for row, is_kept in zip(rows, steps[-1].kept, strict=True) if is_kept]
        terms: dict[str, Entry] = {
            group.name: [rounded(group.contribution, _DIGITS), None, group.molecules]
            for group in steps[-1].groups
        }
        return Model(spec, terms, domain_of(kept), features=PAPERS), steps

    def fit_part(rows: list[int]) -> Model:
        try:
            return fit(rows)[0]
        except TooLittleDataError as error:
            problem = "Too few compounds share their groups to test the papers' procedure on those left out"
            raise TooLittleDataError(problem, error.hint) from None

    model, steps = fit(list(range(len(samples))))
    folds = assign_folds([sample.key for sample in samples]).tolist()
    labels = [Label(subject.compound.text) for subject in subjects]
    return tested(model, samples, labels, folds, fit_part, progress), steps
