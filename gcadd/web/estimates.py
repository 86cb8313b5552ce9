"""Estimates as the pages' scripts take them: see site/js/shared/estimate.js."""

from typing import Any

from gcadd.models.estimate import Estimate
from gcadd.web.links import term_url


def summary_data(estimate: Estimate) -> dict[str, Any]:
    """All but the breakdown, which costs more to make than the value does."""
    spec = estimate.spec
    return {
        "property": spec.id,
        "name": spec.name,
        "unit": spec.unit,
        "conditions": spec.conditions,
        "decimals": spec.decimals,
        "logarithm": spec.logarithm,
        "value": estimate.value,
        "low": estimate.low,
        "high": estimate.high,
        "model": estimate.model,
        "reason": estimate.reason,
        "warnings": estimate.warnings,
        "paper_error": estimate.paper_error,
    }


def estimate_data(estimate: Estimate, is_salt: bool = False) -> dict[str, Any]:
    """With the breakdown, and for each term the address of its row in the parameter pages."""
    return summary_data(estimate) | {
        "formula": estimate.formula,
        "inputs": [
            quantity._asdict() | {"estimate": quantity.estimate and estimate_data(quantity.estimate, is_salt)}
            for quantity in estimate.inputs
        ],
        "terms": [
            term._asdict() | {"reference": term_url(estimate.property, estimate.model, is_salt, term.name)}
            for term in estimate.terms
        ],
    }
