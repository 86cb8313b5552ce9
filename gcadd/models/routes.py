"""The kinds of route to a property. `properties.py` gives each property its own, and `resolver.py` picks."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from gcadd.models.estimate import Estimate, Inputs, NoValueError
from gcadd.models.fitted.estimates import fitted_estimate
from gcadd.models.fitted.shipped import formula_factor, prefers_published, shipped_model, table_name
from gcadd.models.pins import pin
from gcadd.models.published.sums import has_all_groups, published_estimate
from gcadd.models.spec import ROOM, Property
from gcadd.models.state import Ask
from gcadd.models.subject import Subject

MODELS = ("auto", "fitted", "published", "volume")
Work = Callable[[Subject, Property, Inputs], Estimate]


class Source(NamedTuple):
    """A route that needs no other property. Its `estimate` gives None to leave the answer to the next.

    It serves the named `models`, and `uses` these arguments of `predict`.
    """

    kind: str
    estimate: Callable[[Subject, Property], Estimate | None]
    models: tuple[str, ...] = MODELS
    uses: tuple[str, ...] = ()


def _their_warnings(inputs: Inputs) -> Iterable[str]:
    return (text for one in inputs.values() if one.estimate for text in one.estimate.own_warnings)


class Formula(NamedTuple):
    """A route through other properties: `inputs` has their ids by the symbols of `text`.

    `work` gives the value and its interval. The resolver adds the inputs and the warnings that are
    `passed_on` from them and, unless `work` names a model, that of the first estimated input. A formula that
    is `for_given` serves `auto` only when the user has given something that it uses, and any serves only
    `when` its test says so. A `factor` says that it is a plain multiple of its input, whose table and
    measurements are then its own.
    """

    text: str
    work: Work
    inputs: Mapping[str, str]
    models: tuple[str, ...] = MODELS
    passed_on: Callable[[Inputs], Iterable[str]] = _their_warnings
    for_given: bool = False
    factor: float | None = None
    when: Callable[[Subject, Ask], bool] | None = None


class Limit(NamedTuple):
    """What physics asks of a fitted value, given other properties. `hold` gives the estimate that obeys."""

    hold: Callable[[Estimate, Inputs], Estimate]
    inputs: Mapping[str, str]


class Curve(NamedTuple):
    """How a property follows the temperature, from any one point of it.

    `function` takes T, the point's T₀ and value, and the values of the `inputs` in their order. With `bare`,
    those are the plain estimates whatever else is known. An input named by `follows` is passed twice, at T
    and at T₀. A gas has no liquid at `room`, so its point is at its boiling point, from `for_gas`.
    """

    text: str
    function: Callable[..., float]
    inputs: Mapping[str, str]
    room: float = ROOM
    salts: bool = False
    bare: bool = False
    follows: str = ""
    for_gas: Formula | None = None


Route = Source | Formula
Entry = Route | Limit | Curve


def formula(text: str, function: Callable[..., float], **inputs: str) -> Formula:
    """From a plain function of the inputs' values, in their order, which may raise a `NoValueError`.

    Their errors are combined as if independent, and then scaled as validation found.
    """

    def work(subject: Subject, spec: Property, known: Inputs) -> Estimate:
        values = [one.value for one in known.values()]
        falls, rises = [], []
        factor = formula_factor(subject, spec.id)
        try:
            value = function(*values)
            for place, one in enumerate(known.values()):
                if one.estimate and one.estimate.model in ("given", "measured"):
                    factor = max(factor, 1.0)  # errors that cancelled no longer can
                ends = (one.estimate.low, one.estimate.high) if one.estimate else ()
                shifts = [function(*values[:place], end, *values[place + 1 :]) - value for end in ends]
                falls.append(min([0.0, *shifts]))
                rises.append(max([0.0, *shifts]))
        except NoValueError as refusal:
            return Estimate(spec, "", reason=str(refusal))
        low, high = value - factor * math.hypot(*falls), value + factor * math.hypot(*rises)
        if spec.span[0] > 0 < value:  # near a pole of the function, one end would run away
            low = max(low, value / 4)
            high = min(high, value * value / low) if high > value else value * value / low
        return Estimate(spec, "", value, max(low, min(value, spec.span[0])), high)

    return Formula(text, work, inputs)


def when_known(property_id: str, route: Formula) -> Formula:
    """For the way back through a formula, from a value that the user or our data supply."""

    def is_known(subject: Subject, _: Ask) -> bool:
        return bool(subject.given.known or subject.given.measured) and pin(subject, property_id) is not None

    return route._replace(when=is_known)


def multiple(symbol: str, factor: float, **of: str) -> Formula:
    """A property in proportion to another, term by term."""

    def work(subject: Subject, spec: Property, known: Inputs) -> Estimate:
        (whole,) = (one.estimate for one in known.values() if one.estimate)
        return Estimate(
            spec, "", *(factor * (number or 0.0) for number in (whole.value, whole.low, whole.high)),
            terms=lambda: (t._replace(contribution=factor * (t.contribution or 0.0)) for t in whole.terms),
            paper_error=whole.paper_error and factor * whole.paper_error,
        )  # fmt: skip

    return Formula(f"{symbol} = {factor} {''.join(of)}", work, of, factor=factor)


def given(argument: str, convert: Callable[[float], float] = float) -> Source:
    """From an argument of `predict`: a number, or a mapping by the property's id."""

    def estimate(subject: Subject, spec: Property) -> Estimate | None:
        found = getattr(subject.given, argument)
        number = found.get(spec.id) if isinstance(found, Mapping) else found
        return None if number is None else Estimate(spec, "given", *[convert(number)] * 3)

    return Source("given", estimate, uses=(argument,))


def _within_range(subject: Subject, spec: Property) -> Estimate:
    result = fitted_estimate(subject, spec)
    domain = shipped_model(table_name(spec.id, subject.compound.is_salt)).domain
    if result.value is None or domain.lowest <= result.value <= domain.highest:
        return result
    return result.moved_to(min(max(result.value, domain.lowest), domain.highest), "the measured range")


def _published_if_better(subject: Subject, spec: Property) -> Estimate | None:
    if not (prefers_published(subject, spec.id) and has_all_groups(subject, spec.id)):
        return None
    result = published_estimate(subject, spec)
    return None if result.value is None or result.warnings else result


SHAPE = Source("fitted", _within_range, ("auto", "fitted"))  # a curve is sound only within what was measured
FITTED = Source("fitted", fitted_estimate, ("auto", "fitted"))
PUBLISHED = Source("published", published_estimate, ("published",))
PUBLISHED_IF_BETTER = Source("published", _published_if_better, ("auto",))
