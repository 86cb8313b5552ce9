"""Labels that a drawing shows in place of an atom, in molfiles and in CXSMILES."""

import re

EXPAND = "Expand the abbreviation in the drawing program."


def is_own_label(label: str, symbol: str, numbered: bool = True) -> bool:
    """Whether it says no more than the atom does: OH or, if atoms may be `numbered`, O2, but not OMe."""
    number = r"|\d+" if numbered else ""
    own = rf"(?:H\d?)?{re.escape(symbol)}(?:H\d?{number})?{number}"
    return not label or (label, symbol) == ("Me", "C") or re.fullmatch(own, label) is not None
