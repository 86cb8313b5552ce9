"""Where the published tables are known to be weak."""

from collections.abc import Iterator

from gcadd.models.derived.optics import refractivity_from_volume, van_der_waals_volume
from gcadd.models.subject import Subject

_VOLUME_TOLERANCE = 0.30
_IONIC_LIQUID_FAULTS = {
    "log_viscosity": "The published viscosity table fails on ionic liquids outside its training set, "
    "often by a factor of ten or more.",
    "surface_tension": "The published surface tension table is unreliable for ionic liquids outside its "
    "training set.",
}


def weak_spots(
    subject: Subject, property_id: str, value: float, thin: dict[str, int | None]
) -> Iterator[str]:
    """`thin` holds the groups that fail the three-molecule rule, with their support."""
    for name, support in thin.items():
        if support is None:
            yield f"The support of the group {name} is illegible in our copy of the paper."
        else:
            molecules = "one molecule" if support == 1 else f"{support} molecules"
            yield f"The group {name} rests on {molecules}; the paper asks for three or more."
    if subject.compound.is_salt and property_id in _IONIC_LIQUID_FAULTS:
        yield _IONIC_LIQUID_FAULTS[property_id]
    if property_id == "surface_tension" and _hydroxyls_and_amines(subject) > 1:
        yield "The published surface tension is much too low for polyols, amino alcohols and diamines."
    if property_id == "refractivity":
        volume = subject.given.volume or van_der_waals_volume(subject.compound)
        expected = refractivity_from_volume(volume, subject.compound.is_salt)
        if abs(value - expected) > _VOLUME_TOLERANCE * expected:
            yield f"The group sum is over 30% from the {expected:.1f} cm³/mol that the volume route gives."


def _hydroxyls_and_amines(subject: Subject) -> int:
    return sum(
        len(centres)
        for name, centres in subject.groups.items()
        if name in ("O/HC", "N sp3/H2C", "N sp3/HC2", "N sp3/C3")
    )
