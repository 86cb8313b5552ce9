"""Redraws a source's structure as a chemist would, with RDKit."""

from functools import cache
from typing import Any

from rdkit import Chem, rdBase

# Each pattern is (atom that gives a hydrogen, carbon, ..., nitrogen that takes it). InChI forgets where such
# hydrogens sit, so structures that went through it come back as imidic acids and imino-azines.
_HYDROGEN_SHIFTS = [
    Chem.MolFromSmarts(pattern)
    for pattern in (
        "[O,S;X2H1]-[CX3]=[NX2+0]",
        "[O,S;X2H1]-[c;r6]:[nX2+0;r6]",
        "[O,S;X2H1]-[c;r5;$(c(:n):[n,o,s])]:[nX2+0]",
        "[O,S;X2H1]-[c;r6]1:a:a:[nX2+0]:a:a1",
        "[nX3H1+0]:c=[NX2+0]",
        "[nX3H1+0;r6;!$(nc=O)]:[c;$(c[NX3])]:[nX2+0;$(nc=O)]",  # guanine has it beside the carbonyl
    )
]

# Name parsers read "1-butyl-3-methyl-1H-imidazolium" as a protonated dihydroimidazole, and put the proton of
# "1-methylimidazolium" on the nitrogen that has the methyl.
_DIHYDROIMIDAZOLIUM = Chem.MolFromSmarts("[NX4H1+]1[CX4;!H0][NX3H0]C=C1")
_MISPROTONATED_IMIDAZOLE = Chem.MolFromSmarts("[NX4+;!H0]1C=[NX2][#6;X3]=,:[#6,#7]1")


@cache
def redraw(smiles: str) -> str | None:
    """Canonical SMILES of the usual tautomer, without stereochemistry or isotopes. None if unreadable."""
    with rdBase.BlockLogs():
        molecule = Chem.MolFromSmiles(smiles)
        if molecule is None or not molecule.GetNumAtoms():
            return None
        molecule = Chem.MolFromSmiles(Chem.MolToSmiles(molecule, isomericSmiles=False))
        if molecule is None:
            return None
        molecule = _mend_imidazolium(molecule)
        for pattern in _HYDROGEN_SHIFTS:
            # A shift spends a site, so more shifts than atoms would be going round in a circle.
            for _ in range(molecule.GetNumAtoms()):
                if not (shifted := _shift_hydrogen(molecule, pattern)):
                    break
                molecule = shifted
        return ".".join(sorted(Chem.MolToSmiles(molecule).split("."), key=_cation_first))


def _cation_first(fragment: str) -> tuple[int, str]:
    return fragment.count("-]") - fragment.count("+]"), fragment


def _add_hydrogens(atom: Any, change: int) -> None:
    atom.SetNumExplicitHs(atom.GetTotalNumHs() + change)
    atom.SetNoImplicit(True)


def _shift_hydrogen(molecule: Any, pattern: Any) -> Any:
    """The molecule after the first shift that leaves a valid structure, or None."""
    for donor, carbon, *rest in molecule.GetSubstructMatches(pattern):
        acceptor = next(
            i for i in rest if molecule.GetAtomWithIdx(i).GetSymbol() == "N" and _is_bare(molecule, i)
        )
        edited = Chem.RWMol(molecule)
        _add_hydrogens(edited.GetAtomWithIdx(donor), -1)
        _add_hydrogens(edited.GetAtomWithIdx(acceptor), +1)
        for end, order in ((donor, Chem.BondType.DOUBLE), (acceptor, Chem.BondType.SINGLE)):
            bond = edited.GetBondBetweenAtoms(carbon, end)
            if bond is not None and not bond.GetIsAromatic():
                bond.SetBondType(order)
        if shifted := Chem.MolFromSmiles(Chem.MolToSmiles(edited)):
            return shifted
    return None


def _is_bare(molecule: Any, index: int) -> bool:
    return bool(molecule.GetAtomWithIdx(index).GetTotalDegree() == 2)


def _mend_imidazolium(molecule: Any) -> Any:
    if not any(map(molecule.HasSubstructMatch, (_DIHYDROIMIDAZOLIUM, _MISPROTONATED_IMIDAZOLE))):
        return molecule
    edited = Chem.RWMol(molecule)
    for nitrogen, carbon, *_ in molecule.GetSubstructMatches(_DIHYDROIMIDAZOLIUM):
        _add_hydrogens(edited.GetAtomWithIdx(nitrogen), -1)
        _add_hydrogens(edited.GetAtomWithIdx(carbon), -1)
        edited.GetBondBetweenAtoms(nitrogen, carbon).SetBondType(Chem.BondType.DOUBLE)
    for protonated, _, bare, *_ in molecule.GetSubstructMatches(_MISPROTONATED_IMIDAZOLE):
        for index, change in ((protonated, -1), (bare, +1)):
            atom = edited.GetAtomWithIdx(index)
            _add_hydrogens(atom, change)
            atom.SetFormalCharge(atom.GetFormalCharge() + change)
    Chem.SanitizeMol(edited)
    return edited.GetMol()
