"""`predict` and `atom_groups`: check the call, read the structure once, ask the models."""

import os
from collections.abc import Iterable, Mapping, Sequence

from gcadd.errors import UsageError
from gcadd.models.fitted.estimates import estimate_with
from gcadd.models.fitted.model import Model as FittedModel
from gcadd.models.given import NOTHING_GIVEN, Given, check_given
from gcadd.models.prediction import Prediction
from gcadd.models.properties import PROPERTIES
from gcadd.models.resolver import arguments_used, estimate, routes_of
from gcadd.models.routes import MODELS
from gcadd.models.subject import Subject, read_subject
from gcadd.reading import read

Model = str | os.PathLike[str]


def predict(
    smiles: str,
    properties: str | Iterable[str] | None = None,
    model: Model = "auto",
    *,
    density: float | None = None,
    volume: float | None = None,
    descriptors: Mapping[str, float] | None = None,
    retention_index: float | None = None,
    vapor_pressure: float | None = None,
) -> Prediction:
    """Estimate properties of a compound or salt, given as SMILES or as an ionic liquid's abbreviation.

    `model` is "auto", "fitted", "published", "volume" or the path of a model file. What you have measured
    replaces an estimate: `density` in g/cm³, van der Waals `volume` in Å³, Abraham `descriptors` by letter,
    an alkane's `retention_index` on OV-1, `vapor_pressure` in Pa at 298.15 K.

    >>> round(predict("CCO", model="published")["refractivity"].value, 2)
    12.81
    """
    ids = property_ids(properties, model)
    given = check_given(
        descriptors,
        density=density,
        volume=volume,
        retention_index=retention_index,
        vapor_pressure=vapor_pressure,
    )
    return predict_subject(read_subject(smiles, given), smiles, ids, model)


def predict_entry(text: str, ids: Sequence[str], model: Model, given: Given = NOTHING_GIVEN) -> Prediction:
    """For the doors that take names too."""
    reading = read(text, names=True)
    return predict_subject(Subject(reading.compound, given), reading.input, ids, model)


def predict_subject(subject: Subject, text: str, ids: Sequence[str], model: Model) -> Prediction:
    if isinstance(model, str) and model in MODELS:
        estimates = {property_id: estimate(subject, property_id, model) for property_id in ids}
    else:
        estimates = {ids[0]: estimate_with(_model_file(model), subject)}
    notes = tuple(
        f"These properties and this model make no use of the given {name.replace('_', ' ')}."
        for name in subject.given.names()
        if not any(name in arguments_used(routes_of(i, str(model)), str(model)) for i in ids)
    )
    return Prediction(text, subject.compound, estimates, notes)


def property_ids(properties: str | Iterable[str] | None = None, model: Model = "auto") -> list[str]:
    """The ids that `predict` gives for these arguments. Raises a `UsageError` if they are wrong."""
    offered = PROPERTIES if model in MODELS else (_model_file(model).spec.id,)
    if properties is None:
        return list(offered)
    if not isinstance(properties, Iterable):
        raise UsageError("properties must be a list of property ids", f"Choose from {', '.join(offered)}.")
    ids = [properties] if isinstance(properties, str) else list(properties)
    for property_id in ids or [""]:
        if not isinstance(property_id, str) or property_id not in offered:
            message = f"There is no property {property_id!r}" if ids else "No property was asked for"
            raise UsageError(message, f"Choose from {', '.join(offered)}.")
    return list(dict.fromkeys(ids))


def _model_file(model: Model) -> FittedModel:
    from gcadd.models.fitted.user_file import load_model

    is_path = isinstance(model, os.PathLike) or (
        isinstance(model, str) and ("." in model or os.sep in model or os.path.isfile(model))
    )
    if not is_path:
        hint = f"Choose from {', '.join(MODELS)}, or give the path of a model file."
        raise UsageError(f"There is no model {model!r}", hint)
    return load_model(model)


def atom_groups(smiles: str) -> dict[str, int]:
    """The papers' atom groups and how often each occurs; no special groups.

    >>> atom_groups("CCO")
    {'C sp3/H3C': 1, 'C sp3/H2CO': 1, 'O/HC': 1}
    """
    return {name: len(centres) for name, centres in read_subject(smiles).groups.items()}
