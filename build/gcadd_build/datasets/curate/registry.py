"""Which structure a table's row means, from its CAS number and its name, each a check on the other."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from rdkit import Chem, rdBase

from gcadd_build.datasets.compounds import compound_key
from gcadd_build.datasets.curate.ledger import Ledger, Row
from gcadd_build.datasets.curate.packages import Record, package_path
from gcadd_build.datasets.drawing import redraw

NO_STRUCTURE = "no structure found"
REFUSED = "not one compound or salt of the supported elements"
INORGANIC = "inorganic"
SALT = "a salt, and not an ionic liquid"
LABELLED = "isotopically labelled"
CONFLICT = "name and CAS number give different structures"
MISNAMED = "name and structure differ"
WRONG_STRUCTURE = {LABELLED, CONFLICT, MISNAMED}

_ISOTOPE_IN_SMILES = re.compile(r"\[\d")
_ISOTOPE_IN_NAME = re.compile(r"deuter|triti[ao]|-[dD]\d{0,2}\b(?![-,])|\b1[34]C\b")
_IDENTIFIER_FILES = (
    "chemical identifiers pubchem large.tsv",
    "chemical identifiers pubchem small.tsv",
    "chemical identifiers example user db.tsv",
    "Inorganic db.tsv",
)


class Entry(NamedTuple):
    """A CAS number's structure and names in PubChem: the systematic name, the common one, then the rest."""

    smiles: str
    names: list[str]


def read_identifiers() -> dict[str, Entry]:
    entries = {}
    for file in _IDENTIFIER_FILES:
        for line in package_path("chemicals", f"Identifiers/{file}").read_text(encoding="utf-8").splitlines():
            _, cas, _, _, smiles, _, _, *names = line.split("\t")
            if smiles:
                entries[cas] = Entry(smiles, names)
    return entries


def structure_fault(smiles: str) -> str | None:
    """Why a redrawn structure does not belong among neutral organic compounds (and water)."""
    if compound_key(smiles) is None:
        return REFUSED
    if "." in smiles:
        return SALT
    if smiles != "O" and not re.search(r"C(?!l)|c", smiles):
        return INORGANIC
    return None


@cache
def skeleton(smiles: str) -> str:
    """What tautomers and charge-separated drawings of a structure share: InChI's formula and layers c and h."""
    with rdBase.BlockLogs():
        return str(Chem.MolToInchiKey(Chem.MolFromSmiles(smiles))[:14] or smiles)


class Registry:
    def __init__(
        self, entries: Mapping[str, Entry], parsed: Mapping[str, str], records: Iterable[Record]
    ) -> None:
        """`parsed` is OPSIN's SMILES by name; `records` are the rows of all tables that we publish from."""
        self.entries = entries
        self._parsed = parsed
        self._listed_under: dict[str, set[str]] = defaultdict(set)
        for cas, entry in entries.items():
            for name in entry.names:
                self._listed_under[name.lower()].add(cas)
        self.names: dict[str, list[str]] = defaultdict(list)
        self.in_use: set[str] = set()
        for record in records:
            self.in_use.add(record["CAS"])
            if record["Name"] and record["Name"] not in self.names[record["CAS"]]:
                self.names[record["CAS"]].append(record["Name"])

    def enter(
        self, ledger: Ledger, record: Record, value: float, source: str, fault: str | None = None
    ) -> None:
        """Add a table's row to the ledger, as dropped if it or its structure has a fault."""
        smiles, wrong_structure = self.resolve(record["CAS"], record["Name"])
        ledger.add(Row(smiles, record["Name"], value, source, record["CAS"]), wrong_structure or fault)

    def witness(self, ledger: Ledger, record: Record, value: float, source: str) -> None:
        smiles, fault = self.resolve(record["CAS"], record["Name"])
        if not fault:
            ledger.witnesses.append(Row(smiles, record["Name"], value, source, record["CAS"]))

    def resolve(self, cas: str, name: str = "") -> tuple[str, str | None]:
        """The redrawn SMILES, and the rule that drops the row, if one does."""
        entry = self.entries.get(cas) or self._only_entry_listing(cas)
        listed = redraw(entry.smiles) if entry else None
        # A row without a readable name borrows what the other tables call its CAS number.
        own = self.structure_of(name)
        named = [own] if own else [s for other in self.names.get(cas, []) if (s := self.structure_of(other))]
        if listed is None and not named and (namesake := self._only_entry_listing(name)):
            listed = redraw(namesake.smiles)
        smiles = listed or (named[0] if named else "")
        if not smiles:
            return "", NO_STRUCTURE
        if _ISOTOPE_IN_NAME.search(name) or (entry and _ISOTOPE_IN_SMILES.search(entry.smiles)):
            return smiles, LABELLED
        if fault := structure_fault(smiles):
            return smiles, fault
        agreeing = [skeleton(other) == skeleton(smiles) for other in named]
        if named and not (any(agreeing) if listed else all(agreeing)):
            return smiles, CONFLICT
        return smiles, None

    def structure_of(self, name: str) -> str | None:
        """The redrawn structure that a systematic name spells out."""
        return redraw(self._parsed[name]) if name in self._parsed else None

    def _only_entry_listing(self, synonym: str) -> Entry | None:
        numbers = self._listed_under.get(synonym.lower(), set())
        return self.entries[next(iter(numbers))] if len(numbers) == 1 else None
