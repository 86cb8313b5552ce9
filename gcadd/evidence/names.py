"""Compounds by name or CAS number."""

import re
import unicodedata
from bisect import bisect_left
from functools import cache
from typing import NamedTuple

from gcadd.evidence.store import compounds

_GREEK = str.maketrans(
    {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ω": "omega", "′": "'", "’": "'"}
)


class Suggestion(NamedTuple):
    text: str  # the name or CAS number that matched
    name: str
    smiles: str


def look_up(text: str) -> Suggestion | None:
    return _index().get(_fold(text))


def suggest(text: str, limit: int = 8) -> list[Suggestion]:
    """Names and CAS numbers that start with the text, then those that contain it; shortest first."""
    folded = _fold(text)
    if len(folded) < 2:
        return []
    index, keys = _index(), _sorted_keys()
    matches = sorted(keys[bisect_left(keys, folded) : bisect_left(keys, folded + "\uffff")], key=len)
    if len(matches) < limit and len(folded) > 3:
        matches += sorted([key for key in keys if folded in key], key=len)
    found: dict[str, Suggestion] = {}
    for key in matches:
        found.setdefault(index[key].smiles, index[key])
        if len(found) == limit:
            break
    return list(found.values())


def _fold(name: str) -> str:
    """Letter case, spaces and the kind of dash do not tell names apart."""
    if not name.isascii():
        name = re.sub("[\u2010-\u2015\u2212]", "-", unicodedata.normalize("NFKC", name.translate(_GREEK)))
    return name.lower().replace(" ", "").replace("sulph", "sulf")


@cache
def _index() -> dict[str, Suggestion]:
    return {
        _fold(text): Suggestion(text, compound.name, compound.smiles)
        for compound in compounds()
        for text in (compound.name, compound.cas, *compound.synonyms)
        if text
    }


@cache
def _sorted_keys() -> list[str]:
    return sorted(_index())
