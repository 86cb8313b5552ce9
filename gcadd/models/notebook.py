"""Results, as their `to_dict` gives them, in HTML for notebooks."""

from collections.abc import Iterable
from html import escape
from typing import Any

_HEADINGS = ("Property", "Value", "95% interval", "Unit", "Conditions", "Model", "Remarks")


def prediction_html(prediction: dict[str, Any], decimals: list[int]) -> str:
    caption = " ".join([f"{prediction['smiles']} ({prediction['formula']})", *prediction["notes"]])
    return _table(_HEADINGS, map(_summary, prediction["properties"].values(), decimals), caption)


def estimate_html(estimate: dict[str, Any], decimals: int) -> str:
    html = _table(_HEADINGS, [_summary(estimate, decimals)])
    if inputs := [(i["name"], f"{i['value']:.5g}", i["unit"], i["source"]) for i in estimate["inputs"]]:
        html += _table(("Input", "Value", "Unit", "Source"), inputs, estimate["formula"] or "")
    if estimate["terms"]:
        html += _table(("Term", "Meaning", "Count", "Contribution", "Total"), map(_term, estimate["terms"]))
    return html


def _term(term: dict[str, Any]) -> tuple[str, ...]:
    count, each = term["count"], term["contribution"]
    numbers = ("", "") if each is None else (f"{each:.4g}", f"{count * each:.4g}")
    return (term["name"] + " (never seen)" * term["unseen"], term["description"], f"{count:.4g}", *numbers)


def _summary(estimate: dict[str, Any], decimals: int) -> tuple[str, ...]:
    value, low, high = estimate["value"], estimate["low"], estimate["high"]
    return (
        estimate["name"],
        "" if value is None else f"{value:.{decimals}f}",
        "" if low == high else f"{low:.{decimals}f} to {high:.{decimals}f}",
        *(estimate[field] for field in ("unit", "conditions", "model")),
        estimate["reason"] or " ".join(estimate["warnings"]),
    )


def _table(headings: Iterable[str], rows: Iterable[Iterable[str]], caption: str = "") -> str:
    head = "".join(f"<th>{escape(heading)}</th>" for heading in headings)
    body = "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)
    title = f"<caption>{escape(caption)}</caption>" if caption else ""
    return f"<table>{title}<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
