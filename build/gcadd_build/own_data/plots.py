"""Where the marks of the report's two plots go. The template draws them as SVG."""

import math
from typing import NamedTuple

import numpy as np

from gcadd_build.fit.procedure.gauss_seidel import Array

SIZE = 360  # the side of a plot's frame, in SVG units


class Axis(NamedTuple):
    """Runs from one round number to another."""

    low: float
    high: float
    step: float

    @classmethod
    def covering(cls, low: float, high: float, least_step: float = 0.0) -> "Axis":
        step = max(_round_step((high - low or abs(high) or 1.0) / 6), least_step)
        first = math.floor(low / step)
        return cls(first * step, max(math.ceil(high / step), first + 1) * step, step)

    def place(self, value: float) -> float:
        return round(SIZE * (value - self.low) / (self.high - self.low), 1)

    def ticks(self) -> list[tuple[float, str]]:
        values = [k * self.step for k in range(round(self.low / self.step), round(self.high / self.step) + 1)]
        return [(self.place(value), f"{value:.10g}".replace("-", "−")) for value in values]


class Histogram(NamedTuple):
    x: Axis
    y: Axis
    bars: list[tuple[float, float, int]]  # from, to, count


def _round_step(rough: float) -> float:
    power = 10.0 ** math.floor(math.log10(rough))
    return next(factor * power for factor in (1, 2, 5, 10, 20) if factor * power >= rough)


def histogram(deviations: Array) -> Histogram:
    """Centred on zero, so that a bias shows."""
    reach = float(np.abs(deviations).max()) or 1.0
    x = Axis.covering(-reach, reach)
    bins_per_step = 2 if len(deviations) < 100 else 5 if len(deviations) < 1000 else 10
    bins = round((x.high - x.low) / x.step) * bins_per_step
    counts, edges = np.histogram(np.clip(deviations, x.low, x.high), bins, (x.low, x.high))
    bars = [(float(edges[i]), float(edges[i + 1]), int(count)) for i, count in enumerate(counts) if count]
    return Histogram(x, Axis.covering(0, int(counts.max()), least_step=1), bars)
