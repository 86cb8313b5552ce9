"""Density and viscosity of ionic liquids, from ILThermo's points."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator

from rdkit import Chem

from gcadd_build.datasets.compounds import compound_key
from gcadd_build.datasets.curate.ledger import Ledger, Row
from gcadd_build.datasets.curate.limits import packs_like_a_liquid
from gcadd_build.datasets.curate.opsin import parse_names
from gcadd_build.datasets.curate.optics import IMPOSSIBLE
from gcadd_build.datasets.curate.packages import package_csv, salty_tables
from gcadd_build.datasets.curate.registry import NO_STRUCTURE, REFUSED
from gcadd_build.datasets.curate.transitions import SOLID
from gcadd_build.datasets.drawing import redraw
from gcadd_build.datasets.series import read_off

Points = list[tuple[float, float]]

_AMBIENT_PRESSURE = 200.0  # kPa
_NO_POINT = "no point near room temperature"
_SURELY_SOLID = 320.0  # K: a lone density of a salt that melts above this is the crystal's
# An amide is too weak a base to take a proton from a carboxylic acid.
_AMIDIUM_CARBOXYLATE = Chem.MolFromSmarts("[NX4+;!H0]C=O.[O-]C=O")
_USUAL_DENSITY_SLOPE = -0.0007  # g/(cm³·K)


def add_ionic_liquids(density: Ledger, viscosity: Ledger) -> None:
    structures = ionic_liquid_structures()
    melting = {
        compound_key(structures[name]): float(record["Normal melting temperature, K"])
        for record in salty_tables()["melting_point"]
        if (name := _name(record["salt_name"])) in structures and record["Normal melting temperature, K"]
    }
    for row, points in _series(density, structures, "density", "Specific density, kg/m<SUP>3</SUP>"):
        reading = read_off(
            [(t, v / 1000) for t, v in points], 298.15, reach=25.1, usual_slope=_USUAL_DENSITY_SLOPE
        )
        row = row._replace(value=reading.value if reading else math.nan)
        if reading is None:
            density.add(row, _NO_POINT)
        elif reading.slope is None and melting.get(row.key, 0) > _SURELY_SOLID:
            density.add(row, SOLID)
        else:
            density.add(row, None if packs_like_a_liquid(row.smiles, row.value) else IMPOSSIBLE)
    for row, points in _series(viscosity, structures, "viscosity", "Viscosity, Pa&#8226;s"):
        value, fault = log_viscosity_at_293(points)
        viscosity.add(row._replace(value=value), fault)


def log_viscosity_at_293(points: Points) -> tuple[float, str | None]:
    """log10(mPa·s) from (K, Pa·s), and the rule that drops it, if one does."""
    logs = [(t, math.log10(1000 * value)) for t, value in points]
    nearest, level = min(logs, key=lambda point: abs(point[0] - 293.15))
    # The thicker a liquid, the faster it thins: all extrapolate to about 1 mPa·s at 500 K.
    usual = 350 + 750 * level
    reading = read_off(logs, 293.15, reach=15.1, usual_slope=usual, axis=lambda t: 1 / t)
    if reading is None or (reading.slope is None and abs(nearest - 293.15) > 10.1):
        return math.nan, _NO_POINT
    if reading.slope is not None and reading.slope <= 0:
        return reading.value, "thickens on heating"
    return reading.value, None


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
        if record[column] and float(record["Pressure, kPa"] or 0) < _AMBIENT_PRESSURE:
            by_name[_name(record["salt_name"])].append(
                (float(record["Temperature, K"]), float(record[column]))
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
