"""The papers' procedure: fit, cross-validate, remove the outliers, and again until there are none."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from gcadd.errors import GcaddError
from gcadd.models.published.tables import VALID_SUPPORT
from gcadd_build.fit.procedure.counts import count_matrix
from gcadd_build.fit.procedure.gauss_seidel import Array, solve_normal_equations
from gcadd_build.fit.procedure.statistics import Statistics, agreement, percentage_deviation, regression_line

FOLDS = 10
OUTLIER_LIMIT = 3.0  # in units of S
FEWEST_CROSS_VALIDATED = 5

_ROUNDING = 1e-6  # a deviation under this share of the largest value is the solver's, not the compound's

Mask = NDArray[np.bool_]


class TooLittleDataError(GcaddError):
    """The data cannot be cross-validated."""


class Observation(NamedTuple):
    """A measurement. Those with one `key` are of one compound: they share a fold, and are one molecule."""

    key: str
    counts: Mapping[str, int]
    value: float


class Group(NamedTuple):
    name: str
    contribution: float
    occurrences: int
    molecules: int


@dataclass(frozen=True)
class Step:
    """One fit and its cross-validation. The arrays have an entry for each observation, outliers included.

    `calculated` and `cross_validated` are NaN where a group rests on fewer than three molecules.
    """

    groups: list[Group]
    kept: Mask
    calculated: Array
    cross_validated: Array
    statistics: Statistics


def assign_folds(keys: Sequence[str], seed: int = 0) -> NDArray[np.int64]:
    """Folds of equal size that depend on the compounds and the seed, not on the order of the rows."""
    shuffled = sorted(set(keys), key=lambda key: sha256(f"{seed} {key}".encode()).digest())
    fold = {key: place % FOLDS for place, key in enumerate(shuffled)}
    return np.array([fold[key] for key in keys], dtype=np.int64)


def run_procedure(observations: Sequence[Observation], seed: int = 0) -> list[Step]:
    """The first step has every compound. The last has no outlier, and is what the papers report.

    An outlier is further than 3 S from its calculated value. Each step removes all that there are, for good.
    """
    problem = _Problem(observations, seed)
    steps = [problem.step(np.ones(len(observations), dtype=bool))]
    while (outliers := problem.outliers(steps[-1])).any():
        steps.append(problem.step(steps[-1].kept & ~outliers))
    return steps


class _Problem:
    def __init__(self, observations: Sequence[Observation], seed: int) -> None:
        keys = [observation.key for observation in observations]
        self.names, self.counts = count_matrix([observation.counts for observation in observations])
        self.values = np.array([observation.value for observation in observations], dtype=float)
        self.folds = assign_folds(keys, seed)
        self.compound = np.unique(keys, return_inverse=True)[1]
        self.has_group: csr_array = (self.counts > 0).astype(float)

    def step(self, kept: Mask) -> Step:
        held_out = np.full(len(kept), np.nan)
        for fold in np.unique(self.folds):
            tested = self.folds == fold
            held_out[tested] = self._predict(*self._fit(kept & ~tested))[tested]
        contributions, molecules = self._fit(kept)
        calculated = self._predict(contributions, molecules)
        occurrences = self.counts.T @ kept
        groups = [
            Group(name, float(contributions[i]), int(occurrences[i]), int(molecules[i]))
            for i, name in enumerate(self.names)
            if molecules[i]
        ]
        return Step(groups, kept, calculated, held_out, self._statistics(groups, kept, calculated, held_out))

    def outliers(self, step: Step) -> Mask:
        # A compound with a rare group has no valid value, but it pulls on the other groups all the same.
        contribution = {group.name: group.contribution for group in step.groups}
        sums = self.counts @ np.array([contribution.get(name, 0.0) for name in self.names])
        limit = OUTLIER_LIMIT * step.statistics.cross_validated.standard
        beyond: Mask = np.abs(self.values - sums) > max(
            limit, _ROUNDING * np.abs(self.values[step.kept]).max()
        )
        return step.kept & beyond

    def _fit(self, training: Mask) -> tuple[Array, Array]:
        """The contribution of each group, and the number of molecules behind it."""
        rows = np.flatnonzero(training)
        counts = self.counts[rows]
        contributions = solve_normal_equations((counts.T @ counts).toarray(), counts.T @ self.values[rows])
        one_row_each = rows[np.unique(self.compound[rows], return_index=True)[1]]
        return contributions, self.has_group[one_row_each].sum(axis=0)

    def _predict(self, contributions: Array, molecules: Array) -> Array:
        has_rare_group = self.has_group @ (molecules < VALID_SUPPORT) > 0
        return np.where(has_rare_group, np.nan, self.counts @ contributions)

    def _statistics(self, groups: list[Group], kept: Mask, calculated: Array, held_out: Array) -> Statistics:
        valid, tested = kept & ~np.isnan(calculated), kept & ~np.isnan(held_out)
        self._require_enough(kept, tested)
        pairs = self.values[valid], calculated[valid]
        return Statistics(
            sum(group.molecules >= VALID_SUPPORT for group in groups),
            int(kept.sum()),
            agreement(*pairs),
            FOLDS,
            agreement(self.values[tested], held_out[tested]),
            *regression_line(*pairs),
            percentage_deviation(*pairs),
        )

    def _require_enough(self, kept: Mask, tested: Mask) -> None:
        when = "" if kept.all() else "Once the outliers are removed, "
        count, total = (len(set(self.compound[mask])) for mask in (tested, kept))
        if count < FEWEST_CROSS_VALIDATED:
            problem = (
                f"{count} of the {total} compounds can be cross-validated, and the papers' procedure needs "
                f"{FEWEST_CROSS_VALIDATED}: each group of a compound must occur in {VALID_SUPPORT} others"
            )
        elif np.ptp(self.values[tested]) == 0:
            problem = "all compounds that can be cross-validated have the same value"
        else:
            return
        message = when + problem
        raise TooLittleDataError(message[0].upper() + message[1:], "Add measurements of similar compounds.")
