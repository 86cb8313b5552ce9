"""A fitted model: a table of contributions, and the sum over it."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from gcadd.groups.describe import CONSTANT
from gcadd.models.estimate import Estimate
from gcadd.models.fitted.breakdown import breakdown, derivation, kind_and_words
from gcadd.models.fitted.cautions import domain_warnings, refusal
from gcadd.models.fitted.features import EXTENDED, FEATURE_SETS, PAPERS, Features
from gcadd.models.fitted.form import Form
from gcadd.models.fitted.interval import RARE_BELOW, Doubts, Sum, half_width
from gcadd.models.fitted.parts import parts_of
from gcadd.models.properties import Property
from gcadd.models.subject import Subject

Entry = Sequence[Any]  # contribution, standard error or None, number of measured compounds


class Domain(NamedTuple):
    """What the measured compounds span. `positive` says that a value at or below zero is not physical."""

    neutral: int
    salts: int
    elements: Sequence[str]
    smallest: int
    largest: int
    lowest: float
    highest: float
    positive: bool = False
    anions: Sequence[str] = ()


class Row(NamedTuple):
    """A line of a model's table. `kind` is "constant", "group" or "correction"."""

    name: str
    kind: str
    description: str
    contribution: float
    standard_error: float | None
    support: int


class Model(NamedTuple):
    """`label` is what its estimates give as their model. `statistics` and `notes` are only for people.

    `undetermined` is for plain least squares: changes to the contributions that alter no measured
    compound's sum, so that the data cannot fix a sum which they do alter.
    """

    spec: Property
    terms: dict[str, Entry]
    domain: Domain
    interval: Doubts = Doubts()
    form: Form = Form()
    features: str = EXTENDED
    parts: Mapping[str, float] = {}
    statistics: Mapping[str, Any] = {}
    notes: str = ""
    label: str = "fitted"
    undetermined: Sequence[Mapping[str, float]] = ()

    def estimate(self, subject: Subject) -> Estimate:
        features = subject.shared(FEATURE_SETS[self.features].features)
        try:
            result = self.add_up(features)
        except (OverflowError, ZeroDivisionError):
            result = None
        spread = half_width(self.interval, result) if result else math.inf
        if result is None or not math.isfinite(spread) or (self.domain.positive and result.value <= 0):
            return refusal(self, subject, features)
        value = result.value
        low, high = self.bounds(value, spread)
        formula, inputs = derivation(self, subject, features, result)
        return Estimate(
            self.spec,
            self.label,
            value,
            low,
            high,
            terms=partial(breakdown, self, subject, features, result),
            warnings=partial(domain_warnings, self, subject, features, result),
            formula=formula,
            inputs=inputs,
        )

    def bounds(self, value: float, spread: float) -> tuple[float, float]:
        """Past half of a positive value, the lower bound bends so that it never reaches zero."""
        if self.domain.positive and 2 * spread > value > 0:
            return value * value / (4 * spread), value + spread
        return value - spread, value + spread

    def add_up(self, features: Features) -> Sum | None:
        """None if a group has no contribution, or the sum gives no real value."""
        lookup, domain = self.terms.get, self.domain
        total = thin = unseen = loose = 0.0
        least = domain.neutral + domain.salts
        for name, count in features.groups.items():
            entry = lookup(name)
            if entry is None:
                if self.features == PAPERS:
                    return None
                entry = (self.from_parts(name), None, 0)
            contribution, _, support = entry
            total += count * contribution
            if support < least:
                least = support
            thin += count * count / (support + 1)
            if not support:
                unseen += count * count
        for name, amount in features.corrections.items():
            entry = lookup(name)
            if entry is not None:
                total += amount * entry[0]
                loose += amount * amount / (entry[2] + 1)
        scale = self.form.scale(features)
        total = total * scale + self.constant
        outcome = self.form.value(total, features)
        if outcome is None:
            return None
        value, slope = outcome
        stretch = max(1.0, features.size / domain.largest)
        if not least:
            stretch *= 1 + len(self.foreign_elements(features))
        gain = (slope * scale) ** 2  # from the variance of a contribution to that of the value
        doubts = Doubts(
            base=1.0,
            value=value * value,
            total=gain / features.size,
            size=gain * features.size**2,
            bulk=gain * features.size**4,
            heteroatoms=gain * features.heteroatoms,
            smallness=features.size**-2,
            thin_groups=gain * thin,
            unseen_groups=gain * unseen,
            thin_corrections=gain * loose,
            rare=least < RARE_BELOW,
            salt=features.is_salt,
            new_anion=features.is_salt and bool(self.new_anions(features)),
        )
        return Sum(value, total, doubts, least, stretch)

    @property
    def constant(self) -> float:
        return float(self.terms[CONSTANT][0]) if CONSTANT in self.terms else 0.0

    def from_parts(self, group: str) -> float:
        return sum([count * self.parts.get(part, 0.0) for part, count in parts_of(group).items()])

    def foreign_elements(self, features: Features) -> list[str]:
        return [element for element in features.elements if element not in self.domain.elements]

    def new_anions(self, features: Features) -> list[str]:
        return [anion for anion in features.anions if anion not in self.domain.anions]

    def rows(self) -> list[Row]:
        """The table. A row with no support was carried over from the model of a related property."""
        return [Row(name, *kind_and_words(name), *entry) for name, entry in self.terms.items()]
