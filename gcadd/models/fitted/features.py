"""What a fitted model sees of a compound. A model file names the feature set that it was fitted with."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from gcadd.groups.corrections import count_corrections
from gcadd.groups.corrections.functions import Functions
from gcadd.groups.corrections.further import cation_kind
from gcadd.groups.corrections.tally import Tally
from gcadd.groups.corrections.whole import LARGEST_FIRST_MEMBER
from gcadd.groups.special import count_special_groups
from gcadd.models.subject import Subject
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import Atom

EXTENDED = "extended-2"
FIRST_EXTENDED = "extended-1"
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
    cation: str
    family: str
    own_key: str  # the identity key, of a salt or of a molecule small enough for a line of its own


def _corrections(subject: Subject) -> Tally:
    return count_corrections(subject.compound, subject.groups)


def _first_corrections(subject: Subject) -> Tally:
    return count_corrections(subject.compound, subject.groups, further=False)


def _special_groups(subject: Subject) -> Tally:
    tally = Tally()
    for name, (count, atoms) in count_special_groups(subject.compound, subject.groups).items():
        tally.add(name, atoms, count)
    return tally


def functions_of(subject: Subject) -> Functions:
    return subject.counted(_corrections).functions


def extended_features(subject: Subject) -> Features:
    """Atom groups and gcadd's corrections."""
    return _features(subject, subject.counted(_corrections))


def _first_extended_features(subject: Subject) -> Features:
    return _features(subject, subject.counted(_first_corrections))


def papers_features(subject: Subject) -> Features:
    """Atom groups, with the papers' special groups as the corrections."""
    return _features(subject, subject.counted(_special_groups))


def _features(subject: Subject, tally: Tally) -> Features:
    compound = subject.compound
    size = len(compound.atoms)
    anions = tuple(sorted({_formula(ion) for ion in compound.anions})) if compound.is_salt else ()
    return Features(
        {name: len(centres) for name, centres in subject.groups.items()},
        tally.counts,
        size,
        size - compound.elements.get("C", 0),
        compound.mcgowan_volume,
        compound.molar_mass,
        compound.elements,
        compound.is_salt,
        anions,
        _formula(compound.cations[0]) if anions else "",
        _family(compound, tally.functions, anions),
        compound.key if size <= LARGEST_FIRST_MEMBER or anions else "",
    )


def _family(compound: Compound, functions: Functions, anions: tuple[str, ...]) -> str:
    """A neutral compound's elements and functional groups. For a salt, those of its cation, and its anion."""
    if not anions:
        return f"{' '.join(compound.elements)}: {', '.join(sorted(set(functions.values())))}"
    cation = compound.cations[0]
    names = sorted({functions[atom] for atom in cation if atom in functions})
    return f"{cation_kind(cation, functions)} ({', '.join(names)}) with {' '.join(anions)}"


def _formula(atoms: list[Atom]) -> str:
    counts = Counter(atom.element for atom in atoms) + Counter(H=sum(atom.hydrogens for atom in atoms))
    ordered = sorted(counts.items(), key=lambda item: (item[0] not in ("C", "H"), item[0]))
    return "".join(element + (str(count) if count > 1 else "") for element, count in ordered)


class FeatureSet(NamedTuple):
    features: Callable[[Subject], Features]
    tally: Callable[[Subject], Tally]


FEATURE_SETS = {
    EXTENDED: FeatureSet(extended_features, _corrections),
    FIRST_EXTENDED: FeatureSet(_first_extended_features, _first_corrections),
    PAPERS: FeatureSet(papers_features, _special_groups),
}
