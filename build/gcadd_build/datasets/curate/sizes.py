"""Mass and size of a structure, by RDKit, so that no measured value depends on the code that it will test."""

from collections import Counter
from functools import cache

from rdkit import Chem
from rdkit.Chem import Descriptors, rdMolDescriptors

# cm³/mol; every bond takes 6.56 away.
_MCGOWAN = {
    "H": 8.71, "B": 18.32, "C": 16.35, "N": 14.39, "O": 12.43, "F": 10.48,
    "Si": 26.83, "P": 24.87, "S": 22.91, "Cl": 20.95, "Br": 26.21, "I": 34.53,
}  # fmt: skip
_CHAIN = Chem.MolFromSmarts("[CX4;H2,H3]-[CX4H2;!R]-[#6]")


def molar_mass(smiles: str) -> float:
    return float(Descriptors.MolWt(Chem.MolFromSmiles(smiles)))


def formula(smiles: str) -> str:
    return str(rdMolDescriptors.CalcMolFormula(Chem.MolFromSmiles(smiles)))


def heavy_atoms(smiles: str) -> int:
    return int(Chem.MolFromSmiles(smiles).GetNumHeavyAtoms())


def mcgowan_volume(smiles: str) -> float:
    molecule = Chem.AddHs(Chem.MolFromSmiles(smiles))
    return float(
        sum(_MCGOWAN[atom.GetSymbol()] for atom in molecule.GetAtoms()) - 6.56 * molecule.GetNumBonds()
    )


def all_atoms(smiles: str) -> int:
    return int(Chem.AddHs(Chem.MolFromSmiles(smiles)).GetNumAtoms())


def elements(smiles: str) -> Counter[str]:
    return Counter(atom.GetSymbol() for atom in Chem.AddHs(Chem.MolFromSmiles(smiles)).GetAtoms())


@cache
def homologous_series(smiles: str) -> tuple[str, int]:
    """The structure with each run of CH2 groups between carbons cut out, and how many those were."""
    molecule = Chem.RWMol(Chem.MolFromSmiles(smiles))
    length = 0
    while match := molecule.GetSubstructMatch(_CHAIN):
        before, middle, after = match
        molecule.AddBond(before, after, Chem.BondType.SINGLE)
        molecule.RemoveAtom(middle)
        Chem.SanitizeMol(molecule)
        length += 1
    return Chem.MolToSmiles(molecule), length
