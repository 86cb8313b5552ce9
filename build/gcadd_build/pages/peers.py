"""Other open estimators, run on the compounds that gcadd is scored on."""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from importlib.metadata import version
from typing import NamedTuple

from rdkit import Chem
from rdkit.Chem import Crippen, Descriptors

from gcadd.models.derived.thermochemistry import enthalpy_of_products, entropy_of_elements
from gcadd.models.properties import PROPERTIES
from gcadd.models.spec import GAS_CONSTANT, ROOM
from gcadd_build.pages.memo import for_each

Estimates = dict[str, float | None]


class Peer(NamedTuple):
    name: str
    package: str
    estimate: Callable[[str], Estimates]

    @property
    def title(self) -> str:
        return f"{self.name} ({self.package} {version(self.package)})"

    def values(self, property_id: str, structures: Sequence[str]) -> list[float | None]:
        """None where the peer has no value."""
        return [estimates.get(property_id) for estimates in for_each(self.estimate, structures)]


def crippen(smiles: str) -> Estimates:
    molecule = Chem.MolFromSmiles(smiles)
    if molecule is None:
        return {}
    return {"refractivity": Crippen.MolMR(molecule), "log_p": Crippen.MolLogP(molecule)}


def joback(smiles: str) -> Estimates:
    """Nothing for a salt, or unless Joback's groups cover every atom exactly once."""
    from chemicals import LK_omega
    from thermo.group_contribution.joback import Joback  # slow to import, and mostly not needed

    molecule = Chem.MolFromSmiles(smiles)
    if molecule is None or "." in smiles or not (groups := Joback(molecule)).success:
        return {}
    counts = groups.counts
    boiling, critical, pressure = Joback.Tb(counts), Joback.Tc(counts), Joback.Pc(counts, groups.atom_count)
    has_viscosity = Joback.mul_coeffs(counts) is not None
    pascal_seconds = groups.mul(PROPERTIES["log_viscosity"].liquid_at) if has_viscosity else None
    is_sound = boiling and critical and pressure and critical > boiling
    in_joules = {
        "enthalpy_formation_gas": Joback.Hf(counts),
        "gibbs_formation_gas": Joback.Gf(counts),
        "enthalpy_fusion": Joback.Hfus(counts),
    }
    volume, melting = Joback.Vc(counts), Joback.Tm(counts)
    found = {name: None if value is None else value / 1000 for name, value in in_joules.items()} | {
        "boiling_point": boiling,
        "melting_point": melting,
        "log_viscosity": math.log10(1000 * pascal_seconds) if pascal_seconds else None,
        "critical_temperature": critical if is_sound else None,
        "critical_pressure": pressure and pressure / 1e6,
        "critical_volume": volume and volume * 1e6,
        "acentric_factor": LK_omega(boiling, critical, pressure) if is_sound else None,
        "heat_capacity_gas": groups.Cpig(ROOM) if Joback.Cpig_coeffs(counts) else None,
    }
    return found | _by_hess(found, Counter(atom.GetSymbol() for atom in Chem.AddHs(molecule).GetAtoms()))


def _by_hess(found: Estimates, elements: Mapping[str, int]) -> Estimates:
    enthalpy, gibbs = found["enthalpy_formation_gas"], found["gibbs_formation_gas"]
    fusion, melting, boiling = found["enthalpy_fusion"], found["melting_point"], found["boiling_point"]
    derived: Estimates = {"entropy_fusion": fusion and melting and 1000 * fusion / melting}
    if enthalpy is not None and gibbs is not None and boiling and boiling > 0:
        derived["entropy_gas"] = 1000 * (enthalpy - gibbs) / ROOM + entropy_of_elements(elements)
        # Hildebrand's rule, since Joback's own enthalpy of vaporization is that at the boiling point.
        liquid = enthalpy - 4.184e-3 * (-2950 + 23.7 * boiling + 0.02 * boiling**2)
        derived["enthalpy_formation_liquid"] = liquid
        derived["enthalpy_formation_solid"] = None if fusion is None else liquid - fusion
        derived["enthalpy_combustion"] = enthalpy_of_products(elements)[0] - liquid
    return derived


def joback_curve(property_id: str, smiles: str) -> tuple[str, Callable[[float], float]] | None:
    """The name of `thermo`'s estimator, and its value at a temperature, from Joback's constants."""
    import chemicals
    from thermo.group_contribution.joback import Joback

    known = joback(smiles)
    names = (
        "boiling_point",
        "critical_temperature",
        "critical_pressure",
        "critical_volume",
        "acentric_factor",
    )
    if not all(known.get(name) for name in names):
        return None
    boiling, critical, pressure, volume, omega = (known[name] or 0.0 for name in names)
    pressure, molecule = 1e6 * pressure, Chem.MolFromSmiles(smiles)
    groups, mass = Joback(molecule), Descriptors.MolWt(molecule)
    compressibility = pressure * volume * 1e-6 / (GAS_CONSTANT * critical)
    curves: dict[str, tuple[str, Callable[[float], float]]] = {
        "log_vapor_pressure": (
            "Ambrose–Walton",
            lambda t: math.log10(chemicals.Ambrose_Walton(t, critical, pressure, omega)),
        ),
        "density": (
            "Rackett",
            lambda t: 1e-6 * mass / chemicals.Rackett(t, critical, pressure, compressibility),
        ),
        "enthalpy_vaporization": ("Pitzer", lambda t: chemicals.Pitzer(t, critical, omega) / 1000),
        "surface_tension": (
            "Sastri–Rao",
            lambda t: 1000 * chemicals.Sastri_Rao(t, boiling, critical, pressure),
        ),
        "log_viscosity": ("Joback", lambda t: math.log10(1000 * groups.mul(t))),
        "heat_capacity_liquid": (
            "Rowlinson–Poling",
            lambda t: chemicals.Rowlinson_Poling(t, critical, omega, groups.Cpig(t)),
        ),
        "thermal_conductivity": ("Sato–Riedel", lambda t: chemicals.Sato_Riedel(t, mass, boiling, critical)),
        "heat_capacity_gas": ("Joback", groups.Cpig),
    }
    return curves.get(property_id)


CRIPPEN = Peer("Crippen", "RDKit", crippen)
JOBACK = Peer("Joback", "thermo", joback)
PEERS = {"refractivity": CRIPPEN, "log_p": CRIPPEN} | dict.fromkeys(
    (
        *("log_viscosity", "boiling_point", "melting_point", "acentric_factor", "heat_capacity_gas"),
        *(f"critical_{name}" for name in ("temperature", "pressure", "volume")),
        *(f"enthalpy_formation_{phase}" for phase in ("gas", "liquid", "solid")),
        *("enthalpy_combustion", "gibbs_formation_gas", "entropy_gas", "entropy_fusion", "enthalpy_fusion"),
    ),
    JOBACK,
)
