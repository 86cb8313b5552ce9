"""A compound, read and counted once for all the models that estimate its properties."""

from collections.abc import Callable
from typing import Any, TypeVar

from gcadd.errors import SmilesError
from gcadd.formats.smiles.compounds import read_compound
from gcadd.groups.counting import count_groups
from gcadd.models.given import NOTHING_GIVEN, Given
from gcadd.structure.compound import Compound

Result = TypeVar("Result")


class Subject:
    __slots__ = ("_shared", "compound", "given", "groups")

    def __init__(self, compound: Compound, given: Given = NOTHING_GIVEN) -> None:
        self.compound = compound
        self.given = given
        self.groups = count_groups(compound)
        self._shared: dict[object, Any] = {}

    def shared(self, compute: Callable[["Subject"], Result]) -> Result:
        """`compute(self)`, worked out once however many models ask for it."""
        if compute not in self._shared:
            self._shared[compute] = compute(self)
        result: Result = self._shared[compute]
        return result


def read_subject(structure: str, given: Given = NOTHING_GIVEN) -> Subject:
    return Subject(read_structure(structure), given)


def read_structure(structure: str) -> Compound:
    """A SMILES or, failing that, an ionic liquid's abbreviation such as [BMIM][NTf2]."""
    try:
        return read_compound(structure)
    except SmilesError:
        from gcadd.formats.ionic_liquids import expand_abbreviation

        smiles = expand_abbreviation(structure) if isinstance(structure, str) else None
        if smiles is None:
            raise
    compound = read_compound(smiles)
    compound.notes.append(f"{structure.strip()} was read as {smiles}.")
    return compound
