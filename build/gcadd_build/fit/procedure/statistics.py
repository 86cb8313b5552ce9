"""The figures that the papers print under their tables and diagrams."""

from typing import NamedTuple

import numpy as np

from gcadd_build.fit.procedure.gauss_seidel import Array


class Agreement(NamedTuple):
    """Calculated against measured values: rows B to D, or F to H."""

    compounds: int
    goodness: float  # R² or Q²
    average: float
    standard: float


class Statistics(NamedTuple):
    """Rows A to H, and the correlation diagram's line: calculated = intercept + slope × measured.

    `mapd` is the mean absolute percentage deviation; None where it means nothing, or is not printed.
    """

    valid_groups: int
    compounds: int
    trained: Agreement
    folds: int
    cross_validated: Agreement
    intercept: float
    slope: float
    mapd: float | None

    def rows(self) -> list[tuple[str, str, float, int]]:
        """Each row's letter, meaning, figure and number of compounds."""
        trained, held_out = self.trained, self.cross_validated
        return [
            ("A", "Valid groups", self.valid_groups, self.compounds),
            ("B", "Goodness of fit R²", trained.goodness, trained.compounds),
            ("C", "Average deviation", trained.average, trained.compounds),
            ("D", "Standard deviation σ", trained.standard, trained.compounds),
            ("E", "Folds of the cross-validation", self.folds, held_out.compounds),
            ("F", "Goodness of fit Q²", held_out.goodness, held_out.compounds),
            ("G", "Average deviation, cross-validated", held_out.average, held_out.compounds),
            ("H", "Standard deviation S, cross-validated", held_out.standard, held_out.compounds),
        ]


def agreement(measured: Array, calculated: Array) -> Agreement:
    """The standard deviation is equation 2 of the surface tension paper: √(Σ deviation² / (N − 1)).

    The papers do not define the goodness of fit. Ours is 1 − Σ deviation² / Σ (measured − mean)², which,
    unlike a squared correlation, counts a bias as an error. The measured values must not all be equal.
    """
    deviations = measured - calculated
    squares = float(deviations @ deviations)
    return Agreement(
        len(measured),
        1 - squares / float(np.sum((measured - measured.mean()) ** 2)),
        float(np.abs(deviations).mean()),
        (squares / (len(measured) - 1)) ** 0.5,
    )


def regression_line(measured: Array, calculated: Array) -> tuple[float, float]:
    """Intercept and slope of calculated on measured."""
    centred = measured - measured.mean()
    slope = float(centred @ (calculated - calculated.mean()) / (centred @ centred))
    return float(calculated.mean() - slope * measured.mean()), slope


def percentage_deviation(measured: Array, calculated: Array) -> float | None:
    """None if the values reach or cross zero, as logarithms do."""
    if measured.min() <= 0 <= measured.max():
        return None
    return float(100 * np.abs((calculated - measured) / measured).mean())
