"""The ways in which people write one name."""

import re
import unicodedata
from collections.abc import Iterator

_GREEK = {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "ω": "omega", "ß": "beta"}
_LETTERS = str.maketrans(
    {
        **_GREEK,
        **{letter.upper(): word for letter, word in _GREEK.items() if letter != "ß"},
        **dict.fromkeys("′’‘´", "'"),
        **dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2015\u2212", "-"),
        **dict.fromkeys("\u00ad\u200b\ufeff®™", ""),
        "″": "''",
    }
)
_CHAIN = "(?=prop|but|pent|amyl|hex|hept|oct|non|dec|undec|dodec|tridec|tetradec|eicos|icos)"
# Applied in order to all names at once. Each starts with a literal, which makes the search quick.
_SAME = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\.(alpha|beta|gamma|delta|epsilon|omega)\.", r"\1"),
        (r"sulph", "sulf"),
        (r"i[-. ](?:(?<![a-z]..)|(?<=di..)|(?<=tri..)) ?(?=prop|but|pent|amyl|hex|oct)", "iso"),
        (r"t[-. ](?:(?<![a-z]..)|(?<=di..)) ?(?=but|pent|amyl|oct)", "tert"),
        (r"tert(?:iary|\.)", "tert"),
        (r"sec(?:ondary|\.)", "sec"),
        (r"ortho[- ](?<![a-z].{6})", "o-"),
        (r"meta[- ](?<![a-z].{5})", "m-"),
        (r"para[- ](?<![a-z].{5})", "p-"),
        (r"m[- ]eth(?<![a-z].{5})", "m~eth"),  # m-ethyl is not methyl
        (r"\(\+/?-\)", "±"),
        (r"\(-\)", "−"),
        (r"`", "'"),
        (r'"', "''"),
    )
]
_MARKS = b"- ()[]{}_"
_TO_DASH = bytes.maketrans(_MARKS, b"-" * len(_MARKS))
_BETWEEN_DIGITS = re.compile(rb"-(?<=[0-9]-)-*(?=[0-9])")
_RACEMIC = re.compile(r"^(?:\((?:±|\+/?-|rs)\)|rac|dl)-|,? \((?:±|\+/?-)\)-?$", re.IGNORECASE)
_STEREO_SUFFIX = re.compile(r"(\([^()]*\)|cis|trans|endo|exo|meso|[DL]|DL)-?")
_UNBRANCHED = re.compile(rf"(?:(?<![a-z,'])|(?<=di)|(?<=tri))n[- ]{_CHAIN}")
_AFTER_A_PLACE = re.compile(rf"(?:(?<=[0-9Nomp]-)|(?<=di-)|(?<=tri-))n-{_CHAIN}")
# In these, "N-butyl" may be a place on the nitrogen.
_HAS_NITROGEN = re.compile(
    r"am(?:i[cnd]|ate|mon)|anil|urea|ureth|imi[dn]|id[io]n|olin|az|pyrrol|indol|ium|ine\b"
)
_SIMPLE_AMINE = re.compile(r"(?:di|tri)?-?(?:n[- ])?[a-z]+yl ?amine")
_STEM = "(?:cyclo)?(?:prop|but|pent|hex|hept|oct|non|dec|undec|dodec)"
_ENDING = "(?:di|tri)?(?:ol|one|amine|thiol)"
# What follows a bracket without a place before it, where the groups inside could each be on the parent.
_RING = re.compile(r"benzene|cyclo[a-z]+ane|oxirane")
_SEVERAL_GROUPS = re.compile(r"[a-z]*(?:oro|omo|odo|yl|oxy|ino|itro|ano)[a-z]{4,}")


