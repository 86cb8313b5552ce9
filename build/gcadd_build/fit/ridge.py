"""Robust ridge regression that chooses one penalty for each family of columns.

Coefficients have a normal prior with one variance for each family. The variances and the noise maximise
the marginal likelihood of the training rows, by MacKay's updates (Neural Computation 1992, 4, 415).
Every loop runs a fixed number of times, so the result varies smoothly with rounding error.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from gcadd_build.fit.posterior import Matrix, Posterior, Vector

HUBER = 0.7  # residuals past this many times the noise count about linearly
PRIOR_STRENGTH = 1.0  # how many well-measured coefficients a family's expected spread counts for
_SPREAD_LIMITS = (0.02, 1000.0)  # times the expected spread
_LEAST_NOISE = 1e-4  # of the targets' spread; keeps the equations well conditioned on exact data


class Solution(NamedTuple):
    coefficients: Vector
    residuals: Vector
    spreads: Vector  # each coefficient's prior standard deviation
    posterior: Posterior

    def left_out_residuals(self) -> Vector:
        """Each row's residual had it been left out, with the penalties as they are."""
        return self.residuals / np.maximum(self.posterior.unexplained(), 1e-9)

    def standard_errors(self, combinations: Matrix) -> Vector:
        return np.sqrt(self.posterior.variances(combinations @ sparse.diags_array(self.spreads)))


class Ridge:
    """The penalties, noise and row weights, which each `step` brings nearer their best.

    `expected` is each family's likely spread of coefficients, in units of the noise.
    """

    def __init__(self, targets: Vector, families: NDArray[np.intp], expected: Vector) -> None:
        self.targets, self.families, self.expected = targets, families, expected
        scale = float(np.std(targets)) or 1.0
        self.least_noise = _LEAST_NOISE * scale
        self.noise = 0.15 * scale
        self.spreads: Vector = (expected * self.noise)[families]
        self.weights = np.ones(len(targets))

    def step(self, design: Matrix) -> Solution:
        precision = np.sqrt(self.weights) / self.noise
        scaled = design.copy()
        scaled.data *= self.spreads[design.indices] * np.repeat(precision, np.diff(design.indptr))
        posterior = Posterior(scaled, precision * self.targets)
        coefficients = posterior.mean * self.spreads
        return Solution(coefficients, self.targets - design @ coefficients, self.spreads, posterior)

    def learn_from(self, solution: Solution) -> None:
        rows, families = len(self.targets), self.families
        determined = np.maximum(np.bincount(families, solution.posterior.determined()), 1e-9)
        inflated = solution.residuals * np.sqrt(rows / max(rows - determined.sum(), 1.0))
        typical = max(float(np.mean(np.abs(inflated))), self.least_noise)
        self.weights = 1 / np.sqrt(1 + (inflated / (HUBER * typical)) ** 2)
        self.noise = max(float(np.sqrt(np.mean(self.weights * inflated**2))), self.least_noise)
        shown = np.sqrt(np.bincount(families, solution.coefficients**2) / determined)
        expected = self.expected * self.noise
        trust = determined / (determined + PRIOR_STRENGTH)
        self.spreads = (expected * np.clip(shown / expected, *_SPREAD_LIMITS) ** trust)[families]
