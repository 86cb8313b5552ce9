"""Any input to a compound, or to the reason why it is none. Every door reads through `read`.

The other modules here are imported by the input that needs them, which a valid SMILES never does.
"""

from typing import NamedTuple

from gcadd.errors import SmilesError, StructureError, UnsupportedStructureError, ValenceError
from gcadd.formats.molfile import is_molfile, molfile_to_smiles
from gcadd.formats.smiles import as_text
from gcadd.formats.smiles.parser import parse
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import Molecule
from gcadd.structure.normal_form import normalize

_LONGEST_NAME = 400
_LONGEST_INCHI = 20_000


class Resolved(NamedTuple):
    """What a text was understood as: "smiles", "molfile", "abbreviation", "name", "cas" or "inchi"."""

    smiles: str
    kind: str
    name: str = ""


class Reading(NamedTuple):
    """`input` is what results give as theirs: a text that `read` takes again without names.

    It is the salt, not its parent.
    """

    compound: Compound
    resolved: Resolved
    input: str


def read(text: str, *, names: bool = False, parent: bool = False) -> Reading:
    """One compound or salt in the normal form. Its first note says what a name or a code was read as.

    `text` may be an RDKit molecule. Names, CAS numbers and InChI are read only with `names`. With `parent`,
    counter-ions and solvent are dropped and the rest is neutralised. Raises a `StructureError`.
    """
    resolved, molecule, notes = _identify(text, names)
    smiles, kind, _ = resolved
    try:
        molecule = molecule or parse(smiles)
        if parent and (molecule.irregular or "." in smiles):
            from gcadd.reading.parent import take_parent

            notes += take_parent(molecule)
        compound = normalize(molecule)
    except StructureError as error:
        raise _explained(error, resolved, notes, parent) from None
    compound.notes[:0] = notes
    return Reading(compound, resolved, text if kind == "abbreviation" else smiles)


def _explained(error: StructureError, resolved: Resolved, notes: list[str], parent: bool) -> StructureError:
    message, offer = error.message, ""
    if isinstance(error, UnsupportedStructureError) and not parent:
        from gcadd.reading.parent import offer_parent

        offer = offer_parent(resolved.smiles)
    hint = f"{offer} {error.hint}"
    if resolved.kind == "molfile" and error.position is not None:
        hint = f"{hint} The molfile was read as {resolved.smiles}"
    elif resolved.kind not in ("smiles", "molfile"):
        # Advice on a SMILES is of no use to someone who wrote none.
        message = "This is a salt or a solvate that has no values as a whole" if offer else message
        return type(error)(message, f"{notes[0]} {offer}".strip(), error.text)
    return type(error)(message, hint.strip(), error.text, error.position)


def resolve(text: str) -> Resolved:
    """Understand a SMILES, a molfile, an RDKit molecule, an InChI, an ionic liquid, a name or a CAS number.

    A valid SMILES always wins: CO is methanol, not carbon monoxide.

    >>> resolve("67-64-1").name.lower()
    'acetone'
    """
    return _identify(text, names=True)[0]


def _identify(text: str, names: bool) -> tuple[Resolved, Molecule | None, list[str]]:
    """The kind of the text, and notes on it. Only parsing tells a SMILES, so that comes with its molecule."""
    if not isinstance(text, str):
        text = as_text(text)
    elif is_molfile(text):
        return Resolved(molfile_to_smiles(text), "molfile"), None, []
    try:
        return Resolved(text, "smiles"), parse(text), []
    except (SmilesError, ValenceError) as error:
        if not isinstance(text, str):
            raise
        words = text.strip()
        if not 0 < len(words) <= (_LONGEST_INCHI if words.startswith("InChI=") else _LONGEST_NAME):
            raise
        as_smiles = error
    from gcadd.reading.words import read_words

    smiles, kind, name, notes = read_words(words, names, as_smiles)
    return Resolved(smiles, kind, name), None, notes
