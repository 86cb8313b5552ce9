"""Ionic liquids by their usual abbreviations: [BMIM][NTf2], [C₄mim]⁺[Tf₂N]⁻, bmim TFSI."""

import re
import unicodedata
from collections.abc import Iterator

from gcadd.formats.ionic_liquids.anions import anion_doubt, anion_smiles
from gcadd.formats.ionic_liquids.cations import cation_doubt, cation_smiles

__all__ = ["expand_abbreviation", "expand_ion", "explain_ambiguity", "explain_unknown"]

_LONGEST = 80
_SEPARATORS = r"[\[\]{}\s+\-\u2010-\u2015\u2212/.:·•^]+"
_ATOM = r"[0-9]{0,3}(?:[A-Z][a-z]?|[bcnops]|se|as)@{0,2}(?:H[0-9]?)?[-+0-9]{0,2}(?::[0-9]+)?"
_PAIR = re.compile(r"(\[[^\[\]]+\]|[^\[\]\s]+?(?=[\s\[-]))[-+ .]*(\[.+\]|[^\[\]\s]+?)[-−]?")


def expand_abbreviation(text: str) -> str | None:
    """The SMILES of an abbreviated ionic liquid, or None if the text is not one or could be two.

    >>> expand_abbreviation("[C4mim][BF4]")
    'CCCCn1cc[n+](C)c1.F[B-](F)(F)F'
    """
    readings = {
        f"{cation}.{anion}"
        for left, right in _splits(_words(text))
        if (anion := anion_smiles(right)) and (cation := cation_smiles(left))
    }
    return readings.pop() if len(readings) == 1 else None


def expand_ion(text: str, charge: int) -> str | None:
    """The SMILES of one abbreviated cation (`charge` 1) or anion (−1), or None."""
    return (cation_smiles if charge > 0 else anion_smiles)("".join(_words(text)))


def explain_ambiguity(text: str) -> str | None:
    """Why an abbreviation of a liquid or an ion is refused, if the literature uses it for two things."""
    words = _words(text)
    doubts = [cation_doubt("".join(words)), anion_doubt("".join(words))]
    for left, right in _splits(words):
        doubts += [anion_smiles(right) and cation_doubt(left), cation_smiles(left) and anion_doubt(right)]
    return next(filter(None, doubts), None)


def explain_unknown(text: str) -> str | None:
    """Which ion is unknown or missing, if the text is written as the code of an ionic liquid."""
    for charge, kind, other in ((1, "a cation", "anion"), (-1, "an anion", "cation")):
        if expand_ion(text, charge) and not re.fullmatch(_ATOM, text.strip("[]")):
            return f"This is {kind} without its {other}"
    if len(text) > _LONGEST or not (pair := _PAIR.fullmatch(unicodedata.normalize("NFKC", text))):
        return None
    left, right = (part.strip("[] ") for part in pair.groups())
    cation, anion = expand_ion(left, 1), expand_ion(right, -1)
    if not cation and (re.fullmatch(_ATOM, left) or not text.startswith("[")):
        return None
    if not (cation or anion):
        return f"Neither the cation '{left}' nor the anion '{right}' is known"
    return f"The anion '{right}' is not known" if cation else f"The cation '{left}' is not known"


def _words(text: str) -> list[str]:
    if len(text) > _LONGEST:
        return []
    text = unicodedata.normalize("NFKC", text)
    # Only this case tells choline from a formula such as CHCl.
    text = re.sub(r"^\W*Ch(?![a-z])|^\W*\[ch(?=\W)", "chol", text).lower().replace("sulph", "sulf")
    text = re.sub(r"(?<=[0-9])(?:, |[ .\-])(?=[0-9])", ",", text)
    return [word for word in re.split(_SEPARATORS, re.sub("[()_]", "", text)) if word]


def _splits(words: list[str]) -> Iterator[tuple[str, str]]:
    """Where the writer has marked a break, only there: [BMIM][eSO4] is not [BMI][MeSO4]."""
    pieces = words if len(words) > 1 else list("".join(words))
    for cut in range(1, len(pieces)):
        yield "".join(pieces[:cut]), "".join(pieces[cut:])
