"""The opened property's curve, to plot or to keep."""

from typing import Any

from gcadd.antoine import antoine_text
from gcadd.api import curve_of
from gcadd.curve_tables import curve_rows
from gcadd.files.flat_csv import rows_as_csv
from gcadd.web.calculator.query import Query
from gcadd.web.curves import axes_data, curve_data, plotted_temperatures


def plot(query: dict[str, Any], property_id: str) -> dict[str, Any]:
    asked = Query(**query)
    series = curve_data(asked.subject, property_id, asked.model, asked.units) | {"label": "Estimate"}
    return axes_data(property_id, asked.units) | {"series": [series]}


def as_csv(query: dict[str, Any], property_id: str) -> str:
    """The byte-order mark makes Excel read the warnings as UTF-8."""
    asked = Query(**query)
    temperatures = plotted_temperatures(asked.subject, property_id)
    estimates = curve_of(asked.subject, property_id, temperatures, asked.model)
    return "\ufeff" + rows_as_csv(curve_rows(temperatures, {property_id: estimates}))


def as_antoine(query: dict[str, Any], property_id: str) -> str:
    return antoine_text(Query(**query).subject)
