"""An estimate as people read it: in their units, rounded to fit its interval, with a sign of trust."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from gcadd.errors import UsageError
from gcadd.models.caution import STANDING, STATE
from gcadd.models.estimate import Estimate
from gcadd.models.resolver import estimate as resolve
from gcadd.models.spec import ROOM, Property
from gcadd.models.state import state_at
from gcadd.models.subject import Subject
from gcadd.units import PASCALS, ZERO_CELSIUS

CHOICES = {
    "temperature": ("K", "°C"),
    "pressure": ("Pa", "kPa", "mbar", "bar", "mmHg"),
    "energy": ("kJ", "kcal"),
    "solubility": ("mol/L", "g/L"),
}
# People think of these logarithms as plain numbers.
_PLAIN_NAMES = {
    "log_viscosity": "Viscosity",
    "log_vapor_pressure": "Vapour pressure",
    "log_s": "Solubility in water",
    "log_conductivity": "Electrical conductivity",
    "log_permittivity": "Relative permittivity",
    "log_henry": "Henry's constant",
}
_NOT_ABOUT_ACCURACY = (STATE, *STANDING, "mix")
_MILD = ("unlike", "thin")
_CALORIE = 4.184  # J


class Units(NamedTuple):
    temperature: str = "K"
    pressure: str = "Pa"
    energy: str = "kJ"
    solubility: str = "mol/L"


USUAL_UNITS = Units()


def read_units(names: Iterable[str]) -> Units:
    """From such as "C", "mmHg", "kcal" and "g/L", in any order."""
    by_name = {unit.lstrip("°").lower(): (kind, unit) for kind, units in CHOICES.items() for unit in units}
    chosen = []
    for name in filter(None, map(str.strip, names)):
        if name.lstrip("°").lower() not in by_name:
            offered = ", ".join(unit.lstrip("°") for _, unit in by_name.values())
            raise UsageError(f"There is no unit {name[:40]!r} to show values in", f"Choose from {offered}.")
        chosen.append(by_name[name.lstrip("°").lower()])
    return Units(**dict(chosen))


class Scale(NamedTuple):
    """How a property's values are shown. `is_plain` says that its logarithm is undone."""

    name: str
    unit: str
    convert: Callable[[float], float] = float
    is_plain: bool = False
    more_decimals: int = 0


def scale_of(spec: Property, units: Units = USUAL_UNITS, molar_mass: float = 0.0) -> Scale:
    if not spec.theme:  # a user's own property, which may be a difference, or have one of our ids
        return Scale(spec.name, spec.unit)
    if spec.id in _PLAIN_NAMES:
        unit, factor = spec.unit, 1.0
        if unit == "Pa":
            unit, factor = units.pressure, 1 / PASCALS[units.pressure.lower()]
        elif unit == "mol/L" and units.solubility == "g/L" and molar_mass:
            unit, factor = "g/L", molar_mass
        return Scale(
            _PLAIN_NAMES[spec.id], unit, lambda log: factor * math.pow(10, max(-300, min(log, 300))), True
        )
    if spec.unit == "K" and units.temperature == "°C":
        return Scale(spec.name, "°C", lambda kelvin: kelvin - ZERO_CELSIUS)
    if spec.unit == "MPa" and units.pressure in ("bar", "mbar"):
        return Scale(spec.name, "bar", lambda pressure: 10 * pressure, more_decimals=-1)
    if units.energy == "kcal" and spec.unit.startswith(("kJ/", "J/")):
        return Scale(
            spec.name, spec.unit.replace("J", "cal"), lambda joules: joules / _CALORIE, more_decimals=1
        )
    return Scale(spec.name, "" if spec.id == "log_p" else spec.unit)


class Shown(NamedTuple):
    """`low` and `high` are empty where there is no interval. `also` is the value in its other usual form."""

    name: str
    value: str
    low: str
    high: str
    unit: str
    also: str


