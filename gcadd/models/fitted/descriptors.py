"""Abraham's descriptors from fitted groups, held to what is true by definition."""

import re
from functools import lru_cache

from gcadd.models.estimate import Estimate, Term
from gcadd.models.fitted.estimates import fitted_estimate
from gcadd.models.fitted.features import Features, extended_features
from gcadd.models.spec import Property
from gcadd.models.subject import Subject

BACK_TO_ZERO = "Back to zero"
NEVER_NEGATIVE = ("A", "B")

_SLIGHT_ACIDITY = 0.03  # without a donor, 98% of solutes have no A; the rest, such as acetone, have more


def held_at_zero(letter: str, features: Features, value: float) -> tuple[str, bool] | None:
    """Why the descriptor is zero although its groups sum to `value`, and whether that is certain."""
    elements = features.elements
    if letter != "L" and elements.keys() == {"C", "H"} and elements["H"] == 2 * elements["C"] + 2:
        return f"{letter} is zero by definition for an acyclic alkane", True
    if letter in NEVER_NEGATIVE and value < 0:
        return f"{letter} is never negative", False
    if letter == "A" and value < _SLIGHT_ACIDITY and not any(map(_is_donor, features.groups)):
        return "A is zero without a hydrogen-bond donor", False
    return None


@lru_cache(maxsize=4096)
def _is_donor(group: str) -> bool:
    """Hydrogen on N, O, P, S or a halogen, on an alkyne, or on a carbon with a halogen."""
    return bool(re.match(r"[NOPS](?!i)[^/]*/H|C sp/H|C sp[23]/H.*(F|Cl|Br|J)|H(F|Cl|Br|I)$", group))


def estimate_descriptor(subject: Subject, spec: Property) -> Estimate:
    """E, S, A, B or L."""
    result = fitted_estimate(subject, spec)
    if result.value is None or result.low is None or result.high is None:
        return result
    if held := held_at_zero(spec.id, subject.counted(extended_features), result.value):
        reason, certain = held
        return _at_zero(result, reason, 0.0 if certain else result.high - result.value)
    if spec.id in NEVER_NEGATIVE:
        result.low = max(0.0, result.low)
    return result


def _at_zero(result: Estimate, reason: str, high: float) -> Estimate:
    back = Term(BACK_TO_ZERO, 1, -(result.value or 0.0), description=reason)
    return Estimate(
        result.spec,
        result.model,
        0.0,
        0.0,
        high,
        terms=lambda: (*result.terms, back),
        warnings=lambda: [text for text in result.warnings if high and "extrapolation" not in text],
        formula=result.formula,
        inputs=result.inputs,
    )
