"""The answer to a keystroke: every value, and the breakdown of the one that is open."""

from collections import defaultdict
from typing import Any

from gcadd.errors import GcaddError, SmilesError, StructureError, ValenceError
from gcadd.models.cross_checks import disagreement
from gcadd.models.estimate import Estimate
from gcadd.models.subject import read_structure
from gcadd.web.calculator.credits import citations, version
from gcadd.web.calculator.query import Query
from gcadd.web.estimates import estimate_data, summary_data


def calculate(query: dict[str, Any], opened: str = "") -> dict[str, Any]:
    """`opened` is the id of a property or the letter of a descriptor. A refusal is an answer too."""
    asked = Query(**query)
    try:
        prediction = asked.predict()
        published = asked.published(prediction)
    except GcaddError as error:
        return {"refusal": refusal(error)}
    compound = read_structure(asked.smiles)
    descriptors = {} if compound.is_salt else asked.descriptors()
    estimate = prediction.get(opened) or descriptors.get(opened)
    return {
        "structure": {
            "smiles": prediction.smiles,
            "kind": "smiles" if compound.text == asked.smiles else "abbreviation",
            "mapped": compound.smiles(mapped=True),
            "formula": prediction.formula,
            "molar_mass": prediction.molar_mass,
            "is_salt": compound.is_salt,
            "notes": prediction.notes,
        },
        "rows": [_row(shown, published.get(property_id)) for property_id, shown in prediction.items()],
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


def _row(shown: Estimate, published: Estimate | None) -> dict[str, Any]:
    row = summary_data(shown)
    row["has_breakdown"] = shown.value is not None or bool(shown.terms)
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
