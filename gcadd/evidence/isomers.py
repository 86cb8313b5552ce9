"""Whether a measurement is of the very compound that was asked for, or of a relative with the same key."""

from gcadd.evidence.store import UNKNOWN_ISOMER
from gcadd.formats.smiles.compounds import read_compound
from gcadd.structure.compound import Compound

# A racemate and its pure enantiomer differ in these.
_OF_THE_CRYSTAL = frozenset(
    "melting_point enthalpy_sublimation enthalpy_fusion entropy_fusion enthalpy_formation_solid log_s".split()  # noqa: SIM905
)


def is_same(compound: Compound, isomer: str, property_id: str) -> bool:
    """`isomer` is as the store has it. No measured compound has an isotopic label."""
    if compound.labels or isomer == UNKNOWN_ISOMER:
        return False
    if not isomer and not any(mark in compound.text for mark in "@/\\"):
        return True
    from gcadd.formats.smiles.stereo import read_stereo
    from gcadd.structure.stereo import same_isomer

    other = read_compound(isomer or compound.key)
    crystal = property_id in _OF_THE_CRYSTAL
    return same_isomer(compound, read_stereo(compound), other, read_stereo(other), crystal=crystal)
