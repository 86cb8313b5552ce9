"""One compound's curve of one property: through its anchors, with an interval that widens away from them."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from gcadd.models.estimate import Estimate, Input, Inputs, NoValueError
from gcadd.models.routes import Curve

NEAR_CRITICAL = 0.9  # of Tc; above it, only the vapour pressure was tested

_APART = "apart"
_CLOSE = 10.0  # K within which a curve through a measurement is still nearly as good as that


class Anchor(NamedTuple):
    temperature: float
    estimate: Estimate

    @property
    def value(self) -> float:
        return self.estimate.value or 0.0


class Line:
    """Between two anchors the value goes over from the curve through one to the curve through the other.

    `leader` gives the value that the curve follows, if it follows one.
    """

    def __init__(
        self,
        curve: Curve,
        inputs: Inputs,
        anchors: list[Anchor],
        weights: Mapping[str, float],
        leader: Callable[[float], float] | None = None,
    ) -> None:
        self.curve, self.inputs, self.anchors, self._weights, self._leader = (
            curve,
            inputs,
            anchors,
            weights,
            leader,
        )
        self._values = [one.value for one in inputs.values()]
        self._is_logarithm = anchors[0].estimate.spec.logarithm

    def _through(self, anchor: Anchor, temperature: float, value: float, values: list[float]) -> float:
        if self._leader:
            values = [self._leader(temperature), self._leader(anchor.temperature)]
        return self.curve.function(temperature, anchor.temperature, value, *values)

    def shares(self, temperature: float) -> list[tuple[Anchor, float]]:
        """The one or two anchors that count at this temperature, and how much."""
        below = [anchor for anchor in self.anchors if anchor.temperature <= temperature][-1:]
        above = [anchor for anchor in self.anchors if anchor.temperature > temperature][:1]
        if not (below and above):
            return [((below or above)[0], 1.0)]
        low, high = below[0].temperature, above[0].temperature
        share = (1 / low - 1 / temperature) / (1 / low - 1 / high)
        return [(below[0], 1 - share), (above[0], share)]

    def value(self, temperature: float) -> float:
        return sum(
            share * self._through(anchor, temperature, anchor.value, self._values)
            for anchor, share in self.shares(temperature)
        )

    def half_width(self, temperature: float) -> float:
        """That of the anchors, carried along the curve, and that of its shape from the nearest one."""
        shares, carried = self.shares(temperature), 0.0
        for anchor, share in shares:
            if spread := anchor.estimate.half_width:
                # A small step, since the end of a wide interval may be no physical value.
                step = min(spread, 0.01 if self._is_logarithm else 0.01 * anchor.value)
                plain, raised = (
                    self._through(anchor, temperature, anchor.value + rise, self._values)
                    for rise in (0, step)
                )
                carried += share * spread * abs(raised - plain) / step
        doubts = [self.doubts(anchor, temperature) for anchor, _ in shares]
        if len(shares) == 2 and not carried and _APART in self._weights:
            doubts.append(self.doubts_between(temperature))
        shapes = (sum(self._weights.get(name, 0.0) * doubt for name, doubt in one.items()) for one in doubts)
        return math.sqrt(carried**2 + min(shapes))

    def doubts_between(self, temperature: float) -> dict[str, float]:
        """Between two known points most of the shape's error cancels. All are zero at either point."""
        (first, share), (second, rest) = self.shares(temperature)
        one, other = (self._through(a, temperature, a.value, self._values) for a in (first, second))
        scale, middle = 1.0 if self._is_logarithm else one, 4 * share * rest
        return {
            _APART: middle * (one - other) ** 2,
            "between": middle * scale**2,
            "step": middle * (first.value - second.value) ** 2,
        }

    def doubts(self, anchor: Anchor, temperature: float) -> dict[str, float]:
        """Why the curve's shape may be off, each zero at the anchor."""
        value = self._through(anchor, temperature, anchor.value, self._values)
        scale, distance = 1.0 if self._is_logarithm else anchor.value, abs(temperature - anchor.temperature)
        inputs = 0.0
        for place, one in enumerate(self.inputs.values()):
            if one.estimate and one.estimate.half_width and not self.curve.bare:
                raised = [
                    *self._values[:place],
                    one.value + one.estimate.half_width,
                    *self._values[place + 1 :],
                ]
                try:
                    inputs += (self._through(anchor, temperature, anchor.value, raised) - value) ** 2
                except NoValueError:
                    inputs += (value - anchor.value) ** 2
        change = (value - anchor.value) ** 2
        return {
            "source": scale**2 * min(1.0, distance / _CLOSE),
            "distance": (scale * distance / 100) ** 2,
            "change": change,
            "far": change * change / scale**2,
            "inputs": inputs,
        }

    def as_inputs(self, temperature: float) -> tuple[Input, ...]:
        found = [Input("T", temperature, "K", "given")]
        for number, (anchor, _) in enumerate(self.shares(temperature)):
            mark = "₀₁"[number]
            found += [
                Input(f"T{mark}", anchor.temperature, "K", "anchor"),
                anchor.estimate.as_input(f"at T{mark}"),
            ]
        listed = [one.estimate for one in found]
        return (
            *found,
            *(one for one in self.inputs.values() if not one.estimate or one.estimate not in listed),
        )
