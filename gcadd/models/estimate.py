"""An estimate, with the sum or the formula behind it."""

import builtins
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from gcadd.models.spec import Property


class NoValueError(ArithmeticError):
    """From a formula or a curve, with the reason why it has no value."""


class Term(NamedTuple):
    """One line of a sum. `atoms` are indices into the input's atoms.

    `support` is the number of measured compounds behind the contribution, where that is known.
    `unseen` marks a group that the model has no measurement for; if it has no way to estimate one
    either, `contribution` is None.
    """

    name: str
    count: float  # type: ignore[assignment]
    contribution: float | None
    atoms: tuple[int, ...] = ()
    support: int | None = None
    unseen: bool = False
    description: str = ""

    @property
    def total(self) -> float:
        return self.count * (self.contribution or 0.0)


class Input(NamedTuple):
    """A quantity that a formula uses: where it came from and, if gcadd estimated it, that estimate."""

    name: str
    value: float
    unit: str
    source: str
    estimate: "Estimate | None" = None

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"estimate": self.estimate and self.estimate.to_dict()}


Inputs = Mapping[str, Input]  # by the symbol that a formula knows each by


class Estimate:
    """A value with its 95% interval, or None and the `reason` why there is none.

    In an additive estimate the `terms` sum to the value. A derived one has a `formula` and its `inputs`.
    `paper_error` is the standard deviation that a published model's authors report. Terms and warnings
    may be given as functions, which run when they are first asked for.
    """

    __slots__ = (
        "_crossed", "_terms", "_warnings", "cross_check", "formula", "high", "inputs", "low", "model",
        "paper_error", "reason", "source", "spec", "value",
    )  # fmt: skip

    def __init__(
        self,
        spec: Property,
        model: str,
        value: float | None = None,
        low: float | None = None,
        high: float | None = None,
        *,
        terms: Iterable[Term] | Callable[[], Iterable[Term]] = (),
        warnings: Iterable[str] | Callable[[], Iterable[str]] = (),
        reason: str | None = None,
        formula: str | None = None,
        inputs: tuple[Input, ...] = (),
        paper_error: float | None = None,
        source: str = "",
    ) -> None:
        self.spec = spec
        self.model = model
        self.source = source or model  # what a formula says of it as an input
        self.value = value
        self.low = low
        self.high = high
        self.reason = reason
        self.formula = formula
        self.inputs = inputs
        self.paper_error = paper_error
        self._terms = terms
        self._warnings = warnings
        # Warnings that need other estimates; kept apart so that models can consult each other.
        self.cross_check: Callable[[Estimate], Iterable[str]] | None = None
        self._crossed: tuple[str, ...] = ()

    @builtins.property
    def property(self) -> str:
        return self.spec.id

    @builtins.property
    def unit(self) -> str:
        return self.spec.unit

    @builtins.property
    def conditions(self) -> str:
        return self.spec.conditions

    @builtins.property
    def half_width(self) -> float:
        """The longer side of the interval, since the other may be cut short at zero."""
        if self.value is None or self.low is None or self.high is None:
            return 0.0
        return max(self.high - self.value, self.value - self.low)

    def moved_to(self, value: float, limit: str) -> "Estimate":
        """Held to a limit, by one more term. The interval moves along, and still covers what it covered."""
        shift = value - (self.value or 0.0)
        term = Term(f"Held to {limit}", 1, shift, description=f"The sum alone lies beyond {limit}")
        return Estimate(
            self.spec, self.model, value,
            (self.low or 0.0) + min(shift, 0), (self.high or 0.0) + max(shift, 0),
            terms=lambda: (*self.terms, term), warnings=lambda: self.warnings, formula=self.formula,
            inputs=self.inputs,
        )  # fmt: skip

    def warn(self, more: Callable[[], Iterable[str]]) -> None:
        """Add warnings, to be worked out when the others are."""
        own = self._warnings
        self._warnings = lambda: dict.fromkeys((*(own() if callable(own) else own), *more()))

    @builtins.property
    def terms(self) -> tuple[Term, ...]:
        self._terms = tuple(self._terms() if callable(self._terms) else self._terms)
        return self._terms

    @builtins.property
    def own_warnings(self) -> tuple[str, ...]:
        """Without those that come from holding it against other estimates."""
        if not isinstance(found := self._warnings, tuple):
            self._warnings = found = tuple(found() if callable(found) else found)
        return found

    @builtins.property
    def warnings(self) -> tuple[str, ...]:
        if self.cross_check is not None:
            check, self.cross_check = self.cross_check, None
            self._crossed = tuple(check(self))
        return tuple(dict.fromkeys(self.own_warnings + self._crossed)) if self._crossed else self.own_warnings

    def as_input(self, name: str) -> Input:
        """This estimate as an input to a formula. It must have a value."""
        if self.value is None:
            raise ValueError(f"{self.property} has no value")
        return Input(name, self.value, self.unit, self.source, self)

    def to_dict(self) -> dict[str, Any]:
        """Plain data, ready for JSON."""
        return {
            "property": self.property,
            "name": self.spec.name,
            "value": self.value,
            "low": self.low,
            "high": self.high,
            "unit": self.unit,
            "conditions": self.conditions,
            "model": self.model,
            "source": self.source,
            "reason": self.reason,
            "warnings": list(self.warnings),
            "paper_error": self.paper_error,
            "formula": self.formula,
            "inputs": [quantity.to_dict() for quantity in self.inputs],
            "terms": [term._asdict() | {"atoms": list(term.atoms)} for term in self.terms],
        }

    def __getstate__(self) -> tuple[None, dict[str, Any]]:
        _ = self.terms, self.warnings  # to be rid of the functions, which hold the whole molecule
        return None, {name: getattr(self, name) for name in self.__slots__}

    def __repr__(self) -> str:
        if self.value is None:
            return f"<{self.property}: no estimate. {self.reason}>"
        decimals = self.spec.decimals
        interval = ""
        if self.low is not None and self.low != self.high:
            interval = f" ({self.low:.{decimals}f} to {self.high:.{decimals}f})"
        unit = "" if not self.unit else f" [{self.unit}]" if self.spec.logarithm else f" {self.unit}"
        return f"<{self.property}: {self.value:.{decimals}f}{interval}{unit}, {self.model}>"

    def _repr_html_(self) -> str:
        from gcadd.models.notebook import estimate_html

        return estimate_html(self.to_dict(), self.spec.decimals)
