"""Systematic names from the shorthand that squeezed the log P table's names into 40 characters.

A wrong expansion nearly always fails to parse or is ambiguous. Expansions are used only for rows whose CAS
number gives no structure.
"""

import re

_GROUPS = {
    "CF3": "(trifluoromethyl)", "OCF3": "(trifluoromethoxy)", "NO2": "nitro", "NH2": "amino", "OH": "hydroxy",
    "CN": "cyano", "CL": "chloro", "Cl": "chloro", "Br": "bromo", "F": "fluoro", "I": "iodo",
    "MeO": "methoxy", "OMe": "methoxy", "EtO": "ethoxy", "OEt": "ethoxy", "PrO": "propoxy", "BuO": "butoxy",
    "iPrO": "isopropoxy", "PhO": "phenoxy", "MeS": "(methylthio)", "EtS": "(ethylthio)",
    "Me": "methyl", "Et": "ethyl", "Pr": "propyl", "iPr": "isopropyl", "i-Pr": "isopropyl", "Bu": "butyl",
    "iBu": "isobutyl", "i-Bu": "isobutyl", "tBu": "tert-butyl", "Pe": "pentyl", "Hx": "hexyl", "Ph": "phenyl",
    "CyPr": "cyclopropyl", "CyPe": "cyclopentyl", "CyHx": "cyclohexyl", "CyHex": "cyclohexyl",
}  # fmt: skip
# A symbol is followed by no lower-case letter, which keeps "Methyl" and "Phenol" as they are.
_GROUP = re.compile("(" + "|".join(sorted(_GROUPS, key=len, reverse=True)) + r")(?![a-z])")
_SUBSTITUTIONS = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\bNN(?=-?di)", "N,N"),
        (r"(?<!\d)(?<!\d,)(\d)(\d)(\d)(?=-?tri|-?\w*diaz)", r"\1,\2,\3"),
        (r"(?<!\d)(?<!\d,)(\d)(\d)(?=-?di)", r"\1,\2"),
        (r"(?<=[a-z)\]]),(?=[\d(\[a-z])(?![NO]'*[-,])", ", "),
        (r"(?<=[a-z]{3}),(?=[NO]'*[-,(\[])", ", "),
        (r"(?<=\d)(?=[a-gi-z(\[])(?![ab][,\]-]|\(\dH)", "-"),
        (r"(?<=[a-z]{2})(?=\d)|(?<=\))(?=\d)", "-"),
        (r"(?<![a-z])N(?=[(\[])", "N-"),
        (r"(?<=[-\s])a-(?=[a-z])", "alpha-"),
        (r"(?<=di)-(?=[a-z]{4})(?!tert)", ""),
        (r" est(e)?$", " ester"),
    )
]
_FIELD_WIDTH = 40
_VAGUE = re.compile(r"deriv|analog|\.\.|=|(Me|CF3)-MeO?\b|yl-\(.* (sulf|ether|ketone)", re.IGNORECASE)


def expand(name: str) -> str:
    """The name written out, or nothing if it may have been cut short or names only a family."""
    if _VAGUE.search(name) or (len(name) >= _FIELD_WIDTH and not name.endswith(("-", " ester"))):
        return ""
    name = name.replace("CF3-Methanesulf", "trifluoromethanesulf")
    if not name.isupper():
        name = _GROUP.sub(lambda match: _GROUPS[match[1]], name)
    for pattern, replacement in _SUBSTITUTIONS:
        name = pattern.sub(replacement, name)
    # An index name's substituents end in a hyphen; without it they would be read as a second word.
    if ", " in name and re.search(r"(yl|oxy|[a-z]{3}o|\))$", name):
        name += "-"
    return name
