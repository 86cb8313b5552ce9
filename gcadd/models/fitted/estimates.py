"""A fitted model's sum as an estimate, with its interval, its terms and its warnings."""

import math

from gcadd.models.estimate import Estimate
from gcadd.models.fitted.breakdown import breakdown, derivation
from gcadd.models.fitted.cautions import domain_warnings, refusal
from gcadd.models.fitted.features import FEATURE_SETS
from gcadd.models.fitted.model import Model
from gcadd.models.fitted.shipped import shipped_model, table_name
from gcadd.models.spec import Property
from gcadd.models.subject import Subject


def fitted_estimate(subject: Subject, spec: Property) -> Estimate:
    """By gcadd's own table of the property."""
    result = estimate_with(shipped_model(table_name(spec.id, subject.compound.is_salt)), subject)
    result.spec = spec
    return result


def estimate_with(model: Model, subject: Subject) -> Estimate:
    features = subject.counted(FEATURE_SETS[model.features].features)
    try:
        result = model.add_up(features)
    except (OverflowError, ZeroDivisionError):
        result = None
    spread = model.half_width(result) if result else math.inf
    if result is None or not math.isfinite(spread) or (model.domain.positive and result.value <= 0):
        return refusal(model, subject, features)
    formula, inputs = derivation(model, subject, features, result)
    return Estimate(
        model.spec,
        model.label,
        result.value,
        *model.bounds(result.value, spread),
        terms=lambda: breakdown(model, subject, features, result),
        warnings=lambda: domain_warnings(model, subject, features, result, spread),
        formula=formula,
        inputs=inputs,
    )
