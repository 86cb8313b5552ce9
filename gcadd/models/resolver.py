"""Pick the route to a property, work each value out once, and carry it through formulas and along curves."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import cache, partial

from gcadd.models import pins
from gcadd.models.cross_checks import cross_check
from gcadd.models.derived import vapor
from gcadd.models.estimate import Estimate, Input, Inputs, NoValueError
from gcadd.models.fitted.shipped import curve_weights
from gcadd.models.line import Anchor, Line
from gcadd.models.pins import BOILING, LOG_ATMOSPHERE, PRESSURE, Pin
from gcadd.models.properties import CURVES, LIMITS, MOLAR_MASS, ROUTES, SPECS, applies_to
from gcadd.models.routes import FITTED, Curve, Formula, Route
from gcadd.models.spec import ATMOSPHERE, Property, in_sentence
from gcadd.models.subject import Subject

_NO_ROUTE = {
    "published": "The papers have no model of this property.",
    "volume": "The volume route gives only the refractivity.",
}
_OTHER_KIND = {
    True: "This property is estimated for neutral compounds, not salts.",
    False: "This property is estimated for salts, not neutral compounds.",
}
_GAS_ERROR = 0.25  # half the interval of corresponding states, relative or in the logarithm


def answer(subject: Subject, property_id: str, model: str = "auto") -> Estimate:
    """At the temperature and pressure that were asked for, if the property follows them."""
    given = subject.given
    if given.temperature is not None and (property_id, subject.compound.is_salt) in CURVES:
        return estimate_at(subject, property_id, given.temperature, model)
    if given.pressure is not None and property_id == BOILING:
        return boiling_at(subject, given.pressure, model)
    return estimate(subject, property_id, model)


def estimate(subject: Subject, property_id: str, model: str = "auto") -> Estimate:
    """At the property's own conditions."""
    key = (property_id, model)
    if key not in subject.estimates:
        subject.estimates[key] = _checked(subject, _resolve(subject, SPECS[property_id], model))
    return subject.estimates[key]


def estimate_at(subject: Subject, property_id: str, temperature: float, model: str = "auto") -> Estimate:
    """For a property that has a curve."""
    line = line_of(subject, property_id, model)
    if isinstance(line, Line):
        for anchor in line.anchors:
            if anchor.temperature == temperature == line.curve.room:
                return estimate(subject, property_id, model)
    return _checked(subject, _on_line(subject, _spec_at(SPECS[property_id], temperature), line, temperature))


def boiling_at(subject: Subject, pressure: float, model: str = "auto") -> Estimate:
    if pressure == ATMOSPHERE or subject.compound.is_salt:
        return estimate(subject, BOILING, model)
    spec = SPECS[BOILING]._replace(conditions=f"{pressure:g} Pa")
    return _checked(subject, _boiling(subject, spec, line_of(subject, PRESSURE, model), pressure))


@cache
def routes_of(property_id: str, model: str) -> tuple[Route, ...]:
    return tuple(route for route in ROUTES.get(property_id, ()) if model in route.models)


def arguments_used(routes: tuple[Route, ...], model: str) -> set[str]:
    """The arguments of `predict` that these routes can use, themselves or through their inputs."""
    used: set[str] = set()
    for route in routes:
        if not isinstance(route, Formula):
            used.update(route.uses)
        elif not route.when:
            used.update(*(arguments_used(routes_of(i, model), model) for i in route.inputs.values()))
    return used


def ids_behind(ids: Iterable[str], is_salt: bool) -> set[str]:
    """These properties, and all that their formulas, limits and curves can take as inputs."""
    needed = list(ids)
    for name in needed:
        curve = CURVES.get((name, is_salt))
        steps = (
            *(route for route in ROUTES.get(name, ()) if isinstance(route, Formula)),
            LIMITS.get(name),
            curve,
        )
        inputs = [i for step in steps if step for i in step.inputs.values()]
        inputs += [curve.follows] if curve and curve.follows else [PRESSURE] * (name == BOILING)
        needed += [i for i in inputs if i not in needed]
    return set(needed)


def _checked(subject: Subject, result: Estimate) -> Estimate:
    if result.value is not None and result.model not in ("given", "exact"):
        result.cross_check = subject.shared(_checker)
    return result


def _checker(subject: Subject) -> Callable[[Estimate], Iterable[str]]:
    return partial(cross_check, subject, estimate)


def _resolve(subject: Subject, spec: Property, model: str) -> Estimate:
    is_salt = subject.compound.is_salt
    if not applies_to(spec, is_salt):
        return Estimate(spec, model, reason=_OTHER_KIND[is_salt])
    if (subject.given.known or subject.given.measured) and (result := _pinned(subject, spec, model)):
        return result
    for route in routes_of(spec.id, model):
        if not isinstance(route, Formula):
            if result := route.estimate(subject, spec):
                return _limited(subject, result, model) if route is FITTED and spec.id in LIMITS else result
        elif _serves(subject, route, model):
            return _work_out(subject, spec, route, model)
    return Estimate(spec, model, reason=_NO_ROUTE[model])


