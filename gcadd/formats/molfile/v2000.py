"""The V2000 connection table: fixed columns, or spaces where an editor has spoiled the columns."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice

from gcadd.errors import MolfileError
from gcadd.formats.molfile.blocks import ATOM_LINE, SKIP
from gcadd.formats.molfile.ctab import Ctab, check_data_field, check_group_type, query, r_group

_COORDINATE = r"\s*-?(?:\d*[.,]\d{4}|\d*[.,]\d+|\d+(?=\s)|nan)"
_ATOM = re.compile(rf"(?:{_COORDINATE}){{3}}\s+([^\s\d.,-]\S{{0,2}})")
_TEXT_POSITION = re.compile(r"(?:\s*-?\d*\.\d{4}){2}\s*")
_COLUMN = re.compile(r" *(?:-?\d+)?")
_CHARGES = {0: 0, 1: 3, 2: 2, 3: 1, 4: 0, 5: -1, 6: -2, 7: -3}
_DOUBLET, _NO_VALENCE = 4, 15
# The atom block gives an isotope as its difference from these.
_USUAL_MASSES = {
    "H": 1, "B": 11, "C": 12, "N": 14, "O": 16, "F": 19, "Si": 28,
    "P": 31, "S": 32, "Cl": 35, "Br": 80, "I": 127,
}  # fmt: skip
_ATOM_PROPERTIES = {"CHG": "charge", "ZCH": "charge", "RAD": "radical", "ISO": "isotope", "HYD": "hydrogens"}
_QUERIES = {"SUB": "substitution count", "UNS": "unsaturation", "RBC": "ring bond count"}


@lru_cache(maxsize=1024)  # most atoms have the same fields, and most files the same bonds
def _integers(text: str, count: int) -> tuple[int, ...]:
    """The first fields of three characters each. Those that a short line leaves out are 0."""
    text = text.rstrip()
    fields = [text[i : i + 3] for i in range(0, min(len(text), 3 * count), 3)]
    if not all(len(field) == 3 and _COLUMN.fullmatch(field) for field in fields):
        fields = text.split()[:count]
    return (*(int(field.strip() or 0) for field in fields), *[0] * (count - len(fields)))


def _unindented(line: str) -> str:
    """A line of counts or of a bond starts with a number, so three spaces before that are an indent."""
    return (line.lstrip() if line[:3].isspace() else line)[:40]


def _read_atom(ctab: Ctab, line: str) -> None:
    found = _ATOM.match(line[:ATOM_LINE])
    if not found:
        raise ValueError
    atom = ctab.add_atom(len(ctab.atoms) + 1, found[1])
    # The symbol has three columns and the mass two, so that its last column and the mass make one field.
    in_columns = len(found[1]) < 3 and line[found.end() : found.start(1) + 3].isspace()
    rest = line[found.start(1) + 2 :] if in_columns else line[found.end() :]
    mass, charge, _, hydrogens, _, valence = _integers(rest[:40], 6)
    if charge not in _CHARGES:
        raise ValueError
    if hydrogens:
        raise query(f"Atom {len(ctab.atoms)} is a query atom (hydrogen count)")
    if mass and atom.symbol in _USUAL_MASSES:
        atom.isotope = max(0, _USUAL_MASSES[atom.symbol] + mass)
    atom.charge = _CHARGES[charge]
    atom.radical = 2 * (charge == _DOUBLET)
    if valence:
        atom.valence = 0 if valence == _NO_VALENCE else valence


def _pairs(words: list[str]) -> Iterator[tuple[int, str]]:
    if not words or len(words) != 1 + 2 * int(words[0]):
        raise ValueError
    return zip(map(int, words[1::2]), words[2::2], strict=True)


class _Properties:
    def __init__(self, ctab: Ctab) -> None:
        self.ctab = ctab
        self.charges_reset = self.isotopes_reset = False
        self.group_atoms: dict[str, list[int]] = {}
        self.group_types: dict[str, str] = {}
        self.group_labels: dict[str, str] = {}
        self.aliases: list[tuple[int, str]] = []

    def read(self, kind: str, words: list[str]) -> None:
        if kind in ("CHG", "RAD") and not self.charges_reset:
            self.charges_reset = True  # either line voids what the atom block says of both
            for atom in self.ctab.atoms.values():
                atom.charge = atom.radical = 0
        if kind == "ISO" and not self.isotopes_reset:
            self.isotopes_reset = True  # likewise, but D and T are symbols
            for atom in self.ctab.atoms.values():
                atom.isotope *= atom.symbol == "H"
        if kind in _ATOM_PROPERTIES:
            for number, value in _pairs(words):
                setattr(self.ctab.atom(number), _ATOM_PROPERTIES[kind], int(value))
        elif kind in _QUERIES:
            for number, value in _pairs(words):
                if int(value):
                    raise query(f"Atom {number} is a query atom ({_QUERIES[kind]})")
        elif kind == "ALS":
            raise query("The molfile has a query atom (an atom list)")
        elif kind == "LIN":
            raise query("The molfile has a query atom that repeats (a link node)")
        elif kind in ("RGP", "APO", "LOG"):
            raise r_group("The molfile has an R group or its attachment point")
        elif kind == "ZBO":
            raise MolfileError("The molfile has a zero-order bond", "Use ordinary bonds and charges.")
        elif kind == "MRV" and words[:1] == ["SMA"]:
            raise query("The molfile has a query atom (SMARTS)")
        elif kind == "STY":
            for number, group_type in _pairs(words):
                check_group_type(group_type)
                self.group_types[str(number)] = group_type
        elif kind == "SAL" and words:
            self.group_atoms.setdefault(words[0], []).extend(map(int, words[2:]))
        elif kind == "SMT" and words:
            self.group_labels[words[0]] = " ".join(words[1:])
        elif kind == "SDT":
            check_data_field(words[1:])
        elif kind == "SED" and words:
            self.ctab.read_data_group(" ".join(words[1:]), self.group_atoms.get(words[0], []))

    def check_labels(self) -> None:
        """Last, since a label may come before its atom's charge or its group's atoms."""
        for number, label in self.aliases:
            self.ctab.check_label(number, label)
        for group, label in self.group_labels.items():
            self.ctab.check_group_label(
                self.group_types.get(group, ""), label, self.group_atoms.get(group, [])
            )


def read_v2000(lines: list[str]) -> Ctab:
    """`lines` runs from the counts line to the line before `M  END`."""
    ctab = Ctab()
    rest = iter(lines)
    line, expected = next(rest), "counts line"
    try:
        atoms, bonds = _integers(_unindented(line), 2)
        filled = (line for line in rest if line.strip())
        for number in range(1, atoms + 1):
            line, expected = next(filled, "M  END"), f"line of atom {number} of {atoms}"
            _read_atom(ctab, line)
        for number in range(1, bonds + 1):
            line, expected = next(filled, "M  END"), f"line of bond {number} of {bonds}"
            first, second, kind, _, _, topology = _integers(_unindented(line), 6)
            ctab.add_bond(first, second, kind, topology)
        properties, expected = _Properties(ctab), f"end of its {atoms} atoms and {bonds} bonds, or a property"
        for line in filled:
            start, *words = line.split()
            if start == "M" and words:
                properties.read(words[0], words[1:])
            elif start == "A" and words:
                properties.aliases.append((int(words[0]), next(rest, "").strip()))
            elif skipped := SKIP.fullmatch(line):
                list(islice(rest, int(skipped[1])))
            elif start == "G" or _TEXT_POSITION.fullmatch(line):
                next(rest, "")
            elif re.match(r"\s*\d+ [TF] ", line):
                properties.read("ALS", [])
            elif start != "V":
                raise ValueError
    except ValueError:
        raise MolfileError(f"The molfile has '{line.strip()[:70]}' in place of the {expected}") from None
    properties.check_labels()
    return ctab
