"""Every property, with its theme and its routes. The first route that serves the model and answers wins."""

import math

from gcadd.models.abraham import alkanes
from gcadd.models.abraham.descriptors import GAS_TO_LIQUID, descriptor_warnings, mcgowan_volume
from gcadd.models.derived import enthalpies, optics
from gcadd.models.fitted.descriptors import estimate_descriptor
from gcadd.models.routes import (
    FITTED,
    MEASURED,
    PUBLISHED,
    PUBLISHED_IF_BETTER,
    Formula,
    Route,
    Source,
    given,
    multiple,
)
from gcadd.models.spec import Property

__all__ = ["DESCRIPTORS", "PROPERTIES", "ROUTES", "SPECS", "Property", "measured_as", "measured_properties"]

MOLAR_MASS = "molar_mass"  # an input of formulas that is no estimate
_ADDITIVE = (MEASURED, FITTED)
_ALSO_PUBLISHED = (MEASURED, PUBLISHED, PUBLISHED_IF_BETTER, FITTED)
_GIVEN_DESCRIPTOR = given("descriptors")
_FITTED_DESCRIPTOR = Source("fitted", estimate_descriptor)
_LIQUID_20_C = "liquid, 293.15 K"
_LIQUID_ROOM = "liquid, 293 to 298 K"
_NEUTRAL_FORM = "neutral form, about 298 K"


def _liu(symbol: str) -> Formula:
    return Formula(
        f"{symbol} = Σ coefficient × term of the solute's Abraham descriptors",
        enthalpies.liu_enthalpy,
        {letter: letter for letter in GAS_TO_LIQUID},
        ("auto", "published"),
        descriptor_warnings,
        for_given=True,
    )


def _descriptor(letter: str, name: str, unit: str = "") -> Property:
    return Property(letter, name, unit, "298.15 K", 3, for_salts=False, theme="descriptors")


_PROPERTIES: dict[Property, tuple[Route, ...]] = {
    Property("refractivity", "Molar refractivity", "cm³/mol", "298.15 K", theme="optics"):
        (*_ALSO_PUBLISHED, Source("volume", optics.volume_route, ("volume",), ("volume",))),
    Property("polarizability", "Polarizability", "Å³", "298.15 K", theme="optics"):
        (multiple("α", optics.POLARIZABILITY_PER_REFRACTIVITY, R="refractivity"),),
    Property("refractive_index", "Refractive index", "", _LIQUID_ROOM, 3, liquid_at=298.15, theme="optics"):
        (MEASURED, Formula("n² = (M/ρ + 2R) / (M/ρ − R)", optics.refractive_index,
                           {"R": "refractivity", "M": MOLAR_MASS, "ρ": "density"})),
    Property("density", "Density", "g/cm³", _LIQUID_ROOM, 3, liquid_at=298.15, theme="liquid"):
        (given("density"), *_ADDITIVE),
    Property("surface_tension", "Surface tension", "mN/m", _LIQUID_20_C, liquid_at=293.15, theme="liquid"):
        _ALSO_PUBLISHED,
    Property("log_viscosity", "log viscosity", "mPa·s", _LIQUID_20_C,
             logarithm=True, liquid_at=293.15, theme="liquid"):
        _ALSO_PUBLISHED,
    Property("log_gamma_water", "log γ∞ in water", "", "infinite dilution, 298.15 K",
             for_salts=False, logarithm=True, theme="solubility"):
        _ALSO_PUBLISHED,
    Property("enthalpy_vaporization", "Enthalpy of vaporization", "kJ/mol", "298.15 K",
             for_salts=False, theme="phases"):
        (_liu("ΔHvap"), *_ADDITIVE),
    Property("enthalpy_sublimation", "Enthalpy of sublimation", "kJ/mol", "298.15 K",
             for_salts=False, theme="phases"):
        (_liu("ΔHsub"), *_ADDITIVE),
    Property("log_vapor_pressure", "log vapour pressure", "Pa", "liquid, 298.15 K",
             for_salts=False, logarithm=True, liquid_at=298.15, theme="phases"):
        (given("vapor_pressure", math.log10), *_ADDITIVE),
    Property("log_p", "log P", "octanol/water", _NEUTRAL_FORM,
             for_salts=False, logarithm=True, theme="solubility"):
        _ADDITIVE,
    Property("log_s", "log S in water", "mol/L", _NEUTRAL_FORM,
             for_salts=False, logarithm=True, theme="solubility"):
        _ADDITIVE,
    Property("boiling_point", "Boiling point", "K", "1 atm", 1, for_salts=False, theme="phases"):
        _ADDITIVE,
    Property("melting_point", "Melting point", "K", "1 atm", 1, for_salts=False, theme="phases"):
        _ADDITIVE,
}  # fmt: skip

# Formulas take these as inputs, but `predict` does not list them.
_INPUTS: dict[Property, tuple[Route, ...]] = {
    _descriptor("E", "Excess molar refraction E", "(cm³/mol)/10"): (_GIVEN_DESCRIPTOR, _FITTED_DESCRIPTOR),
    _descriptor("S", "Dipolarity and polarizability S"): (_GIVEN_DESCRIPTOR, _FITTED_DESCRIPTOR),
    _descriptor("A", "Hydrogen-bond acidity A"): (_GIVEN_DESCRIPTOR, _FITTED_DESCRIPTOR),
    _descriptor("B", "Hydrogen-bond basicity B"): (_GIVEN_DESCRIPTOR, _FITTED_DESCRIPTOR),
    Property("V", "McGowan volume V", "(cm³/mol)/100", "", 4, theme="descriptors"): (
        _GIVEN_DESCRIPTOR,
        Source("exact", mcgowan_volume),
    ),
    _descriptor("L", "log gas to hexadecane partition L"): (
        _GIVEN_DESCRIPTOR,
        Source("published", alkanes.from_retention_index, uses=("retention_index",)),
        Source("published", alkanes.from_table),
        _FITTED_DESCRIPTOR,
    ),
}

PROPERTIES = {spec.id: spec for spec in _PROPERTIES}
SPECS = {spec.id: spec for spec in _PROPERTIES | _INPUTS}
ROUTES = {spec.id: routes for spec, routes in (_PROPERTIES | _INPUTS).items()}
DESCRIPTORS = {letter: SPECS[letter] for letter in GAS_TO_LIQUID}  # those with a fitted table


def measured_properties() -> list[str]:
    return [property_id for property_id in PROPERTIES if MEASURED in ROUTES[property_id]]


def measured_as(property_id: str) -> tuple[str, float]:
    """The property whose table and measurements stand for this one's, and the factor on them."""
    for route in ROUTES.get(property_id, ()):
        if isinstance(route, Formula) and route.factor:
            return next(iter(route.inputs.values())), route.factor
    return property_id, 1.0
