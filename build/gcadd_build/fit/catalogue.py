"""The shipped tables: how each is fitted, in an order in which donors come first."""

from typing import NamedTuple

from gcadd.models.fitted.form import Form
from gcadd.models.fitted.shipped import DESCRIPTORS, table_name
from gcadd.models.properties import PROPERTIES
from gcadd_build.fit.table import Recipe


class Plan(NamedTuple):
    """`donors` are tables whose contributions inform this one's. `external` data is not committed."""

    recipe: Recipe
    donors: tuple[str, ...]
    salts: bool
    external: bool


def _plan(
    property_id: str,
    donors: str = "",
    form: Form = Form(),  # noqa: B008 (immutable)
    *,
    growth: float = 0.0,
    positive: bool = False,
    salts: bool = False,
) -> tuple[str, Plan]:
    spec = PROPERTIES.get(property_id) or DESCRIPTORS[property_id]
    external = property_id in DESCRIPTORS or (salts and property_id == "surface_tension")
    recipe = Recipe(spec, (form,), positive, growth)
    return table_name(property_id, salts), Plan(recipe, tuple(donors.split()), salts, external)


_MOLAR_VOLUME = Form(molar_volume=True)
_PER_VOLUME = Form(volume_power=1.0)
_PER_ROOT_VOLUME = Form(volume_power=0.5)

PLANS = dict(
    [
        _plan("refractivity", positive=True, growth=0.5),
        _plan("density", "refractivity", _MOLAR_VOLUME, positive=True),
        _plan("boiling_point", "refractivity density", Form(power=2.5), positive=True),
        _plan("log_p", "refractivity density boiling_point"),
        _plan("melting_point", "density boiling_point log_p", _PER_ROOT_VOLUME, positive=True),
        _plan("enthalpy_vaporization", "density boiling_point log_p melting_point", positive=True, growth=0.5),
        _plan("log_vapor_pressure", "density boiling_point enthalpy_vaporization"),
        _plan("enthalpy_sublimation", "boiling_point melting_point enthalpy_vaporization", positive=True),
        _plan("log_s", "density boiling_point log_p melting_point"),
        _plan("log_gamma_water", "density boiling_point log_p log_s"),
        _plan("surface_tension", "refractivity density boiling_point enthalpy_vaporization", _PER_VOLUME, positive=True),
        _plan("log_viscosity", "density boiling_point melting_point enthalpy_vaporization", _PER_ROOT_VOLUME),
        _plan("refractivity", "refractivity", positive=True, salts=True),
        _plan("density", "density refractivity_salts", _MOLAR_VOLUME, positive=True, salts=True),
        _plan("log_viscosity", "density_salts log_viscosity melting_point", _PER_ROOT_VOLUME, salts=True),
        _plan("surface_tension", "density_salts surface_tension", _PER_VOLUME, positive=True, salts=True),
        _plan("E", "refractivity density boiling_point"),
        _plan("L", "refractivity boiling_point enthalpy_vaporization descriptor_e"),
        _plan("A", "log_p enthalpy_vaporization boiling_point"),
        _plan("B", "density log_p descriptor_e descriptor_a"),
        _plan("S", "density boiling_point log_p descriptor_e descriptor_l descriptor_a descriptor_b"),
    ]
)  # fmt: skip
