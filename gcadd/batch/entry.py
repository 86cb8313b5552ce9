"""One entry of a list or a file, which may be SMILES, a name, a CAS number or a molfile."""

from collections.abc import Sequence
from typing import Any

import gcadd
from gcadd.api import Model, predict
from gcadd.errors import SmilesError, StructureError, ValenceError
from gcadd.formats.molfile import is_molfile
from gcadd.models.prediction import Prediction


def predict_entry(text: str, properties: Sequence[str], model: Model, **given: Any) -> Prediction:
    """What a name was understood as is the first of the prediction's notes."""
    if is_molfile(text):
        smiles = gcadd.molfile_to_smiles(text)
        try:
            return predict(smiles, properties, model, **given)
        except StructureError as error:
            if error.position is None:
                raise
            hint = f"{error.hint} The molfile was read as {smiles}".lstrip()
            raise type(error)(error.message, hint, error.text, error.position) from None
    try:
        return predict(text, properties, model, **given)  # first, so that SMILES is parsed only once
    except (SmilesError, ValenceError):
        found = gcadd.resolve(text)
        if found.kind == "smiles":
            raise
    prediction = predict(found.smiles, properties, model, **given)
    prediction.notes = (understood_as(text, found.name, found.smiles), *prediction.notes)
    return prediction


def understood_as(text: str, name: str, smiles: str) -> str:
    other_name = f"{name}, " if name and name.lower() != text.strip().lower() else ""
    return f"'{text.strip()}' was read as {other_name}{smiles}."
