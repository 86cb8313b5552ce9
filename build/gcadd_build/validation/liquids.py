"""Measured liquids, such as glycerol, that the estimates alone would call a solid or a gas."""

from gcadd.models.cross_checks import hypothetical_liquid
from gcadd.models.estimate import Estimate
from gcadd.models.fitted.estimates import estimate_with
from gcadd.models.subject import read_subject
from gcadd_build.validation.held_out import FitResult

_ROOM_TEMPERATURES = (293.15, 298.15)


def misjudged_liquids(melting: FitResult, boiling: FitResult) -> dict[str, list[str]]:
    """Their identity keys, by formula: a key takes longer to work out, so the formula is looked up first."""
    coldest, warmest = _ROOM_TEMPERATURES
    unknown = Estimate(melting.model.spec, "fitted")
    found: dict[str, set[str]] = {}
    for row in melting.rows:
        if row.measured < coldest:
            subject = read_subject(row.smiles)
            if hypothetical_liquid(coldest, estimate_with(melting.model, subject), unknown):
                found.setdefault(subject.compound.formula, set()).add(subject.compound.key)
    for row in boiling.rows:
        if row.measured > warmest:
            subject = read_subject(row.smiles)
            if hypothetical_liquid(warmest, unknown, estimate_with(boiling.model, subject)):
                found.setdefault(subject.compound.formula, set()).add(subject.compound.key)
    return {formula: sorted(found[formula]) for formula in sorted(found)}
