"""Why a fitted estimate is doubtful, or why there is none."""

from gcadd.groups.describe import CONSTANT
from gcadd.models.estimate import Estimate
from gcadd.models.fitted.breakdown import table_terms
from gcadd.models.fitted.features import PAPERS, Features
from gcadd.models.fitted.interval import RARE_BELOW, Sum
from gcadd.models.fitted.model import Model
from gcadd.models.subject import Subject
from gcadd.structure.elements import NAMES

_NAMES_SHOWN = 6
_ROUNDING = 1e-4


def refusal(model: Model, subject: Subject, features: Features) -> Estimate:
    missing = [name for name in features.groups if name not in model.terms]
    if missing and model.features == PAPERS:
        reason = f"The model lacks {_groups(missing)}."
        terms = table_terms(model, subject, features)
        return Estimate(model.spec, model.label, reason=reason, terms=terms)
    reason = "The groups do not sum to a physical value: the compound is too unlike those measured."
    return Estimate(model.spec, model.label, reason=reason)


def domain_warnings(model: Model, subject: Subject, features: Features, result: Sum) -> list[str]:
    support = _support(model, features, result)
    return [
        *support,
        *(_undetermined(model, features) if model.features == PAPERS or not support else ()),
        *_kind(model, subject, features),
        *_range(model, features, result),
    ]


def _undetermined(model: Model, features: Features) -> list[str]:
    counts = {CONSTANT: 1, **features.groups, **features.corrections} if model.undetermined else {}
    for direction in model.undetermined:
        if abs(sum(count * direction.get(name, 0.0) for name, count in counts.items())) > _ROUNDING:
            outcome = (
                "the value is arbitrary" if model.features == PAPERS else "the interval may be far too narrow"
            )
            return [
                "No measured compounds combine these groups in such proportions, so the data do not fix "
                f"this sum and {outcome}."
            ]
    return []


def _support(model: Model, features: Features, result: Sum) -> list[str]:
    if result.least_support >= RARE_BELOW and model.features != PAPERS:
        return []
    support = {name: model.terms[name][2] if name in model.terms else 0 for name in features.groups}
    if model.features == PAPERS:
        support |= {name: model.terms[name][2] for name in features.corrections if name in model.terms}
    warnings = []
    if foreign := model.foreign_elements(features):
        elements = " or ".join(NAMES[element] for element in foreign)
        warnings.append(f"No compound measured for this property has {elements}, so the value is a guess.")
    if unseen := [name for name, count in support.items() if not count]:
        warnings.append(
            f"No compound measured for this property has {_groups(unseen)}: estimated from similar groups."
        )
    if rare := [name for name, count in support.items() if 0 < count < RARE_BELOW]:
        warnings.append(f"Fewer than three compounds measured for this property have {_groups(rare)}.")
    return warnings


def _kind(model: Model, subject: Subject, features: Features) -> list[str]:
    domain, warnings = model.domain, []
    if features.is_salt and not domain.salts:
        warnings.append("The model was fitted to neutral compounds only, and this is a salt.")
    elif not features.is_salt and not domain.neutral:
        warnings.append("The model was fitted to salts only, and this is a neutral compound.")
    elif anions := model.new_anions(features):
        warnings.append(f"No salt measured for this property has the anion {' or '.join(anions)}.")
    if sum(features.groups.values()) == 1:
        warnings.append(
            "The molecule is a single group, so there is nothing to add up: prefer a measured value."
        )
    elif "C" not in features.elements:
        warnings.append("The compound has no carbon, and the model is made for organic compounds.")
    if len(subject.compound.parts) > 2:
        warnings.append("Nearly all measured salts have one cation to one anion, and this one has more ions.")
    return warnings


def _range(model: Model, features: Features, result: Sum) -> list[str]:
    domain, spec, warnings = model.domain, model.spec, []
    if features.size > domain.largest:
        warnings.append(
            f"The compound is larger than any measured for this property: {features.size} atoms besides "
            f"hydrogen, against at most {domain.largest}."
        )
    elif features.size < domain.smallest and sum(features.groups.values()) > 1:
        warnings.append("The compound is smaller than any measured for this property.")
    if not domain.lowest <= result.value <= domain.highest:
        warnings.append(
            f"The value is an extrapolation: the measurements of {spec.name[:1].lower() + spec.name[1:]} run "
            f"from {domain.lowest:.{spec.decimals}f} to {domain.highest:.{spec.decimals}f}."
        )
    return warnings


def _groups(names: list[str]) -> str:
    listed = ", ".join(sorted(names)[:_NAMES_SHOWN])
    more = f" and {len(names) - _NAMES_SHOWN} more" if len(names) > _NAMES_SHOWN else ""
    return f"the group{'s' * (len(names) > 1)} {listed}{more}"
