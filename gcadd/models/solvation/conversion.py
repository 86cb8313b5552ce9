"""Between γ∞ and the two kinds of K. Each step adds the errors of the pure liquids' properties."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from gcadd.models import pure_liquid as pure
from gcadd.models.estimate import Estimate, Input, Term
from gcadd.models.solvation import mutelet
from gcadd.models.solvation.common import spec_at
from gcadd.models.spec import GAS_CONSTANT
from gcadd.models.subject import Subject

Factors = Mapping[str, pure.Quantity | None]

# By what is wanted and what is at hand: the formula, and the sign of each logarithm in it.
_BY_SOLUTE = {"R T": 1, "P": -1, "V(solute)": -1}
_BY_SOLVENT = {"R T": 1, "P": -1, "V(solvent)": -1}
_CONVERSIONS = {
    ("log_gamma", "log_k_solute_volume"): ("γ∞ = R T / (K P V(solute))", -1, _BY_SOLUTE),
    ("log_k", "log_k_solute_volume"): (
        "usual K = K V(solute) / V(solvent)",
        1,
        {"V(solute)": 1, "V(solvent)": -1},
    ),
    ("log_k_solute_volume", "log_gamma"): ("K = R T / (γ∞ P V(solute))", -1, _BY_SOLUTE),
    ("log_k", "log_gamma"): ("K = R T / (γ∞ P V(solvent))", -1, _BY_SOLVENT),
    ("log_gamma", "log_k"): ("γ∞ = R T / (K P V(solvent))", -1, _BY_SOLVENT),
}
_FACTORS = {
    "R T": ("Pa·cm³/mol", "gas constant times temperature"),
    "P": ("Pa", "vapour pressure of the solute"),
    "V(solute)": ("cm³/mol", "molar volume of the solute"),
    "V(solvent)": ("cm³/mol", "molar volume of the solvent"),
}


class Measured(NamedTuple):
    """What the user knows of the pure liquids, at the temperature of the calculation."""

    vapor_pressure: float | None = None
    solute_volume: float | None = None
    solute_density: float | None = None
    solvent_volume: float | None = None
    solvent_density: float | None = None


NOTHING_MEASURED = Measured()


def published_log_gamma(solute: Subject, liquid: Subject, temperature: float) -> Estimate:
    factors = conversion_factors(solute, liquid, temperature)
    return convert(mutelet.log_k(solute, liquid, temperature), "log_gamma", temperature, factors)


def conversion_factors(
    solute: Subject, liquid: Subject, temperature: float, measured: Measured = NOTHING_MEASURED
) -> Factors:
    return {
        "R T": pure.Quantity(math.log10(1e6 * GAS_CONSTANT * temperature), 0.0, "exact"),
        "P": pure.vapor_pressure(solute, temperature, measured.vapor_pressure),
        "V(solute)": pure.molar_volume(solute, temperature, measured.solute_volume, measured.solute_density),
        "V(solvent)": pure.molar_volume(
            liquid, temperature, measured.solvent_volume, measured.solvent_density
        ),
    }


def convert(source: Estimate, wanted: str, temperature: float, factors: Factors) -> Estimate:
    if source.property == wanted:
        return source
    spec = spec_at(wanted, temperature)
    if source.value is None:
        return Estimate(spec, source.model, reason=source.reason)
    formula, sign, signs = _CONVERSIONS[wanted, source.property]
    used = {name: factor for name in signs if (factor := factors[name])}
    if lacking := [_FACTORS[name][1] for name in signs if name not in used]:
        return Estimate(
            spec, source.model, reason=f"There is no estimate of the {lacking[0]}: give your own."
        )
    symbol = "log γ∞" if source.property == "log_gamma" else "log K"
    terms = [Term(symbol, sign, source.value, description=f"The sum of the {source.model} model")]
    terms += [
        Term(f"log {x}", signs[x], used[x].log, description=f"log of the {_FACTORS[x][1]}") for x in used
    ]
    value = sum(term.total for term in terms)
    spread = math.hypot(source.half_width, *(factor.spread for factor in used.values()))
    return Estimate(
        spec,
        source.model,
        value,
        value - spread,
        value + spread,
        terms=terms,
        warnings=lambda: [
            *source.own_warnings,
            *(text for factor in used.values() for text in factor.warnings),
        ],
        formula=formula,
        inputs=(
            source.as_input(symbol),
            Input("T", temperature, "K", "given"),
            *(factor.as_input(name, _FACTORS[name][0]) for name, factor in used.items() if name != "R T"),
        ),
        paper_error=source.paper_error,
    )
