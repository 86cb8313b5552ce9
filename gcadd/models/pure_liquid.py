"""A pure liquid's vapour pressure and molar volume at a temperature: the user's, our data's, or estimated."""

import math
from typing import NamedTuple

from gcadd.models.estimate import Estimate, Input, NoValueError
from gcadd.models.given import Given
from gcadd.models.line import Line
from gcadd.models.resolver import estimate, estimate_at, line_of
from gcadd.models.spec import ROOM
from gcadd.models.subject import Subject

_LN_10 = math.log(10)
_MEASURED_PRESSURE = 0.02  # half the interval of a measured log P
_MEASURED_DENSITY = 0.01  # and of a density, relative
_IDEAL_BELOW = 1e6  # Pa


class Quantity(NamedTuple):
    """`log` is the logarithm of the value, and `spread` half its 95% interval."""

    log: float
    spread: float
    source: str
    estimate: Estimate | None = None
    warnings: tuple[str, ...] = ()

    def as_input(self, name: str, unit: str) -> Input:
        return Input(
            name, float(f"{10 ** max(-300, min(300, self.log)):.12g}"), unit, self.source, self.estimate
        )


def with_measurements(subject: Subject) -> Subject:
    return subject.given_only(Given(measured=True))


def vapor_pressure(solute: Subject, temperature: float, given: float | None = None) -> Quantity | None:
    """In Pa, over the liquid: supercooled if need be, or carried past the critical point."""
    found = Quantity(math.log10(given), 0.0, "given") if given is not None else _on_curve(solute, temperature)
    if found and found.log > math.log10(_IDEAL_BELOW):
        warning = (
            "The solute's vapour pressure is over 10 bar, where its vapour is not ideal and it may be past "
            "its critical point: going between K and γ∞ is rough."
        )
        return found._replace(warnings=(*found.warnings, warning))
    return found


def _on_curve(solute: Subject, temperature: float) -> Quantity | None:
    informed = solute.shared(with_measurements)
    line = line_of(informed, "log_vapor_pressure", "fitted")
    if not isinstance(line, Line):
        return None
    try:
        log, spread = line.value(temperature), line.half_width(temperature)
    except NoValueError:
        return None
    anchor = max(line.shares(temperature), key=lambda pair: pair[1])[0].estimate
    if anchor.model == "measured":
        return Quantity(log, math.hypot(spread, _MEASURED_PRESSURE), f"vapour pressure, {anchor.source}")
    warnings = tuple(f"Vapour pressure: {warning}" for warning in anchor.own_warnings)
    return Quantity(
        log, spread, "fitted vapour pressure", estimate(informed, "log_vapor_pressure", "fitted"), warnings
    )


def is_gas(solute: Subject) -> bool:
    """At room temperature, and by a clear margin."""
    pressure = vapor_pressure(solute, ROOM)
    return pressure is not None and pressure.log > math.log10(2e5)


def molar_volume(
    subject: Subject, temperature: float, volume: float | None = None, density: float | None = None
) -> Quantity | None:
    """In cm³/mol. A given volume or density is for this temperature."""
    mass = subject.compound.molar_mass
    if volume is not None:
        return Quantity(math.log10(volume), 0.0, "given")
    if density is not None:
        return Quantity(math.log10(mass / density), 0.0, "given density")
    informed = subject.shared(with_measurements)
    result = estimate_at(informed, "density", temperature, "fitted")
    if result.value is None:  # past the critical point, so that of a hypothetical liquid
        result = estimate(subject, "density", "fitted")
    if result.value is None:
        return None
    spread = math.hypot(result.half_width / result.value, _MEASURED_DENSITY)
    warnings = tuple(f"Density: {warning}" for warning in result.own_warnings if spread > 0.1)
    is_measured = "measured" in result.source
    source = f"density, {result.source}" if is_measured else "fitted density"
    return Quantity(
        math.log10(mass / result.value), spread / _LN_10, source, None if is_measured else result, warnings
    )
