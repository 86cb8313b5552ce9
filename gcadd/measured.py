"""Measurements of a compound, and of the compounds most like it."""

from heapq import nlargest
from typing import NamedTuple

from gcadd.api import property_ids
from gcadd.errors import UsageError
from gcadd.evidence import store
from gcadd.evidence.isomers import is_same
from gcadd.evidence.similarity import environments, fingerprint, similarity
from gcadd.models.arguments import FOLLOW_TEMPERATURE
from gcadd.models.caution import Caution
from gcadd.models.estimate import Estimate
from gcadd.models.given import Given
from gcadd.models.properties import PROPERTIES, measured_as
from gcadd.models.resolver import answer
from gcadd.models.subject import Subject, read_subject
from gcadd.reading import read
from gcadd.structure.compound import Compound

_SHORTLIST = 60  # compounds picked by fingerprint, beyond those asked for, and then compared in full


_ODD = Caution.of(
    "odd", "The measurement lies far outside the estimate's interval. One of them is wrong: check the source."
)


class Measurement(NamedTuple):
    """A measured value. `predicted` is what the fitted model gave with this compound left out.

    `fitted_to` says that the shipped model was fitted to this measurement, so agreement is no test of it.
    `same_isomer` is False if it is of another stereoisomer or isotopologue than the one asked for.
    """

    property: str
    value: float
    unit: str
    name: str
    smiles: str
    source: str
    citation: str
    predicted: float | None
    error: float | None
    fitted_to: bool
    same_isomer: bool = True


class Neighbour(NamedTuple):
    similarity: float
    measurement: Measurement


def measurements(smiles: str) -> dict[str, Measurement]:
    """What our data holds for this compound, by property id, and for its stereoisomers and isotopologues.

    >>> round(measurements("O")["boiling_point"].value)
    373
    """
    return measurements_of(read(smiles).compound)


def measurements_of(compound: Compound) -> dict[str, Measurement]:
    number = store.compound_number(compound.key)
    return (
        {} if number is None else {i: one for i in PROPERTIES if (one := _measurement(i, number, compound))}
    )


def measurement_beside(subject: Subject, result: Estimate) -> tuple[Estimate, bool] | None:
    """What our data hold at an estimate's conditions, and whether that is of this very stereoisomer."""
    property_id = result.property
    if not result.spec.theme or result.model in ("given", "measured") or property_id not in PROPERTIES:
        return None
    can_move = property_id in FOLLOW_TEMPERATURE or property_id == "boiling_point"
    if can_move and result.conditions != PROPERTIES[property_id].conditions:
        found = answer(subject.shared(_with_measurements), property_id, "fitted")
        return (found, True) if found.model == "measured" and found.value is not None else None
    own_id, factor = measured_as(property_id)
    number = store.compound_number(subject.compound.key)
    one = None if number is None else _measurement(own_id, number, subject.compound)
    if one is None:
        return None
    source = one.source if one.same_isomer else f"{one.name or 'another isomer'}; {one.source}"
    value = factor * one.value
    is_odd = result.value is not None and abs(value - result.value) > 2 * result.half_width > 0
    found = Estimate(
        result.spec, "measured", value, value, value, source=f"measured ({source})", warnings=(_ODD,) * is_odd
    )
    return found, one.same_isomer


def _with_measurements(subject: Subject) -> Subject:
    return subject.given_only(
        Given(temperature=subject.given.temperature, pressure=subject.given.pressure, measured=True)
    )


def similar(smiles: str, property_id: str, count: int = 5) -> list[Neighbour]:
    """The other compounds with this property measured that are most like this one, the closest first.

    A salt is compared with salts only. For polarizability, the measurements are refractivities.
    """
    if property_ids([property_id]) != [property_id]:
        raise UsageError(f"{property_id} is a theme", "Give one of its properties.")
    if not isinstance(count, int) or count < 1:
        raise UsageError(f"count cannot be {count!r}", "Give a whole number above zero.")
    measured_id = measured_as(property_id)[0]
    subject = read_subject(smiles)
    own_number, own_bits = store.compound_number(subject.compound.key), fingerprint(subject.groups)
    shortlist = nlargest(
        count + _SHORTLIST,
        [
            ((bits & own_bits).bit_count() / (bits | own_bits).bit_count(), number)
            for number, bits in store.fingerprints(measured_id, subject.compound.is_salt)
            if number != own_number
        ],
    )
    own = environments(subject.compound, subject.groups)
    others = {number: read_subject(store.key_at(number)) for _, number in shortlist}
    scored = [(similarity(own, environments(o.compound, o.groups)), number) for number, o in others.items()]
    return [
        Neighbour(score, found)
        for score, number in nlargest(count, scored)
        if (found := _measurement(measured_id, number))
    ]


def _measurement(property_id: str, number: int, asked: Compound | None = None) -> Measurement | None:
    row = store.measured_row(property_id, number)
    if row is None:
        return None
    compound = store.compound_at(number)
    source, citation = store.sources()[row.source]
    return Measurement(
        property_id,
        row.value,
        PROPERTIES[property_id].unit,
        row.name or compound.name,
        store.key_at(number),
        source,
        citation,
        row.predicted,
        None if row.predicted is None else row.predicted - row.value,
        fitted_to=row.predicted is not None,
        same_isomer=asked is None or is_same(asked, row.isomer, property_id),
    )
