"""Ionic liquids by their usual abbreviations and by name: [BMIM][NTf2], [C₄mim]⁺[Tf₂N]⁻, bmim TFSI."""

import re
import unicodedata
from collections.abc import Callable, Iterator

from gcadd.formats.ionic_liquids.anions import anion_doubt, anion_smiles
from gcadd.formats.ionic_liquids.cations import cation_doubt, cation_smiles
from gcadd.formats.ionic_liquids.ion_names import LONGEST_NAME, named_ion
from gcadd.formats.ionic_liquids.table_codes import ANION_SYNONYMS, table_anion, table_cation

__all__ = [
    "expand_abbreviation", "expand_ion", "expand_name", "explain_ambiguity", "explain_unknown",
    "other_reading", "unknown_in_name",
]  # fmt: skip

_LONGEST = 80
_SEPARATORS = r"[\[\]{}\s+\-\u2010-\u2015\u2212/.:·•^]+"
_ATOM = r"[0-9]{0,3}(?:[A-Z][a-z]?|[bcnops]|se|as)@{0,2}(?:H[0-9]?)?[-+0-9]{0,2}(?::[0-9]+)?"
_PAIR = re.compile(r"(\[[^\[\]]+\]|[^\[\]\s]+?(?=[\s\[-]))[-+ .]*(\[.+\]|[^\[\]\s]+?)[-−]?")
_TABLE_PAIRS = (
    re.compile(r"\[((?:[^\[\]]|\[\w+\])+)\]\+? ?\[(.+)\]-?"),
    re.compile(r"([^\s_/]+)[\s_/]+(\S+)"),
)
_NAME_BREAK = re.compile(r"\s*[;,]?\s+|;|(?<=\])(?=\[)|(?<=ium)(?=[a-z(\[])", re.IGNORECASE)
# No one makes a protic liquid from the acids of these by simple mixing, and HMIM with them is hexyl.
_APROTIC = ("ntf2", "pf6", "fap", "tcb", "tcm", "dca", "fsi", "beti")


def expand_abbreviation(text: str) -> str | None:
    """The SMILES of an abbreviated ionic liquid, or None if the text is not one or could be two.

    >>> expand_abbreviation("[C4mim][BF4]")
    'CCCCn1cc[n+](C)c1.F[B-](F)(F)F'
    """
    if smiles := _table_pair(text):
        return smiles
    readings = {
        f"{cation}.{anion}"
        for left, right in _splits(_words(text))
        if (anion := anion_smiles(right)) and (cation := cation_smiles(left))
    }
    return readings.pop() if len(readings) == 1 else None


def _table_pair(text: str) -> str | None:
    for pattern in _TABLE_PAIRS if len(text) <= _LONGEST else ():
        if (pair := pattern.fullmatch(text.strip())) and (cation := table_cation(pair[1])):
            anion = table_anion(pair[2]) or _coded_ion(ANION_SYNONYMS.get(pair[2], pair[2]), -1)
            return anion and f"{cation}.{anion}"
    return None


def expand_name(text: str, other_anion: Callable[[str], str | None] = lambda _: None) -> str | None:
    """The SMILES of a cation's name and an anion's, either of which may be an abbreviation.

    >>> expand_name("tetramethylammonium bromide")
    'C[N+](C)(C)C.[Br-]'
    """
    readings = {
        f"{cation}.{anion}"
        for left, right in _name_splits(text)
        if (cation := _ion(left, 1)) and (anion := _ion(right, -1) or other_anion(right))
    }
    return readings.pop() if len(readings) == 1 else None


def _name_splits(text: str) -> Iterator[tuple[str, str]]:
    text = re.sub(r"\s*\(1:1\)$", "", text)
    for gap in _NAME_BREAK.finditer(text) if len(text) <= LONGEST_NAME else ():
        left, right = text[: gap.start()], text[gap.end() :]
        yield left, right
        if gap[0] == ";":  # PubChem lists the ions in alphabetical order
            yield right, left


def expand_ion(text: str, charge: int) -> str | None:
    """The SMILES of one cation (`charge` 1) or anion (−1), by abbreviation or by name, or None."""
    if found := _ion(text, charge):
        return found
    # Alone, so4-2 is the sulfate ion sooner than ethyl sulfate.
    if len(text) > _LONGEST or text in ("so4-2", "so3-2"):
        return None
    return (table_cation if charge > 0 else table_anion)(text)


def _ion(text: str, charge: int) -> str | None:
    return _coded_ion(text, charge) or named_ion(text, charge)


