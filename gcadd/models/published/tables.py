"""Naef and Acree's four tables of atom groups, and what their papers say of them."""

from functools import cache
from typing import NamedTuple

from gcadd.groups.special import HYDROGEN_BOND, SPECIAL_GROUPS
from gcadd.tables import read_rows

VALID_SUPPORT = 3  # the papers count a group as valid from three molecules on


class Paper(NamedTuple):
    citation: str
    error: float  # S: the cross-validated standard deviation, after outliers were removed
    cross_validated: int


class Entry(NamedTuple):
    number: int
    contribution: float
    occurrences: int | None
    molecules: int | None
    note: str


_VISCOSITY_PAPER = "R. Naef and W. E. Acree, Molecules 2018, 23, 5"
PAPERS = {
    "refractivity": Paper("R. Naef and W. E. Acree, Liquids 2022, 2, 327", 0.41, 5572),
    "surface_tension": Paper("R. Naef and W. E. Acree, Molecules 2018, 23, 1224", 2.16, 1769),
    "log_viscosity": Paper(_VISCOSITY_PAPER, 0.11, 413),
    "log_gamma_water": Paper(_VISCOSITY_PAPER, 0.31, 616),
}

# The viscosity table alone draws thiocyanate with a triple bond.
_ALIASES = {"C sp/#NS(-)": "C sp/=N=S(-)", "H/H Acceptor": HYDROGEN_BOND}


@cache
def published_table(property_id: str) -> dict[str, Entry]:
    """The entries by gcadd's group name, in the paper's order."""
    table = {}
    for row in read_rows("published", f"{property_id}.csv"):
        kind, neighbours = row["atom_type"], row["neighbours"]
        name = kind if kind in SPECIAL_GROUPS or not neighbours else f"{kind}/{neighbours}"
        table[_ALIASES.get(name, name)] = Entry(
            int(row["entry"]),
            float(row["contribution"]),
            int(row["occurrences"]) if row["occurrences"] else None,
            int(row["molecules"]) if row["molecules"] else None,
            row["note"],
        )
    return table
