"""The SMILES reader."""

import sys
from typing import Any


def as_text(structure: Any) -> Any:
    """The SMILES of an RDKit molecule. Anything else is returned as it is."""
    chem = sys.modules.get("rdkit.Chem")  # whoever holds a molecule has imported RDKit
    if chem is None or not isinstance(structure, chem.Mol):
        return structure
    # A plain SMILES would drop a query or a polymer's brackets. These notations keep them, and are refused.
    if any(part.HasQuery() for part in (*structure.GetAtoms(), *structure.GetBonds())):
        return chem.MolToSmarts(structure)
    if any(group.GetProp("TYPE") not in ("SUP", "DAT") for group in chem.GetMolSubstanceGroups(structure)):
        return chem.MolToCXSmiles(structure)
    return chem.MolToSmiles(structure, canonical=False)
