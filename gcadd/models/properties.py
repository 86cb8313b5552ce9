"""Every property, with its theme and its routes. The first route that serves the model and answers wins.

What the user knows, and with `measured` what our data hold, comes before every route. A `Limit` holds a
fitted value to physics, and a `Curve` carries a value to another temperature.
"""

import math
from operator import add, sub

from gcadd.models.abraham import alkanes, solvents
from gcadd.models.abraham.descriptors import GAS_TO_LIQUID, descriptor_warnings, mcgowan_volume
from gcadd.models.derived import curves, enthalpies, limits, optics, thermochemistry, vapor
from gcadd.models.estimate import Estimate, Inputs
from gcadd.models.fitted.descriptors import estimate_descriptor
from gcadd.models.routes import (
    FITTED,
    PUBLISHED,
    PUBLISHED_IF_BETTER,
    SHAPE,
    Curve,
    Entry,
    Formula,
    Limit,
    Route,
    Source,
    formula,
    given,
    multiple,
    when_known,
)  # fmt: skip
from gcadd.models.spec import ROOM, Property
from gcadd.models.state import state_at
from gcadd.models.subject import Subject

__all__ = ["CURVES", "DESCRIPTORS", "LIMITS", "PROPERTIES", "ROUTES", "SPECS", "THEMES", "Property"]

MOLAR_MASS = "molar_mass"  # an input of formulas that is no estimate
THEME_NAMES = {
    "phases": "Melting and boiling",
    "liquid": "The liquid",
    "solubility": "Solubility and partition",
    "thermochemistry": "Thermochemistry",
    "critical": "Critical point",
    "optics": "Optics",
}

_ALSO_PUBLISHED = (PUBLISHED, PUBLISHED_IF_BETTER, FITTED)
_GIVEN_DESCRIPTOR = given("descriptors")
_FITTED_DESCRIPTOR = Source("fitted", estimate_descriptor)
_20_C = 293.15
_ROOM_RANGE = "liquid, 293 to 298 K"
_NEUTRAL_FORM = "neutral form, about 298 K"
_ENERGIES = (-50_000.0, 50_000.0)
_TEMPERATURES = (50.0, 1500.0)
_LOGARITHMS = (-60.0, 60.0)
_LOG_WATER_VOLUME = math.log10(1.807e-5)  # m³/mol
_GAS, _LIQUID, _SOLID = (f"enthalpy_formation_{phase}" for phase in ("gas", "liquid", "solid"))
_VAPORIZATION, _SUBLIMATION = "enthalpy_vaporization", "enthalpy_sublimation"
_VAPOR_CURVE = {"Tb": "boiling_point", "S": "critical_ratio", "Pc": "critical_pressure"}


def _neutral(
    name_id: str,
    name: str,
    unit: str,
    conditions: str,
    theme: str,
    span: tuple[float, float],
    decimals: int = 2,
) -> Property:
    is_log = name_id.startswith("log_")
    return Property(name_id, name, unit, conditions, decimals, False, is_log, None, theme, span)


def _liquid(
    name_id: str, name: str, unit: str, span: tuple[float, float], decimals: int = 2, at: float = ROOM
) -> Property:
    is_log = name_id.startswith("log_")
    return Property(name_id, name, unit, f"liquid, {at} K", decimals, True, is_log, at, "liquid", span)


def _input(name_id: str, name: str, unit: str = "", decimals: int = 3, *, salts: bool = False) -> Property:
    return Property(name_id, name, unit, "", decimals, for_salts=salts)


def _descriptor(letter: str, name: str, unit: str = "") -> Property:
    return Property(letter, name, unit, "298.15 K", 3, for_salts=False, theme="descriptors")


def _liu(symbol: str) -> Formula:
    return Formula(
        f"{symbol} = Σ coefficient × term of the solute's Abraham descriptors",
        enthalpies.liu_enthalpy,
        {letter: letter for letter in GAS_TO_LIQUID},
        ("auto", "published"),
        descriptor_warnings,
        for_given=True,
    )


