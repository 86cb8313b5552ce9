"""A solute's descriptors, all six at once."""

from collections.abc import Mapping

from gcadd.errors import UnsupportedStructureError
from gcadd.models.estimate import Estimate, Inputs
from gcadd.models.given import DESCRIPTOR_IDS, check_given
from gcadd.models.prediction import Prediction
from gcadd.models.resolver import estimate
from gcadd.models.subject import Subject, read_subject


def descriptors(
    smiles: str, *, descriptors: Mapping[str, float] | None = None, retention_index: float | None = None
) -> Prediction:
    """Abraham's E, S, A, B, V and L of a neutral compound, as estimates.

    Those in `descriptors` replace ours. An acyclic alkane's `retention_index` on OV-1 gives its L.
    Each estimate's `model` says where it came from: "given", "published", "fitted" or, for V, "exact".

    >>> round(descriptors("CCO")["V"].value, 4)
    0.4491
    """
    return descriptors_of(
        read_subject(smiles, check_given(descriptors, retention_index=retention_index)), smiles
    )


def descriptors_of(subject: Subject, text: str) -> Prediction:
    if subject.compound.is_salt:
        raise UnsupportedStructureError(
            "Abraham descriptors are for neutral compounds, and this is a salt",
            "For an ionic liquid as the solvent, use partition.",
        )
    return Prediction(text, subject.compound, subject.shared(solute_descriptors))


def solute_descriptors(subject: Subject) -> dict[str, Estimate]:
    return {letter: estimate(subject, letter) for letter in DESCRIPTOR_IDS}


def descriptor_inputs(subject: Subject) -> Inputs:
    return {letter: one.as_input(letter) for letter, one in subject.shared(solute_descriptors).items()}


def values_of(subject: Subject) -> dict[str, float]:
    return {letter: one.value for letter, one in subject.shared(descriptor_inputs).items()}
