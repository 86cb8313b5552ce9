"""Group names in plain words."""

import re
from functools import lru_cache

from gcadd.groups import special
from gcadd.groups.counting import SMALL_SPECIES
from gcadd.structure.elements import NAMES

CONSTANT = "Const"

_WHOLE = {
    CONSTANT: "Constant, added once for every compound",
    special.ALKANE: "Each carbon of a saturated hydrocarbon",
    special.UNSATURATED_HYDROCARBON: "Each carbon of an unsaturated hydrocarbon",
    special.POLYOL: "Each alcohol OH after the first",
    special.HYDROGEN_BOND: "Each hydrogen bond within the molecule",
} | {name: f"{name} ion" for name in SMALL_SPECIES.values()}
_FAMILIAR = {
    "C sp3/H3C": "methyl", "C sp3/H2C2": "methylene", "C sp3/HC3": "methine", "C sp3/CF3": "trifluoromethyl",
    "C sp2/H2=C": "end of an alkene", "C sp2/HC=O": "aldehyde", "C sp2/C2=O": "ketone",
    "C sp2/CO=O": "acid or ester", "C sp2/CO=O(-)": "carboxylate", "C sp2/CN=O": "amide",
    "C sp2/O2=O": "carbonate", "C sp2/N2=O": "urea", "C sp2/NO=O": "carbamate", "C sp/C#N": "nitrile",
    "C sp/=N=S(-)": "thiocyanate", "C aromatic/:C3": "where rings fuse",
    "C(+) aromatic/H:N2": "centre of imidazolium", "C(+) aromatic/:N3": "centre of guanidinium",
    "N sp3/H2C": "primary amine", "N sp3/HC2": "secondary amine", "N sp3/C3": "tertiary amine",
    "N aromatic/:C2": "as in pyridine", "N aromatic/C2:C(+)": "as in imidazolium",
    "N(+) aromatic/C:C2": "pyridinium", "N(+) sp2/CO=O(-)": "nitro", "N(+) sp3/C4": "quaternary ammonium",
    "N(-)/S2": "as in bistriflimide", "O/H2": "water", "O/HC": "alcohol", "O/HC(pi)": "acid, phenol or enol",
    "O/C2": "ether", "O/C2(pi)": "ester or aryl ether", "S2/HC": "thiol", "S2/C2": "sulfide",
    "S4/C2=O": "sulfoxide", "S4/C2=O2": "sulfone", "B(-)/F4": "tetrafluoroborate",
    "P(-)/F6": "hexafluorophosphate",
}  # fmt: skip
_KINDS = {
    " sp3": "saturated {}", " sp2": "{}", " sp": "linear {}", " aromatic": "aromatic {}",
    "2": "divalent {}", "3": "trivalent {}", "4": "oxidised {}", "5": "five-bonded {}", "6": "hypervalent {}",
}  # fmt: skip
_BONDS = {"": "single", ":": "aromatic", "=": "double", "#": "triple", "$": "quadruple"}
_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven")
_ELEMENT = r"Si|Cl|Br|[HBCNOPSFJ]"
_GROUP = (
    rf"({_ELEMENT})(?:\(\d?([+-])\))?( sp3| sp2| sp| aromatic|[2-6])?"
    rf"/((?:[:=#$]?(?:{_ELEMENT})[2-7]?)+)(?:\(([+-])\))?(?:\(([23]?)(pi)\))?"
)
_SIGNS = {"+": "positive", "-": "negative"}


@lru_cache(maxsize=4_096)
def describe(name: str) -> str:
    """An atom group or special group in plain words; empty for any other name.

    >>> describe("O/HC")
    'Oxygen with one hydrogen and a single bond to carbon (alcohol)'
    """
    if name in _WHOLE:
        return _WHOLE[name]
    match = re.fullmatch(_GROUP, name)
    if match is None:
        two_atoms = re.fullmatch(rf"(?:{_ELEMENT}|I)(?:2|{_ELEMENT}|I)?(?:\(\d?[+-]\))?", name)
        return f"The whole of {name}, which has no central atom" if two_atoms else ""
    element, charge, kind, neighbours, charge_around, pi_count, pi = match.groups("")
    centre = _KINDS.get(kind, "{}").format(_element_name(element))
    bonds = [_bond_phrase(*bond) for bond in re.findall(rf"([:=#$]?)({_ELEMENT})([2-7]?)", neighbours)]
    text = f"{_SIGNS[charge] + ' ' if charge else ''}{centre} with "
    text += " and ".join(filter(None, [", ".join(bonds[:-1]), bonds[-1]]))
    if charge_around:
        text += f", next to a {_SIGNS[charge_around]} charge"
    if pi:
        text += (
            f"; {_NUMBERS[int(pi_count or 1)]} {'neighbours are' if pi_count else 'neighbour is'} unsaturated"
        )
    return text.capitalize() + (f" ({_FAMILIAR[name]})" if name in _FAMILIAR else "")


def _element_name(symbol: str) -> str:
    return NAMES["I" if symbol == "J" else symbol]


def _bond_phrase(mark: str, element: str, count: str) -> str:
    if element == "H":
        return f"{_NUMBERS[int(count or 1)]} hydrogen{'s' if count else ''}"
    if count:
        return f"{_NUMBERS[int(count)]} {_BONDS[mark]} bonds to {_element_name(element)}"
    return f"{'an' if mark == ':' else 'a'} {_BONDS[mark]} bond to {_element_name(element)}"
