"""Whether gcadd accepts a structure, and which compound it is to gcadd."""

from functools import cache

from rdkit import Chem, rdBase

ELEMENTS = {"H", "B", "C", "N", "O", "F", "Si", "P", "S", "Cl", "Br", "I"}


@cache
def compound_key(smiles: str) -> str | None:
    """gcadd's identity key, or None for a structure that gcadd refuses."""
    with rdBase.BlockLogs():
        m = Chem.MolFromSmiles(smiles)
        if any(a.GetSymbol() not in ELEMENTS or a.GetNumRadicalElectrons() for a in m.GetAtoms()):
            return None
        if Chem.GetFormalCharge(m):
            return None
        if "." in smiles and not all(Chem.GetFormalCharge(f) for f in Chem.GetMolFrags(m, asMols=True)):
            return None
        return str(Chem.MolToInchi(m))
