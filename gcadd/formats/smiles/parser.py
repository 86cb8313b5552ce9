"""The SMILES reader: OpenSMILES, with the extensions that common toolkits write."""

import re

from gcadd.errors import SmilesError, TooLargeError, ValenceError
from gcadd.formats.smiles import faults
from gcadd.formats.smiles.brackets import read_bracket
from gcadd.formats.smiles.text import trim
from gcadd.structure.elements import NAMES, ORGANIC_VALENCES, closed_shell_valences
from gcadd.structure.kekulize import kekulize
from gcadd.structure.molecule import AROMATIC, DOUBLE, QUADRUPLE, SINGLE, TRIPLE, Atom, Molecule
from gcadd.structure.rings import perceive_rings, trace_separate_rings

MAX_ATOMS = 5_000

TOKEN = re.compile(r"Cl|Br|\[[^\[\]]*\]|%[0-9]{2}|%\([0-9]{1,5}\)|->|<-|.", re.DOTALL)
_ORGANIC = {symbol: (symbol, False) for symbol in ORGANIC_VALENCES}
_ORGANIC |= {symbol: (symbol.upper(), True) for symbol in "bcnops"}
_ORDERS = {"-": SINGLE, "=": DOUBLE, "#": TRIPLE, "$": QUADRUPLE, ":": AROMATIC, "->": SINGLE, "<-": SINGLE}
_STEREO = ("/", "\\")
_BOND_SYMBOLS = frozenset((*_ORDERS, *_STEREO))
_DIGITS = {str(digit): digit for digit in range(10)}
_LOWEST_VALENCE = {element: valences[0] for element, valences in ORGANIC_VALENCES.items()}


def parse(smiles: str) -> Molecule:
    """Read a SMILES of any elements, charge or mixture. Atoms keep their input order.

    >>> [atom.hydrogens for atom in parse("CCO").atoms]
    [3, 2, 1]
    """
    start, body = trim(smiles)
    try:
        return _Reader(smiles).read(body, start)
    except SmilesError as error:
        raise faults.reconsider(error, body) from None


