"""Texts that are not SMILES: codes, names and CAS numbers. Each kind fails in its own terms."""

from typing import NamedTuple

from gcadd.errors import SmilesError, StructureError
from gcadd.evidence.grades import is_solution, without_grade
from gcadd.evidence.names import look_up, suggest
from gcadd.evidence.spelling import other_spellings, plain
from gcadd.formats import ionic_liquids
from gcadd.formats.smiles.notations import Notation, notation_of
from gcadd.reading.inchi import inchi_to_smiles
from gcadd.reading.salt_names import anion_of_acid, salt_smiles


class Found(NamedTuple):
    smiles: str
    kind: str
    name: str
    notes: list[str]


def read_words(text: str, names: bool, as_smiles: StructureError, explain: bool = True) -> Found:
    """`as_smiles` is why the text is no SMILES, and is raised if it is of no other kind."""
    tidy = plain(text)
    notation = notation_of(tidy)
    if notation and notation.kind in ("placeholder", "date", "number"):
        raise SmilesError(notation.message, notation.hint, text)
    if notation and notation.kind == "inchi" and names:
        smiles = inchi_to_smiles(text)
        return Found(smiles, "inchi", "", [f"The InChI was read as {smiles}."])
    bare = without_grade(tidy) if names else tidy
    found = _find(tidy, names) or (bare != tidy and _find(bare, names))
    if not found:
        raise (_refusal(text, bare, names) if explain else None) or as_smiles
    other_name = f"{found.name}, " if found.name and plain(found.name).lower() != tidy.lower() else ""
    notes = [f"'{text}' was read as {other_name}{found.smiles}.", *found.notes]
    if bare != tidy:
        grade = tidy.replace(bare, "", 1).strip(" ,;")
        notes.append(f"The purity or grade '{grade}' was left out: values are for the pure compound.")
    return found._replace(notes=notes)


def _find(text: str, names: bool) -> Found | None:
    other_reading = list(filter(None, [ionic_liquids.other_reading(text)]))
    if smiles := ionic_liquids.expand_abbreviation(text):
        return Found(smiles, "abbreviation", text, other_reading)
    if not names:
        return None
    if match := look_up(text):
        return Found(match.smiles, "cas" if match.text.replace("-", "").isdigit() else "name", match.name, [])
    smiles = _ionic_liquid(text) or salt_smiles(text, _smiles_of)
    return Found(smiles, "name", text, other_reading) if smiles else None


def _ionic_liquid(text: str) -> str | None:
    spellings = dict.fromkeys(other_spellings(text)) if ", " in text else [text]
    return next(filter(None, (ionic_liquids.expand_name(name, anion_of_acid) for name in spellings)), None)


def _smiles_of(name: str) -> str | None:
    match = look_up(name)
    return match.smiles if match else ionic_liquids.expand_abbreviation(name) or _ionic_liquid(name)


def _refusal(text: str, bare: str, names: bool) -> SmilesError | None:
    if doubt := ionic_liquids.explain_ambiguity(bare):
        return SmilesError("This abbreviation is ambiguous", doubt, text)
    if unknown := ionic_liquids.explain_unknown(bare):
        hint = "Write both ions as in [BMIM][NTf2], or enter the salt's SMILES."
        return SmilesError(unknown, hint, text)
    notation = notation_of(bare)
    if notation and names and notation.kind in ("name", "cas"):
        return _unknown(text, bare, notation)
    if not notation or notation.kind in ("formula", "inchi"):
        return None
    return SmilesError(notation.message, notation.hint, text)


def _unknown(text: str, bare: str, notation: Notation) -> SmilesError:
    if is_solution(bare):
        hint = "Its values are not those of the compound in it. For the pure compound, enter its name alone."
        return SmilesError("This is a solution or a mixture", hint, text)
    close = [suggestion.text for suggestion in suggest(bare, 3)] if notation.kind == "name" else []
    what = "CAS number" if notation.kind == "cas" else "name"
    message = ionic_liquids.unknown_in_name(bare)
    advice = f"Did you mean {' or '.join(close)}? Otherwise enter" if close else "Enter"
    return SmilesError(
        message or f"This is not a SMILES, and no compound in our data has this {what}",
        f"{advice} the compound's SMILES.",
        text,
    )
