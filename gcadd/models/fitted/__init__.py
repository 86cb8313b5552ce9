"""The `fitted` model: gcadd's own tables, and models that users fit to their data."""

import os

from gcadd.models.estimate import Estimate
from gcadd.models.fitted.descriptors import estimate_descriptor
from gcadd.models.fitted.model import Model
from gcadd.models.fitted.shipped import DESCRIPTORS, comparison, shipped_model, table_name
from gcadd.models.subject import Subject

__all__ = [
    "DESCRIPTORS",
    "Model",
    "estimate",
    "estimate_descriptor",
    "is_known_liquid",
    "load_model",
    "prefers_published",
    "shipped_model",
    "table_name",
    "validated_half_width",
]


def estimate(subject: Subject, property_id: str) -> Estimate:
    """Any property but polarizability and refractive index, which are derived."""
    return shipped_model(table_name(property_id, subject.compound.is_salt)).estimate(subject)


def prefers_published(subject: Subject, property_id: str) -> bool:
    """Whether validation shows the published model, where it has no warning, to be better for this class."""
    evidence = comparison()["published"].get(table_name(property_id, subject.compound.is_salt))
    return evidence is not None and bool(evidence["preferred"])


def is_known_liquid(subject: Subject) -> bool:
    """For a compound that is estimated to be a solid or a gas: whether a measurement says otherwise."""
    keys = comparison()["liquids"].get(subject.compound.formula)
    return keys is not None and subject.compound.key in keys


def validated_half_width(subject: Subject, property_id: str, model: str, value: float, thin: bool) -> float:
    """Half the 95% interval of the "published" or "volume" model, as measured on our data.

    `thin` says that a group rests on under three molecules. For the "fitted" refractive index, `value` is
    the spread that refractivity and density would give if their errors were independent.
    """
    evidence = comparison()[model][table_name(property_id, subject.compound.is_salt)]
    width: float = evidence["thin_half_width" if thin else "half_width"]
    return width * abs(value) if evidence["relative"] else width


def load_model(path: str | os.PathLike[str]) -> Model:
    """A user's model file, checked. Raises `ModelFileError`."""
    from gcadd.models.fitted import user_file

    return user_file.load_model(path)