def plain(text: str) -> str:
    """With ASCII dashes and primes, Greek letters spelled out, and single spaces."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_LETTERS)).translate(_LETTERS)
    return " ".join(text.split())


def fold_name(name: str) -> str:
    """Without letter case, spaces, dashes and brackets. `may_be_same` tells whether those mattered.

    >>> fold_name("i-Propyl alcohol") == fold_name("isopropyl alcohol")
    True
    """
    return fold_names([plain(name)])[0]


def fold_names(names: list[str]) -> list[str]:
    """`fold_name` of many names of one line each, in a fraction of the time."""
    text = _respelled("\n".join([name if name.isascii() else plain(name) for name in names]))
    dashed = text.encode(errors="replace").translate(_TO_DASH)
    return _BETWEEN_DIGITS.sub(b"~", dashed).replace(b"-", b"").decode().split("\n")  # 1-2 is not 12


def _respelled(text: str) -> str:
    text = text.lower()
    for pattern, replacement in _SAME:
        text = pattern.sub(replacement, text)
    return text


def may_be_same(first: str, second: str) -> bool:
    """For names that fold alike: false where their spaces or brackets group the parts differently.

    >>> may_be_same("methyl phenylacetate", "methylphenyl acetate")
    False
    >>> may_be_same("(trichloromethyl)silane", "trichloromethylsilane")
    False
    """
    letters, spaces, brackets = _grouping(first)
    _, other_spaces, other_brackets = _grouping(second)
    if spaces - other_spaces and other_spaces - spaces:
        return False
    for start, end in brackets ^ other_brackets:
        if any(a < start < b < end or start < a < end < b for a, b in brackets | other_brackets):
            return False
        if letters.endswith("thio", 0, end) and letters.startswith(("phen", "ure", "acet", "benz"), end):
            return False  # (methylthio)phenol is not methylthiophenol
        placed = re.search(r"(?:[0-9']|^[nomp]|bis|tris|kis)$", letters[:start])
        whole = end == len(letters) or end in spaces | other_spaces or _RING.fullmatch(letters, end)
        nested = any(a <= start and end <= b for a, b in brackets & other_brackets)
        if _SEVERAL_GROUPS.fullmatch(letters, start, end) and not (placed or whole or nested):
            return False
    return True


def _grouping(name: str) -> tuple[str, set[int], set[tuple[int, int]]]:
    """The letters and digits, and where among them the words break and the brackets stand."""
    letters = ""
    spaces, brackets, opened = set(), set(), []
    for character in _respelled(plain(name)):
        if character in "([{":
            opened.append(len(letters))
        elif character in ")]}" and opened:
            brackets.add((opened.pop(), len(letters)))
        elif character == " " and letters.endswith("yl"):
            spaces.add(len(letters))
        elif character not in " -_)]}":
            letters += character
    return letters, spaces, brackets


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
        return
    for upright in _upright(_RACEMIC.sub("", name)):
        for spelling in dict.fromkeys([upright, *_other_chains(upright)]):
            yield spelling
            yield from _other_endings(spelling.lower())


def _upright(name: str) -> Iterator[str]:
    yield name
    if ", " in name:
        yield uninvert(name.lower() if name.isupper() else name)
        if not name.endswith("-") and re.search(r"(?:o|yl|oxy|yl\))$", name, re.IGNORECASE):
            yield uninvert(f"{name}-")


def _other_chains(name: str) -> Iterator[str]:
    """With and without the n- of an unbranched chain, and with sec- for s-."""
    lower = name.lower()
    if not _HAS_NITROGEN.search(lower) or _SIMPLE_AMINE.fullmatch(lower):
        if primary := re.fullmatch(r"n[- ]([a-z]+an)(ol|ethiol)", lower):
            yield f"1-{primary[1]}{primary[2]}"
        yield _UNBRANCHED.sub("", lower)
        if re.match(_CHAIN, lower):
            yield f"n-{lower}"
    elif "diamin" not in lower:
        yield _AFTER_A_PLACE.sub("", name)
    if not re.search("thi|sulf|sulph|cyst|mercapt|xanth", lower):  # there, S- is a place on the sulfur
        yield re.sub(r"(?<![a-z(,])s-(?=but(?:yl|anol))", "sec-", lower)


def _other_endings(name: str) -> Iterator[str]:
    """Esters in the usual order, and the place of a group before or after the stem."""
    if ester := re.fullmatch(r"(.+)ic acid,? (.+yl) ester", name):
        acid = re.sub(r"(?<=phosph)or$|(?<=sulf)ur$", "", ester[1])
        # One alkyl on a diacid is a half ester, whose name is not formed in this way.
        if ester[2].startswith(("di", "tri")) or not re.search(r"dio$|dicarboxyl$", acid):
            yield f"{ester[2]} {acid}ate"
    if re.fullmatch("sec-?but(?:anol|yl alcohol)", name):
        yield "2-butanol"
    if alcohol := re.fullmatch(r"((?:iso|sec|tert)-?(?:prop|but|pent))anol", name):
        yield f"{alcohol[1]}yl alcohol"
    if late := re.fullmatch(rf"(.*?)({_STEM}an)e?-([\d,]+)-({_ENDING})", name):
        yield f"{late[1]}-{late[3]}-{late[2]}{'e' * (late[4][0] in 'dt')}{late[4]}"
    if early := re.fullmatch(rf"(|.*[a-z)]-)([\d,]+)-({_STEM}an)e?({_ENDING})", name):
        yield f"{early[1]}{early[3]}{'e' * (early[4][0] in 'dt')}-{early[2]}-{early[4]}"
    if late := re.fullmatch(rf"(.*?)({_STEM}a?)-([\d,]+)-(ene|yne|diene)", name):
        yield f"{late[1]}-{late[3]}-{late[2]}{late[4]}"
    if early := re.fullmatch(rf"(|.*[a-z)]-)([\d,]+)-({_STEM}a?)(ene|yne|diene)", name):
        yield f"{early[1]}{early[3]}-{early[2]}-{early[4]}"
