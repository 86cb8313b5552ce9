"""Warnings that come from holding one estimate against another."""

import math
from collections.abc import Callable

from gcadd.models.estimate import Estimate
from gcadd.models.fitted.shipped import is_known_liquid
from gcadd.models.properties import ROUTES
from gcadd.models.routes import FITTED, PUBLISHED
from gcadd.models.subject import Subject

# The share of a 95% half-width that leaves one chance in ten on one side, for errors with long tails.
_VERY_LIKELY = 0.55


def cross_check(
    subject: Subject, estimate: Callable[[Subject, str, str], Estimate], result: Estimate
) -> list[str]:
    warnings = []
    if result.spec.liquid_at is not None and not subject.compound.is_salt:
        melting, boiling = (estimate(subject, i, "fitted") for i in ("melting_point", "boiling_point"))
        warnings += hypothetical_liquid(result.spec.liquid_at, melting, boiling)
        if warnings and is_known_liquid(subject):
            warnings.clear()
    routes = ROUTES[result.property]
    if FITTED in routes and (result.model != "fitted" or PUBLISHED in routes):
        rival = "published" if result.model == "fitted" else "fitted"
        warnings += disagreement(result, estimate(subject, result.property, rival))
    return warnings


def hypothetical_liquid(temperature: float, melting: Estimate, boiling: Estimate) -> list[str]:
    if melting.value is not None and melting.value - _VERY_LIKELY * _half_width(melting) > temperature:
        state, point = "solid", f"melting point {melting.value:.0f} K"
    elif boiling.value is not None and boiling.value + _VERY_LIKELY * _half_width(boiling) < temperature:
        state, point = "gas", f"boiling point {boiling.value:.0f} K"
    else:
        return []
    return [
        f"The compound is very likely a {state} at room temperature (estimated {point}), "
        "so this value is for a hypothetical liquid."
    ]


def disagreement(shown: Estimate, other: Estimate) -> list[str]:
    """A warning if two estimates differ by more than their intervals together allow."""
    if shown.value is None or other.value is None:
        return []
    if abs(shown.value - other.value) <= math.hypot(_half_width(shown), _half_width(other)):
        return []
    name, decimals = shown.spec.name, shown.spec.decimals
    return [
        f"The {shown.model} and {other.model} models disagree beyond their intervals on "
        f"{name[:1].lower() + name[1:]}: {shown.value:.{decimals}f} against {other.value:.{decimals}f}."
    ]


def _half_width(estimate: Estimate) -> float:
    return 0.0 if estimate.low is None or estimate.high is None else (estimate.high - estimate.low) / 2
