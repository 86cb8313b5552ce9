"""Weights of the reasons for doubt, set so that the intervals hold 95% of the errors."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from gcadd.models.abraham.store import Doubts

Array = NDArray[np.float64]

_ROUNDS = 30
_TAIL = 5.0  # degrees of freedom of the Student's t that errors are taken to follow


def calibrate(
    doubts: Sequence[Doubts], errors: Array, floors: Mapping[str, float] | None = None
) -> dict[str, float]:
    """`floors` keep a reason alive that these compounds hardly show, but that others will."""
    names, matrix = list(doubts[0]), as_matrix(doubts)
    return dict(
        zip(
            names,
            map(float, calibrate_matrix(matrix, errors, [(floors or {}).get(n, 0) for n in names])),
            strict=True,
        )
    )


def as_matrix(doubts: Sequence[Doubts]) -> Array:
    return np.array([list(row.values()) for row in doubts])


def calibrate_matrix(matrix: Array, errors: Array, floors: Sequence[float]) -> Array:
    squares = errors**2
    weights = squares.mean() / (matrix.shape[1] * np.maximum(matrix.mean(axis=0), 1e-9))
    for _ in range(_ROUNDS):  # multiplicative steps toward the likeliest weights, which stay positive
        variances = matrix @ weights
        trimmed = squares * (_TAIL + 1) / (_TAIL + squares / variances)
        weights = weights * (matrix.T @ (trimmed / variances**2) + 1e-9) / (matrix.T @ (1 / variances) + 1e-9)
    for _ in range(_ROUNDS // 3):
        weights = np.maximum(floors, weights * np.quantile(squares / (matrix @ weights), 0.95))
    return np.array([float(f"{weight:.4g}") for weight in weights])
