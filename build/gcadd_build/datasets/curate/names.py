"""A readable name, a CAS number and a few synonyms for each compound, none of which means two structures."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from gcadd_build.datasets.compounds import compound_key
from gcadd_build.datasets.curate import tables
from gcadd_build.datasets.curate.ledger import Row, by_compound
from gcadd_build.datasets.curate.opsin import parse_names
from gcadd_build.datasets.curate.packages import table
from gcadd_build.datasets.curate.registry import Registry, skeleton
from gcadd_build.datasets.curate.spelling import is_readable, lower_words, restore_capitals, uninvert
from gcadd_build.datasets.drawing import redraw
from gcadd_build.datasets.measured import Name, read_table

_MOST_SYNONYMS = 4
_PUBCHEM_NAMES = 5  # its lists start with the names in most use, and go on to trade names and codes
_LONGEST_ACRONYM = 4
_LONG_SYNONYM = 45
# These sources' names are trusted even where OPSIN cannot read them.
_CAREFUL_SOURCES = {"naef2022", "ilthermo", "huuskonen", "freesolv"}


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
        self.names = without_clashes({key: self._name(key) for key in self._rows})

    def label(self, row: Row) -> str:
        """What to call a measurement: the stereoisomer that was measured, where the compound has several."""
        own = self._checked.get(row, [])
        if own and self._is_one_isomer(own[0]):
            return own[0]
        if row.key in self.names:
            return self.names[row.key].name
        return next(iter(own), row.name)

    def _offers(self, row: Row) -> list[tuple[str, bool]]:
        """Names, best first, each with whether it may be used unread."""
        offers = [(self._handbook[row.cas], True)] if row.cas in self._handbook else []
        if row.source in _CAREFUL_SOURCES:
            offers.append((lower_words(row.name), True))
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
            return trusted and name not in self._parsed.ambiguous
        spelled = redraw(self._parsed[name])
        return spelled is not None and skeleton(spelled) == skeleton(smiles)

    def _is_one_isomer(self, name: str) -> bool:
        return bool(
            re.search(r"[@/\\]", self._parsed.get(name, "")) or re.match(r"cis-|trans-|endo-|exo-", name)
        )

    def _name(self, key: str) -> Name:
        rows = self._rows[key]
        uses = Counter(row.cas for row in rows)
        rows = sorted(rows, key=lambda row: (row.cas not in self._handbook, not row.cas, -uses[row.cas], row))
        # Each CAS number's best name comes before anyone's second best.
        ranked = sorted(
            ((place, name, row.cas) for row in rows for place, name in enumerate(self._checked[row])),
            key=lambda offer: offer[0],
        )
        # Where stereoisomers are merged, the name of none of them in particular comes first.
        if sum(map(bool, uses)) > 1 and ranked and self._is_one_isomer(ranked[0][1]):
            general = [
                offer for offer in ranked if offer[1] in self._parsed and len(offer[1]) <= _LONG_SYNONYM
            ]
            ranked = [offer for offer in general if not self._is_one_isomer(offer[1])][:1] + ranked
        spellings: dict[str, str] = {}
        for name in self._common.get(key, []) + [name for _, name, _ in ranked]:
            if not spellings or len(name) <= _LONG_SYNONYM:
                spellings.setdefault(_letters(name), name)
        name, *synonyms = list(spellings.values()) or [""]
        numbers = [cas for _, _, cas in ranked[:1]] + [row.cas for row in rows]
        cas = next(filter(is_cas_number, numbers), "")
        return Name(rows[0].smiles, name, cas, tuple(synonyms[:_MOST_SYNONYMS]))


def is_cas_number(text: str) -> bool:
    """Whether the check digit is right. Numbers from 900000-00-0 are the Antoine table's own stand-ins."""
    if not re.fullmatch(r"[1-9]\d{1,6}-\d\d-\d", text) or re.match(r"90000\d-", text):
        return False
    *digits, check = map(int, text.replace("-", ""))
    return sum(place * digit for place, digit in enumerate(reversed(digits), 1)) % 10 == check


def without_clashes(names: Mapping[str, Name]) -> dict[str, Name]:
    """Take from every compound the names and numbers that another one has too, then omit the nameless."""
    owners = defaultdict(set)
    for key, entry in names.items():
        for text in (entry.name, entry.cas, *entry.synonyms):
            owners[text.casefold()].add(key)
    kept = {}
    for key, entry in names.items():
        if own := [
            text for text in (entry.name, *entry.synonyms) if text and len(owners[text.casefold()]) == 1
        ]:
            cas = entry.cas if len(owners[entry.cas]) == 1 else ""
            kept[key] = Name(entry.smiles, own[0], cas, tuple(own[1:]))
    return kept


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())
