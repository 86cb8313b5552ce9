"""Any input to a compound, or to the reason why it is none. Every door reads through `read`."""

from typing import NamedTuple

from gcadd.errors import SmilesError, StructureError, ValenceError
from gcadd.formats.molfile import is_molfile, molfile_to_smiles
from gcadd.formats.smiles.parser import parse
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import Molecule
from gcadd.structure.normal_form import normalize

_LONGEST_NAME = 400


class Resolved(NamedTuple):
    """What a text was understood as. `kind` is "smiles", "molfile", "abbreviation", "name" or "cas"."""

    smiles: str
    kind: str
    name: str = ""


class Reading(NamedTuple):
    """`input` is what results give as theirs: a text that `read` takes again without names."""

    compound: Compound
    resolved: Resolved
    input: str


def read(text: str, *, names: bool = False) -> Reading:
    """One compound or salt in the normal form. Its first note says what a name or a code was read as.

    Names and CAS numbers are looked up only with `names`. Raises a `StructureError`.
    """
    resolved, molecule, notes = _identify(text, names)
    smiles, kind, _ = resolved
    try:
        compound = normalize(molecule or parse(smiles))
    except StructureError as error:
        if kind != "molfile" or error.position is None:
            raise
        hint = f"{error.hint} The molfile was read as {smiles}".lstrip()
        raise type(error)(error.message, hint, error.text, error.position) from None
    compound.notes[:0] = notes
    return Reading(compound, resolved, text if kind == "abbreviation" else smiles)


def resolve(text: str) -> Resolved:
    """Understand a SMILES, a molfile, an ionic liquid's abbreviation, or a name or CAS number in our data.

    A valid SMILES always wins: CO is methanol, not carbon monoxide.

    >>> resolve("67-64-1").name.lower()
    'acetone'
    """
    return _identify(text, names=True)[0]


def _identify(text: str, names: bool) -> tuple[Resolved, Molecule | None, list[str]]:
    """The kind of the text. Only parsing tells a SMILES, so that comes with its molecule."""
    if isinstance(text, str) and is_molfile(text):
        return Resolved(molfile_to_smiles(text), "molfile"), None, []
    try:
        return Resolved(text, "smiles"), parse(text), []
    except (SmilesError, ValenceError) as error:
        if not isinstance(text, str) or not 0 < len(text.strip()) <= _LONGEST_NAME:
            raise
        as_smiles = error
    from gcadd.reading.words import read_words

    smiles, kind, name, notes = read_words(text.strip(), names, as_smiles)
    return Resolved(smiles, kind, name), None, notes
