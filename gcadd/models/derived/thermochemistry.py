"""Hess's law at 298.15 K and 1 bar: the elements' reference states, and the products of combustion.

Their values are the CODATA key values (Cox, Wagman and Medvedev, 1989) and, for the phosphorus oxide, the CRC
Handbook's.
"""

import math
from collections.abc import Mapping

from gcadd.models.estimate import Estimate, NoValueError, Term
from gcadd.models.spec import GAS_CONSTANT, ROOM, Property
from gcadd.models.subject import Subject

# J/(mol·K) for each atom: graphite, white phosphorus, rhombic sulfur, liquid bromine and solid iodine.
_ENTROPIES = {
    "H": 65.340, "B": 5.90, "C": 5.74, "N": 95.805, "O": 102.576, "F": 101.396, "Si": 18.81, "P": 41.09,
    "S": 32.054, "Cl": 111.541, "Br": 76.105, "I": 58.07,
}  # fmt: skip
# What each atom burns to, and that product's enthalpy of formation in kJ/mol for one atom.
_PRODUCTS = {
    "C": ("CO₂", -393.51), "H": ("liquid H₂O", -142.915), "N": ("N₂", 0.0), "S": ("SO₂", -296.81),
    "F": ("HF gas", -273.30), "Cl": ("HCl gas", -92.31), "Br": ("liquid Br₂", 0.0), "I": ("solid I₂", 0.0),
    "P": ("solid P₄O₁₀", -746.0), "Si": ("quartz", -910.7), "B": ("solid B₂O₃", -636.75),
}  # fmt: skip


def entropy_of_elements(elements: Mapping[str, int]) -> float:
    return sum(count * _ENTROPIES[element] for element, count in elements.items())


def enthalpy_of_products(elements: Mapping[str, int]) -> tuple[float, list[tuple[str, int, float]]]:
    """Their enthalpy of formation, and each product with its number of atoms and its enthalpy for one.

    HF and HCl take their hydrogen from the water. Where there is too little, water is used up: its count is
    negative.
    """
    counts = {element: elements.get(element, 0) for element in _PRODUCTS}
    counts["H"] -= counts["F"] + counts["Cl"]
    lines = [(_PRODUCTS[e][0], count, _PRODUCTS[e][1]) for e, count in counts.items() if count]
    return sum(count * enthalpy for _, count, enthalpy in lines), lines


def elements(subject: Subject, spec: Property) -> Estimate:
    counts = subject.compound.elements
    terms = [Term(e, count, _ENTROPIES[e], description="For each atom") for e, count in counts.items()]
    return Estimate(spec, "exact", *[entropy_of_elements(counts)] * 3, terms=terms)


def products(subject: Subject, spec: Property) -> Estimate:
    total, lines = enthalpy_of_products(subject.compound.elements)
    terms = [Term(*line, description="For each atom that ends up in it") for line in lines]
    return Estimate(spec, "exact", total, total, total, terms=terms)


def burning(subject: Subject, phase: str) -> str:
    """The conditions of an enthalpy of combustion."""
    names = [name for name, count, _ in enthalpy_of_products(subject.compound.elements)[1] if count > 0]
    return f"{phase} to {', '.join(names)}; {ROOM} K"


def gibbs_energy(enthalpy: float, entropy: float, of_elements: float) -> float:
    return enthalpy - ROOM * (entropy - of_elements) / 1000


def hildebrand(vaporization: float, density: float, mass: float) -> float:
    energy = 1000 * vaporization - GAS_CONSTANT * ROOM
    if energy <= 0:
        raise NoValueError("Within its interval, the enthalpy of vaporization leaves no cohesive energy.")
    return math.sqrt(energy * density / mass)


def nothing_to_burn(subject: Subject, spec: Property) -> Estimate | None:
    """No flash point for such as water, whose hydrogen is all burnt."""
    counts = subject.compound.elements
    oxidants = 2 * counts.get("O", 0) + sum(counts.get(x, 0) for x in ("F", "Cl", "Br", "I"))
    if counts.keys().isdisjoint(("C", "Si", "B", "P", "S")) and counts.get("H", 0) <= oxidants:
        return Estimate(spec, "fitted", reason="It does not burn, so it has no flash point.")
    return None
