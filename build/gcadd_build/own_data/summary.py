"""What there is to say about a user's fit, in words and tables that the terminal and the report share."""

import statistics
from collections.abc import Sequence
from typing import NamedTuple

from gcadd.models.fitted.breakdown import formula_of
from gcadd_build.fit.procedure.statistics import Statistics
from gcadd_build.own_data.data import UserData
from gcadd_build.own_data.fitting import METHODS, UserFit

_FEW_COMPOUNDS = 50
_WORST_SHOWN = 10
_APART = 4  # repeats disagree if they span this many mean errors, about the width of an interval


class Section(NamedTuple):
    """A table of texts. The columns in `numeric` stand flush right."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Sequence[int] = ()
    remark: str = ""


def figure(value: float, digits: int = 3) -> str:
    """With at least so many significant digits, and no exponent for everyday sizes."""
    return f"{value:.0f}" if 10 ** (digits - 1) <= abs(value) < 1e9 else f"{value:#.{digits}g}".rstrip(".")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def headline(fit: UserFit) -> str:
    data = fit.data
    return (
        f"Fitted '{data.column}' of {data.name} by {METHODS[fit.method]}: "
        f"{len(data.compounds):,} compounds from {data.rows - len(data.unused):,} of {data.rows:,} rows."
    )


def warnings(fit: UserFit) -> list[str]:
    values = [compound.value for compound in fit.data.compounds]
    error = fit.model.statistics["all"]["mae"]
    found = []
    if not fit.beats_mean:
        verdict = "no better" if error >= fit.error_of_mean else "not clearly better"
        found.append(
            f"The model is {verdict} than the mean of the measurements: it is off by {figure(error)} on "
            f"average, and the mean by {figure(fit.error_of_mean)}. Do not rely on it."
        )
    worst = max(fit.tested, key=lambda tested: abs(tested.deviation))
    if abs(worst.deviation) > max(error * len(fit.tested) / 2, fit.error_of_mean):
        found.append(f"One compound makes most of the error. Check {worst.compound.place}.")
    if len(values) < _FEW_COMPOUNDS:
        found.append(f"With only {len(values)} compounds, the errors and intervals are themselves rough.")
    if (untested := len(values) - len(fit.tested)) > len(values) / 5:
        found.append(
            f"{untested:,} of the {len(values):,} compounds got no value when left out, so the model "
            "will often give none." + " The default method covers every group." * (fit.method == "papers")
        )
    if min(values) > 0 and max(values) > 30 * statistics.median(values):
        found.append(
            f"The values run from {figure(min(values))} to {figure(max(values))}, and most are small. "
            "Unless the largest are mistakes, their logarithms will probably fit better."
        )
    if apart := [c for c in fit.data.repeated if max(c.values) - min(c.values) > _APART * error]:
        found.append(
            f"The repeats of {counted(len(apart), 'compound')} differ by far more than the model's error, "
            f"first on {apart[0].place}. Check that all rows have the same unit and conditions."
        )
    return found


def errors_section(fit: UserFit) -> Section:
    figures = fit.model.statistics["all"]
    unit, family = fit.model.spec.unit, fit.model.statistics.get("family")
    rows = [
        ("Compounds with a value", f"{figures['answered']:,}", f"of {figures['compounds']:,}"),
        ("Mean absolute error", figure(figures["mae"]), unit),
        *([("The same, with its family left out", figure(family["mae"]), unit)] if family else []),
        ("The same, guessing the mean", figure(fit.error_of_mean), unit),
        ("Median absolute error", figure(figures["median_error"]), unit),
        ("Root mean square error", figure(figures["rmse"]), unit),
        ("Bias", figure(figures["bias"]), unit),
        *([("Q²", f"{figures['r2']:.4f}", "")] if "r2" in figures else []),
        ("Typical 95% interval", f"±{figure(figures['half_width'])}", unit),
        ("Measurements inside their interval", f"{100 * figures['coverage']:.1f}", "%"),
    ]
    remark = (
        "10-fold cross-validation: each compound is predicted without its fold, and no outlier is left out."
    )
    return Section("Errors on compounds left out", (), rows, (1,), remark)


def papers_section(fit: UserFit) -> Section:
    def column(found: Statistics) -> list[tuple[str, str]]:
        cells = [
            (
                str(value) if letter in "AE" else f"{value:.4f}" if letter in "BF" else figure(value),
                f"{count:,}",
            )
            for letter, _, value, count in found.rows()
        ]
        line = [
            figure(found.intercept),
            f"{found.slope:.4f}",
            "none" if found.mapd is None else figure(found.mapd),
        ]
        return cells + [(text, "") for text in line]

    first, last = fit.steps[0].statistics, fit.steps[-1].statistics
    names = [f"{letter}  {meaning}" for letter, meaning, _, _ in last.rows()]
    names += ["Regression line: intercept", "Regression line: slope", "Mean absolute deviation in %"]
    rows = [(name, *a, *b) for name, a, b in zip(names, column(first), column(last), strict=True)]
    header = ("Statistic", "All", "Compounds", "Without outliers", "Compounds")
    remark = "The papers report the figures without outliers, which understate the error on a new compound."
    return Section("The papers' statistics", header, rows, (1, 2, 3, 4), remark)


def outliers_section(fit: UserFit) -> Section:
    rows = [(_lines(c.lines), c.text, f"{c.value:g}") for c in sorted(fit.outliers, key=lambda c: c.lines)]
    remark = "Further than 3 S from their calculated value, and so not fitted to."
    return Section("Outliers removed", ("Line", "Structure", "Measured"), rows, (2,), remark)


def worst_section(fit: UserFit) -> Section:
    decimals = fit.model.spec.decimals
    rows = [
        (_lines(t.compound.lines), t.compound.text, f"{t.compound.value:g}", f"{t.predicted:.{decimals}f}")
        for t in sorted(fit.tested, key=lambda tested: -abs(tested.deviation))[:_WORST_SHOWN]
    ]
    remark = "Check these rows for a wrong unit or structure."
    return Section("Worst misses", ("Line", "Structure", "Measured", "Cross-validated"), rows, (2, 3), remark)


def repeats_section(data: UserData) -> Section:
    rows = [
        (_lines(c.lines), c.text, f"{min(c.values):g}", f"{max(c.values):g}", f"{c.value:g}")
        for c in data.repeated
    ]
    remark = (
        "Rows of one compound, stereoisomers and isotopologues included, were merged into their median. "
        "It counts once, in one fold."
    )
    return Section("Repeats", ("Lines", "Structure", "Lowest", "Highest", "Used"), rows, (2, 3, 4), remark)


def unused_section(data: UserData) -> Section:
    rows = [(str(row.line), row.text, row.reason) for row in data.unused]
    return Section("Rows not used", ("Line", "Structure", "Reason"), rows)


def parameters_section(fit: UserFit) -> Section:
    rows = [
        (
            row.name,
            row.description,
            figure(row.contribution, 6),
            "" if row.standard_error is None else figure(row.standard_error, 2),
            f"{row.support:,}",
        )
        for row in fit.model.rows()
    ]
    header = ("Term", "Meaning", "Contribution", "Standard error", "Compounds")
    remark = f"Value = {formula_of(fit.model.form)}."
    if fit.model.form.volume_power:
        remark += " V is McGowan's volume in (cm³/mol)/100."
    if fit.steps:
        remark += " Single contributions are arbitrary and have no standard error: only sums mean something."
        return Section("Parameters", (*header[:3], header[4]), [(*r[:3], r[4]) for r in rows], (2, 3), remark)
    return Section("Parameters", header, rows, (2, 3, 4), remark)


def _lines(lines: list[int]) -> str:
    return ", ".join(map(str, lines))
