"""Warnings that come from holding one estimate against another."""

import math

from gcadd.models.estimate import Estimate

# The share of a 95% half-width that leaves one chance in ten on one side, for errors with long tails.
_VERY_LIKELY = 0.55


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
