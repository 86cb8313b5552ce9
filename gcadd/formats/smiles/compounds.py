"""A SMILES as a compound in the normal form."""

from gcadd.formats.smiles import as_text
from gcadd.formats.smiles.parser import parse
from gcadd.structure.compound import Compound
from gcadd.structure.normal_form import normalize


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
