"""Rank liquids for separating two solutes, by selectivity and capacity at infinite dilution."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple, overload

from gcadd.errors import SmilesError, StructureError, UsageError
from gcadd.formats.ionic_liquids import expand_ion, explain_ambiguity
from gcadd.formats.smiles.parser import parse
from gcadd.models.abraham.store import calibrated_half_width
from gcadd.models.estimate import Estimate, Term
from gcadd.models.pure_liquid import with_measurements
from gcadd.models.resolver import estimate, estimate_at
from gcadd.models.solvation import fitted, ordinary
from gcadd.models.solvation.calculation import as_solute, check_conditions
from gcadd.models.solvation.common_solvents import COMMON
from gcadd.models.solvation.conversion import published_log_gamma
from gcadd.models.solvation.features import selectivity_doubts
from gcadd.models.solvation.ranking import read_solvents
from gcadd.models.spec import Property
from gcadd.models.state import state_at
from gcadd.models.subject import Subject, read_subject
from gcadd.reading import read
from gcadd.structure.molecule import connected_parts

CATIONS = (
    "C2mim", "C4mim", "C6mim", "C8mim", "C4mmim", "C2OHmim", "C3CNmim", "C2py", "C4py", "B4MPy", "C4mpyrr",
    "C4mpip", "N1114", "N1888", "P66614",
)  # fmt: skip
ANIONS = (
    "NTf2",
    "FSI",
    "BF4",
    "PF6",
    "FAP",
    "OTf",
    "DCA",
    "TCB",
    "SCN",
    "EtSO4",
    "MeSO3",
    "DMP",
    "OAc",
    "Cl",
)
RANKINGS = ("selectivity", "capacity", "performance")
MOST_PAIRS = 10_000

_QUANTITIES = ("log_selectivity", "log_capacity", "log_viscosity", "density")
_SELECTIVITY = Property("log_selectivity", "log selectivity", logarithm=True)
_CAPACITY = Property("log_capacity", "log capacity", logarithm=True)


class _Fields(NamedTuple):
    cation: str
    anion: str
    smiles: str
    log_selectivity: Estimate
    log_capacity: Estimate
    log_viscosity: Estimate
    density: Estimate
    warnings: tuple[str, ...]


class Candidate(_Fields):
    """One liquid. Selectivity is γ∞(first) / γ∞(second), and capacity is 1 / γ∞(second).

    `log_viscosity` and `density` are at room temperature. An ordinary solvent has a `name`, and no ions.
    `warnings` are those that do not hold for every liquid.
    """

    # Not fields, so that a candidate unpacks as it always has.
    name: str
    log_viscosity_at_temperature: Estimate
    melting_point: Estimate
    probably_solid: bool

    def with_warnings(self, warnings: Iterable[str]) -> "Candidate":
        other = self._replace(warnings=tuple(warnings))
        other.__dict__.update(self.__dict__)
        return other

    @property
    def log_performance(self) -> float | None:
        """Of the performance index: selectivity times capacity."""
        selectivity, capacity = self.log_selectivity.value, self.log_capacity.value
        return None if selectivity is None or capacity is None else selectivity + capacity

    def to_row(self) -> dict[str, Any]:
        """Flat data, for a CSV file or a DataFrame."""
        row: dict[str, Any] = {"cation": self.cation, "anion": self.anion, "smiles": self.smiles}
        row |= self._numbers(_QUANTITIES)
        row |= {
            "log_performance": self.log_performance,
            "warnings": " ".join(self.warnings),
            "name": self.name,
        }
        row |= self._numbers(("log_viscosity_at_temperature", "melting_point"))
        return row | {"probably_solid": self.probably_solid}

    def _numbers(self, names: Iterable[str]) -> dict[str, float | None]:
        ends = {"": "value", "_low": "low", "_high": "high"}
        return {
            name + end: getattr(getattr(self, name), part) for name in names for end, part in ends.items()
        }


class Screening(Sequence[Candidate]):
    """Liquids, best first, with those that the model cannot do last. `warnings` hold for all of them."""

    def __init__(
        self, candidates: list[Candidate], temperature: float, model: str, warnings: Iterable[str]
    ) -> None:
        self._candidates = candidates
        self.temperature = temperature
        self.model = model
        self.warnings = tuple(warnings)

    @overload
    def __getitem__(self, index: int) -> Candidate: ...
    @overload
    def __getitem__(self, index: slice) -> list[Candidate]: ...
    def __getitem__(self, index: int | slice) -> Candidate | list[Candidate]:
        return self._candidates[index]

    def __len__(self) -> int:
        return len(self._candidates)

    def to_rows(self) -> list[dict[str, Any]]:
        """Flat data. Each row has all the warnings that apply to it."""
        return [one.with_warnings((*one.warnings, *self.warnings)).to_row() for one in self]

    def __repr__(self) -> str:
        leaders = ", ".join(one.name for one in self[:3])
        return f"<Screening of {len(self)} liquids at {self.temperature:g} K, {self.model}: {leaders} …>"


def screen(
    first: str,
    second: str,
    temperature: float = 298.15,
    model: str = "auto",
    *,
    cations: Iterable[str] | None = None,
    anions: Iterable[str] | None = None,
    rank_by: str = "selectivity",
    solvents: Iterable[str] = (),
    liquids_only: bool = False,
) -> Screening:
    """Rank every pair of a cation and an anion as a solvent that takes `second` out of `first`.

    Ions are abbreviations or SMILES; by default, common ones. `rank_by` is "selectivity", "capacity" or
    "performance", their product. "auto" is the fitted model, since two models must not share a ranking.
    Ordinary `solvents` are ranked beside them, at 298.15 K; "common" stands for the common ones.
    `liquids_only` leaves out those that are probably solid at the temperature.

    >>> screen("CCCCCC", "c1ccccc1", cations=["C2mim", "P66614"], anions=["BF4"])[0].cation
    'C2mim'
    """
    temperature = check_conditions(temperature, model)
    model = "fitted" if model == "auto" else model
    if rank_by not in RANKINGS:
        raise UsageError(f"Liquids cannot be ranked by {rank_by!r}", f"Choose from {', '.join(RANKINGS)}.")
    solutes = as_solute(read(first).compound), as_solute(read(second).compound)
    if solutes[0].compound.key == solutes[1].compound.key:
        raise UsageError("The two solutes are the same compound", "Stereoisomers are not told apart.")
    positive, negative = read_ions(cations, 1), read_ions(anions, -1)
    if len(positive) * len(negative) > MOST_PAIRS:
        raise UsageError(f"That is more than {MOST_PAIRS:,} pairs of ions", "Screen them in several calls.")
    named = [solvents] if isinstance(solvents, str) else list(solvents or ())
    others = read_solvents(text for one in named for text in (COMMON if one == "common" else [one]))
    candidates = [
        _candidate(
            (cation, anion),
            read_subject(f"{positive[cation]}.{negative[anion]}"),
            solutes,
            temperature,
            model,
        )
        for cation in positive
        for anion in negative
    ]
    candidates += [_candidate((name,), one, solutes, temperature, model) for name, one in others.values()]
    solids = sum(one.probably_solid for one in candidates) if liquids_only else 0
    candidates = [one for one in candidates if not (liquids_only and one.probably_solid)]
    candidates.sort(key=lambda one: _rank(one, rank_by))
    answered = [one for one in candidates if one.log_selectivity.value is not None]
    common = [
        w for one in answered[:1] for w in one.warnings if all(w in other.warnings for other in answered)
    ]
    common *= len(answered) > 1
    candidates = [one.with_warnings(w for w in one.warnings if w not in common) for one in candidates]
    if solids:
        common.append(f"Left out as probably solid at {temperature:g} K: {solids}.")
    if answered and all((one.log_selectivity.value or 0) < 0 for one in answered):
        common.append("Every selectivity is below 1: these liquids prefer the first solute. Swap the two.")
    notes = [note for solute in solutes for note in solute.compound.notes]
    return Screening(candidates, temperature, model, dict.fromkeys([*notes, *common]))


def read_ions(texts: Iterable[str] | None, charge: int) -> dict[str, str]:
    """SMILES by what was typed, each ion once."""
    kind, usual = ("cation", CATIONS) if charge > 0 else ("anion", ANIONS)
    texts = usual if texts is None else [texts] if isinstance(texts, str) else texts
    listed = list(texts) if isinstance(texts, Iterable) else []
    if not listed or not all(isinstance(text, str) for text in listed):
        raise UsageError(f"{kind}s must be a list of abbreviations or SMILES", f"For example, {usual[0]}.")
    ions: dict[str, tuple[str, str]] = {}
    for text in map(str.strip, listed):
        smiles = expand_ion(text, charge) or _checked_ion(text, charge, kind)
        key = read_subject(f"{smiles}.{'[Cl-]' if charge > 0 else '[NH4+]'}").compound.key
        ions.setdefault(key, (text, smiles))
    return dict(ions.values())


def _checked_ion(text: str, charge: int, kind: str) -> str:
    try:
        atoms = parse(text).atoms
    except SmilesError as error:
        hint = (
            explain_ambiguity(text)
            or f"It is not an abbreviation that gcadd knows. As SMILES: {error.message}."
        )
        raise SmilesError(f"The {kind} {text[:60]!r} is not understood", hint, text) from error
    if len(connected_parts(atoms)) != 1 or sum(atom.charge for atom in atoms) != charge:
        raise StructureError(f"{text[:60]!r} is not one {kind} with a charge of {charge:+d}", "", text)
    return text.split()[0]


def _rank(candidate: Candidate, rank_by: str) -> float:
    if candidate.log_performance is None:
        return math.inf
    values = (candidate.log_selectivity.value, candidate.log_capacity.value, candidate.log_performance)
    return -(values[RANKINGS.index(rank_by)] or 0.0)


def _candidate(
    names: tuple[str, ...], liquid: Subject, solutes: tuple[Subject, Subject], temperature: float, model: str
) -> Candidate:
    """`names` are those of a salt's two ions, or an ordinary solvent's own."""
    is_salt = liquid.compound.is_salt
    if is_salt:
        log_gamma = fitted.log_gamma if model == "fitted" else published_log_gamma
        first, second = (log_gamma(solute, liquid, temperature) for solute in solutes)
    else:
        first, second = (ordinary.estimates(one, liquid, temperature, model)["log_gamma"] for one in solutes)
    selectivity, capacity = _selectivity(first, second, solutes, is_salt), _capacity(second)
    viscosity, density = (estimate(liquid, name) for name in ("log_viscosity", "density"))
    warnings = [*filter(None, [selectivity.reason]), *selectivity.warnings]
    warnings += [
        f"{e.spec.name.removeprefix('log ').title()}: {w}"
        for e in (viscosity, density)
        for w in e.own_warnings
    ]
    state = state_at(liquid, estimate, temperature)
    warnings += [f"It is {state} at {temperature:g} K."] * (state.phase != "liquid")
    cation, anion = names if is_salt else ("", "")
    one = Candidate(
        cation, anion, liquid.compound.text, selectivity, capacity, viscosity, density, tuple(warnings)
    )
    one.name, one.probably_solid = " ".join(names), state.phase == "solid"
    one.log_viscosity_at_temperature = estimate_at(liquid, "log_viscosity", temperature)
    one.melting_point = estimate(liquid.shared(with_measurements), "melting_point")
    return one


def _selectivity(
    first: Estimate, second: Estimate, solutes: tuple[Subject, Subject], in_salt: bool
) -> Estimate:
    spec = _SELECTIVITY._replace(conditions=first.conditions)
    if first.value is None or second.value is None:
        return Estimate(spec, first.model, reason=first.reason or second.reason)
    value, half_widths = first.value - second.value, (first.half_width, second.half_width)
    spread = math.hypot(*half_widths)
    if first.model == "fitted" and in_salt:
        spread = calibrated_half_width("log_selectivity_fitted", selectivity_doubts(*solutes, half_widths))
    return Estimate(
        spec,
        first.model,
        value,
        value - spread,
        value + spread,
        terms=[Term("log γ∞(first)", 1, first.value), Term("log γ∞(second)", -1, second.value)],
        warnings=list(_attributed(first, second)),
        formula="S = γ∞(first) / γ∞(second)",
        inputs=(first.as_input("log γ∞(first)"), second.as_input("log γ∞(second)")),
    )


def _attributed(first: Estimate, second: Estimate) -> Iterator[str]:
    for warning in dict.fromkeys([*first.warnings, *second.warnings]):
        if warning not in second.warnings:
            yield f"First solute: {warning}"
        else:
            yield warning if warning in first.warnings else f"Second solute: {warning}"


def _capacity(second: Estimate) -> Estimate:
    spec = _CAPACITY._replace(conditions=second.conditions)
    if second.value is None:
        return Estimate(spec, second.model, reason=second.reason)
    value, spread = -second.value, second.half_width
    return Estimate(
        spec,
        second.model,
        value,
        value - spread,
        value + spread,
        terms=[Term("log γ∞(second)", -1, second.value)],
        warnings=second.warnings,
        formula="k = 1 / γ∞(second)",
        inputs=(second.as_input("log γ∞(second)"),),
    )
