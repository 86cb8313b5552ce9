"""A fitted model: a table of contributions, and the sum over it."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from gcadd.groups.corrections.whole import FIRST_MEMBER
from gcadd.groups.describe import CONSTANT, describe
from gcadd.groups.special import SPECIAL_GROUPS
from gcadd.models.fitted.features import EXTENDED, PAPERS, Features
from gcadd.models.fitted.form import Form
from gcadd.models.fitted.interval import RARE_BELOW, Doubts, Sum, half_width
from gcadd.models.fitted.parts import sum_of_parts
from gcadd.models.spec import Property

Entry = Sequence[Any]  # contribution, standard error or None, number of measured compounds


class Domain(NamedTuple):
    """What the measured compounds span. `positive` says that a value at or below zero is not physical.

    Most compounds have an interval within `usual_half_width`, if that is above zero.
    """

    neutral: int
    salts: int
    elements: Sequence[str]
    smallest: int
    largest: int
    lowest: float
    highest: float
    positive: bool = False
    anions: Sequence[str] = ()
    usual_half_width: float = 0.0


class Row(NamedTuple):
    """A line of a model's table. `kind` is "constant", "group" or "correction"."""

    name: str
    kind: str
    description: str
    contribution: float
    standard_error: float | None
    support: int


def kind_and_words(name: str) -> tuple[str, str]:
    if ": " in name:
        from gcadd.groups.corrections.words import describe_correction

        return "correction", describe_correction(name)
    kind = "constant" if name == CONSTANT else "correction" if name in SPECIAL_GROUPS else "group"
    return kind, describe(name)


_Line = tuple[float, float, int]  # contribution, thinness and support


def _line(name: str, terms: Mapping[str, Entry], parts: Mapping[str, float]) -> _Line:
    if name in terms:
        contribution, _, support = terms[name]
        # A first member's line rests on that very compound, so it adds no doubt.
        return float(contribution), 0.0 if name.startswith(FIRST_MEMBER) else 1 / (support + 1), support
    if ": " in name or name in SPECIAL_GROUPS:
        return 0.0, 0.0, 0
    return sum_of_parts(name, parts), 1.0, 0


class _Fields(NamedTuple):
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
    families: Mapping[str, float] = {}


class Model(_Fields):
    """`label` is what its estimates give as their model. `statistics` and `notes` are only for people.

    `undetermined` is for plain least squares: changes to the contributions that alter no measured
    compound's sum, so that the data cannot fix a sum which they do alter. The `interval` is that of a new
    kind of compound, and `families` has factors on it: for each kind that is well measured, for such a kind's
    common cations, and by identity key for measured first members and common salts.
    """

    @cached_property
    def _lines(self) -> dict[str, _Line]:
        """Those that have been asked for, in the table or not."""
        return {}

    def _new_line(self, name: str) -> _Line:
        return self._lines.setdefault(name, _line(name, self.terms, self.parts))

    def half_width(self, result: Sum) -> float:
        factors, factor = self.families, 1.0
        if result.own_key in factors:
            factor = factors[result.own_key]
        elif result.least_support >= RARE_BELOW and result.family in factors:
            factor = factors[result.family] * factors.get(result.cation, 1.0)
        return factor * half_width(self.interval, result)

    def bounds(self, value: float, spread: float) -> tuple[float, float]:
        """Past half of a positive value, the lower bound bends so that it never reaches zero."""
        if self.domain.positive and 2 * spread > value > 0:
            return value * value / (4 * spread), value + spread
        return value - spread, value + spread

    def add_up(self, features: Features) -> Sum | None:
        """None if a group has no contribution, or the sum gives no real value."""
        if self.features == PAPERS and not self.terms.keys() >= features.groups.keys():
            return None
        known, domain, form, size = self._lines.get, self.domain, self.form, features.size
        total = thin = unseen = loose = 0.0
        least = domain.neutral + domain.salts
        for name, count in features.groups.items():
            contribution, thinness, support = known(name) or self._new_line(name)
            total += count * contribution
            if support < least:
                least = support
            thin += count * count * thinness
            if not support:
                unseen += count * count
        for name, amount in features.corrections.items():
            contribution, thinness, _ = known(name) or self._new_line(name)
            total += amount * contribution
            loose += amount * amount * thinness
        scale = form.scale(features)
        total = total * scale + self.constant
        outcome = form.value(total, features)
        if outcome is None:
            return None
        value, slope = outcome
        stretch = size / domain.largest if size > domain.largest else 1.0
        if not least:
            stretch *= 1 + len(self.foreign_elements(features))
        gain = (slope * scale) ** 2  # from the variance of a contribution to that of the value
        doubts = Doubts(
            base=1.0,
            value=value * value,
            total=gain / size,
            size=gain * size * size,
            bulk=gain * size**4,
            heteroatoms=gain * features.heteroatoms,
            smallness=1 / (size * size),
            thin_groups=gain * thin,
            unseen_groups=gain * unseen,
            thin_corrections=gain * loose,
            rare=least < RARE_BELOW,
            salt=features.is_salt,
            new_anion=features.is_salt and bool(self.new_anions(features)),
        )
        return Sum(value, total, doubts, least, stretch, features.family, features.cation, features.own_key)

    @cached_property
    def constant(self) -> float:
        return float(self.terms[CONSTANT][0]) if CONSTANT in self.terms else 0.0

    def from_parts(self, group: str) -> float:
        return sum_of_parts(group, self.parts)

    def foreign_elements(self, features: Features) -> list[str]:
        return [element for element in features.elements if element not in self.domain.elements]

    def new_anions(self, features: Features) -> list[str]:
        return [anion for anion in features.anions if anion not in self.domain.anions]

    def rows(self) -> list[Row]:
        """The table. A row with no support was carried over from the model of a related property."""
        return [Row(name, *kind_and_words(name), *entry) for name, entry in self.terms.items()]
