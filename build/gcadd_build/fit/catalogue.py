"""The shipped tables: how each is fitted, in an order in which donors come first."""

from typing import NamedTuple

from gcadd.models.fitted.form import Form
from gcadd.models.fitted.shipped import table_name
from gcadd.models.properties import DESCRIPTORS, SPECS, applies_to, has_table
from gcadd_build.fit.table import Recipe

_SUM = Form()
_MOLAR_VOLUME = Form(molar_volume=True)
_PER_ROOT_VOLUME = Form(volume_power=0.5, levels_off=2.0)
_PER_VOLUME = Form(volume_power=1.0)
_LIKE_BOILING = Form(power=2.5)
_PARACHOR = Form(volume_power=1.0, power=0.25)  # as in Macleod and Sugden's rule for surface tension

_COHESION = "density boiling_point enthalpy_vaporization"
_OF_SALTS = "density_salts log_viscosity_salts"
# These have rows from the external files, which are not committed.
_EXTERNAL = {
    *"log_p log_vapor_pressure log_viscosity".split(),  # noqa: SIM905
    *map(table_name, DESCRIPTORS),
    *(
        f"{name}{shape}_salts"
        for name in ("density", "log_viscosity", "surface_tension")
        for shape in ("", "_shape")
    ),
    "melting_point_salts",
    "walden_constant_salts",
}


class Plan(NamedTuple):
    """`donors` are tables whose contributions inform this one's, as fitted to the committed rows alone."""

    recipe: Recipe
    donors: tuple[str, ...]
    salts: bool
    external: bool


def _plan(
    property_id: str, donors: str = "", form: Form | None = _SUM, *, growth: float = 0.0, salts: bool = False
) -> tuple[str, Plan]:
    spec, table = SPECS[property_id], table_name(property_id, salts)
    recipe = Recipe(spec, form, spec.span[0] > 0, growth)
    return table, Plan(recipe, tuple(donors.split()), salts, table in _EXTERNAL)


PLANS = dict(
    [
        _plan("refractivity", growth=0.5),
        _plan("density", "refractivity", _MOLAR_VOLUME),
        _plan("boiling_point", "refractivity density", _LIKE_BOILING),
        _plan("log_p", "density boiling_point", growth=0.5),
        _plan("melting_point", "density boiling_point log_p", _PER_ROOT_VOLUME),
        _plan("enthalpy_vaporization", "density boiling_point log_p", growth=0.5),
        _plan("log_vapor_pressure", _COHESION, growth=0.5),
        _plan("enthalpy_sublimation", "boiling_point melting_point enthalpy_vaporization", growth=0.5),
        _plan("log_s", "density boiling_point log_p melting_point", growth=0.5),
        _plan("log_gamma_water", "density boiling_point log_p log_s log_vapor_pressure melting_point",
              growth=0.5),
        _plan("surface_tension", f"refractivity {_COHESION}", _PARACHOR),
        _plan("log_viscosity", f"{_COHESION} melting_point", Form(volume_power=0.4)),
        _plan("flash_point", f"{_COHESION} log_vapor_pressure", _LIKE_BOILING),
        _plan("log_permittivity", "density boiling_point log_p", Form(volume_power=0.5)),
        _plan("critical_ratio", f"refractivity {_COHESION}", growth=1.0),
        _plan("critical_pressure_sum", f"refractivity {_COHESION}", growth=0.7),
        _plan("critical_volume", f"refractivity {_COHESION}", growth=1.0),
        _plan("enthalpy_formation_gas", growth=0.5),
        _plan("heat_capacity_gas", "refractivity density", growth=0.5),
        _plan("entropy_gas", "density heat_capacity_gas", growth=0.5),
        _plan("heat_capacity_gas_500", "heat_capacity_gas density", growth=0.5),
        _plan("heat_capacity_gas_800", "heat_capacity_gas_500 density", growth=0.5),
        _plan("heat_capacity_gas_1000", "heat_capacity_gas_800", growth=0.5),
        _plan("heat_capacity_liquid", f"{_COHESION} refractivity log_viscosity heat_capacity_gas",
              growth=1.0),
        _plan("thermal_conductivity", f"refractivity {_COHESION}", _PER_VOLUME),
        _plan("entropy_fusion", "melting_point enthalpy_sublimation enthalpy_vaporization entropy_gas",
              growth=0.5),
        _plan("surface_tension_shape", _COHESION, _PER_VOLUME),
        _plan("log_viscosity_shape", f"{_COHESION} log_viscosity", _PER_VOLUME),
        _plan("enthalpy_vaporization_shape", _COHESION, _PER_VOLUME),
        _plan("heat_capacity_liquid_shape", _COHESION, _PER_VOLUME),
        _plan("thermal_conductivity_shape", _COHESION, _PER_VOLUME),
        _plan("refractivity", "refractivity", salts=True),
        _plan("density", "refractivity density", _MOLAR_VOLUME, salts=True),
        _plan("log_viscosity", "density log_viscosity melting_point", Form(volume_power=0.5), salts=True),
        _plan("surface_tension", "refractivity density boiling_point log_p surface_tension",
              Form(volume_power=1.33), salts=True),
        _plan("melting_point", f"{_OF_SALTS} melting_point", _PER_VOLUME, salts=True),
        _plan("heat_capacity_liquid", "density_salts heat_capacity_liquid heat_capacity_gas", growth=1.0,
              salts=True),
        *(_plan(name, _OF_SALTS, _PER_VOLUME, salts=True)
          for name in ("density_shape", "surface_tension_shape", "log_viscosity_shape", "walden_constant")),
        _plan("E", "refractivity density boiling_point", growth=0.5),
        _plan("S", "refractivity density boiling_point log_p", growth=0.5),
        _plan("A", "boiling_point log_p enthalpy_vaporization", growth=0.5),
        _plan("B", "refractivity density log_p", growth=0.5),
        _plan("L", "refractivity boiling_point enthalpy_vaporization", growth=0.5),
    ]
)  # fmt: skip
# A property that is not listed above is fitted as a user's would be.
PLANS |= dict(
    _plan(spec.id, form=None, salts=salts)
    for spec in SPECS.values()
    for salts in (False, True)
    if has_table(spec.id) and applies_to(spec, salts) and table_name(spec.id, salts) not in PLANS
)
