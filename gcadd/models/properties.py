"""The list of properties."""

from typing import NamedTuple


class Property(NamedTuple):
    """What is estimated. For a logarithm (base 10), `unit` is that of the plain value."""

    id: str
    name: str
    unit: str = ""
    conditions: str = ""
    decimals: int = 2
    for_salts: bool = True
    logarithm: bool = False
    liquid_at: float | None = None  # the temperature in K at which the compound is taken to be liquid


_LIQUID_20_C = "liquid, 293.15 K"
_LIQUID_ROOM = "liquid, 293 to 298 K"

PROPERTIES = {
    spec.id: spec
    for spec in (
        Property("refractivity", "Molar refractivity", "cm³/mol", "298.15 K"),
        Property("polarizability", "Polarizability", "Å³", "298.15 K"),
        Property("refractive_index", "Refractive index", "", _LIQUID_ROOM, 3, liquid_at=298.15),
        Property("density", "Density", "g/cm³", _LIQUID_ROOM, 3, liquid_at=298.15),
        Property("surface_tension", "Surface tension", "mN/m", _LIQUID_20_C, liquid_at=293.15),
        Property("log_viscosity", "log viscosity", "mPa·s", _LIQUID_20_C, logarithm=True, liquid_at=293.15),
        Property(
            "log_gamma_water", "log γ∞ in water", "", "infinite dilution, 298.15 K",
            for_salts=False, logarithm=True,
        ),
        Property("enthalpy_vaporization", "Enthalpy of vaporization", "kJ/mol", "298.15 K", for_salts=False),
        Property("enthalpy_sublimation", "Enthalpy of sublimation", "kJ/mol", "298.15 K", for_salts=False),
        Property(
            "log_vapor_pressure", "log vapour pressure", "Pa", "liquid, 298.15 K",
            for_salts=False, logarithm=True, liquid_at=298.15,
        ),
        Property(
            "log_p", "log P", "octanol/water", "neutral form, about 298 K", for_salts=False, logarithm=True
        ),
        Property(
            "log_s", "log S in water", "mol/L", "neutral form, about 298 K", for_salts=False, logarithm=True
        ),
        Property("boiling_point", "Boiling point", "K", "1 atm", 1, for_salts=False),
        Property("melting_point", "Melting point", "K", "1 atm", 1, for_salts=False),
    )
}  # fmt: skip
