"""From a molfile's text to SMILES. Hydrogens are implied by the valences, as the format prescribes."""

import re
from itertools import product

from gcadd.errors import MolfileError, StructureError, TooLargeError
from gcadd.formats.molfile.aromatic import double_bond_choices, hydrogens_unsaid
from gcadd.formats.molfile.blocks import END, find_counts_line, split_molfile
from gcadd.formats.molfile.ctab import AROMATIC_TYPE, Ctab, CtabAtom, r_group
from gcadd.formats.molfile.v2000 import read_v2000
from gcadd.formats.molfile.v3000 import read_v3000
from gcadd.formats.smiles.compounds import identity_key
from gcadd.formats.smiles.parser import MAX_ATOMS
from gcadd.structure.elements import ORGANIC_VALENCES, SYMBOLS, closed_shell_valences
from gcadd.structure.molecule import AROMATIC, Atom, set_bond
from gcadd.structure.writer import write_smiles

MAX_CHARACTERS = 4_000_000
_ELEMENTS = {symbol: symbol for symbol in SYMBOLS} | {"CL": "Cl", "BR": "Br", "SI": "Si"}
_UNPAIRED = {0: 0, 1: 2, 2: 1, 3: 2}
_MOST_TAUTOMERS = 16


def _read(text: str) -> Ctab:
    if not isinstance(text, str):
        raise MolfileError(f"A molfile is text, not {type(text).__name__}")
    if len(text) > MAX_CHARACTERS:
        raise TooLargeError(f"The molfile has more than {MAX_CHARACTERS:,} characters")
    lines = re.split(r"\r\n?|\n", text.lstrip("\ufeff"))
    if lines[0].startswith("$RXN"):
        raise MolfileError("This is a reaction", "Give one compound at a time.")
    if lines[0].startswith("$MDL"):
        raise r_group("The molfile defines an R group")
    _, molfile, data = split_molfile(lines)
    if molfile[-1] != END:
        raise MolfileError("The text is not a molfile: it has no counts line")
    if find_counts_line(data, surely=True) is not None:
        raise MolfileError("The text holds more than one structure", "Give one, or read it as an SD file.")
    table = molfile[3:-1]
    return read_v3000(table) if "V3000" in table[0].upper() else read_v2000(table)


def _atom(number: int, stated: CtabAtom, index: int) -> Atom:
    if stated.symbol not in _ELEMENTS:
        raise MolfileError(
            f"Atom {number} is '{stated.symbol[:20]}', which is not an element",
            "Expand abbreviations in the drawing program.",
        )
    in_range = abs(stated.charge) <= 15 and 0 <= stated.isotope < 1000 and stated.radical in _UNPAIRED
    if not (in_range and 0 <= (stated.hydrogens or 0) <= 9 and 0 <= (stated.valence or 0) <= 9):
        raise MolfileError(f"Atom {number} has an impossible charge, isotope, radical or valence")
    return Atom(_ELEMENTS[stated.symbol], index, charge=stated.charge, isotope=stated.isotope)


def _free_valence(atom: Atom, stated: CtabAtom) -> int:
    """What is left for hydrogens, and for the double bond of an aromatic atom."""
    used = sum(1 if order == AROMATIC else order for order in atom.bonds.values())
    if stated.valence is not None:
        return max(0, stated.valence - used)
    used += _UNPAIRED[stated.radical]
    valences = closed_shell_valences(atom.element, atom.charge)
    if not atom.charge:
        valences = ORGANIC_VALENCES.get(atom.element, valences)
    return next((valence - used for valence in valences if valence >= used + (stated.hydrogens or 0)), 0)


def _check_radical(number: int, atom: Atom) -> None:
    """SMILES shows a radical only by a valence that is unusual, and that of a triplet sulfide is not."""
    if sum(atom.bonds.values()) + atom.hydrogens in closed_shell_valences(atom.element, atom.charge):
        raise MolfileError(f"Atom {number} is marked as a radical", "Radicals have no groups.")


def _is_same_compound(spellings: list[str]) -> bool:
    try:
        return len({identity_key(smiles) for smiles in spellings}) == 1
    except StructureError:
        return False


def convert(text: str) -> str:
    ctab = _read(text)
    if not ctab.atoms:
        raise MolfileError("The molfile has no atoms")
    if len(ctab.atoms) > MAX_ATOMS:
        raise TooLargeError(f"The molfile has more than {MAX_ATOMS:,} atoms")
    numbered = {number: _atom(number, stated, i) for i, (number, stated) in enumerate(ctab.atoms.items())}
    for (first, second), kind in ctab.bonds.items():
        set_bond(numbered[first], numbered[second], AROMATIC if kind == AROMATIC_TYPE else kind)
    free = {}
    wanting = set()  # a double bond among their aromatic ones
    for number, atom in numbered.items():
        stated = ctab.atoms[number]
        free[atom] = _free_valence(atom, stated)
        # The charged carbon of tropylium or cyclopentadienide spends its last valence on hydrogen.
        spare = free[atom] - (stated.hydrogens or 0) - (atom.element == "C" and atom.charge != 0)
        if AROMATIC in atom.bonds.values() and spare > 0:
            wanting.add(atom)
        elif stated.hydrogens is not None:
            free[atom] = stated.hydrogens
    atoms = list(numbered.values())
    aromatic_bonds = [(a, b) for a in atoms for b, order in a.bonds.items() if order == AROMATIC]

    spellings = []
    for choice in product(*double_bond_choices(atoms, wanting)):
        mate = {atom: partner for system in choice for atom, partner in system.items()}
        for first_atom, second_atom in aromatic_bonds:
            first_atom.bonds[second_atom] = 2 if mate.get(first_atom) is second_atom else 1
        for atom in atoms:
            atom.hydrogens = free[atom] - (atom in mate)
        for number, stated in ctab.atoms.items():
            if stated.radical:
                _check_radical(number, numbered[number])
        spellings.append(write_smiles(atoms))
        if len(spellings) > _MOST_TAUTOMERS or (len(spellings) > 1 and not _is_same_compound(spellings)):
            raise hydrogens_unsaid()
    return spellings[0]
