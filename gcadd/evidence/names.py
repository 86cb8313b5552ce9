"""Compounds by name or CAS number."""

import re
import unicodedata
from bisect import bisect_left
from functools import cache
from typing import NamedTuple

from gcadd.errors import SmilesError, StructureError, ValenceError
from gcadd.evidence.store import compounds
from gcadd.formats.smiles.parser import parse

_LONGEST_NAME = 400
_CAS_NUMBER = r"[0-9]{2,7}-[0-9]{2}-[0-9]"
_GREEK = str.maketrans(
    {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ω": "omega", "′": "'", "’": "'"}
)


class Resolved(NamedTuple):
    """What a text was understood as. `kind` is "smiles", "abbreviation", "name" or "cas"."""

    smiles: str
    kind: str
    name: str = ""


class Suggestion(NamedTuple):
    text: str  # the name or CAS number that matched
    name: str
    smiles: str


def resolve(text: str) -> Resolved:
    """Understand a SMILES, an ionic liquid's abbreviation, or a name or CAS number in our data.

    A valid SMILES always wins: CO is methanol, not carbon monoxide.

    >>> resolve("67-64-1").name.lower()
    'acetone'
    """
    try:
        parse(text)
    except (SmilesError, ValenceError) as error:
        if not isinstance(text, str) or not 0 < len(text.strip()) <= _LONGEST_NAME:
            raise
        return _look_up(text.strip(), error)
    return Resolved(text, "smiles")


def _look_up(text: str, error: StructureError) -> Resolved:
    from gcadd.formats.ionic_liquids import expand_abbreviation

    if smiles := expand_abbreviation(text):
        return Resolved(smiles, "abbreviation", text)
    is_cas = re.fullmatch(_CAS_NUMBER, text) is not None
    if match := _index().get(_fold(text)):
        return Resolved(match.smiles, "cas" if is_cas else "name", match.name)
    if is_cas or "like a name" in error.message:
        close = ", ".join(suggestion.text for suggestion in suggest(text, 3))
        kind = "CAS number" if is_cas else "name"
        raise SmilesError(
            f"This is not a SMILES, and no compound in our data has this {kind}",
            (f"Did you mean {close}? Otherwise enter" if close else "Enter") + " the compound's SMILES.",
            error.text,
            error.position,
        )
    raise error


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
