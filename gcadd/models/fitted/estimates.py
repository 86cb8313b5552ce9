"""A fitted model's sum as an estimate, with its interval, its terms and its warnings."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from gcadd.models.estimate import Estimate, Term
from gcadd.models.fitted.breakdown import breakdown, derivation
from gcadd.models.fitted.cautions import domain_warnings, refusal
from gcadd.models.fitted.features import FEATURE_SETS, Features
from gcadd.models.fitted.interval import Sum
from gcadd.models.fitted.model import Model
from gcadd.models.fitted.shipped import shipped_model, table_name
from gcadd.models.spec import Property
from gcadd.models.subject import Subject


class _Later(NamedTuple):
    """What an estimate works out only when asked. One object, since closures keep the collector busy."""

    model: Model
    subject: Subject
    features: Features
    result: Sum
    spread: float

    def terms(self) -> Iterable[Term]:
        return breakdown(self.model, self.subject, self.features, self.result)

    def warnings(self) -> list[str]:
        return domain_warnings(self.model, self.subject, self.features, self.result, self.spread)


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
    later = _Later(model, subject, features, result, spread)
    formula, inputs = derivation(model, subject, features, result)
    return Estimate(
        model.spec,
        model.label,
        result.value,
        *model.bounds(result.value, spread),
        terms=later.terms,
        warnings=later.warnings,
        formula=formula,
        inputs=inputs,
    )
