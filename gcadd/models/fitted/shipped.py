"""The models in gcadd/data/fitted, each loaded on first use."""

import json
import os
from functools import cache
from typing import Any

from gcadd.models.fitted.document import from_document
from gcadd.models.fitted.model import Model
from gcadd.models.properties import PROPERTIES, Property
from gcadd.tables import DATA_DIR

COMPARISON = "comparison"
DESCRIPTORS = {
    letter: Property(letter, name, unit, "298.15 K", 3, for_salts=False)
    for letter, name, unit in (
        ("E", "Excess molar refraction E", "(cm³/mol)/10"),
        ("S", "Dipolarity and polarizability S", ""),
        ("A", "Hydrogen-bond acidity A", ""),
        ("B", "Hydrogen-bond basicity B", ""),
        ("L", "log gas to hexadecane partition L", ""),
    )
}


@cache
def table_name(property_id: str, is_salt: bool = False) -> str:
    """The table behind the fitted terms of a property or descriptor. Salts have tables of their own."""
    if property_id in DESCRIPTORS:
        return f"descriptor_{property_id.lower()}"
    name = "refractivity" if property_id == "polarizability" else property_id
    return f"{name}_salts" if is_salt else name


@cache
def shipped_model(table: str) -> Model:
    model = from_document(_read(table))
    return model._replace(spec=PROPERTIES.get(model.spec.id) or DESCRIPTORS[model.spec.id])


@cache
def comparison() -> dict[str, Any]:
    """How the models that are not fitted here did on our data, and the liquids that ours misjudge."""
    return _read(COMPARISON)


def _read(name: str) -> dict[str, Any]:
    with open(os.path.join(DATA_DIR, "fitted", f"{name}.json"), "rb") as file:
        document: dict[str, Any] = json.loads(file.read())
    return document