def _serves(subject: Subject, route: Formula, model: str) -> bool:
    if route.for_given and model == "auto":
        return any(name in arguments_used((route,), "auto") for name in subject.given.names())
    return not route.when or route.when(subject, estimate)


def _inputs(subject: Subject, ids: Mapping[str, str], model: str) -> Inputs | Estimate:
    """By symbol, or else the first that has no value."""
    inputs = {}
    for symbol, property_id in ids.items():
        if property_id == MOLAR_MASS:
            inputs[symbol] = Input(symbol, subject.compound.molar_mass, "g/mol", "formula")
        elif (one := estimate(subject, property_id, model)).value is None:
            return one
        else:
            inputs[symbol] = one.as_input(symbol)
    return inputs


def _limited(subject: Subject, result: Estimate, model: str) -> Estimate:
    limit = LIMITS[result.property]
    inputs = _inputs(subject, limit.inputs, model)
    return result if result.value is None or isinstance(inputs, Estimate) else limit.hold(result, inputs)


def _work_out(subject: Subject, spec: Property, route: Formula, model: str) -> Estimate:
    inputs = _inputs(subject, route.inputs, model)
    if isinstance(inputs, Estimate):
        reason = inputs.reason
        if reason == _NO_ROUTE.get(model) and any(
            "density" in r.uses for r in ROUTES[inputs.property] if not isinstance(r, Formula)
        ):
            reason = f"This model needs a measured {in_sentence(inputs.spec)} for the {in_sentence(spec)}."
        return Estimate(spec, inputs.model, reason=reason)
    result = route.work(subject, spec, inputs)
    result.model = result.source = result.model or _model_of([one.estimate for one in inputs.values()])
    if result.value is not None:
        result.formula, result.inputs = route.text, tuple(inputs.values())
        result.warn(partial(route.passed_on, inputs))
    return result


def _model_of(estimates: list[Estimate | None]) -> str:
    """That of the first estimated one. A value is measured or given only if all that it rests on is."""
    models = [one.model for one in estimates if one and one.model != "exact"]
    return next((m for m in models if m not in ("given", "measured")), models[0] if models else "fitted")


def _exactly(spec: Property, pin: Pin) -> Estimate:
    return Estimate(spec, pin.model, pin.value, pin.value, pin.value, source=pin.source)


def _pinned(subject: Subject, spec: Property, model: str) -> Estimate | None:
    """The known value or, if a point of its curve is known, the value that this leads to."""
    if pin := pins.pin(subject, spec.id):
        return _exactly(spec, pin)
    along = PRESSURE if spec.id == BOILING else spec.id
    curve = CURVES.get((along, subject.compound.is_salt))
    if not curve or not pins.curve_pins(subject, along, curve.room):
        return None
    line = line_of(subject, along, model)
    if spec.id == BOILING:
        result = _boiling(subject, spec, line, ATMOSPHERE)
    else:
        result = _on_line(subject, spec, line, curve.room)
    return result if result.value is not None or not subject.given.measured else None


def _spec_at(spec: Property, temperature: float) -> Property:
    if spec.conditions.startswith("ideal gas"):
        return spec._replace(conditions=f"ideal gas, {temperature:g} K")
    return spec._replace(conditions=f"liquid, {temperature:g} K", liquid_at=temperature)


def line_of(subject: Subject, property_id: str, model: str = "auto") -> Line | Estimate:
    """The curve, or an estimate with the reason why there is none."""
    key = (property_id, model)
    if key not in subject.lines:
        subject.lines[key] = _line(subject, SPECS[property_id], model)
    line: Line | Estimate = subject.lines[key]
    return line


def _line(subject: Subject, spec: Property, model: str) -> Line | Estimate:
    curve = CURVES[spec.id, subject.compound.is_salt]
    is_informed = subject.given.known or subject.given.measured or subject.given.names()
    inputs = _inputs(
        subject.shared(Subject.given_only) if is_informed and curve.bare else subject, curve.inputs, "auto"
    )
    if isinstance(inputs, Estimate):
        return inputs
    anchors = [
        Anchor(pin.at or curve.room, _exactly(_spec_at(spec, pin.at or curve.room), pin))
        for pin in pins.curve_pins(subject, spec.id, curve.room)
    ] or _own_anchors(subject, spec, curve, model)
    if lacking := [anchor.estimate for anchor in anchors if anchor.estimate.value is None]:
        return lacking[0]
    if spec.id == PRESSURE:
        anchors += _critical_anchor(subject, spec, anchors[-1])
    elif "Tc" in inputs and not (
        anchors := [a for a in anchors if a.temperature < 0.98 * inputs["Tc"].value]
    ):
        return Estimate(spec, model, reason="No point of the liquid is known below its critical temperature.")
    leader = line_of(subject, curve.follows, "auto") if curve.follows else None
    if isinstance(leader, Estimate):
        return leader
    return Line(curve, inputs, anchors, curve_weights(subject, spec.id), leader.value if leader else None)


