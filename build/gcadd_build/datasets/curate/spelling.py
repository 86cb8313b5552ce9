"""Chemical names as people write them, from names as indexes file them."""

import re

_LONGEST = 100
# Registry codes, notes in brackets, catalogue grades, and the marks that indexes use for Greek letters.
_UNREADABLE = re.compile(
    r"\d{3}|[^\w\s,'()\[\]+±.′-]|_|, | [\[(][a-z0-9 ,]+[\])]$|\.[a-z]|^\W*$"
    r"|^[a-z]{1,5}[ -]?\d+[a-z]?$|-$|^c\d+h\d"
    r"|(az|oxid|chlor|brom|iod|fluor)anyl|\b(deriv\w*|analog\w*|solution|mixture|isomers?|polymer|homopolymer|grade|standard|tech|impurity|unii)\b",
    re.IGNORECASE,
)
_STEREO_SUFFIX = re.compile(r"(\([^()]*\)|cis|trans|endo|exo|meso|[DL]|DL)-?")


def uninvert(name: str) -> str:
    """ "Phenol, 2-chloro-" becomes "2-chlorophenol", and "2-Octanol, (±)-" becomes "2-octanol"."""
    parent, *parts = " ".join(name.split()).split(", ")
    parent = lower_initial(parent)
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


def lower_initial(name: str) -> str:
    """Without the capital that a table gives the first word; N-, 1H- and DDT stay."""
    return re.sub(r"^([^a-z]*?|.*?-)([A-Z])(?=[a-z]{2}|i-)", lambda m: m[1] + m[2].lower(), name, count=1)


def restore_capitals(name: str) -> str:
    """The capitals of locants and stereodescriptors, in a name that was stored in lower case."""
    name = re.sub(r"(?<![a-z])n(?='*,n|'+-|\d-)|(?<=,)n(?='*[-,])", "N", name)
    # Elsewhere "n-" may mean a normal chain, but not if the name goes on to an amine or an amide.
    if re.search(r"am[ii][nd]e|anil|urea|imide|carbamate|idine|idone|oline|glycine|azine", name):
        name = re.sub(r"(?<![a-z])n(?=-)", "N", name)
    name = re.sub(r"(?<=\d)h(?=[-,)])", "H", name)
    name = re.sub(r"^(d|l|dl)(?=-)", lambda m: m[0].upper(), name)
    return re.sub(
        r"\((\d*a?[rsez],)*\d*a?[rsez]\)", lambda m: re.sub("[rsez]", lambda c: c[0].upper(), m[0]), name
    )


def is_readable(name: str) -> bool:
    return 3 <= len(name) <= _LONGEST and not _UNREADABLE.search(name)