class _Reader:
    __slots__ = ("bracketed", "closures", "dative", "molecule", "open_rings", "parents", "valences")

    def __init__(self, text: str) -> None:
        self.molecule = Molecule([], text)
        self.parents: list[Atom | None] = []
        self.valences: list[int] = []  # bond orders summed by atom, an aromatic bond as one
        self.bracketed: set[Atom] = set()
        self.open_rings: dict[int, tuple[Atom, str, int]] = {}
        self.closures: list[tuple[Atom, Atom]] = []
        self.dative: list[tuple[Atom, Atom]] = []

    def read(self, body: str, start: int) -> Molecule:
        molecule = self.molecule
        tokens = TOKEN.findall(body)
        if len(tokens) > MAX_ATOMS and sum(t in _ORGANIC or t[-1] == "]" for t in tokens) > MAX_ATOMS:
            raise TooLargeError(
                f"The structure has more than {MAX_ATOMS:,} atoms", "Enter one small molecule at a time."
            )
        self._read_tokens(tokens, start)
        if self.closures and not trace_separate_rings(molecule, self.parents, self.closures):
            perceive_rings(molecule)
        self._add_hydrogens_and_kekulize()
        for donor, acceptor in self.dative:
            donor.charge += 1
            acceptor.charge -= 1
            molecule.irregular += [atom for atom in (donor, acceptor) if atom not in self.bracketed]
        return molecule

    def _read_tokens(self, tokens: list[str], position: int) -> None:
        text, atoms = self.molecule.text, self.molecule.atoms
        parents, valences = self.parents, self.valences
        branches: list[tuple[Atom, int]] = []
        previous: Atom | None = None
        bond = last = ""
        for token in tokens:
            if token in _ORGANIC:
                element, aromatic = _ORGANIC[token]
                atom = Atom(element, len(atoms), position, aromatic)
            elif token[0] == "[":
                atom = read_bracket(token, len(atoms), position, text)
                self.bracketed.add(atom)
            else:
                if previous is None or (bond and token in "()."):
                    raise faults.misplaced(token, bond, text, position)
                if token == "(" and last != "(":
                    branches.append((previous, position))
                elif token == ")" and branches and last != "(":
                    previous = branches.pop()[0]
                elif token in _BOND_SYMBOLS and not bond:
                    bond = token
                elif token in _DIGITS or (token[0] == "%" and len(token) > 1):
                    self._ring_number(previous, token, bond, position)
                    bond = ""
                elif token == ".":
                    previous = None
                else:
                    raise faults.misplaced(token, bond, text, position)
                last = token
                position += len(token)
                continue
            atoms.append(atom)
            parents.append(previous)
            if previous is None:
                valences.append(0)
            elif bond:
                valences.append(0)
                self._bond(previous, atom, bond)
                bond = ""
            else:
                order = AROMATIC if atom.aromatic and previous.aromatic else SINGLE
                atom.bonds[previous] = previous.bonds[atom] = order
                valences.append(1)
                valences[previous.index] += 1
            previous = atom
            last = token
            position += len(token)
        if branches:
            raise SmilesError("A branch is opened and never closed", "Add its ')'.", text, branches[-1][1])
        if bond or previous is None:
            raise SmilesError(
                f"The SMILES ends in '{last}'", "Add the atom that follows, or remove it.", text, position - 1
            )
        for number, (_, _, opened_at) in self.open_rings.items():
            raise SmilesError(
                f"Ring {number} is opened and never closed",
                f"Write {number} again after the atom that closes it.",
                text,
                opened_at,
            )

    def _bond(self, first: Atom, second: Atom, symbol: str) -> None:
        order = _ORDERS.get(symbol) or (AROMATIC if first.aromatic and second.aromatic else SINGLE)
        first.bonds[second] = second.bonds[first] = order
        if symbol in ("->", "<-"):
            self.dative.append((first, second) if symbol == "->" else (second, first))
            return
        if order == AROMATIC:
            first.aromatic = second.aromatic = True
            order = 1
        self.valences[first.index] += order
        self.valences[second.index] += order

    def _ring_number(self, atom: Atom, token: str, bond: str, position: int) -> None:
        number = _DIGITS[token] if token in _DIGITS else int(token.strip("%()"))
        if number not in self.open_rings:
            self.open_rings[number] = (atom, bond, position)
            return
        partner, opening, _ = self.open_rings.pop(number)
        text = self.molecule.text
        if partner is atom or partner in atom.bonds:
            raise SmilesError(
                f"Ring {number} closes on " + ("its own atom" if partner is atom else "a bonded neighbour"),
                "A ring needs three atoms or more. Check the ring numbers.",
                text,
                position,
            )
        if opening and bond and _ORDERS.get(opening, SINGLE) != _ORDERS.get(bond, SINGLE):
            raise SmilesError(
                f"Ring {number} opens with '{opening}' and closes with '{bond}'",
                "Give the bond at one end only.",
                text,
                position,
            )
        if opening:
            self._bond(partner, atom, opening)
        else:
            self._bond(atom, partner, bond)
        self.closures.append((atom, partner))

    def _add_hydrogens_and_kekulize(self) -> None:
        molecule, bracketed = self.molecule, self.bracketed
        aromatic = []
        unsaturated = set()
        for atom, valence in zip(molecule.atoms, self.valences, strict=True):
            if atom in bracketed:
                molecule.irregular.append(atom)
                spare = min(1, _spare_in_brackets(atom, valence)) if atom.aromatic else 0
            else:
                spare = _LOWEST_VALENCE[atom.element] - valence
                if spare < 0 or atom.element == "*":
                    molecule.irregular.append(atom)
                    spare = self._spare_above_lowest(atom, valence)
            if atom.aromatic:
                aromatic.append(atom)
                if spare:
                    unsaturated.add(atom)
                    spare -= 1
            atom.hydrogens += spare
        if aromatic:
            kekulize(molecule, aromatic, unsaturated)

    def _spare_above_lowest(self, atom: Atom, valence: int) -> int:
        allowed = ORGANIC_VALENCES[atom.element]
        if valence > allowed[-1] and atom.element in ("C", "N", "O", "F"):
            raise ValenceError(
                f"This {NAMES[atom.element]} has a valence of {valence}, and can have {allowed[0]}",
                "Remove a bond, or write the atom in brackets with its charge.",
                self.molecule.text,
                atom.position,
            )
        return next((limit - valence for limit in allowed if limit >= valence), 0)


def _spare_in_brackets(atom: Atom, valence: int) -> int:
    valence += atom.hydrogens
    neutral_nitrogen = atom.element == "N" and not atom.charge
    allowed = ORGANIC_VALENCES["N"] if neutral_nitrogen else closed_shell_valences(atom.element, atom.charge)
    return next((limit - valence for limit in allowed if limit >= valence), 0)
