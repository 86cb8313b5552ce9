"""Read a user's model file, trusting nothing in it."""

import json
import os
import stat
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from gcadd.errors import ModelFileError
from gcadd.models.fitted.document import FORMAT, VERSION, from_document
from gcadd.models.fitted.features import FEATURE_SETS
from gcadd.models.fitted.interval import Doubts
from gcadd.models.fitted.model import Model
from gcadd.structure.elements import ATOMIC_MASS

MAX_BYTES = 10_000_000
LARGEST_NUMBER = 1e100

_REMAKE = "Make it again with `gcadd-build fit`."
_UPGRADE = "Upgrade gcadd to use it."

Rule = tuple[Callable[[Any], bool], str]


def _number(low: float, high: float, words: str) -> Rule:
    return lambda value: type(value) in (int, float) and low <= value <= high, words


def _whole(low: int, high: int) -> Rule:
    return lambda value: type(value) is int and low <= value <= high, f"a whole number from {low} to {high}"


def _is_line(value: object) -> bool:
    return isinstance(value, str) and len(value) <= 200 and value.replace("\xa0", " ").isprintable()


def _is_entry(value: object) -> bool:
    if not isinstance(value, list) or len(value) != 3:
        return False
    return _FINITE[0](value[0]) and (value[1] is None or _WEIGHT[0](value[1])) and _COUNT[0](value[2])


def _is_elements(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) and item in ATOMIC_MASS for item in value)


def _is_formulas(value: object) -> bool:
    return isinstance(value, list) and all(map(_is_line, value))


_FINITE = _number(-LARGEST_NUMBER, LARGEST_NUMBER, "a finite number")
_WEIGHT = _number(0, LARGEST_NUMBER, "a finite number, not negative")
_COUNT = _whole(0, 10**9)
_FLAG: Rule = (lambda value: isinstance(value, bool), "true or false")
_LINE: Rule = (_is_line, "one line of at most 200 characters")
_NAME: Rule = (lambda value: _is_line(value) and bool(value.strip()), "a name of at most 200 characters")
_SECTIONS: dict[str, dict[str, Rule]] = {
    "property": {
        "id": _NAME, "name": _NAME, "unit": _LINE, "conditions": _LINE, "decimals": _whole(0, 30),
        "logarithm": _FLAG,
    },
    "form": {
        "volume_power": _number(0, 2, "a number from 0 to 2"),
        "power": _number(0.25, 8, "a number from 0.25 to 8"), "molar_volume": _FLAG,
        "levels_off": _number(0, 1000, "a number from 0 to 1000"),
    },
    "domain": {
        "neutral": _COUNT, "salts": _COUNT, "elements": (_is_elements, "a list of supported elements"),
        "smallest": _whole(1, 10**6), "largest": _whole(1, 10**6), "lowest": _FINITE, "highest": _FINITE,
        "positive": _FLAG, "anions": (_is_formulas, "a list of formulas"), "usual_half_width": _WEIGHT,
    },
    "interval": dict.fromkeys(Doubts._fields, _WEIGHT),
}  # fmt: skip
_TABLES: dict[str, Rule] = {
    "terms": (_is_entry, "[contribution, standard error or null, number of compounds], all finite"),
    "parts": _FINITE,
    "families": _number(0.01, 100, "a number from 0.01 to 100"),
    "statistics": (lambda _: True, ""),
}


class _FaultError(Exception):
    """What is wrong with a document and, if there is better advice than to make it again, that advice."""


def load_model(path: str | os.PathLike[str]) -> Model:
    """The model in a file. It is read again only when the file has changed."""
    name = os.fsdecode(path)
    try:
        status = os.stat(name)
        if not stat.S_ISREG(status.st_mode):
            raise ModelFileError(f"The model {name} is not a file", "Give the path of a model file.")
        return _load(name, status.st_ino, status.st_size, status.st_mtime_ns)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise ModelFileError(f"The model file {name} cannot be read: {cause}", "Check the path.") from None


@lru_cache(maxsize=8)
def _load(path: str, *_identity: int) -> Model:
    with open(path, "rb") as file:
        return parse_model(file.read(MAX_BYTES + 1), os.path.basename(path))


def parse_model(content: bytes, name: str) -> Model:
    """The model in a file's bytes. `name` stands in messages, and as the model of its estimates."""
    try:
        document = _decode(content)
        _check_version(document)
        _upgrade(document)
        _check_content(document)
    except _FaultError as fault:
        problem, hint = (*fault.args, _REMAKE)[:2]
        raise ModelFileError(f"The model file {name} {problem}", hint) from None
    return from_document(document, name)


def _decode(content: bytes) -> Any:
    if len(content) > MAX_BYTES:
        raise _FaultError(f"is over the limit of {MAX_BYTES // 10**6} MB")
    if not content.strip():
        raise _FaultError("is empty")
    try:
        return json.loads(content, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise _FaultError(
            f"is not JSON, or is cut short (line {error.lineno}, column {error.colno})"
        ) from None
    except (ValueError, RecursionError):
        raise _FaultError("is not JSON that can be read") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for key, value in pairs:
        if key in entries:
            raise _FaultError(f"has {key[:60]!r} twice")
        entries[key] = value
    return entries


def _check_version(document: Any) -> None:
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise _FaultError(f'is not a gcadd model: it lacks "format": "{FORMAT}"')
    version, features = document.get("version"), document.get("features")
    if type(version) is not int or version < 1:
        raise _FaultError("has no valid version")
    if version > VERSION:
        raise _FaultError(f"is of version {version}, and this gcadd reads up to version {VERSION}", _UPGRADE)
    if not isinstance(features, str):
        raise _FaultError("does not name its features")
    if features not in FEATURE_SETS:
        raise _FaultError(f"uses the features {features[:60]!r}, which this gcadd does not know", _UPGRADE)


def _upgrade(document: dict[str, Any]) -> None:
    """What version 2 added, set so that it changes no value, interval or warning of version 1."""
    if document["version"] == 1:
        document["families"] = {}
        for section, key in (("form", "levels_off"), ("domain", "usual_half_width")):
            if isinstance(document.get(section), dict):
                document[section][key] = 0.0


def _check_content(document: dict[str, Any]) -> None:
    for section in (*_SECTIONS, *_TABLES):
        if not isinstance(document.get(section), dict):
            raise _FaultError(f'lacks the section "{section}"')
    if not isinstance(document.get("notes"), str):
        raise _FaultError('lacks the text "notes"')
    for section, rules in _SECTIONS.items():
        if unknown := document[section].keys() - rules.keys():
            raise _FaultError(f'has an unknown entry {min(unknown)[:60]!r} in "{section}"')
        for key, rule in rules.items():
            _check(section, key, document[section].get(key), rule)
    for section, rule in _TABLES.items():
        for key, value in document[section].items():
            _check(section, key, value, rule)
    directions = document.get("undetermined")
    if not isinstance(directions, list) or not all(isinstance(entry, dict) for entry in directions):
        raise _FaultError('lacks the list "undetermined"')
    for direction in directions:
        for key, value in direction.items():
            _check("undetermined", key, value, _FINITE)
    if not document["terms"]:
        raise _FaultError("has no terms")
    if not any(document["interval"].values()):
        raise _FaultError("has an interval of no width")


def _check(section: str, key: str, value: object, rule: Rule) -> None:
    accepts, words = rule
    if not accepts(value):
        raise _FaultError(f'is damaged: {key[:60]!r} in "{section}" must be {words}')
