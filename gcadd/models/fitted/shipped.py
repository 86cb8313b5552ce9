"""The models in gcadd/data/fitted, each loaded on first use."""

import json
import os
from functools import cache
from typing import Any

from gcadd.models.fitted.document import from_document
from gcadd.models.fitted.model import Model
from gcadd.models.given import DESCRIPTOR_IDS
from gcadd.models.subject import Subject
from gcadd.tables import DATA_DIR

COMPARISON = "comparison"


@cache
def table_name(property_id: str, is_salt: bool = False) -> str:
    """The table behind the fitted terms of a property or descriptor. Salts have tables of their own."""
    if property_id in DESCRIPTOR_IDS:
        return f"descriptor_{property_id.lower()}"
    return f"{property_id}_salts" if is_salt else property_id


@cache
def shipped_model(table: str) -> Model:
    return from_document(_read(table))


@cache
def comparison() -> dict[str, Any]:
    """How the models that are not fitted here did on our data, and the liquids that ours misjudge."""
    return _read(COMPARISON)


def prefers_published(subject: Subject, property_id: str) -> bool:
    """Whether validation shows the published model, where it has no warning, to be better for this class."""
    evidence = comparison()["published"].get(table_name(property_id, subject.compound.is_salt))
    return evidence is not None and bool(evidence["preferred"])


def is_known_liquid(subject: Subject) -> bool:
    """For a compound that is estimated to be a solid or a gas: whether a measurement says otherwise."""
    keys = comparison()["liquids"].get(subject.compound.formula)
    return keys is not None and subject.compound.key in keys


def validated_half_width(subject: Subject, property_id: str, model: str, value: float, thin: bool) -> float:
    """Half the 95% interval of the "published" or "volume" model, as measured on our data.

    `thin` says that a group rests on under three molecules. For the "fitted" refractive index, `value` is
    the spread that refractivity and density would give if their errors were independent.
    """
    evidence = comparison()[model][table_name(property_id, subject.compound.is_salt)]
    width: float = evidence["thin_half_width" if thin else "half_width"]
    return width * abs(value) if evidence["relative"] else width


def _read(name: str) -> dict[str, Any]:
    with open(os.path.join(DATA_DIR, "fitted", f"{name}.json"), "rb") as file:
        document: dict[str, Any] = json.loads(file.read())
    return document
