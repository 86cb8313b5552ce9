"""The values that take an estimate's place: what the user knows and, if asked for, what our data hold."""

import math
from typing import NamedTuple

from gcadd.evidence import store
from gcadd.evidence.isomers import is_same
from gcadd.models.spec import ATMOSPHERE
from gcadd.models.subject import Subject

PRESSURE, BOILING = "log_vapor_pressure", "boiling_point"
LOG_ATMOSPHERE = math.log10(ATMOSPHERE)

# Each of these follows from the others, so the user's value for one outranks our measurements of all.
_BOUND_TOGETHER = (
    {PRESSURE, BOILING},
    {"enthalpy_fusion", "entropy_fusion"},
    {*(f"enthalpy_formation_{phase}" for phase in ("gas", "liquid", "solid"))}
    | {"enthalpy_combustion", "gibbs_formation_gas"},
)
_TOO_NEAR = 15.0  # K: two sources' points this close would put a kink in the curve


class Pin(NamedTuple):
    """`model` is "given" or "measured". `at` is None at the property's own conditions."""

    value: float
    at: float | None
    model: str
    source: str


def pin(subject: Subject, property_id: str) -> Pin | None:
    """At the property's own conditions."""
    return next((one for one in pins(subject, property_id) if one.at is None), None)


def pins(subject: Subject, property_id: str) -> list[Pin]:
    known = subject.given.known
    if property_id in known:
        return [Pin(value, at, "given", "given") for value, at in known[property_id]]
    outranked = known and any(property_id in ids and not ids.isdisjoint(known) for ids in _BOUND_TOGETHER)
    return measured_pins(subject, property_id) if subject.given.measured and not outranked else []


def measured_pins(subject: Subject, property_id: str) -> list[Pin]:
    """Those of this very stereoisomer."""
    compound, found = subject.compound, []
    number = store.compound_number(compound.key)
    if (row := store.measured_row(property_id, number)) and is_same(compound, row.isomer, property_id):
        found.append(Pin(row.value, None, "measured", _credit(row.source)))
    if (curve := store.measured_curve(property_id, number)) and is_same(compound, curve.isomer, property_id):
        found += [Pin(value, at, "measured", _credit(curve.source)) for at, value in curve.points]
    return found


def _credit(source: str) -> str:
    return f"measured ({store.sources()[source][0]})"


def curve_pins(subject: Subject, property_id: str, room: float) -> list[Pin]:
    """Each with its temperature, coldest first. A boiling point is a point of the vapour pressure's curve."""
    found = pins(subject, property_id)
    single = [one._replace(at=room) for one in found if one.at is None]
    if property_id == PRESSURE:
        single += [
            one._replace(value=math.log10(one.at or ATMOSPHERE), at=one.value)
            for one in pins(subject, BOILING)
        ]
    taken = [one.at or room for one in single]
    single += [
        one
        for one in found
        if one.at and (one.model == "given" or all(abs(one.at - other) > _TOO_NEAR for other in taken))
    ]
    ordered = sorted(single, key=lambda one: one.at or room)
    if property_id == PRESSURE:  # two sources may disagree on the order
        ordered = [one for i, one in enumerate(ordered) if all(one.value > o.value for o in ordered[:i])]
    return ordered
