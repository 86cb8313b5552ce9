"""A molfile's atoms and bonds as it states them, and what it may not state."""

import re
from dataclasses import dataclass, field

from gcadd.errors import MolfileError
from gcadd.formats.labels import EXPAND, is_own_label

AROMATIC_TYPE = 4
_DEFINITE = "Draw one definite structure."
_QUERY_ATOMS = {
    "A": "any atom",
    "AH": "any atom",
    "*": "any atom, or a polymer's end",
    "Q": "any heteroatom",
    "QH": "any heteroatom",
    "X": "any halogen",
    "XH": "any halogen",
    "M": "any metal",
    "MH": "any metal",
    "L": "an atom list",
}
_QUERY_BONDS = {5: "single or double", 6: "single or aromatic", 7: "double or aromatic", 8: "any bond"}
_OTHER_BONDS = {0: "a zero-order bond", 9: "a coordination bond", 10: "a hydrogen bond"}
# Abbreviations and multiples list all of their atoms, and data and generic groups only comment.
_HARMLESS_GROUPS = ("SUP", "MUL", "DAT", "GEN")
_MIXTURE_GROUPS = ("COM", "MIX", "FOR")


@dataclass(slots=True)
class CtabAtom:
    symbol: str
    charge: int = 0
    isotope: int = 0
    radical: int = 0  # 1 singlet, 2 doublet, 3 triplet
    valence: int | None = None
    hydrogens: int | None = None


@dataclass(slots=True)
class Ctab:
    """Atoms by their numbers in the file, and bond types by pairs of these."""

    atoms: dict[int, CtabAtom] = field(default_factory=dict)
    bonds: dict[tuple[int, int], int] = field(default_factory=dict)

    def add_atom(self, number: int, symbol: str) -> CtabAtom:
        if number in self.atoms:
            raise MolfileError(f"Two atoms have the number {number}")
        if re.fullmatch(r"R[#\d']*", symbol):
            raise r_group(f"Atom {number} is an R group")
        if symbol.upper().startswith(("[", "NOT")):
            symbol = "L"
        if symbol in _QUERY_ATOMS:
            raise query(f"Atom {number} is a query atom ({symbol}: {_QUERY_ATOMS[symbol]})")
        if symbol.lower() in ("pol", "mod"):
            raise polymer(f"atom {number}, {symbol}")
        heavy_hydrogen = {"D": 2, "T": 3}.get(symbol, 0)
        atom = self.atoms[number] = CtabAtom("H" if heavy_hydrogen else symbol, isotope=heavy_hydrogen)
        return atom

    def atom(self, number: int) -> CtabAtom:
        if number not in self.atoms:
            raise MolfileError(f"The molfile refers to atom {number}, which it does not have")
        return self.atoms[number]

    def add_bond(self, first: int, second: int, kind: int, topology: int = 0) -> None:
        bond = f"The bond between atoms {first} and {second}"
        pair = (min(first, second), max(first, second))
        if self.atom(first) is self.atom(second):
            raise MolfileError(f"Atom {first} is bonded to itself")
        if pair in self.bonds:
            raise MolfileError(f"{bond} is listed twice")
        if kind in _QUERY_BONDS:
            raise query(f"{bond} is a query bond ({_QUERY_BONDS[kind]})")
        if topology in (1, 2):
            raise query(f"{bond} is a query bond (only in a {'ring' if topology == 1 else 'chain'})")
        if not 1 <= kind <= AROMATIC_TYPE:
            what = _OTHER_BONDS.get(kind, f"of the unknown type {kind}")
            raise MolfileError(
                f"{bond} is {what}", "Use single, double, triple and aromatic bonds, and charges."
            )
        self.bonds[pair] = kind

    def check_label(self, number: int, label: str, numbered: bool = True) -> None:
        """A label is drawn in place of its atom, so the chemist saw something else than the file holds."""
        atom = self.atom(number)
        if re.fullmatch(r"R[#\d']*", label):
            raise r_group(f"Atom {number} is an R group ({label})")
        sign = "+" if atom.charge > 0 else "-" if atom.charge else ""
        if not is_own_label(label.removesuffix(sign), atom.symbol, numbered):
            raise MolfileError(
                f"Atom {number} is only labelled '{label[:20]}', without the atoms that the label stands for",
                EXPAND,
            )

    def check_group_label(self, kind: str, label: str, numbers: list[int]) -> None:
        kind = kind.upper()[:3]
        heavy = [number for number in numbers if self.atom(number).symbol != "H"] if kind == "SUP" else []
        if len(heavy) == 1:
            self.check_label(heavy[0], label.replace("^", ""), numbered=False)
        elif kind == "GEN" and re.fullmatch(r"[nmxy]|\d+(?:-\d+)?", label):
            raise polymer(f"brackets with the subscript {label[:20]}")

    def read_data_group(self, data: str, numbers: list[int]) -> None:
        """Marvin notes in a data group which aromatic nitrogen has the hydrogen."""
        if stated := re.fullmatch(r"IMPL_H(\d)", data.strip()):
            for number in numbers:
                self.atom(number).hydrogens = int(stated[1])


def query(what: str) -> MolfileError:
    return MolfileError(what, f"That is a search pattern, not a compound. {_DEFINITE}")


def r_group(what: str) -> MolfileError:
    return MolfileError(what, "Draw the substituent that it stands for.")


def polymer(where: str) -> MolfileError:
    return MolfileError(f"The molfile holds a polymer ({where})", "Draw an oligomer with its end groups.")


def check_group_type(kind: str) -> None:
    kind = kind.upper()[:3]
    if kind in _MIXTURE_GROUPS:
        raise MolfileError(f"The molfile holds a mixture (Sgroup {kind})", _DEFINITE)
    if kind not in _HARMLESS_GROUPS:
        raise polymer(f"Sgroup {kind}")


def check_data_field(words: list[str]) -> None:
    """RDKit and Marvin keep in data groups what the format has no other place for."""
    if any(word.startswith(("SMARTSQ", "SQ=")) for word in words):
        raise query("The molfile has a query atom (SMARTS)")
    if words[:1] in (["ZBO"], ["MRV_COORDINATE_BOND_TYPE"]):
        raise MolfileError(
            "The molfile has a zero-order or coordination bond", "Use ordinary bonds and charges."
        )
