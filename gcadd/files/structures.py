"""What a cell says about a structure: SMILES, an InChI, a name or a molfile."""

import re

from gcadd.errors import StructureError
from gcadd.formats.molfile import is_molfile
from gcadd.formats.smiles.parser import parse
from gcadd.reading import read

_ALPHABET = r"(?:\[[^\[\]\s]*\]|Cl|Br|[BCNOPSFIbcnops*\d=#$:/\\().%@+−-])+"
_SMILES_PIECE = re.compile(_ALPHABET)
_SMILES_SHAPE = re.compile(rf"(?=[\[*A-Za-z]){_ALPHABET}(?:\s+\|.*\|)?")
_LONGEST_PROBED = 2000
_LONGEST_NAME = 400


def has_smiles_shape(text: str) -> bool:
    """True also of SMILES with a mistake in it, such as a ring left open."""
    return _SMILES_SHAPE.fullmatch(text.strip()) is not None


def could_continue_smiles(text: str) -> bool:
    """Whether what follows a space might be the rest of a SMILES and not a name."""
    return _SMILES_PIECE.fullmatch("".join(text.split())) is not None and any(map(str.isalpha, text))


def is_smiles(text: str) -> bool:
    if not has_smiles_shape(text):
        return is_molfile(text)
    if len(text) > _LONGEST_PROBED:
        return True
    try:
        parse(text.split()[0])  # whatever a CXSMILES suffix says
    except StructureError:
        return False
    return True


def is_inchi(text: str) -> bool:
    return text.startswith("InChI=")


def is_structure(text: str) -> bool:
    """Whether `resolve` takes it. That would also look for near names, which is too slow for every cell."""
    if is_smiles(text):
        return True
    if not text.strip() or len(text) > (_LONGEST_PROBED if is_inchi(text) else _LONGEST_NAME):
        return False
    from gcadd.reading.words import read_words

    try:
        read_words(text.strip(), True, StructureError("Unknown"), explain=False)
    except StructureError:
        return False
    return True


def compound_in(text: str) -> str | None:
    """The identity key of what a cell holds, if gcadd can read it."""
    try:
        return (
            read(text, names=True).compound.key
            if len(text) <= _LONGEST_PROBED and is_structure(text)
            else None
        )
    except StructureError:
        return None
