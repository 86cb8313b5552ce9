"""What the user has measured, checked before it replaces an estimate."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from gcadd.errors import UsageError

DESCRIPTOR_IDS = ("E", "S", "A", "B", "V", "L")

# Wide enough for any real compound, narrow enough to catch a wrong unit.
_RANGES = {
    "density": (0.2, 5.0, "g/cm³"),
    "volume": (5.0, 200_000.0, "Å³"),
    "retention_index": (100.0, 12_000.0, "index units"),
    "vapor_pressure": (1e-30, 1e8, "Pa"),
    "E": (-5.0, 20.0, ""),
    "S": (-5.0, 20.0, ""),
    "A": (0.0, 20.0, ""),
    "B": (0.0, 20.0, ""),
    "V": (0.05, 100.0, "(cm³/mol)/100"),
    "L": (-5.0, 100.0, ""),
}


TEMPERATURES = (50.0, 1500.0, "K")
PRESSURES = (1e-9, 1e8, "Pa")

Point = tuple[float, float | None]  # a value, and its temperature or, for a boiling point, its pressure


class Given(NamedTuple):
    """The arguments that change an estimate. `known` has points by property id."""

    density: float | None = None
    volume: float | None = None
    descriptors: Mapping[str, float] = {}
    retention_index: float | None = None
    vapor_pressure: float | None = None
    temperature: float | None = None
    pressure: float | None = None
    known: Mapping[str, tuple[Point, ...]] = {}
    measured: bool = False
    parent: bool = False

    def names(self) -> list[str]:
        """The arguments that hold one of the user's own measurements, `known` aside."""
        return [name for name in _ARGUMENTS if getattr(self, name)]


_ARGUMENTS = ("density", "volume", "descriptors", "retention_index", "vapor_pressure")
NOTHING_GIVEN = Given()


def check_number(name: str, value: object, lowest: float, highest: float, unit: str = "") -> float:
    try:
        number = math.nan if isinstance(value, str | bytes | bool) else float(value)  # type: ignore[arg-type]
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not lowest <= number <= highest:
        raise UsageError(
            f"{name} cannot be {value!r}",
            f"Give a number from {lowest:g} to {highest:g} {unit}".rstrip() + ".",
        )
    return number


def check_temperature(temperature: object) -> float:
    lowest = TEMPERATURES[0]
    if (
        isinstance(temperature, int | float)
        and not isinstance(temperature, bool)
        and -220 < temperature < lowest
    ):
        raise UsageError(
            f"A temperature of {temperature:g} K is too cold for any of these models",
            f"Did you mean {temperature:g} °C? That is {temperature + 273.15:g} K.",
        )
    return check_number("temperature", temperature, *TEMPERATURES)


def check_given(descriptors: Mapping[str, float] | None = None, **numbers: float | None) -> Given:
    if descriptors is not None and not isinstance(descriptors, Mapping):
        raise UsageError("descriptors must be a mapping", 'Give them by letter, as in {"L": 2.5}.')
    for letter in descriptors or ():
        if letter not in DESCRIPTOR_IDS:
            raise UsageError(f"{letter!r} is not a descriptor", f"They are {', '.join(DESCRIPTOR_IDS)}.")
    if "L" in (descriptors or ()) and numbers.get("retention_index") is not None:
        raise UsageError("Both L and a retention index were given", "Give one: the index only gives L.")
    checked: dict[str, Any] = {
        n: check_number(n, v, *_RANGES[n]) for n, v in numbers.items() if v is not None
    }
    letters = {name: check_number(name, v, *_RANGES[name]) for name, v in (descriptors or {}).items()}
    return Given(descriptors=letters, **checked) if letters or checked else NOTHING_GIVEN
