"""Find the SMILES in what was typed or pasted."""

import re

from gcadd.errors import SmilesError, TooLargeError, UnsupportedStructureError

MAX_CHARACTERS = 100_000

_PADDING = " \t\r\n\v\f\u00a0\u2009\u200b\u202f\u3000\ufeff"
_DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"))
# CXSMILES fields that change what the structure is: radicals, S-groups, variable bonds, repeats, R groups.
_STRUCTURAL_FIELD = re.compile(r"(?:^|,)(\^[1-7]|Sg|m|LN|RG):")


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
    if field := _STRUCTURAL_FIELD.search(suffix):
        raise UnsupportedStructureError(
            "The CXSMILES suffix marks a radical, a polymer or a variable structure",
            "Enter one definite, closed-shell compound.",
            text,
            start + len(smiles) + 1 + field.start(1),
        )
    return trimmed
