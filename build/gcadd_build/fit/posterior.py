"""Ridge regression with unit prior and unit noise: the coefficients, and how well the data fix them."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.linalg import cho_solve, lapack

Vector = NDArray[np.float64]
Matrix = Any  # a SciPy sparse array


class Posterior:
    """A column that only one row has acts as more noise on that row, so it stays out of the equations.

    About a quarter of the columns are such, and the cost grows with the cube of the rest.
    """

    def __init__(self, design: Matrix, targets: Vector) -> None:
        self.is_private = np.bincount(design.indices, minlength=design.shape[1]) <= 1
        self.private, self.shared = design[:, self.is_private], design[:, ~self.is_private]
        self.noise: Vector = 1 + _squared(self.private).sum(axis=1)
        scale = self.noise**-0.5
        self.solved = _NormalEquations(sparse.diags_array(scale) @ self.shared, scale * targets)
        residuals = targets - self.shared @ self.solved.mean
        self.mean = self._merged(self.solved.mean, self.private.T @ (residuals / self.noise))

    def determined(self) -> Vector:
        """For each coefficient, the share of its prior variance that the data remove."""
        rows = np.flatnonzero(self.noise > 1)
        private = _squared(self.private[rows]).T @ (self.solved.unexplained(rows) / self.noise[rows])
        return self._merged(self.solved.determined(), private)

    def variances(self, combinations: Matrix) -> Vector:
        """The posterior variance of each row of `combinations` times the coefficients."""
        private = combinations[:, self.is_private]
        on_rows = private @ self.private.T
        passed_on = on_rows @ sparse.diags_array(1 / self.noise) @ self.shared
        own: Vector = _squared(private).sum(axis=1) - _squared(on_rows) @ (1 / self.noise)
        return self.solved.variances(combinations[:, ~self.is_private] - passed_on) + np.maximum(own, 0)

    def unexplained(self) -> Vector:
        """One less each row's leverage."""
        return self.solved.unexplained(np.arange(len(self.noise))) / self.noise

    def _merged(self, of_shared: Vector, of_private: Vector) -> Vector:
        merged = np.empty(len(self.is_private))
        merged[~self.is_private], merged[self.is_private] = of_shared, of_private
        return merged


class _NormalEquations:
    """The same problem, through the smaller of its two normal matrices."""

    def __init__(self, design: Matrix, targets: Vector) -> None:
        self.design = design
        self.by_rows = design.shape[0] < design.shape[1]
        normal = _gram(design.T.tocsr() if self.by_rows else design)
        normal[np.diag_indices_from(normal)] += 1
        self.factor, failed = lapack.dpotrf(normal.T, lower=True, overwrite_a=True)
        if failed:
            raise np.linalg.LinAlgError("The normal equations are not positive definite")
        right = targets if self.by_rows else design.T @ targets
        solution = cho_solve((self.factor, True), right, check_finite=False)
        self.mean: Vector = design.T @ solution if self.by_rows else solution

    @cached_property
    def root(self) -> Vector:
        """The inverse of the normal matrix is root @ root.T."""
        root: Vector = lapack.dtrtri(self.factor, lower=True, overwrite_c=True)[0].T
        return root

    def determined(self) -> Vector:
        if self.by_rows:
            return _row_squares(self.design.T @ self.root)
        return 1 - _row_squares(self.root)

    def variances(self, combinations: Matrix) -> Vector:
        if not self.by_rows:
            return _row_squares(combinations @ self.root)
        prior: Vector = _squared(combinations).sum(axis=1)
        return np.maximum(prior - _row_squares(combinations @ (self.design.T @ self.root)), 0)

    def unexplained(self, rows: NDArray[np.intp]) -> Vector:
        return _row_squares(self.root[rows]) if self.by_rows else 1 - self.variances(self.design[rows])


def _squared(matrix: Matrix) -> Matrix:
    return matrix.multiply(matrix)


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
