"""Numbers as the pages print them."""

import math

MISSING = "–"


def number(value: float | None, decimals: int = 2, *, signed: bool = False) -> str:
    """With a true minus sign, and never a negative zero."""
    if value is None or math.isnan(value):
        return MISSING
    rounded = round(value, decimals) or 0.0
    return f"{rounded:{'+' if signed and rounded else ''},.{decimals}f}".replace("-", "−")


def significant(value: float | None, digits: int = 3) -> str:
    if not value or math.isnan(value):
        return number(value, 0)
    return number(value, decimals_for(value, digits))


def decimals_for(value: float, digits: int = 3) -> int:
    """The decimals that show `digits` significant digits of a value."""
    return max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0


def count(value: int | None) -> str:
    return number(value, 0)


def percent(share: float | None, decimals: int = 1) -> str:
    """A share short of the whole is never rounded up to 100%."""
    if share is None or math.isnan(share):
        return MISSING
    shown = min(100 * share, 100 - 10**-decimals) if share < 1 else 100 * share
    return number(shown, decimals) + "%"


def with_unit(label: str, unit: str) -> str:
    return f"{label} ({unit})" if unit else label
