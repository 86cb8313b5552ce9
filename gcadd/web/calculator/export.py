"""A result to keep: as text for a notebook, as CSV or as JSON, each with its version and citations."""

import csv
import io
import json
from typing import Any

from gcadd.files.writers import as_inert_text
from gcadd.models.estimate import Estimate
from gcadd.web.calculator.credits import citations, version
from gcadd.web.calculator.query import Query

_COLUMNS = ("property", "name", "value", "low", "high", "unit", "conditions", "model")


def as_json(query: dict[str, Any]) -> str:
    asked = Query(**query)
    prediction, descriptors = asked.prediction, asked.descriptors
    document = prediction.to_dict() | {
        "descriptors": {letter: estimate.to_dict() for letter, estimate in descriptors.items()},
        "given": asked.given,
        "version": version(asked.model_file),
        "citations": citations(prediction.values()),
    }
    return json.dumps(document, ensure_ascii=False, indent=2) + "\n"


def as_csv(query: dict[str, Any]) -> str:
    """A row for each property. The byte-order mark makes Excel read the units as UTF-8."""
    asked = Query(**query)
    prediction, descriptors = asked.prediction, asked.descriptors
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow(["smiles", *_COLUMNS, "reason", "warnings", "given", "version", "citation"])
    for estimate in [*prediction.values(), *descriptors.values()]:
        data = estimate.to_dict()
        cells = [
            prediction.smiles,
            *(data[column] for column in _COLUMNS),
            estimate.reason,
            " ".join([*prediction.notes, *estimate.warnings]),
            _given(asked),
            version(asked.model_file),
            "; ".join(citations([estimate])),
        ]
        writer.writerow([as_inert_text(cell) if isinstance(cell, str) else cell for cell in cells])
    return "\ufeff" + output.getvalue()


def as_text(query: dict[str, Any]) -> str:
    asked = Query(**query)
    prediction, descriptors = asked.prediction, asked.descriptors
    lines = [f"{prediction.smiles} ({prediction.formula}, {prediction.molar_mass:.2f} g/mol)"]
    lines += prediction.notes
    if asked.given:
        lines.append(f"Given: {_given(asked)}")
    lines.append("")
    for estimate in [*prediction.values(), *descriptors.values()]:
        lines += [_line(estimate), *(f"  Warning: {warning}" for warning in estimate.warnings)]
    lines += ["", f"Estimated with {version(asked.model_file)}.", *citations(prediction.values())]
    return "\n".join(lines) + "\n"


def _given(asked: Query) -> str:
    return ", ".join(f"{name} = {value}" for name, value in asked.given.items())


def _line(estimate: Estimate) -> str:
    spec = estimate.spec
    if estimate.value is None:
        return f"{spec.name}: no estimate. {estimate.reason}"
    name = f"{spec.name} ({spec.unit})" if spec.unit else spec.name
    about = [spec.conditions, estimate.model]
    if estimate.low != estimate.high:
        about.insert(0, f"95% interval {estimate.low:.{spec.decimals}f} to {estimate.high:.{spec.decimals}f}")
    return f"{name}: {estimate.value:.{spec.decimals}f} ({'; '.join(filter(None, about))})"
