"""Chemical names as people write them, from names as indexes file them."""

import re

_LONGEST = 100
# Registry codes, notes in brackets, catalogue grades, and the marks that indexes use for Greek letters.
_UNREADABLE = re.compile(
    r"\d{3}|[^a-z0-9α-ω ,'()\[\]+±.′-]|, | [\[(][a-z0-9 ,]+[\])]$|\.[a-z]|^[^a-z]*$"
    r"|^[a-z]{1,5}[ -]?\d+[a-z]?$|-$|[a-z]\d+[a-z]"
    r"|(az|oxid|chlor|brom|iod|fluor)anyl|\b(deriv\w*|analog\w*|solution|mixture|isomers?|polymer|homopolymer|grade|standard|tech|impurity|unii)\b",
    re.IGNORECASE,
)
_NITROGEN_LOCANT = re.compile(
    r"(?<![a-z])n(?=-)(?!-(prop|but|pent|am|hex|hept|oct|non|(un|do)?dec)yl ?amine)"
)


def restore_capitals(name: str) -> str:
    """The capitals of locants and stereodescriptors, in a name that was stored in lower case."""
    name = re.sub(r"(?<![a-z])n(?='*,n|'+-|\d-)|(?<=,)n(?='*[-,])", "N", name)
    # Elsewhere "n-" may mean a normal chain, but not if the name goes on to an amine or an amide.
    if re.search(r"ami[nd]e|anil|urea|imide|carbamate|idine|idone|oline|glycine|azine", name):
        name = _NITROGEN_LOCANT.sub("N", name)
    name = re.sub(r"(?<=\d)h(?=[-,)])", "H", name)
    name = re.sub(r"^(d|l|dl)(?=-)", lambda m: m[0].upper(), name)
    return re.sub(
        r"\((\d*a?[rsez],)*\d*a?[rsez]\)", lambda m: re.sub("[rsez]", lambda c: c[0].upper(), m[0]), name
    )


def is_readable(name: str) -> bool:
    return 3 <= len(name) <= _LONGEST and not _UNREADABLE.search(name)
