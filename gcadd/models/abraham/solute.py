"""A solute's descriptors: the user's, else Liu's L of an alkane, else fitted groups."""

from collections.abc import Iterable, Mapping

from gcadd.errors import UnsupportedStructureError, UsageError
from gcadd.models.abraham import alkanes
from gcadd.models.estimate import Estimate, Input, Term
from gcadd.models.fitted.descriptors import estimate_descriptor
from gcadd.models.fitted.shipped import DESCRIPTORS
from gcadd.models.given import DESCRIPTOR_IDS, check_given
from gcadd.models.prediction import Prediction
from gcadd.models.properties import Property
from gcadd.models.subject import Subject, read_subject
from gcadd.structure.compound import Compound
from gcadd.structure.elements import NAMES

GAS_TO_LIQUID = ("E", "S", "A", "B", "L")  # the descriptors of every equation here; V is for two liquids
_VOLUME = Property("V", "McGowan volume V", "(cm³/mol)/100", "", 4)


def descriptors(
    smiles: str, *, descriptors: Mapping[str, float] | None = None, retention_index: float | None = None
) -> Prediction:
    """Abraham's E, S, A, B, V and L of a neutral compound, as estimates.

    Those in `descriptors` replace ours. An acyclic alkane's `retention_index` on OV-1 gives its L.
    Each estimate's `model` says where it came from: "given", "published", "fitted" or, for V, "exact".

    >>> round(descriptors("CCO")["V"].value, 4)
    0.4491
    """
    subject = read_subject(smiles, check_given(descriptors, retention_index=retention_index))
    if subject.compound.is_salt:
        raise UnsupportedStructureError(
            "Abraham descriptors are for neutral compounds, and this is a salt",
            "For an ionic liquid as the solvent, use partition.",
        )
    return Prediction(smiles, subject.compound, subject.shared(solute_descriptors))


def solute_descriptors(subject: Subject) -> dict[str, Estimate]:
    return {letter: _descriptor(subject, letter) for letter in DESCRIPTOR_IDS}


def values_of(subject: Subject) -> dict[str, float]:
    return {letter: e.value or 0.0 for letter, e in subject.shared(solute_descriptors).items()}


def half_width(estimate: Estimate) -> float:
    """The longer side of the interval: that of A or B can be cut short at zero."""
    if estimate.value is None or estimate.low is None or estimate.high is None:
        return 0.0
    return max(estimate.high - estimate.value, estimate.value - estimate.low)


def descriptor_doubt(subject: Subject, slopes: Mapping[str, float]) -> float:
    """The squared half-width of a result with these slopes, if the descriptors' errors were independent."""
    estimates = subject.shared(solute_descriptors)
    return sum((slope * half_width(estimates[letter])) ** 2 for letter, slope in slopes.items())


def descriptor_inputs(subject: Subject, letters: Iterable[str] = GAS_TO_LIQUID) -> tuple[Input, ...]:
    estimates = subject.shared(solute_descriptors)
    return tuple(estimates[x].as_input(x)._replace(source=source_of(estimates[x])) for x in letters)


def source_of(descriptor: Estimate) -> str:
    if descriptor.model == "published":
        return "given retention index" if descriptor.inputs else "Liu's table of alkanes"
    return descriptor.model


def descriptor_warnings(subject: Subject) -> list[str]:
    """Each warning once, with the descriptors that it is about."""
    letters: dict[str, list[str]] = {}
    for letter, estimate in subject.shared(solute_descriptors).items():
        for warning in estimate.warnings:
            letters.setdefault(warning, []).append(letter)
    return [f"Descriptor{'s' * (len(x) > 1)} {', '.join(x)}: {warning}" for warning, x in letters.items()]


def _descriptor(subject: Subject, letter: str) -> Estimate:
    compound, given = subject.compound, subject.given
    if letter == "L" and given.retention_index is not None:
        if "L" in given.descriptors:
            raise UsageError("Both L and a retention index were given", "Give one: the index only gives L.")
        return alkanes.from_retention_index(compound, given.retention_index)
    if letter in given.descriptors:
        value = given.descriptors[letter]
        return Estimate(DESCRIPTORS.get(letter, _VOLUME), "given", value, value, value)
    if letter == "V":
        return _mcgowan_volume(compound)
    listed = alkanes.from_table(compound) if letter == "L" else None
    return listed or estimate_descriptor(subject, letter)


def _mcgowan_volume(compound: Compound) -> Estimate:
    def terms() -> list[Term]:
        return [
            Term(
                name,
                count,
                size,
                tuple(a.index for a in compound.atoms if a.element == name or (name == "H" and a.hydrogens)),
                description=f"Each {NAMES[name]} atom" if name in NAMES else "Each bond, of any order",
            )
            for name, count, size in compound.mcgowan_terms()
        ]

    volume = compound.mcgowan_volume
    return Estimate(_VOLUME, "exact", volume, volume, volume, terms=terms)
