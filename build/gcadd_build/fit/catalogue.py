"""The shipped tables: how each is fitted, in an order in which donors come first."""

from typing import NamedTuple

from gcadd.models.fitted.form import Form
from gcadd.models.fitted.shipped import table_name
from gcadd.models.properties import DESCRIPTORS, PROPERTIES
from gcadd_build.fit.table import Recipe

DERIVED = ("polarizability", "refractive_index")

_SUM = Form()
_MOLAR_VOLUME = Form(molar_volume=True)
_PER_ROOT_VOLUME = Form(volume_power=0.5)
_PARACHOR = Form(volume_power=1.0, power=0.25)  # as in Macleod and Sugden's rule for surface tension


class Plan(NamedTuple):
    """`donors` are tables whose contributions inform this one's. `external` data is not committed."""

    recipe: Recipe
    donors: tuple[str, ...]
    salts: bool
    external: bool


def _plan(
    property_id: str,
    donors: str = "",
    form: Form | None = _SUM,
    *,
    growth: float = 0.0,
    positive: bool = False,
    salts: bool = False,
) -> tuple[str, Plan]:
    spec = PROPERTIES.get(property_id) or DESCRIPTORS[property_id]
    external = property_id in DESCRIPTORS or (salts and property_id == "surface_tension")
    recipe = Recipe(spec, form, positive, growth)
    return table_name(property_id, salts), Plan(recipe, tuple(donors.split()), salts, external)


PLANS = dict(
    [
        _plan("refractivity", positive=True, growth=0.5),
        _plan("density", "refractivity", _MOLAR_VOLUME, positive=True),
        _plan("boiling_point", "refractivity density", Form(power=2.5), positive=True),
        _plan("log_p", "density boiling_point", growth=0.5),
        _plan("melting_point", "density boiling_point log_p", _PER_ROOT_VOLUME, positive=True),
        _plan("enthalpy_vaporization", "density boiling_point log_p", positive=True, growth=0.5),
        _plan("log_vapor_pressure", "density boiling_point enthalpy_vaporization", growth=0.5),
        _plan("enthalpy_sublimation", "boiling_point melting_point enthalpy_vaporization",
              positive=True, growth=0.5),
        _plan("log_s", "density boiling_point log_p melting_point", growth=0.5),
        _plan("log_gamma_water", "density boiling_point log_p log_s log_vapor_pressure melting_point",
              growth=0.5),
        _plan("surface_tension", "refractivity density boiling_point enthalpy_vaporization",
              _PARACHOR, positive=True),
        _plan("log_viscosity", "density boiling_point melting_point enthalpy_vaporization"),
        _plan("refractivity", "refractivity", positive=True, salts=True),
        _plan("density", "refractivity density", _MOLAR_VOLUME, positive=True, salts=True),
        _plan("log_viscosity", "density log_viscosity melting_point", salts=True),
        _plan("surface_tension", "refractivity density boiling_point log_p surface_tension",
              Form(volume_power=1.33), positive=True, salts=True),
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
    for spec in PROPERTIES.values()
    for salts in (False, True)[: 1 + spec.for_salts]
    if spec.id not in DERIVED and table_name(spec.id, salts) not in PLANS
)