def _with_shape(property_id: str, symbol: str) -> dict[str, str]:
    return {"Tc": "critical_temperature", symbol: f"{property_id}_shape"}


def _in_phase(phase: str, route: Formula) -> Formula:
    """For the compounds that are in this phase at room temperature."""
    earlier = route.when or (lambda *_: True)
    return route._replace(when=lambda s, ask: earlier(s, ask) and state_at(s, ask, ROOM).phase == phase)


def _combustion(phase: str) -> Formula:
    hess = formula(
        "ΔcH = ΔfH(products) − ΔfH", sub, products="enthalpy_products", ΔfH=f"enthalpy_formation_{phase}"
    )

    def work(subject: Subject, spec: Property, inputs: Inputs) -> Estimate:
        return hess.work(subject, spec._replace(conditions=thermochemistry.burning(subject, phase)), inputs)

    return _in_phase(phase, hess._replace(work=work))


def _from_combustion(phase: str, **change: str) -> Formula:
    text = "ΔfH(g) = ΔfH(products) − ΔcH" + "".join(f" + {symbol}" for symbol in change)
    inputs = {"products": "enthalpy_products", "ΔcH": "enthalpy_combustion", **change}
    hess = formula(text, lambda products, burnt, *more: products - burnt + sum(more), **inputs)
    return _in_phase(phase, when_known("enthalpy_combustion", hess))


