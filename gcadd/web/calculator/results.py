"""The answer to a keystroke: every value, and the breakdown of the one that is open."""

from collections import defaultdict
from typing import Any

from gcadd.display import is_hypothetical, state_text
from gcadd.errors import GcaddError, SmilesError, StructureError, ValenceError
from gcadd.groups.counting import atoms_of
from gcadd.groups.describe import describe
from gcadd.models.caution import STANDING, STATE
from gcadd.models.estimate import Estimate
from gcadd.models.properties import CURVES, IN_THEMES, MAIN, THEME_NAMES, applies_to
from gcadd.models.subject import Subject
from gcadd.web.calculator.credits import citations, version
from gcadd.web.calculator.query import Query
from gcadd.web.estimates import estimate_data, summary_data

_TOLD_ELSEWHERE = (STATE, *STANDING)
_HYPOTHETICAL = "If it were a liquid"


def calculate(query: dict[str, Any], opened: str = "") -> dict[str, Any]:
    """`opened` is the id of a property or the letter of a descriptor. A refusal is an answer too."""
    try:
        asked = Query(**query)
        prediction = asked.prediction
    except GcaddError as error:
        return {"refusal": refusal(error)}
    subject, descriptors, units = asked.subject, asked.descriptors, asked.units
    compound = subject.compound
    estimate, published = prediction.get(opened) or descriptors.get(opened), asked.published(opened)
    phase, state = ("liquid", "") if asked.model_file else state_text(subject, units)
    rows = [_row(asked, prediction[i], phase) for i in (prediction if asked.model_file else IN_THEMES)]
    return {
        "structure": {
            "smiles": prediction.smiles,
            "kind": "smiles" if compound.text == prediction.input else "abbreviation",
            "mapped": compound.smiles(mapped=True),
            "formula": prediction.formula,
            "molar_mass": prediction.molar_mass,
            "is_salt": compound.is_salt,
            "notes": prediction.notes,
        },
        "state": state,
        "causes": [cause._asdict() for cause in prediction.causes if cause.kind not in _TOLD_ELSEWHERE],
        "groups": _groups(subject),
        "rows": sorted(rows, key=lambda row: row["section"] == _HYPOTHETICAL),
        "descriptors": [summary_data(descriptor) for descriptor in descriptors.values()],
        "opened": estimate and estimate_data(estimate, compound.is_salt, units, compound.molar_mass),
        "published": published and summary_data(published, units),
        "shares": estimate and atom_shares(estimate),
        "version": version(asked.model_file),
        "citations": citations([*prediction.values(), *filter(None, [published])]),
    }


def refusal(error: GcaddError) -> dict[str, Any]:
    return {
        "message": error.message,
        "hint": error.hint,
        "position": error.position,
        "of_structure": isinstance(error, StructureError),
        "may_be_name": isinstance(error, SmilesError | ValenceError),
    }


def _groups(subject: Subject) -> list[dict[str, Any]]:
    return [
        {"name": name, "count": len(centres), "atoms": atoms_of(centres), "description": describe(name)}
        for name, centres in subject.groups.items()
    ]


def _row(asked: Query, estimate: Estimate, phase: str) -> dict[str, Any]:
    """A property that the model does not cover is only mentioned, since it has nothing to unfold."""
    compound, spec = asked.subject.compound, estimate.spec
    is_covered = estimate.model not in ("published", "volume") and applies_to(spec, compound.is_salt)
    is_unreal = is_hypothetical(estimate, phase)
    # The other models have few properties, so none of theirs is folded away.
    is_main = (spec.id in MAIN or (compound.is_salt and spec.theme == "liquid")) and not is_unreal
    return summary_data(estimate, asked.units, compound.molar_mass) | {
        "only_mentioned": estimate.value is None and not is_covered and not estimate.terms,
        "section": _HYPOTHETICAL if is_unreal else THEME_NAMES.get(spec.theme, ""),
        "is_main": is_main or asked.model not in ("auto", "fitted"),
        "has_curve": not asked.model_file and (spec.id, compound.is_salt) in CURVES,
        "remark": "No basis for a safety classification"
        * (spec.theme == "phases" and spec.id == "flash_point"),
    }


def atom_shares(estimate: Estimate) -> dict[str, Any] | None:
    """Each term shared equally among its atoms; `rest` is what belongs to none, such as the constant.

    For a derived estimate these are the shares of its first input that has any.
    """
    if estimate.value is None:
        return None
    shares: dict[int, float] = defaultdict(float)
    for term in estimate.terms:
        for atom in term.atoms:
            shares[atom] += term.total / len(term.atoms)
    if not shares:
        inner = (atom_shares(quantity.estimate) for quantity in estimate.inputs if quantity.estimate)
        return next(filter(None, inner), None)
    return {
        "of": summary_data(estimate),
        "atoms": sorted(shares.items()),
        "rest": sum(term.total for term in estimate.terms if not term.atoms),
    }
