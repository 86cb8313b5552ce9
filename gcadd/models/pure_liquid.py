"""A pure liquid's vapour pressure and molar volume at a temperature: the user's, our data's, or estimated."""

import math
from typing import NamedTuple

from gcadd.evidence import store
from gcadd.models.estimate import Estimate, Input
from gcadd.models.resolver import estimate
from gcadd.models.subject import Subject

GAS_CONSTANT = 8.314462618  # J/(mol·K)
ROOM = 298.15  # K

_LN_10 = math.log(10)
_ANTOINE_HALF_WIDTH = 0.02  # in log P, inside the range of the constants
_DENSITY_HALF_WIDTH = 0.015  # relative, for a measured density
_DENSITY_TEMPERATURE = 295.65  # K: densities are for 20 to 25 °C
_IDEAL_BELOW = 1e6  # Pa
# Thermal expansion per kelvin and its 95% half-width, by whether the liquid is a salt.
_EXPANSION = {False: (1.2e-3, 0.6e-3), True: (0.63e-3, 0.15e-3)}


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


def vapor_pressure(solute: Subject, temperature: float, given: float | None = None) -> Quantity | None:
    """In Pa, over the liquid, supercooled if need be."""
    found: Quantity | None
    if given is not None:
        found = Quantity(math.log10(given), 0.0, "given")
    else:
        found = antoine_pressure(solute, temperature)
        if found is None or found.spread > 10 * _ANTOINE_HALF_WIDTH:
            candidates = filter(None, [found, estimated_pressure(solute, temperature)])
            found = min(candidates, key=lambda candidate: candidate.spread, default=None)
    if found and found.log > math.log10(_IDEAL_BELOW):
        warning = (
            "The solute's vapour pressure is over 10 bar, where its vapour is not ideal and it may be past "
            "its critical point: going between K and γ∞ is rough."
        )
        return found._replace(warnings=(*found.warnings, warning))
    return found


def is_gas(solute: Subject) -> bool:
    """At room temperature, and by a clear margin."""
    pressure = vapor_pressure(solute, ROOM)
    return pressure is not None and pressure.log > math.log10(2e5)


def antoine_pressure(solute: Subject, temperature: float) -> Quantity | None:
    row = store.antoine(store.compound_number(solute.compound.key))
    if row is None:
        return None
    a, b, c, coldest, hottest, _ = row
    if temperature + c < 20:  # the equation has a pole at T = −c
        return None
    log = a - b / (temperature + c)
    nearest = min(max(temperature, coldest), hottest)
    source = f"Antoine constants ({store.sources()[row.source][0]})"
    if nearest == temperature:
        return Quantity(log, _ANTOINE_HALF_WIDTH, source)
    decades = abs(log - (a - b / (nearest + c)))
    source += f", extended {abs(temperature - nearest):.0f} K past their range"
    return Quantity(log, _ANTOINE_HALF_WIDTH + 0.04 * decades * (1 + decades), source)


def estimated_pressure(solute: Subject, temperature: float) -> Quantity | None:
    """Clausius–Clapeyron from 298.15 K, with a constant difference in heat capacity."""
    at_room = estimate(solute, "log_vapor_pressure", "fitted")
    enthalpy = estimate(solute, "enthalpy_vaporization", "fitted")
    if at_room.value is None or enthalpy.value is None:
        return None
    per_kilojoule = 1000 * (1 / ROOM - 1 / temperature) / (GAS_CONSTANT * _LN_10)
    heat_capacity = -(10 + 55 * solute.compound.mcgowan_volume)  # gas less liquid, J/(mol·K); hexane: −53
    bend = heat_capacity * (ROOM / temperature - 1 + math.log(temperature / ROOM)) / (GAS_CONSTANT * _LN_10)
    return Quantity(
        at_room.value + enthalpy.value * per_kilojoule + bend,
        math.hypot(at_room.half_width, enthalpy.half_width * per_kilojoule, bend / 2),
        "fitted vapour pressure and enthalpy of vaporization",
        at_room,
        tuple(f"Vapour pressure: {warning}" for warning in at_room.warnings),
    )


def molar_volume(
    subject: Subject, temperature: float, volume: float | None = None, density: float | None = None
) -> Quantity | None:
    """In cm³/mol. A given volume or density is for this temperature; ours are carried over to it."""
    compound = subject.compound
    if volume is not None:
        return Quantity(math.log10(volume), 0.0, "given")
    if density is not None:
        return Quantity(math.log10(compound.molar_mass / density), 0.0, "given density")
    fitted, warnings = None, []
    if (measured := estimate(subject, "density", "measured")).value is not None:
        density, spread, source = measured.value, _DENSITY_HALF_WIDTH, measured.source
    else:
        fitted = estimate(subject, "density", "fitted")
        if fitted.value is None:
            return None
        density, spread, source = fitted.value, fitted.half_width / fitted.value, "fitted density"
        whose = "solvent" if compound.is_salt else "solute"
        warnings = [f"Density of the {whose}: {warning}" for warning in fitted.warnings if spread > 0.1]
    expansion, doubt = (
        coefficient * (temperature - _DENSITY_TEMPERATURE) for coefficient in _EXPANSION[compound.is_salt]
    )
    log = math.log10(compound.molar_mass / density) + expansion / _LN_10
    return Quantity(log, math.hypot(spread, doubt) / _LN_10, source, fitted, tuple(warnings))
