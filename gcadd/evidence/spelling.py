"""The ways in which people write one name."""

import re
import unicodedata
from collections.abc import Iterator

_GREEK = {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "ω": "omega"}
_LETTERS = str.maketrans({**_GREEK, **dict.fromkeys("′’‘`´", "'"), "″": "''", "ß": "beta"})
_CHAIN = "(?=prop|but|pent|amyl|hex|hept|oct|non|dec|undec|dodec|tridec|tetradec)"
# In order. Each spelling on the left means what is on the right wherever it stands.
_SAME = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\.(alpha|beta|gamma|delta|omega)\.", r"\1"),
        (r"sulph", "sulf"),
        (rf"(?:(?<![a-z])|(?<=di)|(?<=tri))i[-. ] ?{_CHAIN}", "iso"),
        (r"(?<![a-z])(?:t|tert|tertiary)[-. ]+(?=but|pent|amyl|oct)", "tert"),
        (r"(?<![a-z])(?:s|sec|secondary)-(?=but(?:anol|yl ?(?:alc|amine|acet|benz|chlor|brom|iod)))", "sec"),
        (r"(?<![a-z])(o|m|p)(?:rtho|eta|ara)-", r"\1-"),
        (r"\(\+/?-\)", "(±)"),
        (r"\(-\)", "(−)"),
        (r"(?<=\d)[- ]+(?=\d)", "~"),  # 1-2 is not 12
        (r"[-\s()\[\]{}_]", ""),
    )
]
_GRADE = (
    r"(?:(?:min\.?|ca\.?|[≥>~≈]=?|>/=) ?)?\d{2,3}(?:[.,]\d+)? ?\+? ?%\+?(?: ?\((?:gc|hplc|t|nt|tlc|w/w)\))?"
    r"|anhydrous|anhyd\.?|dry|extra dry|absolute|abs\.|glacial|pure|extra pure|ultrapure|puriss\.?|purum"
    r"|p\.? ?a\.?|a\.?c\.?s\.?|usp|ph\. ?eur\.?|bp|fcc|fg|ar|tech\.?|technical|hplc|gc|lc-ms|reagent(?:plus)?"
    r"|analytical|standard|certified|spectroscopic|spectrophotometric|synthesis|analysis|laboratory|grade"
    r"|for|suitable|redistilled|distilled|stabili[sz]ed|inhibitor-free|purity|min\.?|®|™"
)
_TRAILING_GRADE = re.compile(rf"[\s,;(\[]+(?:{_GRADE})[)\]®™]*$", re.IGNORECASE)
_RACEMIC = re.compile(r"^(?:\((?:±|\+/?-|rs)\)|rac|dl)-|, \((?:±|\+/?-)\)-?$", re.IGNORECASE)
_STEREO_SUFFIX = re.compile(r"(\([^()]*\)|cis|trans|endo|exo|meso|[DL]|DL)-?")
_UNBRANCHED = re.compile(rf"(?<![A-Za-z,'])n[- ]{_CHAIN}", re.IGNORECASE)
# On these, "N-butyl" is a place on the nitrogen and must stay.
_HAS_NITROGEN = re.compile(r"ami[nd]|anil|urea|imid|carbam|idin|idon|olin|azin|azol|pyrrol|indol|glycin|ium")
_SIMPLE_AMINE = re.compile(r"(?:di|tri)?-?n[- ][a-z]+yl ?amine")
_LONGEST_GRADE = 8  # words


def plain(text: str) -> str:
    """With ASCII dashes and primes, Greek letters spelled out, and single spaces."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_LETTERS))
        text = re.sub("[\u2010-\u2015\u2212]", "-", re.sub("[\u00ad\u200b\ufeff]", "", text))
    return " ".join(text.split())


def fold_name(name: str) -> str:
    """Letter case, spaces, dashes and the kind of brackets do not tell names apart.

    >>> fold_name("i-Propyl alcohol") == fold_name("isopropyl alcohol")
    True
    """
    name = plain(name).lower()
    for pattern, replacement in _SAME:
        name = pattern.sub(replacement, name)
    return name


def without_grade(name: str) -> str:
    """ "Ethanol, absolute, ≥99.8%" is ethanol. A share under 90% is a solution, and stays."""
    for _ in range(_LONGEST_GRADE):
        match = _TRAILING_GRADE.search(name)
        share = match and re.search(r"\d+", match[0])
        if not match or (share and not 90 <= int(share[0]) <= 100):
            break
        name = name[: match.start()]
    return name


def uninvert(name: str) -> str:
    """ "Phenol, 2-chloro-" becomes "2-chlorophenol", and "2-Octanol, (±)-" becomes "2-octanol"."""
    parent, *parts = " ".join(name.split()).split(", ")
    parent = lower_words(parent)
    for part in parts:
        if part.strip("-") == "(±)":
            continue
        if _STEREO_SUFFIX.fullmatch(part):
            parent = f"{part.rstrip('-')}-{parent}"
        elif part.endswith("-"):
            parent = (part[:-1] if parent[:2].isalpha() else part) + parent
        elif part.endswith(("ester", "oxime")):
            parent = f"{parent} {part}"
        else:
            parent = f"{parent}, {part}"
    return parent


def lower_words(name: str) -> str:
    """Without the capitals that a table gives its words; N-, 1H- and DDT stay."""
    return re.sub(r"[A-Z](?=[a-z]{2}|i-)", lambda match: match[0].lower(), name)


def other_spellings(name: str) -> Iterator[str]:
    """The name, and then others that mean the same compound by the rules of nomenclature."""
    name = plain(name)
    yield name
    if padded := re.fullmatch(r"(?:CAS\D{0,8})?0*([1-9]\d{1,6})[- ](\d\d)[- ](\d)", name, re.IGNORECASE):
        yield "-".join(padded.groups())
    if name.lower().startswith("n-") and (primary := re.fullmatch(r"n-([a-z]+an)(ol|ethiol)", name.lower())):
        yield f"1-{primary[1]}{primary[2]}"
    name = _RACEMIC.sub("", name)
    upright = (
        uninvert(name if name.endswith(("-", "ester", "oxime")) else f"{name}-") if ", " in name else name
    )
    yield upright
    upright = upright.lower()
    if not _HAS_NITROGEN.search(upright) or _SIMPLE_AMINE.fullmatch(upright):
        upright = _UNBRANCHED.sub("", upright)
        yield upright
    if ester := re.fullmatch(r"(.+)ic acid (.+yl) ester", upright):
        yield f"{ester[2]} {ester[1]}ate"
    if late := re.fullmatch(r"([a-z]+an)-([\d,]+)-(ol|one|amine|diol|dione|thiol|triol)", upright):
        yield f"{late[2]}-{late[1]}{'e' * (late[3][0] in 'dt')}{late[3]}"
    if late := re.fullmatch(r"([a-z]+)-([\d,]+)-(ene|yne)", upright):
        yield f"{late[2]}-{late[1]}{late[3]}"
