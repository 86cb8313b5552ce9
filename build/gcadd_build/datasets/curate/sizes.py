"""Mass and size of a structure, by RDKit, so that no measured value depends on the code that it will test."""

from rdkit import Chem
from rdkit.Chem import Descriptors, rdMolDescriptors

# cm³/mol; every bond takes 6.56 away.
_MCGOWAN = {
    "H": 8.71, "B": 18.32, "C": 16.35, "N": 14.39, "O": 12.43, "F": 10.48,
    "Si": 26.83, "P": 24.87, "S": 22.91, "Cl": 20.95, "Br": 26.21, "I": 34.53,
}  # fmt: skip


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
