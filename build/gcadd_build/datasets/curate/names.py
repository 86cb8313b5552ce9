"""A readable name, a CAS number and a few synonyms for each compound, none of which means two structures."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from gcadd.evidence.spelling import fold_name, lower_words, uninvert
from gcadd_build.datasets.compounds import compound_key
from gcadd_build.datasets.curate import tables
from gcadd_build.datasets.curate.ledger import Row, by_compound
from gcadd_build.datasets.curate.opsin import parse_names
from gcadd_build.datasets.curate.packages import table
from gcadd_build.datasets.curate.registry import ONE_ISOMER, Registry, skeleton, stereoisomer
from gcadd_build.datasets.curate.spelling import is_readable, restore_capitals
from gcadd_build.datasets.drawing import redraw
from gcadd_build.datasets.measured import Name, read_table

_MOST_SYNONYMS = 4
_PUBCHEM_NAMES = 5  # its lists start with the names in most use, and go on to trade names and codes
_LONGEST_ACRONYM = 4
_LONG_SYNONYM = 45
_STEREO = re.compile(r"[@/\\]")
# These sources' names are trusted even where OPSIN cannot read them.
_CAREFUL_SOURCES = {"naef2022", "ilthermo"}
_CHECKED_SOURCES = {"huuskonen", "freesolv"}  # theirs only where PubChem agrees


class Namer:
    def __init__(self, registry: Registry, rows: Iterable[Row]) -> None:
        """`rows` are all the rows, dropped or not, of the compounds to be named."""
        self._registry = registry
        self._rows = by_compound(list(rows))
        self._handbook = {record["CAS"]: uninvert(record["Name"]) for record in table(tables.CRC)}
        offered = {row: self._offers(row) for rows in self._rows.values() for row in rows}
        self._parsed = parse_names(name for offers in offered.values() for name, _ in offers)
        self._checked = {
            row: [name for name, trusted in offers if self._fits(name, row.smiles, trusted)]
            for row, offers in offered.items()
        }
        self._common = {
            compound_key(redraw(r["smiles"]) or ""): [r["name"], *filter(None, r["synonyms"].split("|"))]
            for r in read_table("common_names")
        }
        self._taken = {fold_name(name) for names in self._common.values() for name in names}
        self.names = without_clashes({key: self._names(key) for key in self._rows})

    def label(self, row: Row) -> str:
        """What to call a measurement: the stereoisomer that was measured, where the compound has several."""
        own = self._checked.get(row, [])
        isomer = self._registry.isomer_of(row)
        for entry in self.names.get(row.key, []):
            if entry.smiles == isomer or (not isomer and not _STEREO.search(entry.smiles)):
                return entry.name
        return next(iter(own), row.name)

    def _offers(self, row: Row) -> list[tuple[str, bool]]:
        """Names, best first, each with whether it may be used unread."""
        offers = [(self._handbook[row.cas], True)] if row.cas in self._handbook else []
        if row.source in _CAREFUL_SOURCES:
            offers.append((lower_words(row.name), True))
        elif row.source in _CHECKED_SOURCES:
            offers.append((lower_words(row.name), bool(self._registry.confirms(row.name, row.smiles))))
        listed = self._registry.entries[row.cas].names if row.cas in self._registry.entries else []
        offers += [
            (restore_capitals(lower_words(name)), place == 0 and len(name) > _LONGEST_ACRONYM)
            for place, name in enumerate(listed[1:_PUBCHEM_NAMES])
        ]
        offers += [(uninvert(name), False) for name in self._registry.names.get(row.cas, [])]
        offers += [(restore_capitals(name), False) for name in listed[:1] if not offers]
        return [(name, trusted) for name, trusted in offers if is_readable(name)]

    def _fits(self, name: str, smiles: str, trusted: bool) -> bool:
        if name not in self._parsed:
            contradicted = self._registry.confirms(name, smiles) is False
            return trusted and name not in self._parsed.ambiguous and not contradicted
        spelled = redraw(self._parsed[name])
        return spelled is not None and skeleton(spelled) == skeleton(smiles)

    def _isomer(self, row: Row, name: str = "") -> str:
        """The stereoisomer that a name spells out or, failing that, that the row's CAS number stands for."""
        spelled = stereoisomer(self._parsed.get(name, ""), row.key)
        if spelled or (name in self._parsed and not ONE_ISOMER.search(name)):
            return spelled
        return stereoisomer(self._registry.isomer_of(row), row.key)

    def _names(self, key: str) -> list[Name]:
        """An entry for each stereoisomer that has a name or a number, after that of none in particular."""
        rows = self._rows[key]
        uses = Counter(row.cas for row in rows)
        rows = sorted(rows, key=lambda row: (row.cas not in self._handbook, not row.cas, -uses[row.cas], row))
        # Each CAS number's best name comes before anyone's second best.
        ranked = sorted(
            ((place, name, row) for row in rows for place, name in enumerate(self._checked[row])),
            key=lambda offer: offer[0],
        )
        offers = [(name, self._isomer(row, name)) for _, name, row in ranked]
        own = {_letters(name): isomer for name, isomer in reversed(offers)}
        spellings: dict[str, dict[str, str]] = defaultdict(dict)
        for name in self._common.get(key, []) + [n for n, _ in offers if fold_name(n) not in self._taken]:
            known = spellings[own.get(_letters(name), "")]
            if not known or len(name) <= _LONG_SYNONYM:
                known.setdefault(_letters(name), name)
        numbers: dict[str, dict[str, None]] = defaultdict(dict)
        for row in [row for _, _, row in ranked[:1]] + rows:
            if is_cas_number(row.cas):
                numbers[self._isomer(row)][row.cas] = None
        general = next(iter(spellings.get("", {}).values()), "")
        entries, most = [], _MOST_SYNONYMS + len(self._common.get(key, ()))
        for isomer in sorted(dict.fromkeys([*spellings, *numbers]), key=bool):
            name, *synonyms = list(spellings[isomer].values()) or [general]
            cas, *others = numbers[isomer] or [""]
            entries.append(Name(isomer or rows[0].smiles, name, cas, (*synonyms[:most], *others)))
        return entries


def is_cas_number(text: str) -> bool:
    """Whether the check digit is right. Numbers from 900000-00-0 are the Antoine table's own stand-ins."""
    if not re.fullmatch(r"[1-9]\d{1,6}-\d\d-\d", text) or re.match(r"90000\d-", text):
        return False
    *digits, check = map(int, text.replace("-", ""))
    return sum(place * digit for place, digit in enumerate(reversed(digits), 1)) % 10 == check


def without_clashes(names: Mapping[str, list[Name]]) -> dict[str, list[Name]]:
    """Take from every compound the names and numbers that another one has too, then omit the nameless."""
    owners = defaultdict(set)
    for key, entries in names.items():
        for entry in entries:
            for text in (entry.name, entry.cas, *entry.synonyms):
                owners[fold_name(text)].add(key)
    kept = defaultdict(list)
    for key, entries in names.items():
        for entry in entries:
            if own := [t for t in (entry.name, *entry.synonyms) if t and len(owners[fold_name(t)]) == 1]:
                cas = entry.cas if len(owners[fold_name(entry.cas)]) == 1 else ""
                kept[key].append(Name(entry.smiles, own[0], cas, tuple(own[1:])))
    return dict(kept)


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())
