"""What the partition and screening pages share: reading their text boxes, each with its own error."""

from collections.abc import Callable
from typing import Any

from gcadd.errors import SmilesError, StructureError
from gcadd.models.subject import Subject


class Form:
    """`names` says whether the names of compounds are loaded. If they might help, the page is asked to."""

    def __init__(self, names: bool) -> None:
        self._names = names
        self.needs_names = False
        self.problems: dict[str, dict[str, Any]] = {}
        self.compounds: dict[str, dict[str, Any]] = {}

    def read(self, field: str, text: str, reader: Callable[[str], Subject]) -> Subject | None:
        if not text.strip():
            return None
        try:
            subject, name = self._resolve(text, reader)
        except StructureError as error:
            position = error.position if error.text == text else None
            self.problems[field] = {"message": error.message, "hint": error.hint, "position": position}
            return None
        compound = subject.compound
        self.compounds[field] = {
            "name": name,
            "text": compound.text,
            "mapped": compound.smiles(mapped=True),
            "formula": compound.formula,
            "notes": [f"{text.strip()} was read as {compound.text}."] * bool(name) + compound.notes,
        }
        return subject

    def _resolve(self, text: str, reader: Callable[[str], Subject]) -> tuple[Subject, str]:
        try:
            return reader(text), ""
        except StructureError as error:
            if isinstance(error, SmilesError) and error.position is None:  # an ambiguous abbreviation
                raise
            if not self._names:
                self.needs_names = True
                raise
        from gcadd.evidence.names import resolve

        found = resolve(text)
        return reader(found.smiles), found.name

    def answer(self, **results: object) -> dict[str, Any]:
        return {
            "needs_names": self.needs_names,
            "problems": self.problems,
            "compounds": self.compounds,
        } | results
