"""The 95% interval. Its squared half-width is a weighted sum of reasons for doubt."""

import math
from operator import mul
from typing import NamedTuple

RARE_BELOW = 3  # a group is rare if fewer measured compounds have it


class Doubts(NamedTuple):
    """Used both for a compound's reasons for doubt and for a model's weights on them."""

    base: float = 0.0
    value: float = 0.0
    total: float = 0.0
    size: float = 0.0
    bulk: float = 0.0
    heteroatoms: float = 0.0
    smallness: float = 0.0
    thin_groups: float = 0.0
    unseen_groups: float = 0.0
    thin_corrections: float = 0.0
    rare: float = 0.0
    salt: float = 0.0
    new_anion: float = 0.0


class Sum(NamedTuple):
    """A model's value for a compound, and what it rests on."""

    value: float
    total: float
    doubts: Doubts
    least_support: int
    stretch: float  # above 1 for a compound larger than any measured, or with an element that none has
    family: str = ""
    cation: str = ""
    own_key: str = ""


def half_width(weights: Doubts, result: Sum) -> float:
    return result.stretch * math.sqrt(sum(map(mul, weights, result.doubts)))
