"""A compound, read and counted once for all the models that estimate its properties."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from gcadd.groups.counting import count_groups
from gcadd.models.estimate import Estimate
from gcadd.models.given import NOTHING_GIVEN, Given
from gcadd.reading import read
from gcadd.structure.compound import Compound

Result = TypeVar("Result")


class Subject:
    __slots__ = ("_counted", "_shared", "compound", "estimates", "given", "groups", "lines")

    def __init__(self, compound: Compound, given: Given = NOTHING_GIVEN) -> None:
        self.compound = compound
        self.given = given
        self.groups = count_groups(compound)
        self.estimates: dict[tuple[str, str], Estimate] = {}  # the resolver's, by property and model
        self.lines: dict[tuple[str, str], Any] = {}  # and its curves
        self._shared: dict[object, Any] = {}
        self._counted: dict[object, Any] = {}

    def given_only(self, given: Given = NOTHING_GIVEN) -> "Subject":
        """The same compound with other arguments, without counting its groups again."""
        twin = Subject.__new__(Subject)
        twin.compound, twin.groups, twin.given = self.compound, self.groups, given
        twin.estimates, twin.lines, twin._shared, twin._counted = {}, {}, {}, self._counted
        return twin

    def counted(self, compute: Callable[..., Result], *arguments: Hashable) -> Result:
        """As `shared`, for what depends on the structure alone."""
        key = (compute, *arguments) if arguments else compute
        if key not in self._counted:
            self._counted[key] = compute(self, *arguments)
        result: Result = self._counted[key]
        return result

    def shared(self, compute: Callable[..., Result], *arguments: Hashable) -> Result:
        """`compute(self, *arguments)`, worked out once however many models ask for it."""
        key = (compute, *arguments) if arguments else compute
        if key not in self._shared:
            self._shared[key] = compute(self, *arguments)
        result: Result = self._shared[key]
        return result


def read_subject(structure: str, given: Given = NOTHING_GIVEN) -> Subject:
    return Subject(read(structure, parent=given.parent).compound, given)
