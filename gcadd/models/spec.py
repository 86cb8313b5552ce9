"""What an estimate is of."""

from typing import NamedTuple


class Property(NamedTuple):
    """What is estimated. For a logarithm (base 10), `unit` is that of the plain value.

    No real compound's value lies outside `span`, so one that a user gives there is in a wrong unit.
    """

    id: str
    name: str
    unit: str = ""
    conditions: str = ""
    decimals: int = 2
    for_salts: bool = True
    logarithm: bool = False
    liquid_at: float | None = None  # the temperature in K at which the compound is taken to be liquid
    theme: str = ""
    span: tuple[float, float] = (-1e6, 1e6)
    for_neutral: bool = True


ROOM = 298.15  # K
ATMOSPHERE = 101325.0  # Pa
GAS_CONSTANT = 8.314462618  # J/(mol·K)


def in_sentence(spec: Property) -> str:
    is_a_name = spec.name.startswith(("Gibbs", "Hildebrand"))
    return spec.name if is_a_name else spec.name[:1].lower() + spec.name[1:]
