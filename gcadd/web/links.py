"""Where the site explains a term of a sum. The calculator links with it, and the build names rows with it."""

from urllib.parse import quote

from gcadd.models.published_tables import PAPERS

TERM_PREFIX = "term-"
_FITTED_TABLES = (
    "refractivity", "density", "surface_tension", "log_viscosity", "log_gamma_water", "enthalpy_vaporization",
    "enthalpy_sublimation", "log_vapor_pressure", "log_p", "log_s", "boiling_point", "melting_point",
    "E", "S", "A", "B", "L",
)  # fmt: skip


def term_anchor(name: str) -> str:
    """The id of a term's row."""
    return TERM_PREFIX + name.replace(" ", "_")


def reference_page(property_id: str, model: str, is_salt: bool = False) -> str | None:
    """The name of the page in generated/reference/ that lists a model's terms, if there is one."""
    table = "refractivity" if property_id == "polarizability" else property_id
    if model == "published" and table in PAPERS:
        return f"{table}-published"
    if model == "fitted" and table in _FITTED_TABLES:
        return f"{table}-fitted"
    return None


def term_url(property_id: str, model: str, is_salt: bool, name: str) -> str | None:
    """The address of a term's row, from the site's root.

    >>> term_url("refractivity", "published", False, "C sp/C#N")
    'generated/reference/refractivity-published/#term-C_sp/C%23N'
    """
    page = reference_page(property_id, model, is_salt)
    return page and f"generated/reference/{page}/#{quote(term_anchor(name), safe='/:=()+,')}"
