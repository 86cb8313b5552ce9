"""`predict`, `curve` and `atom_groups`: check the call, read the structure once, ask the models."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from gcadd.errors import UsageError
from gcadd.models.arguments import FOLLOW_TEMPERATURE, Known, check_arguments
from gcadd.models.caution import listed
from gcadd.models.estimate import Estimate
from gcadd.models.fitted.estimates import estimate_with
from gcadd.models.fitted.model import Model as FittedModel
from gcadd.models.given import NOTHING_GIVEN, Given, check_given, check_temperature
from gcadd.models.prediction import Prediction
from gcadd.models.properties import CURVES, PROPERTIES, THEMES
from gcadd.models.resolver import answer, arguments_used, estimate, estimate_at, ids_behind, routes_of
from gcadd.models.routes import MODELS
from gcadd.models.spec import ROOM, in_sentence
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
    temperature: float | None = None,
    pressure: float | None = None,
    known: Known | None = None,
    measured: bool = False,
    parent: bool = False,
) -> Prediction:
    """Estimate properties of a compound or salt, given as SMILES or as an ionic liquid's abbreviation.

    `model` is "auto", "fitted", "published", "volume" or the path of a model file. What you have measured
    replaces an estimate: `density` in g/cm³, van der Waals `volume` in Å³, Abraham `descriptors` by letter,
    an alkane's `retention_index` on OV-1, `vapor_pressure` in Pa at 298.15 K.

    `properties` are ids or themes. `temperature` is in K, and `pressure`, for the boiling point, in Pa.
    `known` has your own values by id, each a number or (value, temperature); for a boiling point, (value,
    pressure). With `measured`, our data's measurements stand in likewise. With `parent`, a salt or solvate is
    taken as its neutral organic parent.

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
    given = check_arguments(
        given, temperature=temperature, pressure=pressure, known=known, measured=measured, parent=parent
    )
    return predict_entry(smiles, ids, model, given, names=False)


def curve(
    smiles: str,
    property_id: str,
    temperatures: Iterable[float],
    model: Model = "auto",
    *,
    known: Known | None = None,
    measured: bool = False,
    parent: bool = False,
) -> list[Estimate]:
    """One property at each of these temperatures in K. The other arguments are those of `predict`.

    >>> cool, warm = curve("CCO", "density", [280.0, 320.0])
    >>> cool.value > warm.value
    True
    """
    given = check_arguments(known=known, measured=measured, parent=parent)
    return curve_of(read_subject(smiles, given), property_id, temperatures, model)


def curve_of(
    subject: Subject, property_id: str, temperatures: Iterable[float], model: Model
) -> list[Estimate]:
    if not isinstance(model, str) or model not in MODELS:
        raise UsageError("A model file has no curves", f"Choose from {', '.join(MODELS)}.")
    if not isinstance(property_id, str) or property_id not in FOLLOW_TEMPERATURE:
        hint = f"Choose from {', '.join(FOLLOW_TEMPERATURE)}."
        raise UsageError(f"There is no curve of {property_id!r} over temperature", hint)
    if isinstance(temperatures, str | bytes) or not isinstance(temperatures, Iterable):
        raise UsageError("temperatures must be a list of numbers", "Give them in K, as in [280.0, 300.0].")
    checked = list(map(check_temperature, temperatures))
    if (property_id, subject.compound.is_salt) not in CURVES:
        return [estimate(subject, property_id, model)] * len(checked)
    return [estimate_at(subject, property_id, temperature, model) for temperature in checked]


def predict_entry(
    text: str, ids: Sequence[str], model: Model, given: Given = NOTHING_GIVEN, *, names: bool = True
) -> Prediction:
    """For checked arguments, and by default for the doors that take names too."""
    reading = read(text, names=names, parent=given.parent)
    return predict_subject(Subject(reading.compound, given), reading.input if names else text, ids, model)


def predict_subject(subject: Subject, text: str, ids: Sequence[str], model: Model) -> Prediction:
    if isinstance(model, str) and model in MODELS:
        estimates = {property_id: answer(subject, property_id, model) for property_id in ids}
        if subject.compound.is_salt:
            _offer_parent(subject, estimates.values())
    else:
        estimates = {ids[0]: estimate_with(_model_file(model), subject)}
    notes = () if subject.given is NOTHING_GIVEN else tuple(_unused(subject, estimates, str(model)))
    return Prediction(text, subject.compound, estimates, notes, subject.given)


def _offer_parent(subject: Subject, estimates: Iterable[Estimate]) -> None:
    from gcadd.reading.parent import offer_parent  # a neutral compound need not load it

    lacking = [one for one in estimates if not one.spec.for_salts and one.reason]
    if lacking and not subject.given.parent and (offer := offer_parent(subject.compound.text)):
        for one in lacking:
            one.reason = f"{one.reason} {offer}"


def _unused(subject: Subject, estimates: Mapping[str, Estimate], model: str) -> Iterator[str]:
    """No argument goes unused in silence."""
    given, ids, is_salt = subject.given, list(estimates) if model in MODELS else [], subject.compound.is_salt
    for name in given.names():
        is_known = given.known and name in ("density", "vapor_pressure")
        if not is_known and not any(name in arguments_used(routes_of(i, model), model) for i in ids):
            yield f"These properties and this model make no use of the given {name.replace('_', ' ')}."
    if given.known and (unused := [i for i in given.known if i not in ids_behind(ids, is_salt)]):
        yield f"These properties and this model make no use of the known {', '.join(unused)}."
    if given.measured and not ids:
        yield "A model file makes no use of our measurements."
    if given.pressure is not None and (is_salt or "boiling_point" not in ids):
        yield "Only a boiling point follows the pressure, so the given pressure was not used."
    if given.temperature is not None:
        staying = [
            result
            for i, result in estimates.items()
            if result.value is not None and (not ids or (i, is_salt) not in CURVES)
            and (not ids or re.search(r"\d K$", result.conditions))
        ]  # fmt: skip
        if staying and given.temperature != ROOM:
            yield (
                f"Not at {given.temperature:g} K, since they do not follow the temperature: "
                f"{listed(tuple(in_sentence(one.spec) for one in staying))}. Each states its own conditions."
            )
        elif not any((i, is_salt) in CURVES for i in ids) and not staying:
            yield "These properties do not depend on the temperature."


def property_ids(properties: str | Iterable[str] | None = None, model: Model = "auto") -> list[str]:
    """The ids that `predict` gives for these arguments. Raises a `UsageError` if they are wrong."""
    is_ours = model in MODELS
    offered = PROPERTIES if is_ours else (_model_file(model).spec.id,)
    if properties is None:
        return list(offered)
    if not isinstance(properties, Iterable):
        raise UsageError("properties must be a list of property ids", f"Choose from {', '.join(offered)}.")
    ids: list[str] = []
    for asked in ([properties] if isinstance(properties, str) else list(properties)) or [""]:
        if isinstance(asked, str) and asked in offered:
            ids.append(asked)
        elif isinstance(asked, str) and is_ours and asked in THEMES:
            ids += THEMES[asked]
        else:
            message = "No property was asked for" if asked == "" else f"There is no property {asked!r}"
            themes = f", or the themes {', '.join(THEMES)}" * is_ours
            raise UsageError(message, f"Choose from {', '.join(offered)}{themes}.")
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
