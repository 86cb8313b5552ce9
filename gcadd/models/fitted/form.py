"""How a sum of contributions becomes a value."""

from typing import NamedTuple

from gcadd.models.fitted.features import Features


class Form(NamedTuple):
    """total = constant + Σ count × contribution / V^volume_power, with V McGowan's volume.

    The value is total^(1/power) or, with `molar_volume`, the molar mass over the total. Past the volume
    `levels_off`, the divisor grows as V itself, so that a long chain tends to its polymer's value.
    """

    volume_power: float = 0.0
    power: float = 1.0
    molar_volume: bool = False
    levels_off: float = 0.0

    def scale(self, features: Features) -> float:
        if self.levels_off and features.volume > self.levels_off:
            return float(self.levels_off ** (1 - self.volume_power) / features.volume)
        return float(features.volume**-self.volume_power) if self.volume_power else 1.0

    def total(self, value: float, features: Features) -> float:
        return features.mass / value if self.molar_volume else float(value**self.power)

    def value(self, total: float, features: Features) -> tuple[float, float] | None:
        """The value and how fast it changes with the total, or None if there is no real value."""
        if self.power == 1 and not self.molar_volume:
            return total, 1.0
        if total <= 0:
            return None
        if self.molar_volume:
            return features.mass / total, features.mass / total / total
        value = total ** (1 / self.power)
        return value, value / total / self.power
