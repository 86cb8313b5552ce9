"""Why a fitted estimate is doubtful, or why there is none."""

from gcadd.groups.corrections.functions import Functions
from gcadd.groups.counting import atoms_of
from gcadd.groups.describe import CONSTANT
from gcadd.models.caution import Caution
from gcadd.models.estimate import Estimate
from gcadd.models.fitted.breakdown import table_terms
from gcadd.models.fitted.features import PAPERS, Features, functions_of
from gcadd.models.fitted.interval import RARE_BELOW, Sum
from gcadd.models.fitted.model import Model
from gcadd.models.subject import Subject
from gcadd.structure.elements import NAMES
from gcadd.structure.molecule import Atom

_NAMES_SHOWN = 6
_ROUNDING = 1e-4
_UNSEEN = (0.0, None, 0)
_UNLIKE = Caution.of("unlike", "Such compounds are few or hard to estimate, so errors are larger than usual.")
_LARGER = Caution.of("size", "It is larger than any measured compound.")
EXTRAPOLATION = Caution.of("range", "The value is an extrapolation beyond all measurements.")


def refusal(model: Model, subject: Subject, features: Features) -> Estimate:
    missing = [name for name in features.groups if name not in model.terms]
    if missing and model.features == PAPERS:
        reason = f"The model lacks {_groups(missing)}."
        terms = table_terms(model, subject, features)
        return Estimate(model.spec, model.label, reason=reason, terms=terms)
    reason = "The groups do not sum to a physical value: the compound is too unlike those measured."
    return Estimate(model.spec, model.label, reason=reason)


def domain_warnings(
    model: Model, subject: Subject, features: Features, result: Sum, half_width: float
) -> list[str]:
    if features.own_key in model.families:
        return []  # its interval rests on its own measurement
    warnings = _support(model, subject, features, result)
    if model.undetermined and (model.features == PAPERS or not warnings):
        warnings += _undetermined(model, features)
    warnings += _kind(model, subject, features) + _range(model, features, result)
    if not warnings and half_width > model.domain.usual_half_width > 0:
        return [_UNLIKE]
    return warnings


def _undetermined(model: Model, features: Features) -> list[str]:
    counts = {CONSTANT: 1, **features.groups, **features.corrections}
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


def _support(model: Model, subject: Subject, features: Features, result: Sum) -> list[str]:
    if result.least_support >= RARE_BELOW and model.features != PAPERS:
        return []
    warnings: list[str] = []
    if foreign := model.foreign_elements(features):
        atoms = [atom.index for atom in subject.compound.atoms if atom.element in foreign]
        wording = "No measured compound has {}, so the value is a guess."
        warnings.append(Caution.of("element", wording, map(NAMES.__getitem__, foreign), atoms))
    thin = [name for name in features.groups if model.terms.get(name, _UNSEEN)[2] < RARE_BELOW]
    if model.features == PAPERS:
        thin += [name for name in features.corrections if 0 < model.terms.get(name, _UNSEEN)[2] < RARE_BELOW]
    if thin:
        warnings.append(subject.counted(_thinly_measured, tuple(thin), model.features == PAPERS))
    return warnings


def _thinly_measured(subject: Subject, lines: tuple[str, ...], by_name: bool) -> Caution:
    centres = [atom for name in lines for atom in subject.groups.get(name, ())]
    words = lines if by_name else [_site(atom, functions_of(subject)) for atom in centres]
    return Caution.of("thin", "Few or no measured compounds resemble it at the {}.", words, atoms_of(centres))


def _site(atom: Atom, functions: Functions) -> str:
    """What a chemist would call the place of an atom: its functional group, or the one next to it."""
    if atom in functions:
        return functions[atom]
    if names := [functions[other] for other in atom.bonds if other in functions]:
        return min(names)
    if atom.element != "C":
        return NAMES[atom.element]
    return "ring" if atom.ring_system else "branch" if atom.degree == 4 else "multiple bond"


def _kind(model: Model, subject: Subject, features: Features) -> list[str]:
    domain, warnings = model.domain, []
    if features.is_salt and not domain.salts:
        warnings.append("The model was fitted to neutral compounds only, and this is a salt.")
    elif not features.is_salt and not domain.neutral:
        warnings.append("The model was fitted to salts only, and this is a neutral compound.")
    elif features.is_salt and (anions := model.new_anions(features)):
        warnings.append(f"No measured salt has the anion {' or '.join(anions)}.")
    if len(features.groups) == 1 == sum(features.groups.values()):
        warnings.append(
            "The molecule is a single group, so there is nothing to add up: prefer a measured value."
        )
    elif "C" not in features.elements:
        warnings.append("The compound has no carbon, and the model is made for organic compounds.")
    if len(subject.compound.parts) > 2:
        warnings.append("Nearly all measured salts have one cation to one anion, and this one has more ions.")
    return warnings


def _range(model: Model, features: Features, result: Sum) -> list[str]:
    domain = model.domain
    warnings: list[str] = []
    if features.size > domain.largest:
        warnings.append(_LARGER)
    elif features.size < domain.smallest and sum(features.groups.values()) > 1:
        warnings.append("The compound is smaller than any measured.")
    if not domain.lowest <= result.value <= domain.highest:
        warnings.append(EXTRAPOLATION)
    return warnings


def _groups(names: list[str]) -> str:
    listed = ", ".join(sorted(names)[:_NAMES_SHOWN])
    more = f" and {len(names) - _NAMES_SHOWN} more" if len(names) > _NAMES_SHOWN else ""
    return f"the group{'s' * (len(names) > 1)} {listed}{more}"
