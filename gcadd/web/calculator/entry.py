"""What a visitor enters besides SMILES: names, molfiles and model files."""

from typing import Any

from gcadd.errors import GcaddError, SmilesError
from gcadd.evidence.names import suggest
from gcadd.formats.molfile import is_molfile, molfile_to_smiles
from gcadd.reading import read
from gcadd.web.calculator.results import refusal


def look_up(text: str, parent: bool = False) -> dict[str, Any]:
    """The compound of this name or CAS number, or a refusal, and names like it. Needs the evidence pack."""
    suggestions = [suggestion._asdict() for suggestion in suggest(text)]
    try:
        compound, resolved, structure = read(text, names=True, parent=parent)
    except GcaddError as error:
        return {"refusal": refusal(error), "suggestions": suggestions}
    # Beyond what the name was read as, and what the structure itself will say.
    told = read(structure, parent=parent).compound.notes
    notes = [note for note in compound.notes[1:] if note not in told]
    return {
        "resolved": resolved._asdict() | {"smiles": structure, "notes": notes},
        "suggestions": suggestions,
    }


def read_lines(text: str) -> str:
    """The SMILES of pasted text that has several lines, which must be a molfile."""
    if not is_molfile(text) and not text.startswith("$"):
        raise SmilesError(
            "The text has several lines, and is not a molfile",
            "Enter one compound here. The batch page takes a list.",
        )
    return molfile_to_smiles(text)


def check_model(path: str) -> str:
    """The name of a model file's property. Raises if the file is not a model."""
    from gcadd.models.fitted.user_file import load_model

    return load_model(path).spec.name
