"""What these pages share."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from markupsafe import Markup

from gcadd.models.abraham.store import document
from gcadd_build.pages.formats import percent
from gcadd_build.pages.markup import link
from gcadd_build.pages.page import Page
from gcadd_build.pages.tables import Column, table

Summary = Mapping[str, Any]  # as `summarize` gives it

PACKAGE = "gcadd_build.solvation"


def statistics() -> dict[str, Any]:
    """Those that need the external data, as committed."""
    return document("statistics")


def summary_table(
    caption: str, heading: str, rows: Mapping[str, Summary], counted: str, decimals: int
) -> Markup:
    columns = [
        Column(heading, text=True),
        Column(counted),
        Column("Mean absolute error", decimals),
        Column("RMS error", decimals),
        Column("Bias", decimals, signed=True),
        Column("Inside the 95% interval"),
    ]
    cells = [[name, s["size"], s["mae"], s["rms"], s["bias"], percent(s["held"])] for name, s in rows.items()]
    return table(caption, columns, cells)


def liquid_link(page: Page, name: str, smiles: str, model: str) -> Markup:
    return link(name, page.url(f"partition/#solvent={quote(smiles, safe='')}&model={model}"))
