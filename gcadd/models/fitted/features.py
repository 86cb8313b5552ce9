"""What a fitted model sees of a compound. A model file names the feature set that it was fitted with."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from gcadd.groups.corrections import count_corrections
from gcadd.groups.corrections.tally import Tally
from gcadd.groups.special import count_special_groups
from gcadd.models.subject import Subject
from gcadd.structure.molecule import Atom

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
    anions: tuple[str, ...]  # their formulas


def _corrections(subject: Subject) -> Tally:
    return count_corrections(subject.compound, subject.groups)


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
        tuple(sorted({_formula(ion) for ion in compound.anions})) if compound.is_salt else (),
    )


def _formula(atoms: list[Atom]) -> str:
    counts = Counter(atom.element for atom in atoms) + Counter(H=sum(atom.hydrogens for atom in atoms))
    ordered = sorted(counts.items(), key=lambda item: (item[0] not in ("C", "H"), item[0]))
    return "".join(element + (str(count) if count > 1 else "") for element, count in ordered)


class FeatureSet(NamedTuple):
    features: Callable[[Subject], Features]
    tally: Callable[[Subject], Tally]


FEATURE_SETS = {
    EXTENDED: FeatureSet(extended_features, _corrections),
    PAPERS: FeatureSet(papers_features, _special_groups),
}
