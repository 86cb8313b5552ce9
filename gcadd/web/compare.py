"""The page that sets up to four compounds side by side."""

from functools import partial
from typing import Any

from gcadd.api import predict_subject
from gcadd.display import Units, read_units, shown, state_text
from gcadd.measured import measurement_beside
from gcadd.models.arguments import FOLLOW_TEMPERATURE
from gcadd.models.properties import CURVES, IN_THEMES, MAIN, PROPERTIES, THEME_NAMES
from gcadd.models.subject import Subject
from gcadd.web.calculator.evidence import name_of
from gcadd.web.conditions import read_conditions
from gcadd.web.curves import axes_data, curve_data
from gcadd.web.estimates import summary_data
from gcadd.web.solvation import Form

FIELDS = ("a", "b", "c", "d")


def compare(values: dict[str, str], units: list[str]) -> dict[str, Any]:
    """`values` has the compounds by their fields, the conditions, and the id of the `curve`."""
    given, own, form = read_conditions(values), read_units(units), Form()
    role = partial(Subject, given=given)
    subjects = {f: one for f in FIELDS if (one := form.read(f, values[f], role, parent=given.parent))}
    if not subjects:
        return form.answer(result=None)
    columns = [_column(field, subject, own) for field, subject in subjects.items()]
    plotted = values["curve"] if values["curve"] in FOLLOW_TEMPERATURE else "log_vapor_pressure"
    series: list[dict[str, Any]] = [
        curve_data(subject, plotted, "auto", own) | {"label": column["name"], "marks": []}
        for subject, column in zip(subjects.values(), columns, strict=True)
        if (plotted, subject.compound.is_salt) in CURVES
    ]
    rows = [
        {"property": i, "section": THEME_NAMES[PROPERTIES[i].theme], "is_main": i in MAIN}
        for i in IN_THEMES
        if any(column["estimates"][i]["value"] is not None for column in columns)
    ]
    return form.answer(
        result={"columns": columns, "rows": rows, "plot": axes_data(plotted, own) | {"series": series}}
    )


def _column(field: str, subject: Subject, units: Units) -> dict[str, Any]:
    compound, estimates = subject.compound, {}
    prediction = predict_subject(subject, compound.text, IN_THEMES, "auto")
    for property_id, estimate in prediction.items():
        beside = measurement_beside(subject, estimate)
        measured = shown(beside[0], units, compound.molar_mass)._asdict() if beside and beside[1] else None
        estimates[property_id] = summary_data(estimate, units, compound.molar_mass) | {"measured": measured}
    return {
        "field": field,
        "name": name_of(compound) or compound.formula,
        "state": state_text(subject, units)[1],
        "notes": prediction.notes,
        "estimates": estimates,
    }
