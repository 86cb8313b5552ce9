"""Abraham's descriptors from fitted groups, held to what is true by definition."""

from gcadd.models.estimate import Estimate, Term
from gcadd.models.fitted.features import Features, extended_features
from gcadd.models.fitted.shipped import DESCRIPTORS, shipped_model, table_name
from gcadd.models.subject import Subject

BACK_TO_ZERO = "Back to zero"
NEVER_NEGATIVE = ("A", "B")


def zero_by_definition(letter: str, features: Features) -> str:
    """Why the descriptor is exactly zero for this compound, or nothing."""
    elements = features.elements
    if letter != "L" and elements.keys() == {"C", "H"} and elements["H"] == 2 * elements["C"] + 2:
        return f"{letter} is zero by definition for an acyclic alkane"
    return ""


def estimate_descriptor(subject: Subject, letter: str) -> Estimate:
    """E, S, A, B or L."""
    spec = DESCRIPTORS[letter]
    if subject.compound.is_salt:
        return Estimate(spec, "fitted", reason="Descriptors are estimated for neutral compounds, not salts.")
    result = shipped_model(table_name(letter)).estimate(subject)
    if result.value is None or result.low is None or result.high is None:
        return result
    if reason := zero_by_definition(letter, subject.shared(extended_features)):
        return _at_zero(result, reason, 0.0)
    if letter in NEVER_NEGATIVE:
        if result.value < 0:
            return _at_zero(result, f"{letter} is never negative", result.high - result.value)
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
