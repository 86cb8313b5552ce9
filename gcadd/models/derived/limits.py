"""What physics asks of one fitted value, given others. A value that breaks it is held, with a warning."""

import math

from gcadd.models.caution import Caution
from gcadd.models.derived.vapor import vapor_curve
from gcadd.models.estimate import Estimate, Inputs
from gcadd.models.spec import ROOM

_PAST_PURE = 0.5  # log units: sources often count moles in a litre of water, not of the solution
_LEAST_FUSION = 1.0  # kJ/mol, that of a plastic crystal

SUBLIMATION_TOO_LOW = Caution.of(
    "sublimation",
    "The estimates put the enthalpy of sublimation below that of vaporization, which cannot be.",
)
BOILS_BELOW_MELTING = Caution.of(
    "sublimes",
    "The boiling point lies below the melting point, so it is hypothetical: the compound sublimes or "
    "decomposes, or one of the two is far off.",
)
_MISCIBLE = Caution.of(
    "miscible",
    "The sum exceeds the pure substance's concentration, and is held there: it mixes with water, or is far "
    "less soluble than its groups suggest.",
)
_AGAINST_BOILING = Caution.of(
    "pressure",
    "The sum for the vapour pressure contradicts the boiling point, and is held to what that allows.",
)


def _held(result: Estimate, value: float, limit: str, warning: str | None) -> Estimate:
    held = result.moved_to(value, limit)
    if warning:
        held.warn(lambda: [warning])
    return held


def below_pure_substance(result: Estimate, x: Inputs) -> Estimate:
    pure = math.log10(1000 * x["ρ"].value / x["M"].value)
    if (result.value or 0) > pure:
        result = _held(result, pure, "the pure substance", _MISCIBLE)
    result.high = min(result.high or 0.0, pure + _PAST_PURE)
    return result


def above_vaporization(result: Estimate, x: Inputs) -> Estimate:
    least = x["ΔHvap"].value + _LEAST_FUSION
    if (result.value or 0) >= least:
        return result
    return _held(result, least, "the enthalpy of vaporization", SUBLIMATION_TOO_LOW)


def allowed_by_boiling(result: Estimate, x: Inputs) -> Estimate:
    curve = vapor_curve(*(one.value for one in x.values()))
    value, (lowest, highest) = result.value or 0.0, curve.room_range()
    if lowest <= value <= highest or curve.critical <= ROOM:
        return result
    held = min(max(value, lowest), highest)
    # Near the boiling point the range is narrow, and a small step into it is no contradiction.
    is_far = abs(held - value) > result.half_width / 2
    return _held(result, held, "the boiling point", _AGAINST_BOILING if is_far else None)


def above_melting(result: Estimate, x: Inputs) -> Estimate:
    """Some compounds do sublime, so the value stays, and its interval reaches past the melting point."""
    gap = x["Tm"].value - (result.value or 0.0)
    if gap > 0 and result.high is not None:
        result.high += gap
    return result
