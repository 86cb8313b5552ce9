"""The ridge regression behind the fitted model of γ∞, and its predictions for points left out."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import cho_factor, cho_solve

from gcadd.groups.describe import CONSTANT
from gcadd.models.abraham.descriptors import GAS_TO_LIQUID
from gcadd.models.solvation import features
from gcadd.models.subject import Subject
from gcadd_build.fit.points import Point
from gcadd_build.fit.posterior import Vector

Mask = NDArray[np.bool_]

# A ridge pulls toward zero, so each quantity is centred on a typical value and scaled to a like spread.
_CENTRES = np.array([0.3, 0.4, 0.1, 0.2, 3.0])
_SCALES = np.array([1.0, 2.0, 4.0, 2.0, 0.4])
_TAU_CENTRE, _TAU_SCALE = features.coolness(330.0), 10.0
_LIQUID_SCALES = {"1/V": 6.0, "log V": 7.0, features.FREE_DONORS: 5.0}
# The penalties on what is the same in every liquid, which thousands of points determine.
_ON_DESCRIPTORS, _ON_SOLUTE_TERMS, _ON_SOLUTE_SLOPES, _ON_SOLUTE_GROUPS = 0.01, 1.0, 10.0, 10.0
_INNER_FOLDS = 3


class Penalties(NamedTuple):
    """On the liquid's rows: their values, and their slopes with temperature."""

    values: float
    slopes: float


GRID = [Penalties(values, values * ratio) for values, ratio in product((3.0, 10.0, 30.0, 100.0), (3.0, 15.0))]


def numbered(labels: Sequence[object]) -> NDArray[np.intp]:
    """Each label's place among the distinct ones, in the order of their first use."""
    places = {label: place for place, label in enumerate(dict.fromkeys(labels))}
    return np.array([places[label] for label in labels])


def support_of(points: Sequence[Point]) -> dict[str, int]:
    """How many liquids, or solutes, have each feature."""
    support: Counter[str] = Counter()
    for liquid in dict.fromkeys(point.liquid for point in points):
        support.update([*liquid.shared(features.liquid_features), liquid.shared(features.cation_family)])
    for solute in dict.fromkeys(point.solute for point in points):
        support.update(solute.shared(features.solute_features).keys())
    return dict(sorted(support.items()))


