"""How properties follow the temperature. Each function takes T, then T₀ and the value there.

τ is 1 − T/Tc. The caller keeps T and T₀ below Tc.
"""

import math

from gcadd.models.estimate import NoValueError
from gcadd.models.spec import GAS_CONSTANT, ROOM

GAS_TEMPERATURES = (ROOM, 500.0, 800.0, 1000.0)  # K, of the tables of the ideal gas's heat capacity
WALDEN_EXPONENT = 0.9
VISCOSITY_ROOM = 293.15  # K

_GLASS = 15.0  # log(mPa·s)
_SALT_HEAT_CAPACITY_SLOPE = 0.00133  # per K; a table of it did no better


def power_of_tau(t: float, t0: float, value: float, critical: float, exponent: float) -> float:
    return value * math.pow((critical - t) / (critical - t0), exponent)


def density(t: float, t0: float, value: float, critical: float, mass: float, volume: float) -> float:
    """Rackett's form, ending at the critical density."""
    share = math.pow((critical - t) / (critical - t0), 2 / 7)
    return value * math.pow(min(mass / volume / value, 0.9), 1 - share)


def _viscosity(t: float, t0: float, value: float, exponent: float, floor: float) -> float:
    if value <= floor:
        raise NoValueError("The viscosity is too low to be carried to another temperature.")
    result = floor + (value - floor) * math.pow(t0 / t, exponent)
    if result > _GLASS:
        raise NoValueError("This far below its melting point, the liquid would be a glass.")
    return result


def log_viscosity(t: float, t0: float, value: float, _critical: float, exponent: float) -> float:
    return _viscosity(t, t0, value, exponent, -1.5)


def salt_log_viscosity(t: float, t0: float, value: float, exponent: float) -> float:
    return _viscosity(t, t0, value, exponent, -0.3)


def heat_capacity(t: float, t0: float, value: float, critical: float, slope: float) -> float:
    def x(temperature: float) -> float:
        return temperature / ROOM + 0.02 / max(1 - temperature / critical, 0.01)

    return value * math.exp(slope * (x(t) - x(t0)))


def salt_heat_capacity(t: float, t0: float, value: float) -> float:
    return value * math.exp(_SALT_HEAT_CAPACITY_SLOPE * (t - t0))


def thermal_conductivity(t: float, t0: float, value: float, critical: float, exponent: float) -> float:
    now, then = (3 + 20 * math.pow(1 - temperature / critical, 2 / 3) for temperature in (t, t0))
    return value * math.pow(now / then, exponent)


def exponential(t: float, t0: float, value: float, per_thousand: float) -> float:
    return value * math.exp(-per_thousand * (t - t0) / 1000)


def walden(constant: float, viscosity: float, exponent: float, volume: float) -> float:
    """log κ at 298.15 K."""
    at_room = salt_log_viscosity(ROOM, VISCOSITY_ROOM, max(viscosity, 0.0), exponent)
    return constant - WALDEN_EXPONENT * at_room - math.log10(volume)


def log_conductivity(_: float, __: float, value: float, viscosity: float, own_viscosity: float) -> float:
    return value - WALDEN_EXPONENT * (viscosity - own_viscosity)


def gas_heat_capacity(t: float, t0: float, value: float, *nodes: float) -> float:
    """The cubic through the four tables' values. A known value's offset fades as vibrations fill up."""

    def cubic(temperature: float) -> float:
        if not GAS_TEMPERATURES[0] - 0.2 <= temperature <= GAS_TEMPERATURES[-1]:
            raise NoValueError("The ideal gas's heat capacity is estimated from 298 to 1,000 K only.")
        return sum(
            max(nodes[: place + 1])  # it never falls with temperature
            * math.prod((temperature - other) / (own - other) for other in GAS_TEMPERATURES if other != own)
            for place, own in enumerate(GAS_TEMPERATURES)
        )

    return cubic(t) + (value - cubic(t0)) * math.sqrt(min(t0 / t, t / t0))


# Corresponding states at the boiling point, for gases. All are in Poling, Prausnitz and O'Connell (2000).
def tyn_calus(mass: float, critical_volume: float) -> float:
    return mass / (0.285 * math.pow(critical_volume, 1.048))


def sastri_rao(boiling: float, critical: float, pressure: float) -> float:
    return 0.158 * math.sqrt(10 * pressure) * math.pow(boiling, -1.5) * math.pow(critical, 1.85)


def trouton_kistiakowsky(boiling: float) -> float:
    return (36.6 + GAS_CONSTANT * math.log(boiling)) * boiling / 1000


def sato(mass: float) -> float:
    return 1.1053 / math.sqrt(mass)


def boiling_viscosity(mass: float) -> float:
    """Liquids boil at about 0.2 mPa·s, and heavy ones at a little more."""
    return math.log10(0.2) + 0.35 * math.log10(mass / 50)
