"""The vapour pressure from the boiling point to the critical point, after Ambrose and Walton.

    log p = AW(T) + χ (u − 1)(u − Tb/Tc), with u = Tb/T

AW is their curve (Pure Appl. Chem. 1989, 61, 1395) through Tb and the critical point, and χ bends it through
the value at 298.15 K.
"""

import math
from collections.abc import Callable
from functools import lru_cache

from gcadd.models.estimate import NoValueError
from gcadd.models.spec import ATMOSPHERE, ROOM

GAS_BELOW = 273.15  # K: a compound that boils below this has no liquid to speak of at room temperature
LEAST_RATIO = 1.2  # of Tb / (Tc − Tb); methane's is 1.4

_LOG_ATMOSPHERE = math.log10(ATMOSPHERE)
_LOWEST_CRITICAL_PRESSURE = 0.2  # MPa: the curve must rise past 1 atm
_TOO_FLAT_BELOW = math.log10(0.3e6)  # with so low a critical pressure, the curve rules out no low value
_MOST_BEND = 1.0
_STRAIGHT_FROM = 1.3  # the least u past which the bend goes on as a straight line
_COEFFICIENTS = (
    (-5.97616, 1.29874, -0.60394, -1.06841),
    (-5.03365, 1.11505, -5.41217, -7.46628),
    (-0.64771, 2.41539, -4.26979, 3.25259),
)


def critical_temperature(boiling: float, ratio: float) -> float:
    return boiling * (1 + 1 / max(ratio, LEAST_RATIO))


def critical_pressure(total: float) -> float:
    return total**-2


def _series(reduced: float, a: float, b: float, c: float, d: float) -> float:
    """Past the critical point only the first term goes on, for the hypothetical liquid of a dissolved gas."""
    tau = 1 - reduced
    root = math.sqrt(max(0.0, tau))
    return tau * (a + root * (b + tau * c + d * root**7)) / reduced


class VaporCurve:
    """Its pressures are log10 of Pa. Without `at_room`, it is not bent."""

    def __init__(self, boiling: float, ratio: float, pressure: float, at_room: float | None = None) -> None:
        self.boiling, self.critical = boiling, critical_temperature(boiling, ratio)
        self.top = math.log10(1e6 * max(pressure, _LOWEST_CRITICAL_PRESSURE))
        first, second, third = (_series(boiling / self.critical, *row) for row in _COEFFICIENTS)
        fall = (_LOG_ATMOSPHERE - self.top) * math.log(10)
        omega = min(max((fall - first) / second, 0.0), 1.5)
        self._weights = [a + omega * (b + omega * c) for a, b, c in zip(*_COEFFICIENTS, strict=True)]
        self._scale = (_LOG_ATMOSPHERE - self.top) / (first + omega * (second + omega * third))
        self._bend = 0.0
        if at_room is not None and boiling >= GAS_BELOW and abs(self._bow(ROOM)) > 1e-9:
            self._bend = (at_room - self(ROOM)) / self._bow(ROOM)

    def _bow(self, temperature: float) -> float:
        u, end = self.boiling / temperature, self.boiling / self.critical
        turn = min(max(u, end), max(self.boiling / ROOM, _STRAIGHT_FROM))
        return (turn - 1) * (turn - end) + (2 * turn - 1 - end) * max(0.0, u - turn)

    def __call__(self, temperature: float) -> float:
        plain = self.top + self._scale * _series(temperature / self.critical, *self._weights)
        return plain + self._bend * self._bow(temperature)

    def room_range(self) -> tuple[float, float]:
        """The values at 298.15 K that the boiling point allows, for a curve that is not bent."""
        reach = abs(self._bow(ROOM)) * _MOST_BEND * (self.boiling >= GAS_BELOW)
        # Far below the boiling point the plain curve is itself in doubt, and tends to fall too fast.
        plain = self(ROOM)
        lowest = plain - reach if self.top > _TOO_FLAT_BELOW else -math.inf
        return lowest, plain + reach + 0.5 * max(0.0, _LOG_ATMOSPHERE - plain - 8)


def temperature_at(curve: Callable[[float], float], log_pressure: float, start: float) -> float:
    """By the secant method in 1/T, in which a vapour pressure is nearly a straight line."""
    x, previous = 1 / start, 1.05 / start
    miss, missed = curve(1 / x) - log_pressure, curve(1 / previous) - log_pressure
    for _ in range(60):
        if abs(miss) < 1e-11:
            return 1 / x
        if miss == missed:
            break
        step = -miss * (x - previous) / (miss - missed)
        previous, missed, x = x, miss, min(max(x + step, x / 2), 2 * x)
        miss = curve(1 / x) - log_pressure
    raise NoValueError("The vapour pressure's curve never reaches this pressure.")


vapor_curve = lru_cache(maxsize=64)(VaporCurve)


@lru_cache(maxsize=256)
def _own_temperature(curve: VaporCurve, log_pressure: float) -> float:
    return temperature_at(curve, log_pressure, curve.boiling)


def log_pressure(temperature: float, start: float, value: float, *constants: float) -> float:
    """Through another point, the whole curve is stretched along the temperature, Tb and Tc with it."""
    curve = vapor_curve(*constants)
    return curve(temperature * _own_temperature(curve, value) / start)


def acentric_factor(boiling: float, ratio: float, pressure: float) -> float:
    """From the curve at 0.7 Tc, which is near the boiling point, where the bend hardly matters."""
    curve = VaporCurve(boiling, ratio, pressure)
    return curve.top - curve(0.7 * curve.critical) - 1