def _own_anchors(subject: Subject, spec: Property, curve: Curve, model: str) -> list[Anchor]:
    at_room = Anchor(curve.room, estimate(subject, spec.id, model))
    if not (curve.for_gas or spec.id == PRESSURE) or at_room.estimate.reason == _NO_ROUTE.get(model, ""):
        return [at_room]
    boiling = estimate(subject, BOILING)
    if boiling.value is None or (curve.for_gas and boiling.value >= vapor.GAS_BELOW):
        return [at_room]
    at_boiling = _spec_at(spec, boiling.value)
    if curve.for_gas:
        result = _work_out(subject, at_boiling, curve.for_gas, "auto")
        if result.value is not None:
            spread = math.hypot(result.half_width, _GAS_ERROR * (1 if spec.logarithm else result.value))
            result.low, result.high = result.value - spread, result.value + spread
        return [Anchor(boiling.value, result)]
    # The boiling point's interval, as that of the pressure there. Trouton's rule gives the slope.
    spread = 5.2 * boiling.half_width / boiling.value
    result = Estimate(
        at_boiling, boiling.model, LOG_ATMOSPHERE, LOG_ATMOSPHERE - spread, LOG_ATMOSPHERE + spread,
        warnings=lambda: boiling.warnings, formula="p = 1 atm at Tb", inputs=(boiling.as_input("Tb"),),
    )  # fmt: skip
    anchors = [Anchor(boiling.value, result), *[at_room] * (boiling.value >= vapor.GAS_BELOW)]
    return sorted(anchors, key=lambda anchor: anchor.temperature)


def _critical_anchor(subject: Subject, spec: Property, last: Anchor) -> list[Anchor]:
    """A known critical point ends the vapour pressure's curve."""
    pin = pins.pin(subject, "critical_temperature")
    pressure = estimate(subject, "critical_pressure")
    if not (pin and pressure.value and pressure.low and pressure.high):
        return []
    value, low, high = (math.log10(1e6 * one) for one in (pressure.value, pressure.low, pressure.high))
    end = Anchor(pin.value, Estimate(_spec_at(spec, pin.value), pressure.model, value, low, high))
    return [end] * (end.temperature > last.temperature and value > last.value)


def _on_line(subject: Subject, spec: Property, line: Line | Estimate, temperature: float) -> Estimate:
    if isinstance(line, Estimate):
        return Estimate(spec, line.model, reason=line.reason)
    anchors = [anchor for anchor, share in line.shares(temperature) if share]
    if len(anchors) == 1 and anchors[0].temperature == temperature and not anchors[0].estimate.half_width:
        own = anchors[0].estimate
        return Estimate(spec, own.model, own.value, own.low, own.high, source=own.source)
    model = _model_of([anchor.estimate for anchor in anchors])
    # Between two measured points a value counts as measured, and beyond them it is an estimate again.
    source = anchors[0].estimate.source
    if model == "given" or (model == "measured" and len(anchors) == 1):
        model, source = "fitted", f"curve through a point that is {source}"
    if spec.liquid_at and not subject.compound.is_salt:
        critical = estimate(subject, "critical_temperature").value
        if critical and temperature >= critical:
            reason = f"There is no liquid at or above the critical temperature, {critical:.0f} K."
            return Estimate(spec, model, reason=reason)
    try:
        value, spread = line.value(temperature), line.half_width(temperature)
    except NoValueError as refusal:
        return Estimate(spec, model, reason=str(refusal))
    except (OverflowError, ValueError):
        return Estimate(spec, model, reason="The curve has no physical value at this temperature.")
    low = value * value / (4 * spread) if spec.span[0] > 0 and 2 * spread > value else value - spread
    return Estimate(
        spec, model, value, low, value + spread, formula=line.curve.text, inputs=line.as_inputs(temperature),
        warnings=lambda: dict.fromkeys(w for a in anchors for w in a.estimate.own_warnings), source=source,
    )  # fmt: skip


def _boiling(subject: Subject, spec: Property, line: Line | Estimate, pressure: float) -> Estimate:
    if isinstance(line, Estimate):
        return Estimate(spec, line.model, reason=line.reason)
    try:
        point = vapor.temperature_at(line.value, math.log10(pressure), line.anchors[-1].temperature)
    except NoValueError as refusal:
        return Estimate(spec, "fitted", reason=str(refusal))
    point = next((a.temperature for a in line.anchors if abs(a.temperature - point) < 1e-6), point)
    # At 1 atm the critical temperature rests on this very value, so it cannot be asked.
    at_point = SPECS[PRESSURE]._replace(liquid_at=None if pressure == ATMOSPHERE else point)
    there = _on_line(subject, at_point, line, point)
    if there.value is None:
        return Estimate(
            spec, there.model, reason="There is no boiling point at or above the critical pressure."
        )
    share = there.half_width / (point * (line.value(point + 0.01) - line.value(point)) / 0.01)
    return Estimate(
        spec, there.model, point, point / (1 + share), point * (1 + share), source=there.source,
        formula=f"The temperature at which the vapour pressure is p, by {line.curve.text}",
        inputs=(Input("p", pressure, "Pa", "given"), *there.inputs[1:]), warnings=lambda: there.warnings,
    )  # fmt: skip
