"""Abraham's equation for a solute in an ordinary solvent at 298.15 K, as the build fitted it.

A solvent's seven coefficients are a sum over terms of its own descriptors. A measured solvent has its own,
and a measured solute has small shifts of its descriptors that make it agree with its measurements.
"""

import math
from collections.abc import Mapping, Sequence
from operator import mul
from typing import Any

from gcadd.groups.describe import CONSTANT
from gcadd.models.abraham.descriptors import descriptor_doubt
from gcadd.models.abraham.store import Doubts, combine, document
from gcadd.models.derived.enthalpies import MEANINGS
from gcadd.models.estimate import Estimate, Inputs, Term
from gcadd.models.spec import Property
from gcadd.models.subject import Subject

LETTERS = ("E", "S", "A", "B", "V", "L")
FORMULA = "log K = c + e E + s S + a A + b B + v V + l L"
WATER, OCTANOL = "O", "CCCCCCCCO"  # their keys
OWN_TERM = "This solute's measurements"

_MEANINGS = MEANINGS | {"V": "McGowan's volume"}


class Solvent:
    """`pairs` is the number of solutes that were measured in it."""

    def __init__(self, coefficients: Sequence[float], pairs: int, doubt: float = 0.0) -> None:
        self.coefficients, self.pairs, self.doubt = coefficients, pairs, doubt


def parameters() -> dict[str, Any]:
    return document("solvents")


def solvent_terms(x: Mapping[str, float]) -> dict[str, float]:
    """What a solvent's coefficients are sums over."""
    volume = x["V"]
    terms = {CONSTANT: 1.0, "1/V": 1 / volume, "ln V": math.log(volume), "A·B/V": x["A"] * x["B"] / volume}
    terms |= {f"{letter}/V": x[letter] / volume for letter in "ESABL"}
    return terms | {f"√({letter}/V)": math.sqrt(max(0.0, x[letter]) / volume) for letter in "SAB"}


def measured_solvent(key: str) -> Solvent | None:
    row = parameters()["solvents"].get(key)
    return row and Solvent(row[1:], row[0])


def solvent_from(descriptors: Inputs, table: Mapping[str, Sequence[float]]) -> Solvent:
    """For one that was never measured."""
    terms = solvent_terms({letter: one.value for letter, one in descriptors.items()})
    coefficients = [sum(terms[name] * row[place] for name, row in table.items()) for place in range(7)]
    doubt = descriptor_doubt(descriptors, dict.fromkeys("SAB", 1 / descriptors["V"].value))
    return Solvent(coefficients, 0, doubt)


def own_shifts(solute: Subject) -> Sequence[float]:
    """How many solvents it was measured in, then the shifts. None apply to the user's descriptors."""
    if solute.given.descriptors or solute.given.retention_index:
        return ()
    by_key: Mapping[str, Sequence[float]] = parameters()["solutes"].get(solute.compound.formula, {})
    return by_key.get(solute.compound.key, ()) if by_key else ()


def doubts(x: Inputs, own: Sequence[float], solvent: Solvent, other: Solvent | None = None) -> Doubts:
    """For log K or, with `other`, for its difference between two solvents."""
    slopes = solvent.coefficients
    if other:
        slopes = [a - b for a, b in zip(slopes, other.coefficients, strict=True)]
    both = [solvent, *filter(None, [other])]
    polarity = 0.2 + x["S"].value ** 2 + 4 * x["A"].value ** 2 + x["B"].value ** 2 + (x["V"].value / 2) ** 2
    estimated = descriptor_doubt(x, dict(zip(LETTERS, slopes[1:], strict=True)))
    return {
        "base": 1.0,
        "polarity": polarity * min(4.0, sum(slope**2 for slope in slopes[2:6]) ** 0.5),
        "descriptors": 0.0 if own else estimated,
        "few_measurements": estimated / own[0] if own else 0.0,
        "thin_solvent": polarity * sum(1 / (1 + one.pairs / 5) for one in both),
        "new_solvent": polarity * sum(one.doubt for one in both),
    }


def log_k(
    solute: Subject, spec: Property, x: Inputs, solvent: Solvent, other: Solvent | None = None
) -> Estimate:
    """From the gas into `solvent` or, with `other`, from that into it."""
    coefficients, own = solvent.coefficients, own_shifts(solute)
    if other:
        coefficients = [a - b for a, b in zip(coefficients, other.coefficients, strict=True)]
    terms = [Term(CONSTANT, 1, coefficients[0], description="Constant")]
    terms += [
        Term(letter, x[letter].value, slope, description=_MEANINGS[letter])
        for letter, slope in zip(LETTERS, coefficients[1:], strict=True)
    ]
    if own:
        shift = sum(map(mul, own[1:], coefficients[1:]))
        words = "How its measurements in other solvents differ from what its groups give"
        terms.append(Term(OWN_TERM, 1, shift, support=int(own[0]), description=words))
    value = sum(term.total for term in terms)
    weights = parameters()["intervals"]["difference" if other else "log_k"]
    spread = combine(weights, doubts(x, own, solvent, other))
    return Estimate(spec, "fitted", value, value - spread, value + spread, terms=terms)


def log_k_octanol(solute: Subject, spec: Property, x: Inputs) -> Estimate:
    row = parameters()["solvents"][OCTANOL]
    return log_k(solute, spec, x, Solvent(row[1:], row[0]))
