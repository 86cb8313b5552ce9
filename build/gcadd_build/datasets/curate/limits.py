"""Limits that hardly any real compound passes. They catch slips of unit, digit or condition.

None of them is fitted, and none uses gcadd's models.
"""

import math
import re

from rdkit import Chem
from rdkit.Chem.rdMolDescriptors import CalcNumBridgeheadAtoms, CalcNumHBD, CalcNumRotatableBonds

from gcadd.models.pins import LOG_ATMOSPHERE
from gcadd.models.spec import GAS_CONSTANT, ROOM
from gcadd_build.datasets.curate.sizes import elements, heavy_atoms, mcgowan_volume, molar_mass

_AMINE = Chem.MolFromSmarts("[NX3;!$(N-[!$([CX4])])]")
_BINDS = Chem.MolFromSmarts("[OH,nH,$([N;!H0][C,S]=[O,S,N]),$([N;!H0]c:n),+]")
_HIGHEST_TRUE_BOILING_POINT = 700.0  # K: higher ones are extrapolated


def packs_like_a_liquid(smiles: str, density: float) -> bool:
    """McGowan's volume over the molar volume is 0.70 for pentane and 0.97 for glycerol."""
    return 0.58 <= mcgowan_volume(smiles) * density / molar_mass(smiles) <= 1.02


def is_possible_index(smiles: str, index: float) -> bool:
    """Only fluorine takes an organic liquid below methanol's 1.329, and only iodine above 1.8."""
    return (index > 1.32 or "F" in smiles) and (index < 1.8 or "I" in smiles)


def is_possible_viscosity(log_viscosity: float, slope: float) -> bool:
    """`slope` is per kelvin at 293 K. No liquid at 1 atm is thinner than 0.14 mPa·s, and each thins by
    0.4 to 15% a kelvin. A thick one thins fast: every Arrhenius line ends below 0.1 mPa·s.
    """
    return log_viscosity >= -0.85 and -0.06 <= slope <= -0.0017 and log_viscosity + 293 * slope < -1


def lowest_boiling_point(smiles: str) -> float:
    """A share of that of the normal alkane with as many atoms other than H and F (Kreglewski and Zwolinski).

    The most branched alkanes reach 0.93 of it, and siloxanes and fluorocarbons 0.78.
    """
    atoms = heavy_atoms(smiles) - smiles.count("F")
    alkane = 1078 - math.pow(10, 3.03191 - 0.0499901 * math.pow(atoms, 2 / 3))
    return alkane * (0.72 if re.search(r"F|Si|B(?!r)", smiles) else 0.85)


def could_boil_at(smiles: str, temperature: float) -> bool:
    """And is no cage, such as camphor, that melts close to its boiling point."""
    is_cage = CalcNumBridgeheadAtoms(Chem.MolFromSmiles(smiles)) > 0
    return temperature > lowest_boiling_point(smiles) and not is_cage


def has_donor(smiles: str) -> bool:
    return bool(CalcNumHBD(Chem.MolFromSmiles(smiles)))


def melts_like_a_salt(smiles: str, melting_point: float) -> bool:
    """A flexible amine with nothing else to bind it melts far below 190 °C. Its hydrochloride does not."""
    if melting_point < 463:
        return False
    molecule = Chem.MolFromSmiles(smiles)
    is_flexible = CalcNumRotatableBonds(molecule) >= 3 and molecule.GetRingInfo().NumRings() <= 3
    return bool(is_flexible and molecule.HasSubstructMatch(_AMINE) and not molecule.HasSubstructMatch(_BINDS))


def is_possible_vaporization(smiles: str, enthalpy: float, boiling_point: float | None) -> bool:
    """Hildebrand's rule holds within about a tenth for unassociated liquids; hydrogen bonds can double it."""
    if enthalpy > 29 + 16 * heavy_atoms(smiles):  # water and the glycols come closest
        return False
    if boiling_point is None or boiling_point > _HIGHEST_TRUE_BOILING_POINT:
        return enthalpy >= 0.8 * _hildebrand(lowest_boiling_point(smiles))
    if boiling_point < 250:  # near its critical point at 298 K, where the enthalpy falls to zero
        return 0 < enthalpy < 25
    return 0.8 <= enthalpy / _hildebrand(boiling_point) <= 2.0


def is_possible_sublimation(smiles: str, enthalpy: float, melting_point: float | None) -> bool:
    """It takes more than vaporization would, of a liquid that boils at its melting point or higher."""
    least = 0.8 * _hildebrand(max(lowest_boiling_point(smiles), melting_point or 0))
    return least <= enthalpy <= 100 + 16 * heavy_atoms(smiles)  # amino acids come closest


def is_possible_pressure(smiles: str, log_pressure: float, boiling_point: float | None) -> bool:
    """By Trouton's rule log P falls by 4.6 (pentane) to 7.5 (glycerol) for each 298 K of boiling point."""
    excess = (boiling_point or lowest_boiling_point(smiles)) / ROOM - 1
    low, high = sorted(LOG_ATMOSPHERE - fall * excess for fall in (4.0 + excess, 9.5))
    return log_pressure <= high + 0.3 and (boiling_point is None or log_pressure >= low - 0.3)


def is_possible_curve(log_pressure: float, enthalpy: float) -> bool:
    """Height and slope at 298 K give the entropy of vaporization to 1 atm, which grows with the enthalpy."""
    entropy = 1000 * enthalpy / ROOM + GAS_CONSTANT * math.log(10) * (log_pressure - LOG_ATMOSPHERE)
    return 50 + 0.5 * enthalpy <= entropy <= 75 + 1.5 * enthalpy


def is_possible_formation(smiles: str, enthalpy: float) -> bool:
    """A compound of C, H, N and O gives off 418 kJ for each mole of oxygen that it burns (Thornton's rule).

    Nitro groups, triple bonds and strain add to that, and nothing takes much away.
    """
    counts = elements(smiles)
    if not counts.keys() <= set("CHNO"):
        return True
    released = 393.5 * counts["C"] + 142.9 * counts["H"] + enthalpy
    usual = 436 * (counts["C"] + counts["H"] / 4 - counts["O"] / 2)
    slack = 120 + 0.025 * usual
    return usual - slack <= released <= usual + 4 * slack + 350 * counts["N"] + 60 * counts["O"]


def _hildebrand(boiling_point: float) -> float:
    return 4.184e-3 * (-2950 + 23.7 * boiling_point + 0.02 * boiling_point**2)
