"""The section of a validation page on the property's curve over temperature."""

from collections.abc import Mapping
from statistics import fmean, median
from typing import Any, NamedTuple

from markupsafe import Markup

from gcadd.models.properties import CURVES
from gcadd_build.datasets.measured import MeasuredCurve, load_curves
from gcadd_build.pages.formats import decimals_for, number, percent
from gcadd_build.pages.peers import joback_curve
from gcadd_build.pages.plots import Series, line_plot
from gcadd_build.pages.study import Study
from gcadd_build.pages.tables import Cell, Column, table
from gcadd_build.pages.wording import axis_title
from gcadd_build.validation.curves import REDUCED_EDGES, SALT_EDGES


class CurveSection(NamedTuple):
    formula: str
    tests: Markup
    ranges: Markup
    plot: Markup
    peer: Markup | None
    boiling: Mapping[str, Any] | None


def curve_section(study: Study) -> CurveSection | None:
    if not (stored := study.statistics.get("curves")):
        return None
    decimals = decimals_for(stored["family"]["mae"])
    tests = {
        "family": "Every salt with its anion" if study.salts else "Its whole family",
        "cation": "Every salt with its cation",
        "compound": "The compound alone",
        "anchored": "As the first row, but with one measured point known",
    }
    edges, axis = (SALT_EDGES, "T (K)") if study.salts else (REDUCED_EDGES, "T / Tc")
    labels = [f"Below {edges[0]:g}", *(f"From {edge:g}" for edge in edges)]
    ranges = {int(place): own for place, own in stored["ranges"].items() if own}
    middles = [1.5 * edges[0] - edges[1] / 2, *(edge + (edges[1] - edges[0]) / 2 for edge in edges)]
    series = [
        Series(label, [(middles[place], own[figure]) for place, own in ranges.items()])
        for label, figure in (("Mean absolute error", "mae"), ("Mean half-width", "mean_half_width"))
    ]
    errors = [own["mae"] for own in ranges.values()]
    summary = f"The mean error runs from {number(min(errors), decimals)} to {number(max(errors), decimals)}."
    return CurveSection(
        CURVES[study.spec.id, study.salts].text,
        _table(
            study,
            "Left out",
            {label: stored[test] for test, label in tests.items() if test in stored},
            decimals,
        ),
        _table(study, axis, {labels[place]: own for place, own in ranges.items()}, decimals),
        line_plot(f"Errors against {axis}", summary, series, axis, axis_title("Error", study.spec)),
        None if study.salts else _peer_table(study, decimals),
        stored.get("boiling"),
    )


def _table(study: Study, heading: str, figures: Mapping[str, Mapping[str, Any]], decimals: int) -> Markup:
    columns = [
        Column(heading, text=True),
        Column("Compounds"),
        Column("Points answered"),
        Column("Mean absolute error", decimals),
        Column("Mean half-width", decimals),
        Column("Inside the interval"),
    ]
    rows: list[list[Cell]] = [
        [
            label,
            own["compounds"],
            own["answered"],
            own["mae"],
            own["mean_half_width"],
            percent(own["coverage"]),
        ]
        for label, own in figures.items()
    ]
    return table(axis_title("Errors over temperature", study.spec), columns, rows, sortable=False)


def _peer_error(property_id: str, curve: MeasuredCurve) -> tuple[str, float] | None:
    try:
        name, at = joback_curve(property_id, curve.smiles) or ("", float)
        return (name, fmean(abs(float(at(t)) - value) for t, value in curve.points)) if name else None
    except (ArithmeticError, TypeError, ValueError):  # a group or a real value is missing
        return None


def _peer_table(study: Study, decimals: int) -> Markup | None:
    pairs = [
        (*peer, study.curve_errors[curve.smiles])
        for curve in load_curves(study.spec.id)
        if curve.smiles in study.curve_errors and (peer := _peer_error(study.spec.id, curve))
    ]
    if not pairs:
        return None
    names, theirs, ours = zip(*pairs, strict=True)
    columns = [
        Column("Model", text=True),
        Column("Compounds"),
        Column("Mean error", decimals),
        Column("Median error", decimals),
    ]
    rows: list[list[Cell]] = [
        [label, len(errors), fmean(errors), median(errors)]
        for label, errors in (
            (f"{names[0]}, on Joback's constants (thermo)", theirs),
            ("gcadd, with the family left out", ours),
        )
    ]
    return table(
        axis_title("Beside thermo, on the same compounds", study.spec), columns, rows, sortable=False
    )
