"""A compound, read and counted once for all the models that estimate its properties."""

from collections.abc import Callable
from typing import Any, TypeVar

from gcadd.groups.counting import count_groups
from gcadd.models.estimate import Estimate
from gcadd.models.given import NOTHING_GIVEN, Given
from gcadd.reading import read
from gcadd.structure.compound import Compound

Result = TypeVar("Result")


class Subject:
    __slots__ = ("_shared", "compound", "estimates", "given", "groups")

    def __init__(self, compound: Compound, given: Given = NOTHING_GIVEN) -> None:
        self.compound = compound
        self.given = given
        self.groups = count_groups(compound)
        self.estimates: dict[tuple[str, str], Estimate] = {}  # the resolver's, by property and model
        self._shared: dict[object, Any] = {}

    def shared(self, compute: Callable[["Subject"], Result]) -> Result:
        """`compute(self)`, worked out once however many models ask for it."""
        if compute not in self._shared:
            self._shared[compute] = compute(self)
        result: Result = self._shared[compute]
        return result


def read_subject(structure: str, given: Given = NOTHING_GIVEN) -> Subject:
    return Subject(read(structure).compound, given)
