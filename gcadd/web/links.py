"""Where the site explains a term of a sum. The calculator links with it, and the build names rows with it."""

from gcadd.models.fitted.shipped import table_name
from gcadd.models.properties import SPECS, applies_to, has_table, measured_as
from gcadd.models.published.tables import PAPERS

TERM_PREFIX = "term-"

_SOLVATION_PAGES = {
    ("enthalpy_vaporization", "published"): "enthalpies-published",
    ("enthalpy_sublimation", "published"): "enthalpies-published",
    ("log_k_solute_volume", "published"): "partition-published",
    ("log_gamma", "fitted"): "partition-fitted",
}


def term_anchor(name: str) -> str:
    """The id of a term's row."""
    return TERM_PREFIX + name.replace(" ", "_")


def reference_page(property_id: str, model: str, is_salt: bool = False) -> str | None:
    """The name of the page in generated/reference/ that lists a model's terms, if there is one."""
    table = measured_as(property_id)[0]
    if (table, model) in _SOLVATION_PAGES:
        return _SOLVATION_PAGES[table, model]
    if model == "published" and table in PAPERS:
        return f"{table}-published"
    if model == "fitted" and has_table(table) and applies_to(SPECS[table], is_salt):
        return f"{table_name(table, is_salt)}-fitted"
    return None


def term_url(property_id: str, model: str, is_salt: bool, name: str) -> str | None:
    """The address of a term's row, from the site's root.

    >>> term_url("refractivity", "published", False, "C sp/C#N")
    'generated/reference/refractivity-published/#term-C_sp/C%23N'
    """
    page = reference_page(property_id, model, is_salt)
    # Escaped by hand, since urllib is slow to import in the browser.
    anchor = term_anchor(name).replace("%", "%25").replace("#", "%23")
    return page and f"generated/reference/{page}/#{anchor}"
