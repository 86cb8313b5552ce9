"""Pick the route to a property, work each value out once, and carry inputs through formulas."""

from functools import cache, partial

from gcadd.models.cross_checks import cross_check
from gcadd.models.estimate import Estimate, Input
from gcadd.models.properties import MOLAR_MASS, ROUTES, SPECS
from gcadd.models.routes import Formula, Route
from gcadd.models.spec import Property
from gcadd.models.subject import Subject

_NO_ROUTE = {
    "published": "The papers have no model of this property.",
    "volume": "The volume route gives only the refractivity.",
    "measured": "Our data have no measurement of this.",
}


def estimate(subject: Subject, property_id: str, model: str = "auto") -> Estimate:
    key = (property_id, model)
    if key not in subject.estimates:
        subject.estimates[key] = result = _resolve(subject, SPECS[property_id], model)
        if result.value is not None and result.model != "given":
            result.cross_check = partial(cross_check, subject, estimate)
    return subject.estimates[key]


@cache
def routes_of(property_id: str, model: str) -> tuple[Route, ...]:
    return tuple(route for route in ROUTES.get(property_id, ()) if model in route.models)


def arguments_used(routes: tuple[Route, ...], model: str) -> set[str]:
    """The arguments of `predict` that these routes can use, themselves or through their inputs."""
    used: set[str] = set()
    for route in routes:
        if isinstance(route, Formula):
            used.update(*(arguments_used(routes_of(i, model), model) for i in route.inputs.values()))
        else:
            used.update(route.uses)
    return used


def _resolve(subject: Subject, spec: Property, model: str) -> Estimate:
    if subject.compound.is_salt and not spec.for_salts:
        return Estimate(spec, model, reason="This property is estimated for neutral compounds, not salts.")
    for route in routes_of(spec.id, model):
        if not isinstance(route, Formula):
            if result := route.estimate(subject, spec):
                return result
        elif not (route.for_given and model == "auto") or _is_given(subject, route):
            return _work_out(subject, spec, route, model)
    return Estimate(spec, model, reason=_NO_ROUTE[model])


def _is_given(subject: Subject, route: Route) -> bool:
    return any(name in arguments_used((route,), "auto") for name in subject.given.names())


def _work_out(subject: Subject, spec: Property, route: Formula, model: str) -> Estimate:
    needed = {symbol: estimate(subject, i, model) for symbol, i in route.inputs.items() if i != MOLAR_MASS}
    first = next(iter(needed.values()))
    for one in needed.values():
        if one.reason == _NO_ROUTE.get(model, ""):
            reason = f"This model needs a measured {one.spec.name.lower()} for the {spec.name.lower()}."
            return Estimate(spec, model, reason=reason)
    if lacking := [one for one in needed.values() if one.value is None]:
        return Estimate(spec, first.model, reason=lacking[0].reason)
    inputs = {
        symbol: needed[symbol].as_input(symbol)
        if symbol in needed
        else Input(symbol, subject.compound.molar_mass, "g/mol", "formula")
        for symbol in route.inputs
    }
    result = route.work(subject, spec, inputs)
    result.model = result.source = result.model or first.model
    if result.value is not None:
        result.formula, result.inputs = route.text, tuple(inputs.values())
        result.warn(partial(route.passed_on, inputs))
    return result
