"""The kinds of route to a property. `properties.py` gives each property its own, and `resolver.py` picks."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from gcadd.evidence import store
from gcadd.models.estimate import Estimate, Inputs
from gcadd.models.fitted.estimates import fitted_estimate
from gcadd.models.fitted.shipped import prefers_published
from gcadd.models.published.sums import published_estimate
from gcadd.models.spec import Property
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
    return (text for one in inputs.values() if one.estimate for text in one.estimate.warnings)


class Formula(NamedTuple):
    """A route through other properties: `inputs` has their ids by the symbols of `text`.

    `work` gives the value and its interval. The resolver adds the inputs and the warnings that are
    `passed_on` from them and, unless `work` names a model, that of the first input. A formula that is
    `for_given` serves `auto` only when the user has given something that it uses. A `factor` says that it
    is a plain multiple of its input, whose table and measurements are then its own.
    """

    text: str
    work: Work
    inputs: Mapping[str, str]
    models: tuple[str, ...] = MODELS
    passed_on: Callable[[Inputs], Iterable[str]] = _their_warnings
    for_given: bool = False
    factor: float | None = None


Route = Source | Formula


def formula(text: str, function: Callable[..., float], **inputs: str) -> Formula:
    """From a plain function of the inputs' values, in their order. Their errors count as independent."""

    def work(_: Subject, spec: Property, known: Inputs) -> Estimate:
        values = [one.value for one in known.values()]
        value = function(*values)
        falls, rises = [], []
        for place, one in enumerate(known.values()):
            ends = (one.estimate.low, one.estimate.high) if one.estimate else ()
            shifts = [function(*values[:place], end, *values[place + 1 :]) - value for end in ends]
            falls.append(min([0.0, *shifts]))
            rises.append(max([0.0, *shifts]))
        return Estimate(spec, "", value, value - math.hypot(*falls), value + math.hypot(*rises))

    return Formula(text, work, inputs)


def multiple(symbol: str, factor: float, **of: str) -> Formula:
    """A property in proportion to another, term by term."""
    plain = formula(f"{symbol} = {factor} {''.join(of)}", lambda value: factor * value, **of)

    def work(subject: Subject, spec: Property, known: Inputs) -> Estimate:
        scaled = plain.work(subject, spec, known)
        (whole,) = (one.estimate for one in known.values() if one.estimate)
        return Estimate(
            spec, "", scaled.value, scaled.low, scaled.high,
            terms=lambda: (t._replace(contribution=factor * (t.contribution or 0.0)) for t in whole.terms),
            paper_error=whole.paper_error and factor * whole.paper_error,
        )  # fmt: skip

    return plain._replace(work=work, factor=factor)


def given(argument: str, convert: Callable[[float], float] = float) -> Source:
    """From an argument of `predict`: a number, or a mapping by the property's id."""

    def estimate(subject: Subject, spec: Property) -> Estimate | None:
        found = getattr(subject.given, argument)
        number = found.get(spec.id) if isinstance(found, Mapping) else found
        return None if number is None else Estimate(spec, "given", *[convert(number)] * 3)

    return Source("given", estimate, uses=(argument,))


def _measured(subject: Subject, spec: Property) -> Estimate | None:
    row = store.measured_row(spec.id, store.compound_number(subject.compound.key))
    if row is None:
        return None
    source = f"measured {spec.name.lower()} ({store.sources()[row.source][0]})"
    return Estimate(spec, "measured", row.value, row.value, row.value, source=source)


def _published_if_better(subject: Subject, spec: Property) -> Estimate | None:
    if not prefers_published(subject, spec.id):
        return None
    result = published_estimate(subject, spec)
    return None if result.value is None or result.warnings else result


MEASURED = Source("measured", _measured, ("measured",))
FITTED = Source("fitted", fitted_estimate, ("auto", "fitted"))
PUBLISHED = Source("published", published_estimate, ("published",))
PUBLISHED_IF_BETTER = Source("published", _published_if_better, ("auto",))
