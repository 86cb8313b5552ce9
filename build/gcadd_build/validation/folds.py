"""What is left out of a fit in order to test it. Folds are seeded, and the same in every data set."""

import hashlib
from collections.abc import Callable
from functools import cache

from gcadd_build.fit.table import Sample

FOLDS = 5
SEED = "gcadd"
# What a fold keeps together. Stereoisomers, isotopologues and repeats share a key, and so every fold.
FAMILY, CATION, COMPOUND = "family", "cation", "compound"
UNITS: dict[str, Callable[[Sample], str]] = {
    FAMILY: lambda sample: " ".join(sample.features.anions) or sample.features.family,
    CATION: lambda sample: sample.features.cation,
    COMPOUND: lambda sample: sample.key,
}
LARGEST = "largest"  # one more test: the largest compounds of each table
LARGEST_SHARE = 0.1


@cache
def shuffled_rank(key: str, seed: str = SEED) -> int:
    return int.from_bytes(hashlib.sha256(f"{seed} {key}".encode()).digest()[:8])


def fold_of(sample: Sample, unit: str) -> int | None:
    """None for a neutral compound among cations. For a salt, the family is its anion."""
    name = UNITS[unit](sample)
    return shuffled_rank(name) % FOLDS if name else None
