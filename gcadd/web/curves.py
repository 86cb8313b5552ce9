"""A property's curve for a plot, in the visitor's units. Needs the evidence pack."""

from typing import Any

from gcadd.api import curve_of
from gcadd.curve_tables import liquid_range, steps
from gcadd.display import Units, scale_of
from gcadd.models.pins import curve_pins
from gcadd.models.properties import CURVES, PROPERTIES
from gcadd.models.pure_liquid import with_measurements
from gcadd.models.resolver import estimate
from gcadd.models.state import transitions
from gcadd.models.subject import Subject

_POINTS = 40
_SUPERCOOLED = 20.0  # K that a plot starts below the melting point


def plotted_temperatures(subject: Subject, property_id: str) -> list[float]:
    first, last = liquid_range(subject, property_id)
    if property_id != "heat_capacity_gas":
        chosen = subject.given.temperature or first
        first, last = (
            max(50.0, min(first - _SUPERCOOLED, 10 * (chosen // 10))),
            max(last, min(chosen, last + 100)),
        )
    return steps(first, last, rows=_POINTS)


def axes_data(property_id: str, units: Units) -> dict[str, Any]:
    scale = scale_of(PROPERTIES[property_id], units)
    return {
        "xTitle": f"Temperature ({units.temperature})",
        "yTitle": f"{scale.name} ({scale.unit})" if scale.unit else scale.name,
        "logarithmic": scale.is_plain,
    }


def curve_data(subject: Subject, property_id: str, model: str, units: Units) -> dict[str, Any]:
    """`points` are temperature, value, low and high. `marks` are the transitions inside their range."""
    x, y = (scale_of(PROPERTIES[i], units).convert for i in ("boiling_point", property_id))
    temperatures = plotted_temperatures(subject, property_id)
    room = CURVES[property_id, subject.compound.is_salt].room
    found = () if property_id == "heat_capacity_gas" else transitions(subject, estimate)
    return {
        "points": [
            [x(temperature), y(one.value), y(one.low), y(one.high)]
            for temperature, one in zip(
                temperatures, curve_of(subject, property_id, temperatures, model), strict=True
            )
            if one.value is not None and one.low is not None and one.high is not None
        ],
        "measured": [
            [x(pin.at or room), y(pin.value)]
            for pin in curve_pins(subject.shared(with_measurements), property_id, room)
        ],
        "marks": [
            {"x": x(one.temperature), "label": f"{one.origin} {one.name}".capitalize()}
            for one in found
            if one and temperatures[0] <= one.temperature <= temperatures[-1]
        ],
    }
