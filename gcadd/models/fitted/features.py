"""What a fitted model sees of a compound. A model file names the feature set that it was fitted with."""

from collections.abc import Callable
from typing import NamedTuple

from gcadd.groups.corrections import count_corrections
from gcadd.groups.corrections.tally import Tally
from gcadd.groups.special import count_special_groups
from gcadd.models.subject import Subject

EXTENDED = "extended-1"
PAPERS = "papers-1"


class Features(NamedTuple):
    """Plain numbers without the molecule, so that the build can keep them for every measured compound."""

    groups: dict[str, int]
    corrections: dict[str, float]
    size: int  # atoms other than hydrogen
    heteroatoms: int
    volume: float  # McGowan's V
    mass: float
    elements: dict[str, int]
    is_salt: bool


def _corrections(subject: Subject) -> Tally:
    return count_corrections(subject.compound)


def _special_groups(subject: Subject) -> Tally:
    tally = Tally()
    for name, (count, atoms) in count_special_groups(subject.compound, subject.groups).items():
        tally.add(name, atoms, count)
    return tally


def extended_features(subject: Subject) -> Features:
    """Atom groups and gcadd's corrections."""
    return _features(subject, subject.shared(_corrections))


def papers_features(subject: Subject) -> Features:
    """Atom groups, with the papers' special groups as the corrections."""
    return _features(subject, subject.shared(_special_groups))


def _features(subject: Subject, tally: Tally) -> Features:
    compound = subject.compound
    size = len(compound.atoms)
    return Features(
        {name: len(centres) for name, centres in subject.groups.items()},
        tally.counts,
        size,
        size - compound.elements.get("C", 0),
        compound.mcgowan_volume,
        compound.molar_mass,
        compound.elements,
        compound.is_salt,
    )


class FeatureSet(NamedTuple):
    features: Callable[[Subject], Features]
    tally: Callable[[Subject], Tally]


FEATURE_SETS = {
    EXTENDED: FeatureSet(extended_features, _corrections),
    PAPERS: FeatureSet(papers_features, _special_groups),
}
