"""A result to keep: as text for a notebook, as CSV or as JSON, each with its version and citations."""

import csv
import io
import json
from typing import Any

from gcadd.display import shown
from gcadd.files.writers import as_inert_text
from gcadd.models.caution import causes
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
    estimates = {**prediction, **descriptors}
    found = causes({name: estimate.warnings for name, estimate in estimates.items()})
    for name, estimate in estimates.items():
        marks = "".join(f"[{number}]" for number, cause in enumerate(found, 1) if name in cause.properties)
        lines.append(f"{_line(estimate, asked)} {marks}".rstrip())
    lines += [""] * bool(found) + [f"[{number}] {cause.text}" for number, cause in enumerate(found, 1)]
    lines += ["", f"Estimated with {version(asked.model_file)}.", *citations(prediction.values())]
    return "\n".join(lines) + "\n"


def _given(asked: Query) -> str:
    return ", ".join(f"{name} = {value}" for name, value in asked.given.items())


def _line(estimate: Estimate, asked: Query) -> str:
    text = shown(estimate, asked.units, asked.subject.compound.molar_mass)
    if estimate.value is None:
        return f"{text.name}: no estimate. {estimate.reason}"
    about = [text.low and f"95% interval {text.low} to {text.high}", estimate.conditions, estimate.source]
    return f"{text.name}: {f'{text.value} {text.unit}'.strip()} ({'; '.join(filter(None, about))})"