_PROPERTIES: dict[Property, tuple[Entry, ...]] = {
    Property("refractivity", "Molar refractivity", "cm³/mol", "298.15 K", theme="optics", span=(0.5, 1e5)):
        (*_ALSO_PUBLISHED, Source("volume", optics.volume_route, ("volume",), ("volume",))),
    Property("polarizability", "Polarizability", "Å³", "298.15 K", theme="optics", span=(0.2, 1e5)):
        (multiple("α", optics.POLARIZABILITY_PER_REFRACTIVITY, R="refractivity"),),
    _liquid("refractive_index", "Refractive index", "", (1.05, 2.5), 3)
    ._replace(conditions=_ROOM_RANGE, theme="optics"): (
        formula("n² = (M/ρ + 2R) / (M/ρ − R)", optics.refractive_index,
                R="refractivity", M=MOLAR_MASS, ρ="density"),
        *(Curve("(n² − 1) / (n² + 2) is in proportion to ρ", optics.index_at, {}, salts=salts,
                follows="density") for salts in (False, True)),
    ),
    _liquid("density", "Density", "g/cm³", (0.2, 5.0), 3)._replace(conditions=_ROOM_RANGE): (
        given("density"), FITTED,
        Curve("ρ = ρ₀ (M / (Vc ρ₀))^(1 − (τ/τ₀)^(2/7)), with τ = 1 − T/Tc", curves.density,
              {"Tc": "critical_temperature", "M": MOLAR_MASS, "Vc": "critical_volume"},
              for_gas=formula("ρ(Tb) = M / (0.285 Vc^1.048)", curves.tyn_calus,
                              M=MOLAR_MASS, Vc="critical_volume")),
        Curve("ρ = ρ₀ exp(−b (T − T₀) / 1000)", curves.exponential, {"b": "density_shape"}, salts=True),
    ),
    _liquid("surface_tension", "Surface tension", "mN/m", (0.5, 150.0), at=_20_C): (
        *_ALSO_PUBLISHED,
        Curve("σ = σ₀ (τ/τ₀)^n, with τ = 1 − T/Tc", curves.power_of_tau, _with_shape("surface_tension", "n"),
              _20_C, for_gas=formula("σ(Tb) = 0.5 Pc^0.5 Tb^−1.5 Tc^1.85", curves.sastri_rao,
                                     Tb="boiling_point", Tc="critical_temperature", Pc="critical_pressure")),
        Curve("σ = σ₀ exp(−b (T − T₀) / 1000)", curves.exponential, {"b": "surface_tension_shape"}, _20_C,
              salts=True),
    ),
    _liquid("log_viscosity", "log viscosity", "mPa·s", (-1.45, 12.0), at=_20_C): (
        *_ALSO_PUBLISHED,
        Curve("log η + 1.5 = (log η₀ + 1.5) (T₀/T)^m", curves.log_viscosity,
              _with_shape("log_viscosity", "m"), _20_C,
              for_gas=formula("η(Tb) = 0.2 (M/50)^0.35", curves.boiling_viscosity, M=MOLAR_MASS)),
        Curve("log η + 0.3 = (log η₀ + 0.3) (T₀/T)^m", curves.salt_log_viscosity,
              {"m": "log_viscosity_shape"}, _20_C, salts=True),
    ),
    _neutral("log_gamma_water", "log γ∞ in water", "", "infinite dilution, 298.15 K", "solubility",
             _LOGARITHMS): _ALSO_PUBLISHED,
    _neutral(_VAPORIZATION, "Enthalpy of vaporization", "kJ/mol", "298.15 K", "phases", (0.5, 2000.0)): (
        _liu("ΔHvap"), FITTED,
        Curve("ΔH = ΔH₀ (τ/τ₀)^n, with τ = 1 − T/Tc", curves.power_of_tau, _with_shape(_VAPORIZATION, "n"),
              for_gas=formula("ΔH(Tb) = (36.6 + R ln Tb) Tb", curves.trouton_kistiakowsky,
                              Tb="boiling_point")),
    ),
    _neutral(_SUBLIMATION, "Enthalpy of sublimation", "kJ/mol", "298.15 K", "phases", (0.5, 2000.0)):
        (_liu("ΔHsub"), FITTED, Limit(limits.above_vaporization, {"ΔHvap": _VAPORIZATION})),
    _liquid("log_vapor_pressure", "log vapour pressure", "Pa", (-60.0, 7.5))
    ._replace(for_salts=False, theme="phases"): (
        given("vapor_pressure", math.log10), FITTED, Limit(limits.allowed_by_boiling, _VAPOR_CURVE),
        Curve("log p = AW(T) + χ (u − 1)(u − Tb/Tc), with u = Tb/T and Tc = Tb (1 + 1/S). AW is Ambrose and "
              "Walton's curve through Tb and the critical point, and χ bends it through p₀",
              vapor.log_pressure, _VAPOR_CURVE | {"log p₀": "log_vapor_pressure"}, bare=True),
    ),
    _neutral("log_p", "log P", "octanol/water", _NEUTRAL_FORM, "solubility", _LOGARITHMS): (FITTED,),
    _neutral("log_s", "log S in water", "mol/L", _NEUTRAL_FORM, "solubility", (-60.0, 2.0)):
        (FITTED, Limit(limits.below_pure_substance, {"ρ": "density", "M": MOLAR_MASS})),
    _neutral("boiling_point", "Boiling point", "K", "1 atm", "phases", (100.0, 1500.0), 1):
        (FITTED, Limit(limits.above_melting, {"Tm": "melting_point"})),
    Property("melting_point", "Melting point", "K", "1 atm", 1, theme="phases", span=(60.0, 1000.0)):
        (FITTED,),
    _neutral("flash_point", "Flash point", "K", "1 atm, in air", "phases", (100.0, 900.0), 1):
        (Source("fitted", thermochemistry.nothing_to_burn, ("auto", "fitted")), FITTED),
    _liquid("heat_capacity_liquid", "Heat capacity of the liquid", "J/(mol·K)", (20.0, 20_000.0), 1): (
        FITTED,
        Curve("Cp = Cp₀ exp(b (x − x₀)), with x = T/298.15 + 0.02 / (1 − T/Tc)", curves.heat_capacity,
              _with_shape("heat_capacity_liquid", "b")),
        Curve("Cp = Cp₀ exp(0.00133 (T − T₀))", curves.salt_heat_capacity, {}, salts=True),
    ),
    _liquid("thermal_conductivity", "Thermal conductivity", "W/(m·K)", (0.01, 1.0), 4)
    ._replace(for_salts=False): (
        FITTED,
        Curve("λ = λ₀ ((3 + 20 τ^(2/3)) / (3 + 20 τ₀^(2/3)))^n, with τ = 1 − T/Tc",
              curves.thermal_conductivity, _with_shape("thermal_conductivity", "n"),
              for_gas=formula("λ(Tb) = 1.1053 / √M", curves.sato, M=MOLAR_MASS)),
    ),
    _liquid("log_conductivity", "log electrical conductivity", "S/m", (-12.0, 2.0))
    ._replace(for_neutral=False): (
        formula("log κ = W − 0.9 log η(298.15 K) − log V", curves.walden,
                W="walden_constant", η="log_viscosity", m="log_viscosity_shape", V="V"),
        Curve("log κ = log κ₀ − 0.9 (log η − log η₀)", curves.log_conductivity, {}, salts=True,
              follows="log_viscosity"),
    ),
    _liquid("log_permittivity", "log relative permittivity", "", (0.0, 2.6))._replace(for_salts=False):
        (FITTED,),
    _liquid("hildebrand", "Hildebrand parameter", "√MPa", (3.0, 80.0), 1)
    ._replace(for_salts=False, theme="solubility"): (
        formula("δ = √((ΔHvap − R T) ρ / M)", thermochemistry.hildebrand,
                ΔHvap=_VAPORIZATION, ρ="density", M=MOLAR_MASS),
    ),
    _neutral("log_henry", "log Henry's constant", "Pa·m³/mol", "in water, 298.15 K", "solubility",
             _LOGARITHMS): (
        formula("H = γ∞ p × 1.807 × 10⁻⁵ m³/mol",
                lambda gamma, pressure: gamma + pressure + _LOG_WATER_VOLUME,
                **{"log γ∞": "log_gamma_water", "log p": "log_vapor_pressure"}),
    ),
    _neutral("log_k_octanol_air", "log K octanol-air", "", "298.15 K", "solubility", _LOGARITHMS): (
        Formula(solvents.FORMULA, solvents.log_k_octanol, {x: x for x in solvents.LETTERS},
                ("auto", "fitted"), descriptor_warnings),
    ),
    _neutral("critical_temperature", "Critical temperature", "K", "critical point", "critical",
             (150.0, 2000.0), 1):
        (formula("Tc = Tb (1 + 1/S)", vapor.critical_temperature, Tb="boiling_point", S="critical_ratio"),),
    _neutral("critical_pressure", "Critical pressure", "MPa", "critical point", "critical", (0.05, 30.0)):
        (formula("Pc = 1 / P²", vapor.critical_pressure, P="critical_pressure_sum"),),
    _neutral("critical_volume", "Critical volume", "cm³/mol", "critical point", "critical", (40.0, 1e5), 0):
        (FITTED,),
    _neutral("acentric_factor", "Acentric factor", "", "at 0.7 Tc", "critical", (-0.1, 3.0), 3):
        (formula("ω = −1 − log(p(0.7 Tc) / Pc)", vapor.acentric_factor, **_VAPOR_CURVE),),
    _neutral(_GAS, "Enthalpy of formation, gas", "kJ/mol", "ideal gas, 298.15 K", "thermochemistry",
             _ENERGIES, 1): (
        when_known(_LIQUID, formula("ΔfH(g) = ΔfH(l) + ΔHvap", add,
                                    **{"ΔfH(l)": _LIQUID, "ΔHvap": _VAPORIZATION})),
        when_known(_SOLID, formula("ΔfH(g) = ΔfH(s) + ΔHsub", add,
                                   **{"ΔfH(s)": _SOLID, "ΔHsub": _SUBLIMATION})),
        _from_combustion("gas"), _from_combustion("liquid", ΔHvap=_VAPORIZATION),
        _from_combustion("solid", ΔHsub=_SUBLIMATION),
        when_known("gibbs_formation_gas", formula(
            "ΔfH = ΔfG + T (S° − ΣS° of the elements)", lambda g, s, e: thermochemistry.gibbs_energy(g, e, s),
            **{"ΔfG": "gibbs_formation_gas", "S°": "entropy_gas", "ΣS°": "entropy_elements"})),
        FITTED,
    ),
    _neutral(_LIQUID, "Enthalpy of formation, liquid", "kJ/mol", "liquid, 298.15 K", "thermochemistry",
             _ENERGIES, 1)._replace(liquid_at=ROOM):
        (formula("ΔfH(l) = ΔfH(g) − ΔHvap", sub, **{"ΔfH(g)": _GAS, "ΔHvap": _VAPORIZATION}),),
    _neutral(_SOLID, "Enthalpy of formation, solid", "kJ/mol", "crystal, 298.15 K", "thermochemistry",
             _ENERGIES, 1):
        (formula("ΔfH(s) = ΔfH(g) − ΔHsub", sub, **{"ΔfH(g)": _GAS, "ΔHsub": _SUBLIMATION}),),
    _neutral("enthalpy_combustion", "Enthalpy of combustion", "kJ/mol", "to CO₂ and liquid H₂O; 298.15 K",
             "thermochemistry", (-1e6, 1000.0), 0):
        (_combustion("gas"), _combustion("liquid"), _combustion("solid")),
    _neutral("gibbs_formation_gas", "Gibbs energy of formation, gas", "kJ/mol", "ideal gas, 1 bar, 298.15 K",
             "thermochemistry", _ENERGIES, 1): (
        formula("ΔfG = ΔfH − T (S° − ΣS° of the elements)", thermochemistry.gibbs_energy,
                **{"ΔfH": _GAS, "S°": "entropy_gas", "ΣS°": "entropy_elements"}),
    ),
    _neutral("entropy_gas", "Entropy of the gas", "J/(mol·K)", "ideal gas, 1 bar, 298.15 K",
             "thermochemistry", (100.0, 50_000.0), 1): (FITTED,),
    _neutral("heat_capacity_gas", "Heat capacity of the gas", "J/(mol·K)", "ideal gas, 298.15 K",
             "thermochemistry", (20.0, 20_000.0), 1): (
        FITTED,
        Curve("The cubic through the values at 298.15, 500, 800 and 1000 K", curves.gas_heat_capacity,
              {"Cp(298)": "heat_capacity_gas"}
              | {f"Cp({t})": f"heat_capacity_gas_{t}" for t in (500, 800, 1000)},
              bare=True),
    ),
    _neutral("entropy_fusion", "Entropy of fusion", "J/(mol·K)", "at the melting point", "thermochemistry",
             (1.0, 5000.0), 1): (
        when_known("enthalpy_fusion", formula("ΔfusS = ΔfusH / Tm",
                                              lambda heat, melting: 1000 * heat / melting,
                                              ΔfusH="enthalpy_fusion", Tm="melting_point")),
        FITTED,
    ),
    _neutral("enthalpy_fusion", "Enthalpy of fusion", "kJ/mol", "at the melting point", "thermochemistry",
             (0.1, 1000.0), 1): (
        formula("ΔfusH = ΔfusS Tm", lambda entropy, melting: entropy * melting / 1000,
                ΔfusS="entropy_fusion", Tm="melting_point"),
    ),
}  # fmt: skip

