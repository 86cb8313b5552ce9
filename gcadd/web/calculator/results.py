"""The answer to a keystroke: every value, and the breakdown of the one that is open."""

from collections import defaultdict
from typing import Any

from gcadd.errors import GcaddError, SmilesError, StructureError, ValenceError
from gcadd.groups.counting import atoms_of
from gcadd.groups.describe import describe
from gcadd.models.cross_checks import disagreement
from gcadd.models.estimate import Estimate
from gcadd.models.subject import Subject
from gcadd.web.calculator.credits import citations, version
from gcadd.web.calculator.query import Query
from gcadd.web.estimates import estimate_data, summary_data


def calculate(query: dict[str, Any], opened: str = "") -> dict[str, Any]:
    """`opened` is the id of a property or the letter of a descriptor. A refusal is an answer too."""
    try:
        asked = Query(**query)
        published = asked.published()
    except GcaddError as error:
        return {"refusal": refusal(error)}
    subject, prediction, descriptors = asked.subject, asked.prediction, asked.descriptors
    compound = subject.compound
    estimate = prediction.get(opened) or descriptors.get(opened)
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
        "groups": _groups(subject),
        "rows": [_row(shown, published.get(name), compound.is_salt) for name, shown in prediction.items()],
        "descriptors": [summary_data(descriptor) for descriptor in descriptors.values()],
        "opened": estimate and estimate_data(estimate, compound.is_salt),
        "shares": estimate and atom_shares(estimate),
        "version": version(asked.model_file),
        "citations": citations([*prediction.values(), *published.values()]),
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


def _row(shown: Estimate, published: Estimate | None, is_salt: bool) -> dict[str, Any]:
    """A property that the model does not cover is only mentioned, since it has nothing to unfold."""
    row = summary_data(shown)
    is_covered = shown.model not in ("published", "volume") and (shown.spec.for_salts or not is_salt)
    row["only_mentioned"] = shown.value is None and not shown.terms and not is_covered
    if published is not None:
        conflict = disagreement(shown, published) if shown.model != "given" else []
        row["published"] = summary_data(published) | {"disagrees": bool(conflict)}
        if not any("disagree" in warning for warning in shown.warnings):
            row["warnings"] = [*shown.warnings, *conflict]
    return row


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
