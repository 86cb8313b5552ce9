"""Robust ridge regression that chooses one penalty for each family of columns.

Coefficients have a normal prior with one variance for each family. The variances and the noise maximise
the marginal likelihood of the training rows, by MacKay's updates (Neural Computation 1992, 4, 415).
Every loop runs a fixed number of times, so the result varies smoothly with rounding error.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.linalg import cho_solve, lapack

Vector = NDArray[np.float64]
Matrix = Any  # a SciPy sparse array

HUBER = 0.7  # residuals past this many times the noise count about linearly
PRIOR_STRENGTH = 1.0  # how many well-measured coefficients a family's expected spread counts for
_SPREAD_LIMITS = (0.02, 1000.0)  # times the expected spread
_LEAST_NOISE = 1e-4  # of the targets' spread; keeps the equations well conditioned on exact data


class Posterior:
    """Ridge regression with unit prior and unit noise, through the smaller of its two normal matrices."""

    def __init__(self, design: Matrix, targets: Vector) -> None:
        self.design, self.targets = design, targets
        self.by_rows = design.shape[0] < design.shape[1]
        normal = _gram(design.T.tocsr() if self.by_rows else design)
        normal[np.diag_indices_from(normal)] += 1
        factor, failed = lapack.dpotrf(normal.T, lower=True, overwrite_a=True)
        if failed:
            raise np.linalg.LinAlgError("The normal equations are not positive definite")
        solution = cho_solve(
            (factor, True), targets if self.by_rows else design.T @ targets, check_finite=False
        )
        self.mean: Vector = design.T @ solution if self.by_rows else solution
        self.root = lapack.dtrtri(factor, lower=True, overwrite_c=True)[0].T  # inverse = root @ root.T

    def determined(self) -> Vector:
        """For each coefficient, the share of its prior variance that the data remove."""
        if self.by_rows:
            return _row_squares(self.design.T @ self.root)
        return 1 - _row_squares(self.root)

    def variances(self, combinations: Matrix) -> Vector:
        """The posterior variance of each row of `combinations` times the coefficients."""
        if not self.by_rows:
            return _row_squares(combinations @ self.root)
        prior: Vector = combinations.multiply(combinations).sum(axis=1)
        return np.maximum(prior - _row_squares(combinations @ (self.design.T @ self.root)), 0)

    def unexplained(self) -> Vector:
        """One less each row's leverage."""
        return _row_squares(self.root) if self.by_rows else 1 - self.variances(self.design)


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


def _gram(matrix: Matrix) -> Vector:
    """matrixᵀ matrix. The few columns that most rows have are quicker as a dense block."""
    crowded = np.flatnonzero(np.bincount(matrix.indices, minlength=matrix.shape[1]) > matrix.shape[0] / 12)
    block = matrix[:, crowded].toarray()
    rest = matrix.copy()
    rest.data[np.isin(rest.indices, crowded)] = 0
    rest.eliminate_zeros()
    gram: Vector = np.ascontiguousarray((rest.T @ rest).toarray().T)
    across = rest.T @ block
    gram[:, crowded] = across
    gram[crowded, :] = across.T
    gram[np.ix_(crowded, crowded)] = block.T @ block
    return gram


def _row_squares(matrix: Vector) -> Vector:
    squares: Vector = np.einsum("ij,ij->i", matrix, matrix)
    return squares