# Formulas and curves take these as inputs, but `predict` does not list them.
_INPUTS: dict[Property, tuple[Entry, ...]] = {
    _descriptor("E", "Excess molar refraction E", "(cm³/mol)/10"): (_GIVEN_DESCRIPTOR, _FITTED_DESCRIPTOR),
    _descriptor("S", "Dipolarity and polarizability S"): (_GIVEN_DESCRIPTOR, _FITTED_DESCRIPTOR),
    _descriptor("A", "Hydrogen-bond acidity A"): (_GIVEN_DESCRIPTOR, _FITTED_DESCRIPTOR),
    _descriptor("B", "Hydrogen-bond basicity B"): (_GIVEN_DESCRIPTOR, _FITTED_DESCRIPTOR),
    Property("V", "McGowan volume V", "(cm³/mol)/100", "", 4, theme="descriptors"):
        (_GIVEN_DESCRIPTOR, Source("exact", mcgowan_volume)),
    _descriptor("L", "log gas to hexadecane partition L"): (
        _GIVEN_DESCRIPTOR,
        Source("published", alkanes.from_retention_index, uses=("retention_index",)),
        Source("published", alkanes.from_table),
        _FITTED_DESCRIPTOR,
    ),
    _input("critical_ratio", "Critical ratio, Tb / (Tc − Tb)"): (FITTED,),
    _input("critical_pressure_sum", "Critical pressure sum, 1 / √Pc", "MPa^−½"): (FITTED,),
    _input("density_shape", "Thermal expansion", "per 1000 K", salts=True)._replace(for_neutral=False):
        (SHAPE,),
    _input("surface_tension_shape", "Shape of the surface tension's curve", salts=True): (SHAPE,),
    _input("log_viscosity_shape", "Shape of the viscosity's curve", salts=True): (SHAPE,),
    _input("enthalpy_vaporization_shape", "Shape of the enthalpy of vaporization's curve"): (SHAPE,),
    _input("heat_capacity_liquid_shape", "Shape of the liquid heat capacity's curve"): (SHAPE,),
    _input("thermal_conductivity_shape", "Shape of the thermal conductivity's curve"): (SHAPE,),
    _input("walden_constant", "Walden constant", salts=True)._replace(for_neutral=False): (SHAPE,),
    **{_input(f"heat_capacity_gas_{t}", f"Heat capacity of the gas at {t} K", "J/(mol·K)", 1): (FITTED,)
       for t in (500, 800, 1000)},
    _input("entropy_elements", "Entropy of the elements", "J/(mol·K)", 1):
        (Source("exact", thermochemistry.elements),),
    _input("enthalpy_products", "Enthalpy of formation of the products", "kJ/mol", 1):
        (Source("exact", thermochemistry.products),),
}  # fmt: skip

