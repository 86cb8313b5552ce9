"""The regression behind log K in ordinary solvents: the solvents' coefficients, then the solutes' shifts."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from gcadd.models.abraham import solvents
from gcadd.models.estimate import Inputs
from gcadd_build.datasets.external.parsers import Pair
from gcadd_build.fit.posterior import Vector

Descriptors = Mapping[str, Inputs]  # by identity key

# A ridge pulls toward zero, so each of the solute's terms is centred and scaled to a like spread.
_CENTRES = np.array([0.0, 0.5, 0.6, 0.1, 0.3, 0.9, 3.5])
_SCALES = np.array([1.0, 1.0, 2.0, 3.0, 2.0, 1.0, 0.3])
_ON_SHARED, _ON_OWN, _ON_WATER = 0.05, 3.0, 0.01
_NOISE = 0.07  # of a measured log K
_SHIFT_SHARE = 0.4  # of a descriptor's half-width: how far it is likely to be off
_ROUNDS = 4


def fit_solvents(pairs: Sequence[Pair], descriptors: Descriptors) -> dict[str, Any]:
    """`shared` rows by the solvent's term; `solvents` and `solutes` by key, led by a count of pairs."""
    liquids, liquid_of = np.unique([pair.solvent for pair in pairs], return_inverse=True)
    solutes, solute_of = np.unique([pair.solute for pair in pairs], return_inverse=True)
    terms = [solvents.solvent_terms({x: one.value for x, one in descriptors[key].items()}) for key in liquids]
    is_water = liquids == solvents.WATER
    shared = np.array([list(row.values()) for row in terms]) * ~is_water[:, None]
    mixing = sparse.hstack([sparse.csr_array(shared), sparse.eye_array(len(liquids))], format="csr")
    penalties = np.repeat([*[_ON_SHARED] * shared.shape[1], *np.where(is_water, _ON_WATER, _ON_OWN)], 7)
    plain = np.array([[1.0, *(descriptors[key][x].value for x in solvents.LETTERS)] for key in solutes])
    widths = [
        [one.estimate.half_width if (one := descriptors[key][x]).estimate else 0.0 for x in solvents.LETTERS]
        for key in solutes
    ]
    spreads = _SHIFT_SHARE * np.array(widths)
    measured, weights = np.array([pair.log_k for pair in pairs]), np.ones(len(pairs))
    scaling = np.diag(_SCALES)
    scaling[1:, 0] = -(_CENTRES * _SCALES)[1:]
    rows_of = defaultdict(list)
    for row, solute in enumerate(solute_of):
        rows_of[solute].append(row)

    shifts = np.zeros_like(plain)
    for _ in range(_ROUNDS):
        vectors = (plain + shifts)[solute_of]
        solved = _solve(mixing, liquid_of, vectors @ scaling.T, measured, weights, penalties) @ scaling
        coefficients = mixing @ solved
        slopes = coefficients[liquid_of]
        missed = measured - np.sum(slopes * plain[solute_of], axis=1)
        for solute, rows in rows_of.items():
            design = slopes[rows, 1:] * spreads[solute]
            weighted = design.T * weights[rows] / _NOISE**2
            shifts[solute, 1:] = spreads[solute] * np.linalg.solve(
                weighted @ design + np.eye(6), weighted @ missed[rows]
            )
        residuals = missed - np.sum(slopes * shifts[solute_of], axis=1)
        weights = 1 / np.sqrt(1 + (residuals / (1.5 * _NOISE)) ** 2)
    return {
        "shared": dict(zip(terms[0], _rounded(solved[: shared.shape[1]], 5), strict=True)),
        "solvents": _by_key(liquids, liquid_of, coefficients, 4),
        "solutes": _by_key(solutes, solute_of, shifts[:, 1:], 3),
    }


def _solve(
    mixing: Any, liquid_of: Any, vectors: Vector, measured: Vector, weights: Vector, penalties: Vector
) -> Vector:
    """Seven coefficients for each shared term, and then for each solvent."""
    columns = (7 * liquid_of[:, None] + np.arange(7)).ravel()
    by_solvent = sparse.csr_array((vectors.ravel(), (np.repeat(np.arange(len(vectors)), 7), columns)))
    spread = sparse.kron(mixing, sparse.eye_array(7), format="csr")
    normal = spread.T @ (by_solvent.T @ sparse.diags_array(weights) @ by_solvent) @ spread
    right = spread.T @ (by_solvent.T @ (weights * measured))
    solution: Vector = splu((normal + sparse.diags_array(penalties)).tocsc()).solve(right)
    return solution.reshape(-1, 7)


def _rounded(rows: Vector, decimals: int) -> list[list[float]]:
    return [[round(float(x), decimals) + 0.0 for x in row] for row in rows]


def _by_key(keys: Any, key_of: Any, rows: Vector, decimals: int) -> dict[str, list[float]]:
    counts = np.bincount(key_of).tolist()
    return {str(k): [n, *row] for k, n, row in zip(keys, counts, _rounded(rows, decimals), strict=True)}
