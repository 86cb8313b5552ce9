"""Proportions between groups that hold in every measured compound.

In a set of alcohols with one OH each, OH and the constant always come together, so the data cannot tell their
contributions apart. Their split is arbitrary, and so is the value of an alkane or a diol, however many
compounds stand behind each of its groups. A model keeps such relations to warn of compounds that break one.
"""

from collections.abc import Mapping, Sequence

import numpy as np
from scipy.linalg import qr, solve_triangular

from gcadd_build.fit.procedure.counts import count_matrix

_DEPENDENT = 1e-11  # a pivot this much smaller than the first is rounding error
_DECIMALS = 10


def relations_among(compounds: Sequence[Mapping[str, int]]) -> list[dict[str, float]]:
    """A basis of the weights for which Σ weight × count is zero in each compound."""
    names, counts = count_matrix(compounds)
    triangle, order = qr((counts.T @ counts).toarray(), mode="r", pivoting=True)
    pivots = np.abs(np.diag(triangle))
    rank = int(np.sum(pivots > _DEPENDENT * pivots[0]))
    weights = solve_triangular(triangle[:rank, :rank], triangle[:rank, rank:]).round(_DECIMALS)
    return [
        {names[dependent]: -1.0}
        | {names[order[i]]: float(column[i]) for i in np.flatnonzero(np.abs(column) > 1e-6)}
        for dependent, column in zip(order[rank:], weights.T, strict=True)
    ]
