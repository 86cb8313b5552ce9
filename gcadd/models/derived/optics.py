"""Optical relations, after Naef and Acree, Liquids 2022, 2, 327."""

import math

from gcadd.models.estimate import Estimate, Input, NoValueError
from gcadd.models.fitted.shipped import validated_half_width
from gcadd.models.spec import Property
from gcadd.models.subject import Subject
from gcadd.structure.compound import Compound

POLARIZABILITY_PER_REFRACTIVITY = 0.3964  # Å³ per cm³/mol

# Zhao, Abraham and Zissimos, J. Org. Chem. 2003, 68, 7368, in Å³.
_ATOM_VOLUMES = {
    "H": 7.24, "B": 40.48, "C": 20.58, "N": 15.60, "O": 14.71, "F": 13.31, "Si": 38.79, "P": 24.43,
    "S": 24.43, "Cl": 22.45, "Br": 26.52, "I": 32.52,
}  # fmt: skip
_VOLUME_LINES = {False: (1.4354, 0.2743), True: (-2.4557, 0.2686)}  # by whether it is a salt


def van_der_waals_volume(compound: Compound) -> float:
    """V = Σ atoms − 5.92 bonds − 14.7 aromatic rings − 3.8 other rings, in Å³."""
    aromatic = min(len(compound.aromatic_rings), compound.ring_count)
    atoms = sum(_ATOM_VOLUMES[element] * count for element, count in compound.elements.items())
    return atoms - 5.92 * compound.bond_count - 14.7 * aromatic - 3.8 * (compound.ring_count - aromatic)


def refractivity_from_volume(volume: float, is_salt: bool) -> float:
    intercept, slope = _VOLUME_LINES[is_salt]
    return intercept + slope * volume


def volume_route(subject: Subject, spec: Property) -> Estimate:
    """Refractivity from the van der Waals volume, for compounds that lack a group."""
    compound, given = subject.compound, subject.given.volume
    volume = given or van_der_waals_volume(compound)
    value = refractivity_from_volume(volume, compound.is_salt)
    if value <= 0:
        return Estimate(spec, "volume", reason=f"A volume of {volume:.1f} Å³ gives no physical refractivity.")
    half_width = validated_half_width(subject, spec.id, "volume", value, False)
    intercept, slope = _VOLUME_LINES[compound.is_salt]
    return Estimate(
        spec,
        "volume",
        value,
        max(0.0, value - half_width),
        value + half_width,
        formula=f"R = {intercept} + {slope} V".replace("-", "−"),
        inputs=(Input("V", volume, "Å³", "given" if given else "atom and bond volumes"),),
    )


def refractive_index(refractivity: float, mass: float, density: float) -> float:
    """Lorentz–Lorenz."""
    return _index(refractivity * density / mass)


def index_at(_: float, __: float, index: float, density: float, own_density: float) -> float:
    """The refractivity hardly changes with temperature, so the index follows the density."""
    return _index((index**2 - 1) / (index**2 + 2) * density / own_density)


def _index(packing: float) -> float:
    if packing >= 1:
        raise NoValueError(
            "The refractivity reaches the molar volume, within its interval, so there is no real index."
        )
    return math.sqrt((1 + 2 * max(0.0, packing)) / (1 - packing))
