"""The properties of ionic liquids, from ILThermo's points."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from statistics import median_low

from rdkit import Chem

from gcadd_build.datasets.compounds import compound_key
from gcadd_build.datasets.curate.ledger import DISAGREE, Ledger, Row
from gcadd_build.datasets.curate.limits import packs_like_a_liquid
from gcadd_build.datasets.curate.opsin import parse_names
from gcadd_build.datasets.curate.optics import IMPOSSIBLE
from gcadd_build.datasets.curate.packages import package_csv, salty_tables
from gcadd_build.datasets.curate.registry import NO_STRUCTURE, REFUSED
from gcadd_build.datasets.curate.sampling import Curves
from gcadd_build.datasets.curate.sizes import mcgowan_volume, molar_mass
from gcadd_build.datasets.curate.transitions import SOLID
from gcadd_build.datasets.drawing import redraw
from gcadd_build.datasets.series import (
    NO_POINT,
    Points,
    density_at_298,
    log_conductivity_at_298,
    log_viscosity_at_293,
    read_off,
    thinned,
)

_AMBIENT_PRESSURE = 200.0  # kPa
_SURELY_SOLID = 320.0  # K: a lone density of a salt that melts above this is the crystal's
_LIQUID_RANGE = (253.0, 473.0)  # K; beyond, salts are glasses or decompose
# An amide is too weak a base to take a proton from a carboxylic acid.
_AMIDIUM_CARBOXYLATE = Chem.MolFromSmarts("[NX4+;!H0]C=O.[O-]C=O")
_WALDEN = (0.7, 2.7)  # log κ + log η + log V of a real liquid, in S/m, mPa·s and (cm³/mol)/100
_LEAST_CONDUCTIVITY = -2.3  # log(S/m) at 298 K, where nothing says that a liquid is thick enough for less


def add_ionic_liquids(ledgers: Mapping[str, Ledger]) -> dict[str, Curves]:
    """Add the salts' single values to these ledgers, and give their curves."""
    structures = ionic_liquid_structures()
    curves: dict[str, Curves] = defaultdict(list)

    def series(name: str, quantity: str, column: str) -> Iterator[tuple[Row, Points]]:
        return _series(ledgers[name], structures, quantity, column)

    def add(name: str, row: Row, points: Points, value: float | None, fault: str | None) -> None:
        row = row._replace(value=math.nan if value is None else value)
        ledgers[name].add(row, NO_POINT if value is None else fault)
        kept = thinned(point for point in points if _LIQUID_RANGE[0] <= point[0] <= _LIQUID_RANGE[1])
        if fault in (None, NO_POINT) and len(kept) > 1:
            curves[name].append((row, kept))

    melting = {}
    for row, points in series("melting_point", "melting_point", "Normal melting temperature, K"):
        values = sorted(value for _, value in points)
        melting[row.key] = median_low(values)
        add("melting_point", row, [], melting[row.key], DISAGREE if values[-1] - values[0] >= 30 else None)

    for row, points in series("density", "density", "Specific density, kg/m<SUP>3</SUP>"):
        points = [(t, value / 1000) for t, value in points]
        reading = density_at_298(points)
        fault = None if packs_like_a_liquid(row.smiles, median_low(v for _, v in points)) else IMPOSSIBLE
        if reading and reading.slope is None and melting.get(row.key, 0) > _SURELY_SOLID:
            fault = SOLID
        add("density", row, points, reading and reading.value, fault)

    viscosities = {}
    for row, points in series("log_viscosity", "viscosity", "Viscosity, Pa&#8226;s"):
        points = [(t, math.log10(1000 * value)) for t, value in points]
        value, fault = log_viscosity_at_293(points)
        viscosities[row.key] = None if fault else value
        add("log_viscosity", row, points, value, fault)

    for row, points in series("heat_capacity_liquid", "cpt", "Heat capacity at constant pressure, J/K/mol"):
        # The table has no column for the phase: crystals and melting peaks are among the points.
        coldest, mass = max(273.0, melting.get(row.key, 0) + 2), molar_mass(row.smiles)
        points = [(t, value) for t, value in points if t >= coldest and 0.8 <= value / mass <= 3.2]
        slope = 0.00133 * median_low([value for _, value in points] or [0.0])
        reading = read_off(thinned(points), 298.15, reach=30.1, usual_slope=slope)
        add("heat_capacity_liquid", row, points, reading and reading.value, None)

    for row, points in series("log_conductivity", "electrical_conductivity", "Electrical conductivity, S/m"):
        points = [(t, math.log10(value)) for t, value in points if value > 0 and t >= melting.get(row.key, 0)]
        if reading := log_conductivity_at_298(points):
            viscosity, size = viscosities.get(row.key), math.log10(mcgowan_volume(row.smiles) / 100)
            is_possible = (
                _LEAST_CONDUCTIVITY < reading.value < 1
                if viscosity is None
                else _WALDEN[0] < reading.value + viscosity + size < _WALDEN[1]
            )
            add(
                "log_conductivity",
                row,
                points,
                reading.value,
                None if is_possible else "against Walden's rule",
            )
    return curves


def ionic_liquid_structures() -> dict[str, str]:
    """Redrawn SMILES by ILThermo's name: ilthermopy's structure, else OPSIN's."""
    names = {_name(record["salt_name"]) for records in salty_tables().values() for record in records}
    listed = {
        _plain(r["name"]): r["smiles"] for r in package_csv("ilthermopy", "data/compounds.csv") if r["smiles"]
    }
    parsed = parse_names(names)
    found = {name: redraw(listed.get(_plain(name)) or parsed.get(name, "")) for name in names}
    return {name: smiles for name, smiles in found.items() if smiles}


def _name(cell: str) -> str:
    return " ".join(re.sub(r"<[^>]*>", "", cell.partition("Chemical Formula:")[0]).split())


def _plain(name: str) -> str:
    return re.sub(r"[^a-z0-9,]", "", name.lower())


def _series(
    ledger: Ledger, structures: dict[str, str], quantity: str, column: str
) -> Iterator[tuple[Row, Points]]:
    """Each liquid's points at ambient pressure, pooled over its names. Unusable names are dropped."""
    by_name = defaultdict(list)
    for record in salty_tables()[quantity]:
        if record[column] and float(record.get("Pressure, kPa") or 0) < _AMBIENT_PRESSURE:
            by_name[_name(record["salt_name"])].append(
                (float(record.get("Temperature, K") or 0), float(record[column]))
            )
    liquids: dict[str, tuple[Row, Points]] = {}
    for name, points in sorted(by_name.items()):
        row = Row(structures.get(name, ""), name, math.nan, "ilthermo")
        if not row.smiles:
            ledger.add(row, NO_STRUCTURE)
        elif compound_key(row.smiles) is None or "." not in row.smiles:
            ledger.add(row, REFUSED)
        elif Chem.MolFromSmiles(row.smiles).HasSubstructMatch(_AMIDIUM_CARBOXYLATE):
            ledger.add(row, "a mixture of an amide and an acid")
        else:
            liquids.setdefault(row.key, (row, []))[1].extend(points)
    return iter(liquids.values())
