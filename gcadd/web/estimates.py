"""Estimates as the pages' scripts take them: see site/js/shared/estimate.js."""

from typing import Any

from gcadd.display import USUAL_UNITS, Units, shown, trust
from gcadd.models.estimate import Estimate, Term
from gcadd.web.links import term_url


def summary_data(estimate: Estimate, units: Units = USUAL_UNITS, molar_mass: float = 0.0) -> dict[str, Any]:
    """All but the breakdown, which costs more to make than the value does."""
    spec = estimate.spec
    return {
        "property": spec.id,
        "name": spec.name,
        "unit": spec.unit,
        "conditions": spec.conditions,
        "decimals": spec.decimals,
        "logarithm": spec.logarithm,
        "shown": shown(estimate, units, molar_mass)._asdict(),
        "trust": trust(estimate),
        "source": estimate.source,
        "value": estimate.value,
        "low": estimate.low,
        "high": estimate.high,
        "model": estimate.model,
        "reason": estimate.reason,
        "warnings": estimate.warnings,
        "paper_error": estimate.paper_error,
    }


def estimate_data(
    estimate: Estimate, is_salt: bool = False, units: Units = USUAL_UNITS, molar_mass: float = 0.0
) -> dict[str, Any]:
    """With the breakdown, and for each term the address of its row in the parameter pages."""
    return summary_data(estimate, units, molar_mass) | {
        "formula": estimate.formula,
        "inputs": [
            quantity._asdict() | {"estimate": quantity.estimate and estimate_data(quantity.estimate, is_salt)}
            for quantity in estimate.inputs
        ],
        "terms": [_term_data(estimate, term, is_salt) for term in estimate.terms],
    }


def _term_data(estimate: Estimate, term: Term, is_salt: bool) -> dict[str, Any]:
    # Some lines of a fitted sum, such as the reference density, are not parameters and have no row.
    has_row = estimate.model != "fitted" or term.support is not None
    return term._asdict() | {
        "correction": estimate.model != "published" and term.support is not None and ": " in term.name,
        "reference": term_url(estimate.property, estimate.model, is_salt, term.name) if has_row else None,
    }
