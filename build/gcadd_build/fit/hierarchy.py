"""What each line of a table shares with others, so that a rare line borrows from its relatives."""

from functools import cache

from gcadd.groups.corrections.whole import FIRST_MEMBER
from gcadd.models.fitted.parts import parts_of

# A family's likely spread of coefficients, in units of the noise. The data move each from here.
EXPECTED = {
    "constant": 100.0, "donor": 1.0, "element": 3.0, "type": 1.0, "polar group": 0.6, "charged group": 0.6,
    "lone group": 5.0, "Size": 3.0, "Ion": 1.5, "Share": 1.0, "Small": 2.0,
    "First member": 3.0, "Apart": 3.0,
}  # fmt: skip
OTHERWISE_EXPECTED = 0.3


def is_correction(name: str) -> bool:
    return ": " in name


def fewest_for_own_coefficient(name: str) -> int:
    """With fewer compounds, a line only borrows from its relatives."""
    return 3 if is_correction(name) and not name.startswith(FIRST_MEMBER) else 1


@cache
def shared_by(name: str) -> dict[tuple[str, str], float]:
    """The shared coefficients in a line's contribution, each as (family, name), with its count."""
    if not is_correction(name):
        return {(part.partition(" ")[0], part): count for part, count in parts_of(name).items()}
    family, _, detail = name.partition(": ")
    shared: dict[tuple[str, str], float] = {}
    for level, relative in _relatives(family, detail):
        key = (f"{family} {level}", relative)
        shared[key] = shared.get(key, 0) + 1
    return shared


def _relatives(family: str, detail: str) -> list[tuple[str, str]]:
    if family == "Function":
        function, _, place = detail.partition(", ")
        return [("kind", function), ("place", place)] if place else [("kind", function)]
    if family == "Pair":
        pair, _, relation = detail.rpartition(", ")
        sides = [("side", f"{side} {relation}") for side in pair.split(" and ")]
        return [*sides, ("relation", relation), *([("kind", pair)] if relation in ("meta", "para") else [])]
    if family == "Ring":
        kind, _, size = detail.partition(" of ")
        return [("kind", "any"), *([("kind", kind), ("kind", size)] if size else [])]
    if family in ("Link", "Ring bond"):
        return [("end", end) for end in detail.split(" to ")]
    if family in ("In ring", "Heteroaromatic"):
        return [("type", detail.partition("/")[0])]
    if family == "Ion pair":
        return [("side", side) for side in detail.split(" with ") if not detail.startswith("size")]
    if family in ("Strain", "Inner bond"):
        return [("kind", detail.rpartition(" of ")[0].partition(" of ")[0])]
    if family == "Together":
        return [("side", side) for side in detail.split(" and ")]
    return []


def family_of(name: str) -> str:
    if is_correction(name):
        return name.partition(": ")[0]
    if "/" not in name or "(+)" in name or "(-)" in name:
        return "charged group"
    return (
        "carbon group" if set(name.partition("/")[2]) <= set("HC:=#234") and name[0] == "C" else "polar group"
    )
