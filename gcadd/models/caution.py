"""A warning that knows its cause, so that a result can tell each cause once."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

STATE = "state"  # the cause of a warning that the compound is no liquid, which says nothing of accuracy
SAFETY, NO_CRYSTAL = "safety", "no crystal"
STANDING = (SAFETY, NO_CRYSTAL)  # remarks on a property, which every compound or every liquid gets
_PARTS_SHOWN = 3


class Caution(str):
    """Its text is `wording` with the `parts` listed in place of {}. `atoms` are indices into the input."""

    cause: str
    wording: str
    parts: tuple[str, ...]
    atoms: tuple[int, ...]

    @classmethod
    def of(cls, cause: str, wording: str, parts: Iterable[str] = (), atoms: Iterable[int] = ()) -> "Caution":
        parts = tuple(dict.fromkeys(parts))
        caution = cls(wording.replace("{}", listed(parts)) if parts else wording)
        caution.cause, caution.wording, caution.parts, caution.atoms = cause, wording, parts, tuple(atoms)
        return caution


class Cause(NamedTuple):
    """One reason for doubt, for the whole compound, and the ids of the properties that it bears on."""

    text: str
    kind: str
    atoms: tuple[int, ...]
    properties: tuple[str, ...]


def listed(parts: tuple[str, ...], most: int = _PARTS_SHOWN) -> str:
    if len(parts) > most:
        parts = (*parts[:most], f"{len(parts) - most} more")
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def causes(warnings: Mapping[str, Iterable[str]]) -> list[Cause]:
    """From each property's warnings. One that names no cause is a cause of its own."""
    by_cause: dict[str, list[tuple[str, str]]] = {}
    for property_id, texts in warnings.items():
        for text in texts:
            by_cause.setdefault(getattr(text, "cause", text), []).append((property_id, text))
    found = []
    for cause, members in by_cause.items():
        ids = tuple(dict.fromkeys(property_id for property_id, _ in members))
        if cautions := [text for _, text in members if isinstance(text, Caution)]:
            merged = Caution.of(cause, cautions[0].wording, (part for c in cautions for part in c.parts))
            atoms = tuple(sorted({atom for caution in cautions for atom in caution.atoms}))
            found.append(Cause(str(merged), cause, atoms, ids))
        else:
            found.append(Cause(cause, "", (), ids))
    return found
