"""The models in gcadd/data/fitted, each loaded on first use."""

import json
import os
from collections.abc import Mapping
from typing import Any

from gcadd.models.fitted.document import from_document
from gcadd.models.fitted.model import Model
from gcadd.models.given import DESCRIPTOR_IDS
from gcadd.models.subject import Subject
from gcadd.tables import DATA_DIR

COMPARISON = "comparison"

_folder = os.path.join(DATA_DIR, "fitted")
_models: dict[str, Model] = {}
_comparison: dict[str, Any] = {}


def table_name(property_id: str, is_salt: bool = False) -> str:
    """The table behind the fitted terms of a property or descriptor. Salts have tables of their own."""
    if property_id in DESCRIPTOR_IDS:
        return f"descriptor_{property_id.lower()}"
    return f"{property_id}_salts" if is_salt else property_id


def shipped_model(table: str) -> Model:
    if table not in _models:
        _models[table] = from_document(_read(table))
    return _models[table]


def comparison() -> dict[str, Any]:
    """How the papers' models, the formulas and the curves did on our data: what their intervals rest on."""
    if not _comparison:
        _comparison.update(_read(COMPARISON))
    return _comparison


def use_instead(models: Mapping[str, Model], compared: Mapping[str, Any]) -> None:
    """For the build, which tests the predictor with tables that left compounds out. Empty ones undo it."""
    for current, new in ((_models, models), (_comparison, compared)):
        current.clear()
        current.update(new)


def prefers_published(subject: Subject, property_id: str) -> bool:
    """Whether validation shows the published model, where it has no warning, to be better for this class."""
    evidence = comparison()["published"].get(table_name(property_id, subject.compound.is_salt))
    return evidence is not None and bool(evidence["preferred"])


def validated_half_width(subject: Subject, property_id: str, model: str, value: float, thin: bool) -> float:
    """Half the 95% interval of the "published" or "volume" model, as measured on our data.

    `thin` says that a group rests on under three molecules.
    """
    evidence = comparison()[model][table_name(property_id, subject.compound.is_salt)]
    width: float = evidence["thin_half_width" if thin else "half_width"]
    return width * abs(value) if evidence["relative"] else width


def formula_factor(subject: Subject, property_id: str) -> float:
    """On the spread that a formula's inputs would give if their errors were independent."""
    factor: float = comparison()["formulas"].get(table_name(property_id, subject.compound.is_salt), 1.0)
    return factor


def curve_weights(subject: Subject, property_id: str) -> Mapping[str, float]:
    """On the reasons to doubt a curve's shape. Without measured curves, the change may be a third off."""
    name = table_name(property_id, subject.compound.is_salt)
    weights: Mapping[str, float] = comparison()["curves"].get(name, {"change": 0.1})
    return weights


def _read(name: str) -> dict[str, Any]:
    with open(os.path.join(_folder, f"{name}.json"), "rb") as file:
        document: dict[str, Any] = json.loads(file.read())
    return document
