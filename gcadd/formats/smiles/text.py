"""Find the SMILES in what was typed or pasted."""

import re

from gcadd.errors import SmilesError, TooLargeError, UnsupportedStructureError
from gcadd.formats.labels import EXPAND, is_own_label

MAX_CHARACTERS = 100_000

_PADDING = " \t\r\n\v\f\u00a0\u2009\u200b\u202f\u3000\ufeff"
_DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"))
# A CXSMILES suffix, told by its first field from cells between vertical bars.
SUFFIX = re.compile(r"(?<=\s)\|(?:[$(]|[&^]\d+:|[A-Za-z]{1,3}\d*:|atomProp:|r(?=[,|]))[^|]*\|")
_DEFINITE = "Enter one definite, closed-shell compound."
# The fields that change what the structure is, with what they mark and what to do.
_STRUCTURAL_FIELDS = {
    r"\^[1-7]": ("a radical", _DEFINITE),
    "Sg(?!:gen:)": ("a polymer or a mixture", _DEFINITE),
    "m|LN|RG|LO|LOG": ("a variable structure", _DEFINITE),
    "rb|s|u": ("a search pattern", _DEFINITE),
    "C": ("a coordinate bond", "Write it as an arrow or with charges: N->B, or [NH3+][BH3-]."),
    "H|Z": ("a hydrogen bond or a bond of order zero", "Leave that bond out."),
}
_LABELS = re.compile(r"(?:^|,)\$([^$]*)\$")
_ATOM = re.compile(r"\[\d*([A-Za-z][a-z]?|\*)[^\[\]]*\]|(Cl|Br|[A-Za-z*])")


def trim(text: str) -> tuple[int, str]:
    """Where the SMILES starts, and the SMILES without padding or a CXSMILES suffix."""
    if not isinstance(text, str):
        raise SmilesError(f"A SMILES is text, not {type(text).__name__}", "Give a string such as 'CCO'.")
    if len(text) > MAX_CHARACTERS:
        raise TooLargeError(
            f"The input has more than {MAX_CHARACTERS:,} characters", "Enter one small molecule at a time."
        )
    body = text.strip(_PADDING)
    if not body:
        raise SmilesError("Nothing was entered", "Enter a SMILES, such as CCO for ethanol.", text, 0)
    start = text.index(body[0])
    if not body.isascii():
        body = body.translate(_DASHES)
    if body[-1] == "|":
        body = _without_suffix(body, text, start)
    return start, body


def _without_suffix(body: str, text: str, start: int) -> str:
    smiles, _, suffix = body[:-1].partition("|")
    trimmed = smiles.rstrip(_PADDING)
    if not trimmed or trimmed == smiles or "|" in suffix:
        return body
    start += len(smiles) + 1
    for names, (what, hint) in _STRUCTURAL_FIELDS.items():
        if field := re.search(f"(?:^|,)({names}):", suffix):
            message = f"The CXSMILES suffix marks {what}"
            raise UnsupportedStructureError(message, hint, text, start + field.start(1))
    for field in _LABELS.finditer(suffix):
        if label := _foreign_label(field[1], trimmed):
            message = (
                f"The CXSMILES suffix labels an atom '{label[:20]}', without the atoms that it stands for"
            )
            raise UnsupportedStructureError(message, EXPAND, text, start + field.start(1))
    return trimmed


def _foreign_label(labels: str, smiles: str) -> str:
    if labels.startswith("_AV:"):  # values, which are shown beside their atoms
        return ""
    symbols = ((inside or bare).capitalize() for inside, bare in _ATOM.findall(smiles))
    return next((label for label in labels.split(";") if not is_own_label(label, next(symbols, ""))), "")
