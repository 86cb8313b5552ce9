"""The arguments that all doors share, checked once: conditions, and what is already known."""

import math
from collections.abc import Iterable, Mapping, Sequence

from gcadd.errors import UsageError
from gcadd.models.given import NOTHING_GIVEN, PRESSURES, Given, Point, check_number, check_temperature
from gcadd.models.pins import BOILING, PRESSURE
from gcadd.models.properties import CURVES, PROPERTIES
from gcadd.models.spec import ATMOSPHERE, ROOM
from gcadd.units import read_pressure, read_temperature

Known = Mapping[str, float | Sequence[float] | Sequence[Sequence[float]]]

FOLLOW_TEMPERATURE = {property_id: curve.room for (property_id, _), curve in CURVES.items()}


def check_arguments(
    given: Given = NOTHING_GIVEN,
    *,
    temperature: float | None = None,
    pressure: float | None = None,
    known: Known | None = None,
    measured: bool = False,
    parent: bool = False,
) -> Given:
    if temperature is None and pressure is None and known is None and not (measured or parent):
        return given
    for name, switch in (("measured", measured), ("parent", parent)):
        if switch not in (True, False):
            raise UsageError(f"{name} cannot be {switch!r}", "Give True or False.")
    if known is not None and not isinstance(known, Mapping):
        raise UsageError("known must be a mapping", 'Give values by id, as in {"boiling_point": 351.4}.')
    points = {property_id: _points(property_id, found) for property_id, found in (known or {}).items()}
    # Beside the newer arguments, these two are points of their curves like any other.
    log_pressure = None if given.vapor_pressure is None else math.log10(given.vapor_pressure)
    if points or measured or temperature is not None or pressure is not None:
        for property_id, value in (("density", given.density), (PRESSURE, log_pressure)):
            if value is not None:
                points[property_id] = (*points.get(property_id, ()), (value, None))
    _check_order(points)
    return given._replace(
        temperature=None if temperature is None else check_temperature(temperature),
        pressure=None if pressure is None else check_number("pressure", pressure, *PRESSURES),
        known=points,
        measured=bool(measured),
        parent=bool(parent),
    )


def _points(property_id: str, found: object) -> tuple[Point, ...]:
    if property_id not in PROPERTIES:
        raise UsageError(
            f"There is no property {property_id!r} to know", f"Choose from {', '.join(PROPERTIES)}."
        )
    spec = PROPERTIES[property_id]
    name, unit = (
        f"The known {property_id}",
        f"as log10 of {spec.unit or 'it'}" if spec.logarithm else spec.unit,
    )
    if not isinstance(found, tuple | list):
        return ((check_number(name, found, *spec.span, unit), None),)
    pairs = found if found and isinstance(found[0], tuple | list) else [found]
    if any(not isinstance(pair, tuple | list) or len(pair) != 2 for pair in pairs):
        raise UsageError(f"{name} cannot be {found!r}", "Give a number, or (value, temperature in K).")
    points: list[Point] = []
    for value, at in pairs:
        if property_id == BOILING:
            own, at = ATMOSPHERE, check_number("The pressure of a boiling point", at, *PRESSURES)
        else:
            own, at = FOLLOW_TEMPERATURE.get(property_id, ROOM), check_temperature(at)
        if at != own and property_id not in (*FOLLOW_TEMPERATURE, BOILING):
            raise UsageError(
                f"{property_id} does not follow the temperature",
                f"Give its value alone, for its own conditions: {spec.conditions}.",
            )
        points.append((check_number(name, value, *spec.span, unit), None if at == own else at))
    return tuple(points)


def _check_order(known: Mapping[str, tuple[Point, ...]]) -> None:
    for property_id, points in known.items():
        if len({at for _, at in points}) < len(points):
            raise UsageError(f"Two values of {property_id} were given for the same conditions", "Give one.")
    curve = [(at or ROOM, value) for value, at in known.get(PRESSURE, ())]
    curve = sorted(curve + [(value, math.log10(at or ATMOSPHERE)) for value, at in known.get(BOILING, ())])
    if any(a[0] == b[0] or a[1] >= b[1] for a, b in zip(curve, curve[1:], strict=False)):  # noqa: RUF007
        raise UsageError(
            "The known vapour pressures and boiling points contradict each other",
            "A vapour pressure rises with temperature. Give it as log10 of Pa, and temperatures in K.",
        )
    critical = known.get("critical_temperature")
    if critical and curve and curve[-1][0] >= critical[0][0]:
        raise UsageError("A known boiling point or vapour pressure lies above the known critical temperature")


def read_known(texts: Iterable[str]) -> dict[str, list[tuple[float, float]]]:
    """From `boiling_point=78C`, `boiling_point=52C@100mmHg` or `log_viscosity=0.08@20C`."""
    known: dict[str, list[tuple[float, float]]] = {}
    for text in texts:
        name, _, rest = (part.strip() for part in text.partition("="))
        written, _, where = rest.partition("@")
        try:
            is_temperature = name in PROPERTIES and PROPERTIES[name].unit == "K"
            value = read_temperature(written) if is_temperature and rest else float(written.replace("−", "-"))
        except ValueError:
            hint = "Write ID=VALUE or ID=VALUE@TEMPERATURE, as in boiling_point=78C or density=0.79@20C."
            raise UsageError(f"{text[:60]!r} is not a known value", hint) from None
        own = ATMOSPHERE if name == BOILING else FOLLOW_TEMPERATURE.get(name, ROOM)
        at = (read_pressure if name == BOILING else read_temperature)(where) if where else own
        known.setdefault(name, []).append((value, at))
    return known
