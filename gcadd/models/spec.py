"""What an estimate is of."""

from typing import NamedTuple


class Property(NamedTuple):
    """What is estimated. For a logarithm (base 10), `unit` is that of the plain value."""

    id: str
    name: str
    unit: str = ""
    conditions: str = ""
    decimals: int = 2
    for_salts: bool = True
    logarithm: bool = False
    liquid_at: float | None = None  # the temperature in K at which the compound is taken to be liquid
    theme: str = ""