def _coded_ion(text: str, charge: int) -> str | None:
    return (cation_smiles if charge > 0 else anion_smiles)("".join(_words(text)))


def other_reading(text: str) -> str | None:
    """A note, where papers also use this abbreviation for another liquid than the one it is read as."""
    for left, right in _splits(_words(text)):
        if left == "hmim" and anion_smiles(right) not in map(anion_smiles, _APROTIC):
            return (
                "HMIM was taken as 1-hexyl-3-methylimidazolium. With this anion, papers also use it for "
                "1-methylimidazolium, the protonated base: for that, write H-MIM."
            )
    return None


def explain_ambiguity(text: str) -> str | None:
    """Why an abbreviation of a liquid or an ion is refused, if the literature uses it for two things."""
    if _table_pair(text):
        return None
    words = _words(text)
    doubts = [cation_doubt("".join(words)), anion_doubt("".join(words))]
    for left, right in _splits(words):
        doubts += [anion_smiles(right) and cation_doubt(left), cation_smiles(left) and anion_doubt(right)]
    for left, right in _name_splits(text):
        doubts.append(named_ion(left, 1) and anion_doubt("".join(_words(right))))
    return next(filter(None, doubts), None)


def explain_unknown(text: str) -> str | None:
    """Which ion is unknown or missing, if the text is written as an ionic liquid."""
    for charge, kind, other in ((1, "a cation", "anion"), (-1, "an anion", "cation")):
        if _ion(text, charge) and not re.fullmatch(_ATOM, text.strip("[]")):
            return f"This is {kind} without its {other}"
    if len(text) > _LONGEST or not (pair := _PAIR.fullmatch(unicodedata.normalize("NFKC", text))):
        return None
    left, right = (part[1:-1] if part[0] + part[-1] == "[]" else part for part in pair.groups())
    cation, anion = _coded_ion(left, 1) or table_cation(left), _coded_ion(right, -1)
    is_code = text.startswith("[") and not re.fullmatch(_ATOM, left) and not left.endswith("ium")
    if (cation and anion) or (not cation and not (is_code and (anion or text.endswith(("]", "]-"))))):
        return None
    if not (cation or anion):
        return f"Neither the cation '{left}' nor the anion '{right}' is known"
    return f"The anion '{right}' is not known" if cation else f"The cation '{left}' is not known"


def unknown_in_name(text: str) -> str | None:
    """Which ion of a salt's name is unknown, if the other is known."""
    for left, right in _name_splits(text):
        cation, anion = named_ion(left, 1), _ion(right, -1)
        if cation and not anion:
            return f"The anion '{right}' is not known, or has more than one charge"
        if anion and not cation and left.lower().rstrip(")]").endswith("ium"):
            return f"The cation '{left}' is not known"
    return None


def _words(text: str) -> list[str]:
    if len(text) > _LONGEST:
        return []
    text = unicodedata.normalize("NFKC", text)
    # Only this case tells choline from a formula such as CHCl.
    text = re.sub(r"^\W*Ch(?![a-z])|^\W*\[ch(?=\W)", "chol", text).lower().replace("sulph", "sulf")
    text = re.sub(r"(?<=[0-9])(?:, |[ .\-])(?=[0-9])", ",", text)
    # An H that is set apart is a proton, and no hexyl group.
    text = re.sub(r"^\W*h[\])+\-\u2010-\u2015 ·.]+[\[(]?([meb]im|py)(?![a-z])", r"\1h", text)
    text = re.sub(
        r"^\W*(?:[nps]|pyrr?|pip|mor)[ _-]?[0-9(][0-9,()]*(?:o[0-9h][0-9,()]*)*", _mark_chains, text
    )
    return [word for word in re.split(_SEPARATORS, re.sub("[()_]", "", text)) if word]


def _mark_chains(cation: re.Match[str]) -> str:
    """The brackets of P666(14) hold one chain, and those of P(66614) hold all."""
    if re.fullmatch(r"\D*\([^()]*\)+\(?", cation[0]):
        return cation[0]
    return re.sub(r"\(([0-9][0-9oh,]*)\)", r"<\1>", cation[0])


def _splits(words: list[str]) -> Iterator[tuple[str, str]]:
    """Where the writer has marked a break, only there: [BMIM][eSO4] is not [BMI][MeSO4]."""
    pieces = words if len(words) > 1 else list("".join(words))
    for cut in range(1, len(pieces)):
        yield "".join(pieces[:cut]), "".join(pieces[cut:])
