"""Which structure a table's row means, from its CAS number and its name, each a check on the other."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from rdkit import Chem

from gcadd.evidence.store import UNKNOWN_ISOMER
from gcadd_build.datasets.compounds import compound_key
from gcadd_build.datasets.curate.ledger import Ledger, Row
from gcadd_build.datasets.curate.packages import Record, package_path
from gcadd_build.datasets.curate.sizes import formula
from gcadd_build.datasets.drawing import redraw

NO_STRUCTURE = "no structure found"
REFUSED = "not one compound or salt of the supported elements"
INORGANIC = "inorganic"
SALT = "a salt, and not an ionic liquid"
LABELLED = "isotopically labelled"
CONFLICT = "name and CAS number give different structures"
MISNAMED = "name and structure differ"
WRONG_STRUCTURE = {LABELLED, CONFLICT, MISNAMED}

ONE_ISOMER = re.compile(r"\b(cis|trans|endo|exo|meso)\b|\(\d*[EZ][,)]")
_ISOTOPE_IN_SMILES = re.compile(r"\[\d")
_ISOTOPE_IN_NAME = re.compile(r"deuter|triti[ao]|-[dD]\d{0,2}\b(?![-,])|\b1[34]C\b")
_SALT_OR_SOLVATE = re.compile(
    r"hydro(chlor|brom|iod)ide|\bHCl\b|(\b|mono|di|tri|hemi)hydrate$|(?<!inner )\bsalt\b|sodium|potassium"
    r"|calcium|carbide$",
    re.IGNORECASE,
)
# In "Valinamide, N-acetyl-" the acetyl is on the amino group; OPSIN puts it on the amide.
# It reads diketene as two ketenes.
_MISREAD = re.compile(
    r"(glyc|alan|val|leuc|ser|threon|tyros|methion|prol|lys|asparag|glutam)ine?-?amide|\bdiketene\b",
    re.IGNORECASE,
)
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
def stereoisomer(smiles: str, key: str) -> str:
    """Canonical, if it has stereochemistry and is of the compound with this key; else empty."""
    molecule = Chem.MolFromSmiles(smiles) if re.search(r"[@/\\]", smiles) else None
    canonical = Chem.MolToSmiles(molecule) if molecule else ""
    return canonical if re.search(r"[@/\\]", canonical) and compound_key(canonical) == key else ""


@cache
def skeleton(smiles: str) -> str:
    """What tautomers share: all but bond orders, charges, and where the heteroatoms have hydrogens."""
    molecule = Chem.RWMol(Chem.MolFromSmiles(smiles))
    hydrogens = sum(atom.GetTotalNumHs() for atom in molecule.GetAtoms())
    for atom in molecule.GetAtoms():
        atom.SetNumExplicitHs(0 if atom.GetSymbol() in ("N", "O", "S", "P") else atom.GetTotalNumHs())
        atom.SetNoImplicit(True)
        atom.SetFormalCharge(0)
        atom.SetIsAromatic(False)
        atom.SetIsotope(atom.GetNumExplicitHs())
    for bond in molecule.GetBonds():
        bond.SetBondType(Chem.BondType.SINGLE)
        bond.SetIsAromatic(False)
    return f"{Chem.MolToSmiles(molecule)} H{hydrogens}"


class Registry:
    def __init__(
        self, entries: Mapping[str, Entry], parsed: Mapping[str, str], records: Iterable[Record]
    ) -> None:
        """`parsed` is OPSIN's SMILES by name; `records` are the rows of all tables that we publish from."""
        self.entries = entries
        self.names: dict[str, list[str]] = {}  # what the tables call each CAS number in use
        self._parsed = parsed
        self._listed_under: dict[str, set[str]] = defaultdict(set)
        self._drawings: dict[str, str] = {}
        self._resolved: dict[tuple[str, str], tuple[str, str | None]] = {}
        for cas, entry in entries.items():
            for name in entry.names:
                self._listed_under[name.lower()].add(cas)
        for record in records:
            names = self.names.setdefault(record["CAS"], [])
            if record["Name"] and record["Name"] not in names:
                names.append(record["Name"])

    def enter(
        self, ledger: Ledger, record: Record, value: float, source: str, fault: str | None = None
    ) -> None:
        """Add a table's row to the ledger, as dropped if it or its structure has a fault."""
        smiles, wrong_structure = self.resolve(record["CAS"], record["Name"])
        ledger.add(Row(smiles, record["Name"], value, source, record["CAS"]), wrong_structure or fault)

    def enter_drawn(self, ledger: Ledger, row: Row) -> None:
        """Add a row that comes with its own structure, as dropped if its name means another."""
        smiles = redraw(row.smiles)
        fault = structure_fault(smiles) if smiles else NO_STRUCTURE
        if smiles and not fault:
            named = self.structure_of(row.name)
            if named:
                fits = skeleton(named) == skeleton(smiles) or self._is_known_as(smiles, row.name)
            else:
                fits = self.confirms(row.name, smiles) is not False
            fault = None if fits else MISNAMED
            row = row._replace(smiles=self.usual_drawing(smiles))
        ledger.add(row, fault)

    def witness(self, ledger: Ledger, record: Record, value: float, source: str) -> None:
        if record["CAS"] in self.names:
            smiles, fault = self.resolve(record["CAS"], record["Name"])
            if not fault:
                ledger.witnesses.append(Row(smiles, record["Name"], value, source, record["CAS"]))

    def resolve(self, cas: str, name: str = "") -> tuple[str, str | None]:
        """The redrawn SMILES, and the rule that drops the row, if one does."""
        if (cas, name) not in self._resolved:
            self._resolved[cas, name] = self._resolve(cas, name)
        return self._resolved[cas, name]

    def structure_of(self, name: str) -> str | None:
        """The redrawn structure that a systematic name spells out."""
        return redraw(self._parsed[name]) if name in self._parsed and not _MISREAD.search(name) else None

    def confirms(self, name: str, smiles: str) -> bool | None:
        """Whether PubChem has the name for this structure. None if it does not have the name at all."""
        listed = [redraw(self.entries[cas].smiles) for cas in self._listed_under.get(name.lower(), ())]
        skeletons = {skeleton(one) for one in listed if one and "." not in one}
        return skeleton(smiles) in skeletons if skeletons else None

    def isomer_of(self, row: Row) -> str:
        """The SMILES of the stereoisomer measured: empty if none is stated, UNKNOWN_ISOMER if not drawn."""
        entry = self.entries.get(row.cas)
        for smiles in (entry.smiles if entry else "", self._parsed.get(row.name, "")):
            if isomer := stereoisomer(smiles, row.key):
                return isomer
        names = [row.name, *(self.names.get(row.cas, []) if row.cas else [])]
        return UNKNOWN_ISOMER if any(map(ONE_ISOMER.search, names)) else ""

    def usual_drawing(self, smiles: str) -> str:
        """The tautomer that was met first, so that one substance is one compound in every table."""
        return self._drawings.setdefault(skeleton(smiles), smiles)

    def _resolve(self, cas: str, name: str) -> tuple[str, str | None]:
        entry = self.entries.get(cas) or self._only_entry_listing(cas)
        # A row without a readable name borrows what the other tables call its CAS number.
        names = [name] if self.structure_of(name) else self.names.get(cas, [])
        named = {other: smiles for other in names if (smiles := self.structure_of(other))}
        if entry is None and not named:
            entry = self._only_entry_listing(name)
        smiles = (entry and redraw(entry.smiles)) or next(iter(named.values()), "")
        if not smiles:
            return "", NO_STRUCTURE
        if _ISOTOPE_IN_NAME.search(name) or (entry and _ISOTOPE_IN_SMILES.search(entry.smiles)):
            return smiles, LABELLED
        if fault := structure_fault(smiles):
            return smiles, fault
        agreeing = [skeleton(s) == skeleton(smiles) or self._is_known_as(smiles, n) for n, s in named.items()]
        if _SALT_OR_SOLVATE.search(name) or (named and not (any(agreeing) if entry else all(agreeing))):
            return smiles, CONFLICT
        # PubChem's tautomer is often an odd one; a name says which one chemists mean.
        spelled = [*named.values(), *map(self.structure_of, entry.names[1:2] if entry else [])]
        return self.usual_drawing(
            next((s for s in spelled if s and skeleton(s) == skeleton(smiles)), smiles)
        ), None

    def _is_known_as(self, smiles: str, name: str) -> bool:
        """Whether PubChem uses the name for this isomer of what it spells: glucose for the ring, say."""
        named, entry = self.structure_of(name), self._only_entry_listing(name)
        listed = entry and redraw(entry.smiles)
        return bool(
            named and listed and skeleton(listed) == skeleton(smiles) and formula(named) == formula(smiles)
        )

    def _only_entry_listing(self, synonym: str) -> Entry | None:
        """The entry that has this among its names, unless entries of other structures have it too."""
        entries = [self.entries[cas] for cas in sorted(self._listed_under.get(synonym.lower(), ()))]
        return entries[0] if len({redraw(entry.smiles) for entry in entries}) == 1 else None