def figures(number: float, digits: int) -> str:
    rounded = float(f"{number:.{digits}g}")
    if rounded and not 1e-4 <= abs(rounded) < 1e7:
        mantissa, _, power = f"{rounded:.{digits - 1}e}".partition("e")
        return f"{mantissa}e{int(power)}"
    return f"{rounded:.{max(0, digits - 1 - math.floor(math.log10(abs(rounded or 1))))}f}"


def decimals_of(estimate: Estimate, stretch: float = 1.0) -> int:
    """For a fitted value, down to the digit that is worth about a tenth of the half-width."""
    if estimate.model in ("published", "volume") or not estimate.half_width:
        return estimate.spec.decimals
    nearer = min(estimate.half_width, (estimate.value or 0.0) - (estimate.low or 0.0)) or estimate.half_width
    return max(0, min(estimate.spec.decimals + 1, -math.floor(math.log10(nearer * stretch / 3))))


def shown(estimate: Estimate, units: Units = USUAL_UNITS, molar_mass: float = 0.0) -> Shown:
    spec, value = estimate.spec, estimate.value
    scale = scale_of(spec, units, molar_mass)
    if value is None:
        return Shown(scale.name, "", "", "", "", "")
    ends = [end for end in (estimate.low, estimate.high) if end is not None and estimate.half_width]
    decimals = decimals_of(estimate)
    if scale.is_plain:
        is_sharp = estimate.half_width < 0.03 or estimate.model == "published"
        texts = [
            figures(scale.convert(value), 2 + is_sharp),
            *(figures(scale.convert(end), 2 + (estimate.half_width < 0.03)) for end in ends),
        ]
        also = f"log {value:z.{min(decimals, spec.decimals)}f}" + f" ({spec.unit})" * (
            scale.unit != spec.unit
        )
    else:
        own = min(
            decimals_of(estimate, scale.convert(1) - scale.convert(0)), spec.decimals + scale.more_decimals
        )
        texts = [f"{scale.convert(number):z.{max(0, own)}f}" for number in (value, *ends)]
        also = ""
        if spec.unit == "K" and spec.theme:
            other, unit = (value, "K") if scale.unit == "°C" else (value - ZERO_CELSIUS, "°C")
            also = f"{other:z.{max(0, own)}f} {unit}"
    first, low, high = (*texts, "", "")[:3]
    return Shown(scale.name, first, low, high, scale.unit, also)


def trust(estimate: Estimate) -> str:
    """Measured or given is "exact", an estimate without a doubt is "good", then come "fair" and "poor"."""
    if estimate.value is None:
        return ""
    if estimate.model in ("measured", "given", "exact"):
        return "poor" if any(getattr(text, "cause", "") == "odd" for text in estimate.warnings) else "exact"
    doubts = {getattr(text, "cause", "") for text in estimate.warnings}.difference(_NOT_ABOUT_ACCURACY)
    return "good" if not doubts else "fair" if doubts.issubset(_MILD) else "poor"


def temperature_text(kelvin: float, units: Units, decimals: int = 2) -> str:
    number = kelvin - ZERO_CELSIUS if units.temperature == "°C" else kelvin
    return f"{round(number, decimals) + 0.0:g} {units.temperature}"


def state_text(subject: Subject, units: Units = USUAL_UNITS) -> tuple[str, str]:
    """The phase at the chosen temperature, and that in a sentence."""
    temperature = subject.given.temperature or ROOM
    state = state_at(subject, resolve, temperature)
    text = f"{str(state).capitalize()} at {temperature_text(temperature, units)}"
    if because := state.because:
        text += f": {because.origin} {because.name} {temperature_text(because.temperature, units, 0)}"
    return state.phase, f"{text}."


def is_hypothetical(estimate: Estimate, phase: str) -> bool:
    """Whether it is the value of a liquid that does not exist. A gas's vapour pressure is real."""
    is_of_gas = phase == "gas" and estimate.property == "log_vapor_pressure"
    return phase != "liquid" and estimate.spec.liquid_at is not None and not is_of_gas