class Regression:
    def __init__(self, points: Sequence[Point]) -> None:
        self.measured = np.array([point.log_gamma for point in points])
        self.liquids = numbered([point.liquid for point in points])
        # A pair measured at fifty temperatures should not count ten times as much as one measured at five.
        pairs = numbered([(point.solute, point.liquid) for point in points])
        weights = np.bincount(pairs)[pairs] ** -0.5
        self._weights = weights / np.sqrt(np.mean(weights**2))

        tau = np.array([[1.0, features.coolness(point.temperature)] for point in points]) @ _tau_scaling().T
        vectors = np.array([point.solute.shared(features.descriptor_vector) for point in points])
        factors = _outer(tau, vectors @ _descriptor_scaling().T)
        self._solute_names, solute = _matrix([p.solute.shared(features.solute_features) for p in points])
        self._sloped = [self._solute_names.index(name) for name in features.SOLUTE_TERMS]
        liquid = self._liquid_coordinates(list(dict.fromkeys(point.liquid for point in points)))[self.liquids]
        self._design = np.hstack(
            [factors, solute, solute[:, self._sloped] * tau[:, 1:], _outer(liquid, factors)]
        )
        self._all = self._normal_equations(np.ones(len(points), dtype=bool))

    def _liquid_coordinates(self, liquids: list[Subject]) -> Vector:
        """There are fewer liquids than features, and a ridge's answer lies in the space that they span."""
        self._liquid_names, matrix = _matrix([liquid.shared(features.liquid_features) for liquid in liquids])
        self._mean = matrix.mean(axis=0)
        scales = np.array([_LIQUID_SCALES.get(name, 1.0) for name in self._liquid_names])
        _, sizes, axes = np.linalg.svd((matrix - self._mean) * scales, full_matrices=False)
        self._axes: Vector = (axes[sizes > 1e-9] * scales).T
        coordinates: Vector = (matrix - self._mean) @ self._axes
        return coordinates

    def _normal_equations(self, rows: Mask) -> Vector:
        """XᵀWX, with XᵀWy as a last column."""
        weighted = self._design[rows].T * self._weights[rows]
        return np.column_stack([weighted @ self._design[rows], weighted @ self.measured[rows]])

    def _solve(self, equations: Vector, penalties: Penalties) -> Vector:
        width = 1 + len(GAS_TO_LIQUID)
        diagonal = np.concatenate(
            [
                np.full(2 * width, _ON_DESCRIPTORS),
                [
                    _ON_SOLUTE_TERMS if n in features.SOLUTE_TERMS else _ON_SOLUTE_GROUPS
                    for n in self._solute_names
                ],
                np.full(len(self._sloped), _ON_SOLUTE_SLOPES),
                np.tile(np.repeat(penalties, width), self._axes.shape[1]),
            ]
        )
        factor = cho_factor(equations[:, :-1] + np.diag(diagonal), overwrite_a=True, check_finite=False)
        solution: Vector = cho_solve(factor, equations[:, -1], check_finite=False)
        return solution

    def choose(self, unseen: Mask) -> Penalties:
        """By cross-validation over whole liquids, among the points that are not `unseen`."""
        known = self._all - self._normal_equations(unseen)
        errors = np.zeros(len(GRID))
        for fold in range(_INNER_FOLDS):
            test = ~unseen & (self.liquids % _INNER_FOLDS == fold)
            equations = known - self._normal_equations(test)
            solutions = np.column_stack([self._solve(equations, penalties) for penalties in GRID])
            errors += self._weights[test] @ np.abs(self._design[test] @ solutions - self.measured[test, None])
        return GRID[int(np.argmin(errors))]

    def predict(self, left_out: Mask, penalties: Penalties) -> Vector:
        return self._design[left_out] @ self._solve(self._all - self._normal_equations(left_out), penalties)

    def fitted_values(self, penalties: Penalties) -> Vector:
        return self._design @ self._solve(self._all, penalties)

    def tables(self, penalties: Penalties) -> dict[str, Any]:
        """The fit to all points, as the library's tables: for plain descriptors, and τ = 0 at 298.15 K."""
        width, solutes = 2 * (1 + len(GAS_TO_LIQUID)), len(self._solute_names)
        cuts = np.cumsum([width, solutes, len(self._sloped)])
        shared, solute, sloped, liquid = np.split(self._solve(self._all, penalties), cuts)
        unscale = np.kron(_tau_scaling(), _descriptor_scaling())
        rows = self._axes @ liquid.reshape(-1, width) @ unscale
        base = (shared @ unscale - self._mean @ rows).reshape(2, -1).T
        slopes = np.zeros(solutes)
        slopes[self._sloped] = sloped
        names = [CONSTANT, *(f"solute: {letter}" for letter in GAS_TO_LIQUID), *self._solute_names]
        pairs = np.vstack([base, np.column_stack([solute, slopes]) @ _tau_scaling()])
        return {"solute": _rounded(names, pairs), "liquid": _rounded(self._liquid_names, rows)}


def _descriptor_scaling() -> Vector:
    scaling = np.diag([1.0, *_SCALES])
    scaling[1:, 0] = -_CENTRES * _SCALES
    return scaling


def _tau_scaling() -> Vector:
    return np.array([[1.0, 0.0], [-_TAU_CENTRE * _TAU_SCALE, _TAU_SCALE]])


def _outer(left: Vector, right: Vector) -> Vector:
    """Row by row, every product of a number on the left and one on the right."""
    return (left[:, :, None] * right[:, None, :]).reshape(len(left), -1)


def _matrix(rows: Sequence[Mapping[str, float]]) -> tuple[list[str], Vector]:
    names = sorted({name for row in rows for name in row})
    return names, np.array([[row.get(name, 0.0) for name in names] for row in rows])


def _rounded(names: Sequence[str], rows: Vector) -> dict[str, list[float]]:
    return {name: [round(float(x), 5) + 0.0 for x in row] for name, row in zip(names, rows, strict=True)}
