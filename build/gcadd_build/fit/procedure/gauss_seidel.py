"""Gauss–Seidel iteration on the normal equations of a least-squares problem."""

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import solve_triangular

from gcadd.errors import GcaddError

Array = NDArray[np.float64]

_TOLERANCE = 1e-9  # on the change of the fitted values, relative to their size
_STEPS_PER_DOUBLING = 32
_MOST_DOUBLINGS = 26


class ConvergenceError(GcaddError):
    """The iteration does not settle."""


def sweep(normal: Array, right: Array) -> tuple[Array, Array]:
    """One sweep over the unknowns, first to last, as the M and c of x → M x + c."""
    lower = np.tril(normal)
    return (
        solve_triangular(lower, lower - normal, lower=True, check_finite=False),
        solve_triangular(lower, right, lower=True, check_finite=False),
    )


def solve_normal_equations(normal: Array, right: Array) -> Array:
    """Where sweeps from zero end for XᵀX x = Xᵀy. An unknown whose column of X is empty stays zero.

    XᵀX is singular for atom groups. The sweeps still converge, to one of many solutions that all give the
    same X x. They need thousands of rounds, so the sweep is composed with itself to take 2, 4, 8, ... at
    once, which visits the same iterates.
    """
    present = np.diag(normal) > 0
    solution = np.zeros(len(right))
    if not present.any():
        return solution
    normal, right = normal[np.ix_(present, present)], right[present]
    matrix, offset = sweep(normal, right)
    x = np.zeros(len(right))
    for _ in range(_MOST_DOUBLINGS):
        before = x
        for _ in range(_STEPS_PER_DOUBLING):
            x = matrix @ x + offset
        change = x - before
        if change @ normal @ change <= _TOLERANCE**2 * (x @ normal @ x):
            solution[present] = x
            return solution
        matrix, offset = matrix @ matrix, matrix @ offset + offset
    raise ConvergenceError("The Gauss–Seidel iteration does not converge on these data")
