"""Order solvents by how well they dissolve a compound at 298.15 K.

For one crystal form in dilute solution, the ratio of two solubilities is that of the two partition
coefficients from the gas.
"""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from gcadd.errors import UnsupportedStructureError, UsageError
from gcadd.models.abraham.descriptors import descriptor_warnings
from gcadd.models.estimate import Estimate
from gcadd.models.given import check_number
from gcadd.models.pure_liquid import with_measurements
from gcadd.models.resolver import estimate
from gcadd.models.solvation import ordinary
from gcadd.models.solvation.calculation import as_solute
from gcadd.models.solvation.common import spec_at
from gcadd.models.solvation.common_solvents import COMMON, common_name
from gcadd.models.solvation.solute import descriptor_inputs
from gcadd.models.spec import ROOM, Property
from gcadd.models.state import state_at
from gcadd.models.subject import Subject
from gcadd.reading import read

USUAL_REFERENCE = "ethanol"
MOST_SOLVENTS = 1000

_SOLUBILITY = Property("solubility", "Solubility", "g/L", f"{ROOM} K")
_DILUTE = 1.0  # mol/L
_QUANTITIES = ("log_relative_solubility", "solubility", "boiling_point", "flash_point")
_FLASH = "Flash points are no basis for a safety classification."


class RankedSolvent(NamedTuple):
    """`solubility` is in g/L, and has a value only if one was given. The solvent's boiling and flash
    points are measured where our data have them.
    """

    name: str
    smiles: str
    log_relative_solubility: Estimate
    solubility: Estimate
    boiling_point: Estimate
    flash_point: Estimate
    warnings: tuple[str, ...]

    def to_row(self) -> dict[str, Any]:
        row: dict[str, Any] = {"solvent": self.name, "smiles": self.smiles}
        for name in _QUANTITIES:
            result: Estimate = getattr(self, name)
            row |= {name: result.value, f"{name}_low": result.low, f"{name}_high": result.high}
        return row | {"warnings": " ".join(self.warnings)}


class SolventRanking(list[RankedSolvent]):
    """Best first. `reference` names the solvent that the others are relative to. `warnings` hold for all."""

    reference: str
    warnings: tuple[str, ...]

    def to_rows(self) -> list[dict[str, Any]]:
        """Flat data. Each row has all the warnings that apply to it."""
        return [one._replace(warnings=(*one.warnings, *self.warnings)).to_row() for one in self]


def read_solvents(texts: Iterable[str]) -> dict[str, tuple[str, Subject]]:
    """The name and the subject of each, by identity key. These may be names."""
    listed = [texts] if isinstance(texts, str) or not isinstance(texts, Iterable) else list(texts)
    if len(listed) > MOST_SOLVENTS:
        raise UsageError(f"That is more than {MOST_SOLVENTS:,} solvents", "Take them in several calls.")
    found: dict[str, tuple[str, Subject]] = {}
    for text in listed:
        compound, resolved, _ = read(COMMON.get(text, text) if isinstance(text, str) else text, names=True)
        if compound.is_salt:
            raise UnsupportedStructureError(
                f"{text} is a salt, not an ordinary solvent", "Use partition for it."
            )
        name = common_name(compound.key) or resolved.name or compound.smiles()
        found.setdefault(compound.key, (name, Subject(compound)))
    return found


def rank_solvents(
    solute: str,
    solvents: Iterable[str] | None = None,
    *,
    add: Iterable[str] = (),
    reference: str | None = None,
    solubility: float | None = None,
    parent: bool = False,
) -> SolventRanking:
    """The common solvents, or yours, and those to `add`, by how much of the solute they dissolve.

    Each is relative to the `reference`, by default ethanol. With the `solubility` in g/L that you measured in
    the reference, each gets a solubility too.

    >>> rank_solvents("c1ccc2ccccc2c1", ["water", "toluene"])[0].name
    'toluene'
    """
    subject = as_solute(read(solute, parent=parent).compound)
    liquids = read_solvents(COMMON if solvents is None else solvents) | read_solvents(add)
    if solubility is not None:
        solubility = check_number("solubility", solubility, 1e-15, 3000.0, "g/L")
        if reference is None:
            raise UsageError(
                "A solubility needs the solvent that it was measured in", "Give that as the reference."
            )
    if not liquids:
        raise UsageError("No solvent was given", "Leave solvents out for the common ones.")
    if reference is None:
        names = [name for name, _ in liquids.values()]
        base_name, base = list(liquids.values())[
            names.index(USUAL_REFERENCE) if USUAL_REFERENCE in names else 0
        ]
    else:
        ((key, entry),) = read_solvents([reference]).items()
        base_name, base = liquids.setdefault(key, entry)
    rows = [_ranked(subject, name, liquid, base, solubility) for name, liquid in liquids.values()]
    ranking = SolventRanking(sorted(rows, key=lambda row: -(row.log_relative_solubility.value or 0.0)))
    ranking.reference, ranking.warnings = base_name, tuple(_warnings(subject, base))
    return ranking


def _ranked(
    solute: Subject, name: str, liquid: Subject, base: Subject, solubility: float | None
) -> RankedSolvent:
    if liquid is base:
        relative = Estimate(spec_at("log_relative_solubility", ROOM), "exact", 0.0, 0.0, 0.0)
    else:
        relative = ordinary.abraham(solute, liquid, "log_relative_solubility", base)
    warnings = list(ordinary.solvent_warnings(liquid))
    scaled = Estimate(_SOLUBILITY, relative.model, reason="No measured solubility was given to scale by.")
    if solubility is not None:
        logs = (relative.value, relative.low, relative.high)
        pure = 1000 * (estimate(solute, "density").value or 1.0)
        value, low, high = (
            min(solubility * 10 ** min(log or 0.0, 30), max(pure, solubility)) for log in logs
        )
        if value > _DILUTE * solute.compound.molar_mass and liquid is not base:
            low = min(low, _DILUTE * solute.compound.molar_mass)
            warnings.append("Above 1 mol/L the solution is not dilute: read this as 'very soluble'.")
        scaled = Estimate(
            _SOLUBILITY, "given" if liquid is base else relative.model, value, low, high,
            warnings=tuple(warnings),
            formula="S = S(reference) × relative solubility, and at most the pure substance",
            inputs=(relative.as_input("log relative solubility"),),
        )  # fmt: skip
    informed = liquid.shared(with_measurements)
    flash = estimate(informed, "flash_point")
    if flash.model != "measured" and any("no flash point" in text for text in flash.warnings):
        flash = Estimate(flash.spec, flash.model, reason="It has so little to burn that it may have none.")
    boiling = estimate(informed, "boiling_point")
    return RankedSolvent(name, liquid.compound.smiles(), relative, scaled, boiling, flash, tuple(warnings))


def _warnings(solute: Subject, base: Subject) -> Iterator[str]:
    yield from solute.compound.notes
    if (state := state_at(solute, estimate, ROOM)).phase == "liquid":
        yield f"The solute is {state}, and mixes with many solvents: the order is that of their affinity."
    yield from descriptor_warnings(solute.shared(descriptor_inputs))
    yield from (f"Reference: {text}" for text in ordinary.solvent_warnings(base))
    yield _FLASH
