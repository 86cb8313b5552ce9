"""Errors in a few figures, which may be committed where the measurements behind them may not."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from gcadd.models.estimate import Estimate


class Outcome(NamedTuple):
    measured: float
    predicted: float
    half_width: float

    @classmethod
    def of(cls, measured: float, estimate: Estimate) -> "Outcome | None":
        return None if estimate.value is None else cls(measured, estimate.value, estimate.half_width)


def summarize(outcomes: Iterable[Outcome | None]) -> dict[str, Any]:
    """`held` is the share of measurements inside the interval. Where there is no value, nothing is scored."""
    rows = np.array([outcome for outcome in outcomes if outcome is not None])
    if not len(rows):
        return {"size": 0, "mae": None, "rms": None, "bias": None, "held": None}
    deviations = rows[:, 1] - rows[:, 0]
    figures = {
        "mae": np.abs(deviations).mean(),
        "rms": np.sqrt(np.mean(deviations**2)),
        "bias": deviations.mean(),
        "held": np.mean(np.abs(deviations) <= rows[:, 2]),
    }
    return {"size": len(rows)} | {name: round(float(figure), 4) + 0.0 for name, figure in figures.items()}
