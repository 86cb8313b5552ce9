"""A SMILES as a compound in the normal form."""

import sys
from typing import Any

from gcadd.formats.smiles.parser import parse
from gcadd.structure.compound import Compound
from gcadd.structure.normal_form import normalize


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


def read_compound(smiles: str) -> Compound:
    """Raises a `StructureError` for anything but the SMILES of one compound or one salt."""
    return normalize(parse(as_text(smiles)))


def identity_key(smiles: str) -> str:
    """A text that is equal for two SMILES exactly when gcadd takes them for the same compound.

    It merges stereoisomers, isotopologues and what the normal form merges, and is itself a SMILES.

    >>> identity_key("OCC") == identity_key("[2H]C([2H])(O)C")
    True
    """
    return read_compound(smiles).key
