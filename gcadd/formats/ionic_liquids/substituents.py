"""Side groups by name: butyl, 2-(2-methoxyethoxy)ethyl, and the prefixes that put them on a skeleton.

Names are in lower case, with round brackets and no spaces. What is not understood whole gives None.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from gcadd.formats.ionic_liquids.skeletons import PHENYL, Placed, Skeleton, alkyl, attach

STEMS = {
    stem: length
    for length, stem in enumerate(
        """meth eth prop but pent hex hept oct non dec undec dodec tridec tetradec pentadec hexadec heptadec
        octadec nonadec icos henicos docos""".split(),  # noqa: SIM905
        1,
    )
} | {"eicos": 20}
STEM = "|".join(sorted(STEMS, key=len, reverse=True))
_COUNTS = {"": 1, "mono": 1, "di": 2, "bis": 2, "tri": 3, "tris": 3, "tetrakis": 4} | {
    f"{stem}a": length for stem, length in (STEMS | {"tetr": 4}).items() if length > 4 or stem == "tetr"
}
# These end in no chain, so they can stand before one without brackets: hydroxyethyl.
_FUNCTIONS = {
    "hydroxy": "O", "hydroxyl": "O", "amino": "N", "cyano": "C#N", "carboxy": "C(=O)O", "oxo": "=O",
    "sulfo": "S(=O)(=O)O", "nitro": "[N+](=O)[O-]", "azido": "N=[N+]=[N-]", "mercapto": "S", "fluoro": "F",
    "chloro": "Cl", "bromo": "Br", "iodo": "I", "acetoxy": "OC(C)=O", "acetyloxy": "OC(C)=O",
    "dimethylamino": "N(C)C", "diethylamino": "N(CC)CC", "trimethylsilyl": "[Si](C)(C)C",
    "methoxy": "OC", "ethoxy": "OCC", "propoxy": "OCCC", "butoxy": "OCCCC", "phenoxy": "Oc1ccccc1",
}  # fmt: skip
_TRIVIAL = {
    "isopropyl": "C(C)C", "isobutyl": "CC(C)C", "secbutyl": "C(C)CC", "tertbutyl": "C(C)(C)C",
    "isopentyl": "CCC(C)C", "isoamyl": "CCC(C)C", "amyl": "CCCCC", "neopentyl": "CC(C)(C)C",
    "lauryl": "C" * 12, "myristyl": "C" * 14, "cetyl": "C" * 16, "stearyl": "C" * 18,
    "vinyl": "C=C", "ethenyl": "C=C", "allyl": "CC=C", "propargyl": "CC#C", "phenethyl": "CCc1ccccc1",
    "ethanol": "CCO", "acetyl": "C(C)=O", "acetamido": "NC(C)=O", "acrylamido": "NC(=O)C=C",
    "glycidyl": "CC1CO1", "morpholino": "N1CCOCC1",
}  # fmt: skip
_RINGS = {
    "phenyl": PHENYL, "benzyl": f"C{PHENYL}", "cyclopropyl": "C1CC1", "cyclopentyl": "C1CCCC1",
    "cyclohexyl": "C1CCCCC1", "cycloheptyl": "C1CCCCCC1",
}  # fmt: skip
_LINKS = {"oxy": "O", "thio": "S", "sulfanyl": "S", "sulfonyl": "S(=O)(=O)", "carbonyl": "C(=O)"}
_FUNCTION = "|".join(_FUNCTIONS)
_SIMPLE = re.compile(rf"(?:{STEM})yl|{'|'.join([*_TRIVIAL, *_RINGS])}")
_PLACE = r"(?:[0-9]{1,2}|[nspom]'{0,2})"
_PLACES = re.compile(rf"({_PLACE}(?:,{_PLACE})*)-")
_ON_BENZENE = {"o": "2", "m": "3", "p": "4"}
# Without a number, these are taken to be at the end of their chain, as catalogues mean them.
_TERMINAL = re.compile(rf"(?:{_FUNCTION})ethyl|(?:sulfo|cyano|carboxy|amino|m?ethoxy)(?:{STEM})yl")


@lru_cache(1024)
def group(name: str) -> str | None:
    """
    >>> group("2-methoxyethyl")
    'CC(OC)'
    """
    name = unbracketed(name.strip("-"))
    if known := _FUNCTIONS.get(name) or _TRIVIAL.get(name):
        return known
    if _TERMINAL.fullmatch(name) and (end := re.fullmatch(rf"({_FUNCTION})({STEM})yl", name)):
        return "C" * STEMS[end[2]] + _FUNCTIONS[end[1]]
    if link := re.fullmatch(rf"(.+?)({'|'.join(_LINKS)})", name):
        # Ethoxy is ethyl and oxy, and methanesulfonyl is methyl and sulfonyl.
        inner = group(
            re.sub(r"(?:ane|(?<=eth)|(?<=prop)|(?<=but)|(?<=phen))$", "yl", unbracketed(link[1]), count=1)
        )
        return inner and _LINKS[link[2]] + inner
    if (telomer := re.fullmatch(rf"1h,1h,2h,2h-perfluoro({STEM})yl", name)) and STEMS[telomer[1]] > 2:
        return "CC" + "C(F)(F)" * (STEMS[telomer[1]] - 2) + "F"
    if name.endswith("amino"):
        return only(substituted(name.removesuffix("amino"), Skeleton("[N?]{n:2}", ("n", "n"))))
    for ring, skeleton in _RINGS.items():
        if name.endswith(ring):
            return only(substituted(name.removesuffix(ring), Skeleton(skeleton)))
    if unsaturated := re.fullmatch(
        rf"(?:([0-9]+)-({STEM})(en|yn)|({STEM})-([0-9]+)-(en|yn)(?:-1-)?)yl", name
    ):
        place, length = int(unsaturated[1] or unsaturated[5]), STEMS[unsaturated[2] or unsaturated[4]]
        bond = "=" if "en" in (unsaturated[3], unsaturated[6]) else "#"
        return "C" * place + bond + "C" * (length - place) if 0 < place < length else None
    if end := re.search(r"(?:an-([0-9])-)?yl$", name):
        return on_chain(name[: end.start()], int(end[1] or 1))
    return None


def on_chain(name: str, bonded_at: int = 1, head: Skeleton = Skeleton("")) -> str | None:  # noqa: B008
    """Prefixes and then a stem, as in "2-hydroxyprop". The chain hangs on `head`."""
    # The longest stem that leaves prefixes: methyl is no m-ethyl, but trifluoromethyl has one carbon.
    for stem in STEM.split("|"):
        if name.endswith(stem) and 0 < bonded_at <= (length := STEMS[stem]):
            prefixes = name.removesuffix(stem).rstrip("-")
            room = {str(n): 2 + (n == 1) + (n == length) - (n == bonded_at) for n in range(1, length + 1)}
            return with_room(prefixes, head.smiles + alkyl(length, bonded_at), room)
    return None


def with_room(prefixes: str, skeleton: str, room: dict[str, int]) -> str | None:
    """On a chain, groups need no numbers where there is one carbon, or where they take every place."""
    slots = tuple(slot for slot, count in room.items() for _ in range(count))
    halogen = re.fullmatch("([a-z]*)(fluoro|chloro)", prefixes)
    if halogen and (halogen[1] == "per" or _COUNTS.get(halogen[1]) == len(slots)):
        return attach(skeleton, [(slot, _FUNCTIONS[halogen[2]]) for slot in slots])
    return only(substituted(prefixes, Skeleton(skeleton, slots if len(room) == 1 else ())))


def only(readings: Iterator[str]) -> str | None:
    found = set(readings)
    return found.pop() if len(found) == 1 else None


def substituted(prefixes: str, skeleton: Skeleton) -> Iterator[str]:
    """The skeleton with these prefixes, in each way that they can be read."""
    prefixes = prefixes.strip("-")
    if not _PLACES.match(prefixes) or set(skeleton.usual) == {"n"}:
        on_one_atom = len(set(skeleton.usual)) == 1 and "?" in skeleton.smiles
        readings = [
            list(zip(skeleton.usual, sorted(groups), strict=False))
            for groups in listed_groups(prefixes, len(skeleton.usual), on_one_atom)
        ]
    else:
        readings = list(filter(None, [_placed_groups(prefixes, skeleton)]))
    yield from filter(None, (attach(skeleton.smiles, placed) for placed in readings))


def _placed_groups(prefixes: str, skeleton: Skeleton) -> list[Placed] | None:
    """As in "1-butyl-2,3-dimethyl": each list of places has one kind of group."""
    marks = [
        match
        for match in _PLACES.finditer(prefixes)
        if _depth(prefixes, match.start()) == 0 and prefixes[: match.start()][-1:] in ("", "-", ")")
    ]
    placed: list[Placed] = []
    for mark, following in zip(marks, [*marks[1:], None], strict=True):
        places, name = mark[1].split(","), prefixes[mark.end() : following and following.start()].strip("-")
        names = [
            name.removeprefix(word)
            for word, n in _COUNTS.items()
            if n == len(places) and name.startswith(word)
        ]
        if not (found := next(filter(None, map(group, names)), None)):
            return None
        placed += [(place, found) for place in places]
    free = list(skeleton.usual)
    for place, _ in placed:
        if place in free:
            free.remove(place)
    for number, (place, found) in enumerate(placed):
        if place in _ON_BENZENE and PHENYL in skeleton.smiles:
            placed[number] = _ON_BENZENE[place], found
        elif place[0] in "ns" and "{n:" not in skeleton.smiles and "?" in skeleton.smiles and free:
            placed[number] = free.pop(0), found
    return placed


def listed_groups(prefixes: str, room: int, on_one_atom: bool = True) -> Iterator[list[str]]:
    """As in "trihexyl(tetradecyl)". Tridecyl has two readings, unless there is no room for three."""
    prefixes = re.sub(r"^-?(?:[nps](?:,[nps])*-)?", "", prefixes)
    if not prefixes:
        yield []
    for word, count in _COUNTS.items():
        if count <= room and prefixes.startswith(word):
            rest = prefixes.removeprefix(word).lstrip("-")
            for size in _first_group_sizes(rest, on_one_atom):
                found = group(rest[:size])
                for others in listed_groups(rest[size:], room - count, on_one_atom) if found else ():
                    # Phenylethylammonium may have one group or two. With no room left, it is plain.
                    joins = rest[:size] in _RINGS and re.match(rf"(?:{STEM})yl", rest[size:])
                    if found and not (joins and count + len(others) < room):
                        yield [found] * count + others


def _first_group_sizes(text: str, on_one_atom: bool) -> Iterator[int]:
    if text.startswith("("):
        yield next((end for end in range(1, len(text) + 1) if not _depth(text, end)), 0)
    elif simple := _SIMPLE.match(text):
        yield simple.end()
        if not on_one_atom and (link := re.match(rf".*?(?:{'|'.join(_LINKS)}|amino)", text)):
            yield link.end()
    elif not on_one_atom:
        yield from (len(name) for name in _FUNCTIONS if text.startswith(name))
    if on_one_atom:
        inner = rf"(?:[0-9]-(?:{_FUNCTION}|m?ethyl|phenyl|\([^()]*\))|{_FUNCTION})"
        if joined := re.match(rf"{inner}-?(?:{STEM})yl", text):
            yield joined.end()


def _depth(text: str, end: int) -> int:
    return text.count("(", 0, end) - text.count(")", 0, end)


def unbracketed(name: str) -> str:
    while name[:1] + name[-1:] == "()" and all(_depth(name, end) for end in range(1, len(name))):
        name = name[1:-1]
    return name
