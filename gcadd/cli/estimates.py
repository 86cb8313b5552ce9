"""Estimates as text for people."""

from collections.abc import Iterable, Mapping

from gcadd.cli.terminal import aligned, wrapped
from gcadd.models.estimate import Estimate
from gcadd.models.properties import PROPERTIES, Property

_ZERO_CELSIUS = 273.15


def _three_figures(number: float) -> str:
    rounded = float(f"{number:.3g}")
    return f"{rounded:g}" if 1e-4 <= abs(rounded) < 1e6 else f"{number:.2e}"


def _value_rows(
    spec: Property, value: float, low: float | None = None, high: float | None = None
) -> list[list[str]]:
    """Value, interval and unit: once as estimated, and again in °C or without the logarithm."""
    numbers = [value] if low is None or high is None or low == high else [value, low, high]
    shown = [([f"{number:z.{spec.decimals}f}" for number in numbers], spec.unit)]
    if spec.logarithm:
        shown = [(shown[0][0], "log")]
        if max(map(abs, numbers)) < 300:
            shown.append(([_three_figures(10**number) for number in numbers], spec.unit))
    elif spec.unit == "K" and spec.id in PROPERTIES:  # a user's own property may be a difference
        shown.append(([f"{number - _ZERO_CELSIUS:z.{spec.decimals}f}" for number in numbers], "°C"))
    return [[first, " to ".join(rest), unit] for (first, *rest), unit in shown]


def atom_ranges(atoms: Iterable[int]) -> str:
    """Indices as people count atoms, from 1: `1-3, 7`."""
    runs: list[list[int]] = []
    for number in sorted({index + 1 for index in atoms}):
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    return ", ".join("-".join(map(str, run)) for run in runs)


def _breakdown(estimate: Estimate) -> list[str]:
    lines = wrapped(estimate.formula, "  ") if estimate.formula else []
    if estimate.inputs:
        inputs = [[given.name, f"{given.value:.5g}", given.unit, given.source] for given in estimate.inputs]
        lines += [f"  {line}" for line in aligned([["Input", "Value", "Unit", "From"], *inputs], right={1})]
    if estimate.terms:
        rows = [["Term", "Count", "Contribution", "Total", "Atoms", ""]]
        for term in estimate.terms:
            known = term.contribution is not None
            numbers = [f"{term.contribution:z.4f}", f"{term.total:z.4f}"] if known else ["none", ""]
            remark = "never seen in the data" if term.unseen else ""
            rows.append([term.name, f"{term.count:.4g}", *numbers, atom_ranges(term.atoms), remark])
        if estimate.value is not None:
            rows.append(["Sum", "", "", f"{sum(term.total for term in estimate.terms):z.4f}", "", ""])
        lines += [f"  {line}" for line in aligned(rows, right={1, 2, 3})]
    if lines and estimate.paper_error is not None:
        lines.append(f"  The paper's standard deviation is {estimate.paper_error:g}.")
    return ["", *wrapped(f"{estimate.spec.name}, {estimate.model} model"), *lines] if lines else []


def estimate_lines(
    estimates: Iterable[Estimate],
    breakdown: bool = False,
    measured: Mapping[str, tuple[float, list[str]]] | None = None,
) -> list[str]:
    """A table of estimates, then their reasons and warnings as numbered notes, then their terms if asked for.

    `measured` has, by property id, a value and its notes to show under an estimate.
    """
    estimates = list(estimates)
    notes: dict[str, int] = {}

    def marks_of(texts: Iterable[str]) -> str:
        return "".join(f"[{notes.setdefault(text, len(notes) + 1)}]" for text in texts)

    rows = [["Property", "Value", "95% interval", "Unit", "Conditions", "Model", "Notes"]]
    for estimate in estimates:
        texts = [f"Warning: {warning}" for warning in estimate.warnings]
        if estimate.value is None:
            texts.insert(0, f"No value: {estimate.reason}")
            first, *others = [["none", "", ""]]
        else:
            first, *others = _value_rows(estimate.spec, estimate.value, estimate.low, estimate.high)
        where = ["", ""] if estimate.value is None else [estimate.conditions, estimate.model]
        rows.append([estimate.spec.name, *first, *where, marks_of(texts)])
        rows += [["", *other, "", "", ""] for other in others]
        if measured and estimate.property in measured:
            value, texts = measured[estimate.property]
            (number, _, unit), *others = _value_rows(estimate.spec, value)
            plain = "".join(f"({other[0]}{' °C' * (other[2] == '°C')})" for other in others)
            rows.append(["  measured", number, plain, unit, "", "", marks_of(texts)])
    lines = aligned(rows if notes else [row[:-1] for row in rows], right={1})
    if notes:
        lines.append("")
        lines += [line for text, number in notes.items() for line in wrapped(f"[{number}] {text}")]
    if breakdown:
        lines += [line for estimate in estimates for line in _breakdown(estimate)]
    return lines
