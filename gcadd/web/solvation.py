"""What the pages with a form share: reading their text boxes, each with its own error."""

from collections.abc import Callable
from typing import Any

from gcadd.errors import StructureError
from gcadd.models.subject import Subject
from gcadd.reading import read
from gcadd.structure.compound import Compound


class Form:
    """Needs the evidence pack, for names and for the pure liquids' measurements."""

    def __init__(self) -> None:
        self.problems: dict[str, dict[str, Any]] = {}
        self.compounds: dict[str, dict[str, Any]] = {}

    def read(
        self, field: str, text: str, role: Callable[[Compound], Subject], *, parent: bool = False
    ) -> Subject | None:
        if not text.strip():
            return None
        try:
            compound, resolved, _ = read(text, names=True, parent=parent)
            subject = role(compound)
        except StructureError as error:
            position = error.position if error.text == text else None
            self.problems[field] = {"message": error.message, "hint": error.hint, "position": position}
            return None
        self.compounds[field] = {
            "name": "" if resolved.kind == "abbreviation" else resolved.name,
            "text": compound.text,
            "mapped": compound.smiles(mapped=True),
            "formula": compound.formula,
            "notes": compound.notes,
        }
        return subject

    def answer(self, **results: object) -> dict[str, Any]:
        return {"problems": self.problems, "compounds": self.compounds} | results
