"""SMILES atoms in square brackets."""

import re

from gcadd.errors import SmilesError
from gcadd.structure.elements import SYMBOLS
from gcadd.structure.molecule import Atom

_BRACKET = re.compile(
    r"""\[ (?P<isotope>[0-9]{1,4})?
    (?P<symbol>[A-Z][a-z]?|se|as|te|si|[bcnops]|\*)?
    (?:@(?:@|TH[12]?|AL[12]?|SP[123]?|TB[0-9]{0,2}|OH[0-9]{0,2})?)?
    (?P<hydrogens>H[0-9]?)?
    (?P<charge>[+-][0-9]{1,2}|\+{1,8}|-{1,8})?
    (?::[0-9]{1,9})?""",
    re.VERBOSE,
)
_ELEMENTS = frozenset((*SYMBOLS, "*"))
_HEAVY_HYDROGEN = {"D": 2, "T": 3}
_ORDER_HINT = "The order in brackets is isotope, element, chirality, hydrogens, charge, as in [13CH3+]."


def read_bracket(token: str, index: int, position: int, text: str) -> Atom:
    match = _BRACKET.match(token)
    if match is None or len(token) == 1:
        raise SmilesError("A '[' is opened and never closed", "Add its ']'.", text, position)
    isotope, symbol, hydrogens, charge = match.groups("")
    if symbol in _HEAVY_HYDROGEN:
        isotope, symbol = str(_HEAVY_HYDROGEN[symbol]), "H"
    if not symbol:
        raise SmilesError("These brackets name no element", _ORDER_HINT, text, position + 1 + len(isotope))
    element = symbol.capitalize()
    if element not in _ELEMENTS:
        raise SmilesError(
            f"'{symbol}' is not an element",
            "Write every atom out: abbreviations and R groups are not SMILES.",
            text,
            position + match.start("symbol"),
        )
    if match.end() != len(token) - 1:
        raise SmilesError(
            f"{token[match.end()]!r} is out of place in these brackets",
            _ORDER_HINT,
            text,
            position + match.end(),
        )
    return Atom(
        element,
        index,
        position,
        aromatic=symbol.islower(),
        charge=int(charge) if charge[-1:].isdigit() else charge.count("+") - charge.count("-"),
        hydrogens=int(hydrogens[1:] or 1) if hydrogens else 0,
        isotope=int(isotope or 0),
    )
