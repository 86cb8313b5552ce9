"""How the pages name properties and their units."""

from gcadd.models.spec import Property
from gcadd_build.pages.formats import with_unit


def unit_of(spec: Property) -> str:
    """The unit of a value or an error: that of a logarithm is "log units"."""
    return "log units" if spec.logarithm else spec.unit


def axis_title(label: str, spec: Property) -> str:
    return with_unit(label, unit_of(spec))


def definition(spec: Property) -> str:
    """Such as "mN/m; liquid, 293.15 K"."""
    unit = f"base-10 logarithm{', ' + spec.unit if spec.unit else ''}" if spec.logarithm else spec.unit
    return "; ".join(filter(None, [unit, spec.conditions]))