_ENTRIES = {spec.id: entries for spec, entries in (_PROPERTIES | _INPUTS).items()}
PROPERTIES = {spec.id: spec for spec in _PROPERTIES}
SPECS = {spec.id: spec for spec in _PROPERTIES | _INPUTS}
ROUTES = {i: tuple(one for one in entries if isinstance(one, Route)) for i, entries in _ENTRIES.items()}
LIMITS = {i: one for i, entries in _ENTRIES.items() for one in entries if isinstance(one, Limit)}
CURVES = {(i, one.salts): one for i, entries in _ENTRIES.items() for one in entries if isinstance(one, Curve)}
DESCRIPTORS = {letter: SPECS[letter] for letter in GAS_TO_LIQUID}  # those with a fitted table
THEMES = {theme: [i for i, spec in PROPERTIES.items() if spec.theme == theme] for theme in THEME_NAMES}
# What most people come for, in the order in which they ask.
MAIN = (
    "melting_point",
    "boiling_point",
    "flash_point",
    "log_vapor_pressure",
    "density",
    "log_viscosity",
    "log_p",
    "log_s",
)
IN_THEMES = list(dict.fromkeys(i for members in THEMES.values() for i in (*MAIN, *members) if i in members))


def applies_to(spec: Property, is_salt: bool) -> bool:
    return spec.for_salts if is_salt else spec.for_neutral


def has_table(property_id: str) -> bool:
    return any(isinstance(route, Source) and route.kind == "fitted" for route in ROUTES.get(property_id, ()))


def measured_as(property_id: str) -> tuple[str, float]:
    """The property whose table and measurements stand for this one's, and the factor on them."""
    for route in ROUTES.get(property_id, ()):
        if isinstance(route, Formula) and route.factor:
            return next(iter(route.inputs.values())), route.factor
    return property_id, 1.0
