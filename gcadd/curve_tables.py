"""A curve as a table: its usual range, its steps and its rows."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from gcadd.errors import UsageError
from gcadd.models.derived.curves import GAS_TEMPERATURES
from gcadd.models.estimate import Estimate
from gcadd.models.resolver import estimate
from gcadd.models.state import transitions
from gcadd.models.subject import Subject

_MOST_ROWS = 10_000
_SALT_RANGE = (270.0, 420.0)  # K
_HOTTEST = 900.0  # K; nothing organic lasts longer as a liquid


def liquid_range(subject: Subject, property_id: str = "") -> tuple[float, float]:
    """In round kelvins, from about the melting point to just short of the critical point."""
    if property_id == "heat_capacity_gas":
        return 300.0, GAS_TEMPERATURES[-1]
    melting = transitions(subject, estimate)[0]
    lowest = 10.0 * math.ceil((melting.temperature if melting else _SALT_RANGE[0]) / 10)
    if subject.compound.is_salt:
        return max(lowest, _SALT_RANGE[0]), max(lowest + 60, _SALT_RANGE[1])
    critical = estimate(subject, "critical_temperature").value or _HOTTEST
    highest = min(10.0 * math.floor(0.097 * critical), _HOTTEST)
    return max(60.0, min(lowest, highest - 60)), highest


def steps(first: float, last: float, step: float | None = None, rows: int = 20) -> list[float]:
    """Without a `step`, a round one that gives at most about so many rows."""
    if last < first:
        raise UsageError(
            f"The range runs backwards, from {first:g} K to {last:g} K", "Give the colder end first."
        )
    if step is None:
        step = next((one for one in (1, 2, 5, 10, 20, 25) if (last - first) / one <= rows), 50)
    if not 0 < step < math.inf or (last - first) / step > _MOST_ROWS:
        raise UsageError(
            f"The step cannot be {step:g} K", f"Give one above zero, for at most {_MOST_ROWS:,} rows."
        )
    return [round(first + count * step, 9) for count in range(int((last - first) / step + 1e-9) + 1)]


def curve_rows(
    temperatures: Sequence[float], curves: Mapping[str, Sequence[Estimate]]
) -> list[dict[str, Any]]:
    """In K and the properties' own units, with the columns of a file of predictions."""
    rows = []
    for temperature, *estimates in zip(temperatures, *curves.values(), strict=True):
        row: dict[str, Any] = {"temperature": temperature}
        for name, one in zip(curves, estimates, strict=True):
            row |= {name: one.value, f"{name}_low": one.low, f"{name}_high": one.high}
        remarks = (text for one in estimates for text in (one.reason, *one.warnings) if text)
        rows.append(row | {"warnings": " | ".join(dict.fromkeys(remarks))})
    return rows
