"""The model file: versioned JSON, one line for each term. Shipped and users' models share it."""

import json
from typing import Any

from gcadd.models.fitted.form import Form
from gcadd.models.fitted.interval import Doubts
from gcadd.models.fitted.model import Domain, Model
from gcadd.models.spec import Property

FORMAT = "gcadd-model"
VERSION = 2
PROPERTY_FIELDS = ("id", "name", "unit", "conditions", "decimals", "logarithm")


def to_json(model: Model) -> str:
    sections = {
        "format": FORMAT,
        "version": VERSION,
        "notes": model.notes,
        "property": {field: getattr(model.spec, field) for field in PROPERTY_FIELDS},
        "features": model.features,
        "form": model.form._asdict(),
        "domain": model.domain._asdict(),
        "interval": model.interval._asdict(),
        "statistics": dict(model.statistics),
        "terms": model.terms,
        "parts": dict(model.parts),
        "families": dict(model.families),
        "undetermined": list(model.undetermined),
    }
    return dump_sections(sections)


def dump_sections(sections: dict[str, Any]) -> str:
    """JSON with one line for each entry of each section, so that a diff shows what changed."""

    def line(value: object) -> str:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)

    def block(value: object) -> str:
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(f"  {line(entry)}" for entry in value) + "\n ]"
        if not isinstance(value, dict) or not value:
            return line(value)
        return "{\n" + ",\n".join(f"  {line(key)}: {line(entry)}" for key, entry in value.items()) + "\n }"

    return "{\n" + ",\n".join(f" {line(name)}: {block(value)}" for name, value in sections.items()) + "\n}\n"


def from_document(document: dict[str, Any], label: str = "fitted") -> Model:
    """The model in a document that is known to be sound."""
    return Model(
        Property(**document["property"]),
        document["terms"],
        Domain(**document["domain"]),
        Doubts(**document["interval"]),
        Form(**document["form"]),
        document["features"],
        document["parts"],
        document["statistics"],
        document["notes"],
        label,
        document["undetermined"],
        document["families"],
    )
