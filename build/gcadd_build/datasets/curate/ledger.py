"""One property's rows on their way to one value a compound, with a record of every row that is dropped."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from statistics import median
from typing import NamedTuple

from gcadd_build.datasets.compounds import compound_key

# Of two values that agree equally well with the rest, the one from the source named first is kept.
PRECEDENCE = (
    "naef2022", "atct", "iupac", "crc", "janaf", "trc", "zabransky", "serat", "mulero", "vdi", "perry",
    "poling", "jasper", "thermo_fits", "viswanath", "dutt_prasad", "bradley", "gharagheizi_vap",
    "gharagheizi_sub", "landolt", "webbook", "freesolv", "huuskonen_gamma",
)  # fmt: skip

# Sources that largely reprint the same measurements have one vote between them.
_SAME_VOICE = {
    "sander mixed": "sander",
    "gharagheizi_vap": "webbook",
    "gharagheizi_sub": "webbook",
    "dutt_prasad": "viswanath",
}

DISAGREE = "sources disagree"
OUTVOTED = "outvoted by other sources"
ISOMERS_DIFFER = "stereoisomers differ"


class Row(NamedTuple):
    smiles: str
    name: str
    value: float
    source: str
    cas: str = ""

    @property
    def key(self) -> str:
        return compound_key(self.smiles) or ""


class Ledger:
    """Rows are added, dropped by rules, and at last settled.

    A witness is a value that we compare with but never publish: it votes for or against the rows.
    """

    def __init__(
        self, tolerance: float, *, relative: float = 0.0, veto: Callable[[Row, Row], bool] | None = None
    ) -> None:
        """Two values agree if they differ by at most `tolerance` plus `relative` of the smaller.

        Witnesses break ties. `veto(witness, row)` says whether one that disagrees also counts against a row.
        """
        self._veto = veto
        self.rows: list[Row] = []
        self.witnesses: list[Row] = []
        self.merged: list[Row] = []  # agree with their compound's row, which stands for them
        self.dropped: list[tuple[Row, str]] = []
        self._tolerance = tolerance
        self._relative = relative

    def add(self, row: Row, fault: str | None = None) -> None:
        """Keep the row, or drop it if it has a fault."""
        if fault:
            self.dropped.append((row, fault))
        else:
            self.rows.append(row)

    def drop(self, rule: str, applies: Callable[[Row], bool]) -> None:
        rows, self.rows = self.rows, []
        for row in rows:
            self.add(row, rule if applies(row) else None)

    def settle(self) -> dict[str, Row]:
        """Leave one row a compound, and give them by identity key."""
        rows, witnesses = by_compound(self.rows), by_compound(self.witnesses)
        self.rows = []
        for key, candidates in rows.items():
            self._settle_compound(candidates, witnesses.get(key, []))
        return {row.key: row for row in self.rows}

    def _agree(self, first: Row, second: Row) -> bool:
        allowed = self._tolerance + self._relative * min(abs(first.value), abs(second.value))
        return abs(first.value - second.value) <= allowed

    def _votes(self, row: Row, voters: Sequence[Row]) -> int:
        return len(
            {_SAME_VOICE.get(other.source, other.source) for other in voters if self._agree(row, other)}
        )

    def _settle_compound(self, candidates: list[Row], witnesses: list[Row]) -> None:
        # A witness for another CAS number may be another isomer, a polymer or a mixture: it has no say.
        numbers = {row.cas for row in candidates}
        witnesses = [row for row in witnesses if row.cas in numbers or "" in numbers]
        voters = candidates + witnesses
        most = max(self._votes(row, voters) for row in candidates)
        best = self._representative([row for row in candidates if self._votes(row, voters) == most])
        against = [row for row in candidates if not self._agree(row, best)]
        rivals = against + [
            witness
            for witness in witnesses
            if not self._agree(witness, best)
            and (
                any(self._agree(witness, row) for row in against)
                or (self._veto and self._veto(witness, best))
            )
        ]
        fault = None
        if any(self._is_other_isomer(row, best, voters) for row in against):
            fault = ISOMERS_DIFFER
        elif any(self._votes(row, rivals) >= most for row in rivals):
            fault = DISAGREE
        self.add(best, fault)
        for row in candidates:
            if row is not best and (fault or row in against):
                self.add(row, fault or OUTVOTED)
            elif row is not best:
                self.merged.append(row)

    def _representative(self, rows: list[Row]) -> Row:
        """A value that a source really gives, never a mean: the best source's among those near the middle."""
        middle = median(row.value for row in rows)
        near = (self._tolerance + self._relative * abs(middle)) / 8
        near += min(abs(row.value - middle) for row in rows)
        return min(
            (row for row in rows if abs(row.value - middle) <= near), key=lambda row: (_rank(row), row)
        )

    def _is_other_isomer(self, row: Row, best: Row, voters: list[Row]) -> bool:
        """Two sources give this value under another CAS number, so it is no mistake."""
        own = [other for other in voters if other.cas == row.cas]
        return best.cas not in ("", row.cas) and bool(row.cas) and self._votes(row, own) >= 2


def value_of(row: Row, settled: Mapping[str, Row]) -> float | None:
    """Another property's value for the row's compound."""
    return settled[row.key].value if row.key in settled else None


def by_compound(rows: Sequence[Row]) -> dict[str, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row.key].append(row)
    return dict(groups)


def _rank(row: Row) -> int:
    return PRECEDENCE.index(row.source) if row.source in PRECEDENCE else len(PRECEDENCE)
