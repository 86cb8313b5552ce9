"""Compounds by name or CAS number."""

import re
from bisect import bisect_left
from functools import cache, lru_cache
from typing import NamedTuple

from gcadd.evidence.spelling import fold_name, fold_names, may_be_same, other_spellings, plain
from gcadd.evidence.store import Known, compounds

_LEAST_LIKENESS = 0.78  # one slip in a name of five letters


class Suggestion(NamedTuple):
    text: str  # the name or CAS number that matched
    name: str
    smiles: str


def look_up(text: str) -> Suggestion | None:
    """The compound of this name. None if there is none, or if the name could be that of two."""
    for spelling in dict.fromkeys(other_spellings(text)):
        if found := [one for one in _entries(fold_name(spelling)) if _fits(spelling, one.text)]:
            return _choose(spelling, found)
    return None


def _fits(typed: str, listed: str) -> bool:
    return typed == listed or may_be_same(typed, listed)


def _choose(typed: str, found: list[Suggestion]) -> Suggestion | None:
    """Among names that fold alike, the one that was typed. Of the same name twice, the first."""
    for form in (_lower,) if typed.isupper() else (_with_places, _lower):
        if len(found) > 1 and (same := [one for one in found if form(one.text) == form(typed)]):
            found = same
            break
    agreed = len({one.smiles for one in found}) == 1 or len({_with_places(one.text) for one in found}) == 1
    return found[0] if agreed else None


def _lower(name: str) -> str:
    return plain(name).lower()


def _with_places(name: str) -> str:
    """In lower case but for lone letters, since N-butyl is not n-butyl."""
    return re.sub(r"[A-Za-z]{2,}", lambda word: word[0].lower(), plain(name))


def suggest(text: str, limit: int = 8) -> list[Suggestion]:
    """Names and CAS numbers that start with the text, names a slip away, then those that contain it."""
    folded = fold_name(text)
    if len(folded) < 2:
        return []
    keys = _sorted_keys()
    matches = sorted(keys[bisect_left(keys, folded) : bisect_left(keys, folded + "\uffff")], key=len)
    if len(matches) < limit and len(folded) > 3:
        matches += _near(folded)
    if len(matches) < limit and len(folded) > 3:
        matches += sorted([key for key in keys if folded in key], key=len)
    found: dict[str, Suggestion] = {}
    for key in matches:
        for entry in _entries(key):
            if all(entry.text != other.text for other in found.values()):
                found.setdefault(entry.smiles, entry)
        if len(found) >= limit:
            break
    return list(found.values())[:limit]


@lru_cache(256)
def _near(folded: str) -> list[str]:
    """Names within about two slips, the most alike first. A CAS number one digit off is of no use."""
    from difflib import SequenceMatcher

    if not re.search("[a-z]", folded):
        return []
    size = len(folded)
    # Two slips leave one third of a name as it was.
    start, middle, end = folded[: size // 3], folded[size // 3 : -size // 3], folded[-size // 3 :]
    keys = [
        key
        for length in range(size - 2, size + 3)
        for key in _keys_by_length().get(length, ())
        if key.startswith(start) or key.endswith(end) or middle in key
    ]
    pairs = [folded[i : i + 2] for i in range(size - 1)]
    keys.sort(key=lambda key: abs(len(key) - size) / 2 - sum(map(key.__contains__, pairs)))
    letters = sorted(folded)
    likeness = {
        key: SequenceMatcher(None, key, folded).ratio() + 0.1 * (sorted(key) == letters) for key in keys[:40]
    }
    return sorted((key for key in likeness if likeness[key] >= _LEAST_LIKENESS), key=lambda k: -likeness[k])


def _entries(key: str) -> list[Suggestion]:
    return [Suggestion(text, compound.name, compound.smiles) for text, compound in _index().get(key, ())]


@cache
def _index() -> dict[str, list[tuple[str, Known]]]:
    entries = [(text, one) for one in compounds() for text in (one.name, one.cas, *one.synonyms) if text]
    index: dict[str, list[tuple[str, Known]]] = {}
    for key, entry in zip(fold_names([text for text, _ in entries]), entries, strict=True):
        index.setdefault(key, []).append(entry)
    return index


@cache
def _sorted_keys() -> list[str]:
    return sorted(_index())


@cache
def _keys_by_length() -> dict[int, list[str]]:
    keys: dict[int, list[str]] = {}
    for key in _index():
        keys.setdefault(len(key), []).append(key)
    return keys
