"""The 95% interval. Its squared half-width is a weighted sum of reasons for doubt."""

import math
from operator import mul
from typing import NamedTuple

from gcadd.models.fitted.features import Features

RARE_BELOW = 3  # a group is rare if fewer measured compounds have it


class Doubts(NamedTuple):
    """Used both for a compound's reasons for doubt and for a model's weights on them."""

    base: float = 0.0
    value: float = 0.0
    size: float = 0.0
    heteroatoms: float = 0.0
    smallness: float = 0.0
    thin_groups: float = 0.0
    unseen_groups: float = 0.0
    thin_corrections: float = 0.0
    rare: float = 0.0
    salt: float = 0.0


class Sum(NamedTuple):
    """A model's value for a compound, and what it rests on."""

    value: float
    total: float
    doubts: Doubts
    least_support: int
    stretch: float  # above 1 for a compound larger than any measured, or with an element that none has


def doubts_about(
    features: Features, value: float, slope: float, thin: float, unseen: float, loose: float, rare: bool
) -> Doubts:
    """`slope` turns a change in one contribution into a change in the value."""
    gain = slope * slope
    size = features.size
    return Doubts(
        1.0,
        value * value,
        gain * size * size,
        gain * features.heteroatoms,
        1 / (size * size),
        gain * thin,
        gain * unseen,
        gain * loose,
        float(rare),
        float(features.is_salt),
    )


def half_width(weights: Doubts, result: Sum) -> float:
    return result.stretch * math.sqrt(sum(map(mul, weights, result.doubts)))
