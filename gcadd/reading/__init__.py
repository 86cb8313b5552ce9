"""Any input to a compound, or to the reason why it is none. Every door reads through `read`."""

import re
from typing import NamedTuple

from gcadd.errors import SmilesError, StructureError, ValenceError
from gcadd.formats.molfile import is_molfile, molfile_to_smiles
from gcadd.formats.smiles.parser import parse
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import Molecule
from gcadd.structure.normal_form import normalize

_LONGEST_NAME = 400
_CAS_NUMBER = r"[0-9]{2,7}-[0-9]{2}-[0-9]"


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
    resolved, molecule = _identify(text, names)
    smiles, kind, name = resolved
    try:
        compound = normalize(molecule or parse(smiles))
    except StructureError as error:
        if kind != "molfile" or error.position is None:
            raise
        hint = f"{error.hint} The molfile was read as {smiles}".lstrip()
        raise type(error)(error.message, hint, error.text, error.position) from None
    if kind not in ("smiles", "molfile"):
        other_name = f"{name}, " if name and name.lower() != text.strip().lower() else ""
        compound.notes.insert(0, f"'{text.strip()}' was read as {other_name}{smiles}.")
    return Reading(compound, resolved, text if kind == "abbreviation" else smiles)


def resolve(text: str) -> Resolved:
    """Understand a SMILES, a molfile, an ionic liquid's abbreviation, or a name or CAS number in our data.

    A valid SMILES always wins: CO is methanol, not carbon monoxide.

    >>> resolve("67-64-1").name.lower()
    'acetone'
    """
    return _identify(text, names=True)[0]


def _identify(text: str, names: bool) -> tuple[Resolved, Molecule | None]:
    """The kind of the text. Only parsing tells a SMILES, so that comes with its molecule."""
    if isinstance(text, str) and is_molfile(text):
        return Resolved(molfile_to_smiles(text), "molfile"), None
    try:
        return Resolved(text, "smiles"), parse(text)
    except (SmilesError, ValenceError) as error:
        if not isinstance(text, str) or not 0 < len(text.strip()) <= _LONGEST_NAME:
            raise
        as_smiles = error
    return _not_smiles(text.strip(), names, as_smiles), None


def _not_smiles(text: str, names: bool, as_smiles: StructureError) -> Resolved:
    """Each kind fails in its own terms, and only a text of no other kind as a SMILES."""
    from gcadd.evidence.names import look_up, suggest
    from gcadd.formats.ionic_liquids import expand_abbreviation, explain_ambiguity

    if smiles := expand_abbreviation(text):
        return Resolved(smiles, "abbreviation", text)
    is_cas = re.fullmatch(_CAS_NUMBER, text) is not None
    if names and (match := look_up(text)):
        return Resolved(match.smiles, "cas" if is_cas else "name", match.name)
    if doubt := explain_ambiguity(text):
        raise SmilesError("This abbreviation is ambiguous", doubt)
    if not names or not (is_cas or "like a name" in as_smiles.message):
        raise as_smiles
    close = ", ".join(suggestion.text for suggestion in suggest(text, 3))
    raise SmilesError(
        f"This is not a SMILES, and no compound in our data has this {'CAS number' if is_cas else 'name'}",
        (f"Did you mean {close}? Otherwise enter" if close else "Enter") + " the compound's SMILES.",
        as_smiles.text,
        as_smiles.position,
    )
