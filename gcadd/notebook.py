"""Results as HTML, for notebooks."""

from collections.abc import Iterable
from html import escape

from gcadd.models.estimate import Estimate
from gcadd.models.prediction import Prediction

_HEADINGS = ("Property", "Value", "95% interval", "Unit", "Conditions", "Model", "Remarks")


def prediction_html(prediction: Prediction) -> str:
    caption = " ".join([f"{prediction.smiles} ({prediction.formula})", *prediction.notes])
    return _table(_HEADINGS, map(_summary, prediction.values()), caption)


def estimate_html(estimate: Estimate) -> str:
    html = _table(_HEADINGS, [_summary(estimate)])
    if estimate.inputs:
        inputs = [(i.name, f"{i.value:.5g}", i.unit, i.source) for i in estimate.inputs]
        html += _table(("Input", "Value", "Unit", "Source"), inputs, estimate.formula or "")
    if estimate.terms:
        terms = [
            (
                term.name + " (never seen)" * term.unseen,
                term.description,
                f"{term.count:.4g}",
                *(
                    ["", ""]
                    if term.contribution is None
                    else [f"{term.contribution:.4g}", f"{term.total:.4g}"]
                ),
            )
            for term in estimate.terms
        ]
        html += _table(("Term", "Meaning", "Count", "Contribution", "Total"), terms)
    return html


def _summary(estimate: Estimate) -> tuple[str, ...]:
    decimals = estimate.spec.decimals
    return (
        estimate.spec.name,
        "" if estimate.value is None else f"{estimate.value:.{decimals}f}",
        ""
        if estimate.low == estimate.high
        else f"{estimate.low:.{decimals}f} to {estimate.high:.{decimals}f}",
        estimate.unit,
        estimate.conditions,
        estimate.model,
        estimate.reason or " ".join(estimate.warnings),
    )


def _table(headings: Iterable[str], rows: Iterable[Iterable[str]], caption: str = "") -> str:
    head = "".join(f"<th>{escape(heading)}</th>" for heading in headings)
    body = "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)
    title = f"<caption>{escape(caption)}</caption>" if caption else ""
    return f"<table>{title}<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
