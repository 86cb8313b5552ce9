"""An atom group's parts: its atom and its bonds. Their sum stands in for a group that was never measured."""

import re
from collections.abc import Mapping
from functools import lru_cache

_GROUP = re.compile(r"(([A-Z][a-z]?)[^/]*)/([^(]+)(\([+-]\))?(?:\((\d?)pi\))?")
_NEIGHBOUR = re.compile(r"([:=#$]?)([A-Z][a-z]?)(\d*)")
_HALIDES = {"Fluoride": "F", "Chloride": "Cl", "Bromide": "Br", "Iodide": "I"}
_SMALL_IONS = {**_HALIDES, "Hydroxide": "HO", "Cyanide": "CN", "Hydrosulfide": "HS"}
_TERMINAL = frozenset({"H", "F", "Cl", "Br", "J"})


def sum_of_parts(group: str, coefficients: Mapping[str, float]) -> float:
    return sum([count * coefficients.get(part, 0.0) for part, count in parts_of(group).items()])


@lru_cache(maxsize=8192)
def parts_of(group: str) -> dict[str, float]:
    """Named `kind detail`, from the general (element) to the particular (two neighbours of one atom)."""
    parts: dict[str, float] = {}

    def add(name: str, count: float = 1) -> None:
        if count:
            parts[name] = parts.get(name, 0) + count

    match = _GROUP.fullmatch(group)
    if match is None:
        for _, element, count in _NEIGHBOUR.findall(_SMALL_IONS.get(group, group)):
            add(f"element {'J' if element == 'I' else element}", int(count or 1))
        add("type halide", group in _HALIDES)
        return parts
    kind, centre, neighbours, charge_around, pi = match.groups()
    add(f"element {centre}")
    add(f"type {kind}")
    bonds = [(mark, element, int(count or 1)) for mark, element, count in _NEIGHBOUR.findall(neighbours)]
    hydrogens = sum(count for _, element, count in bonds if element == "H")
    add(f"hydrogens {kind} H{hydrogens}")
    for mark, element, count in bonds:
        if element in _TERMINAL or (mark, element) in (("=", "O"), ("=", "S"), ("#", "N")):
            add(f"element {element}", count)
        add(f"bond {(mark or '-').join(sorted((centre, element)))}", count)
        add(f"neighbour {kind} {mark}{element}", count)
    if charge_around == "(-)" and any(bond[:2] == ("", "O") for bond in bonds):
        add("element O")
    hetero = [(mark + element, count) for mark, element, count in bonds if element not in ("H", "C")]
    add(f"crowding {kind}", max(0, sum(count for _, count in hetero) - 1))
    for position, (first, count) in enumerate(hetero):
        add(f"geminal {centre} {first} {first}", count - 1)
        for second, other_count in hetero[position + 1 :]:
            add(f"geminal {centre} {first} {second}", min(count, other_count))
    if charge_around:
        add(f"beside {centre} {charge_around}")
    if pi is not None:
        add(f"beside {kind} pi", int(pi or 1))
    return parts
