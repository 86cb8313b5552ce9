"""The external measurements of the properties that gcadd lists, cleaned by what is wrong with each row."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from statistics import median, median_low

from gcadd.models.derived.curves import log_viscosity
from gcadd.models.spec import GAS_CONSTANT, ROOM
from gcadd_build.datasets import series
from gcadd_build.datasets.external import files
from gcadd_build.datasets.external.parsers import accepted, csv_rows, load_descriptors, sheet
from gcadd_build.datasets.measured import MeasuredCurve, Measurement, load_measurements
from gcadd_build.datasets.series import Points

Collections = tuple[dict[str, list[Measurement]], dict[str, list[MeasuredCurve]]]

_LOG_MILLIMETRE = math.log10(133.322)  # Pa
_WALDEN = 56.5  # J/(mol·K), a usual entropy of fusion
_HOTTEST_CRYSTAL = 520.0  # K: from a higher melting point, the liquid's pressure would be mostly a guess
_USUAL_VISCOSITY_EXPONENT = 1.36
_HOTTEST_SALT = 473.0  # K
# mN/(m·K). The slope is minus the surface entropy, near −0.06 for ionic liquids. A series that falls five
# times as fast would reach zero below 450 K: the sample was changing, or too viscous for the method.
_USUAL_TENSION_SLOPE = -0.06
_STEEPEST_TENSION_SLOPE = -0.3


def load_collections() -> Collections:
    """Single values and curves by property id, and the descriptors by letter."""
    from gcadd_build.datasets.compounds import compound_key

    melting, boiling, liquids = (
        {compound_key(row.smiles) or "": row.value for row in load_measurements(name)}
        for name in ("melting_point", "boiling_point", "density")
    )
    values = {
        "log_p": _neutral(((r["SMILES"], float(r["Kow"])) for r in csv_rows(files.LOG_P)), "physprop", 0.5),
        "log_vapor_pressure": list(_vapor_pressures(melting, boiling, liquids)),
        "log_viscosity": [
            row
            for row in _neutral(_viscosities(), "bilodeau", 0.15)
            if melting.get(key := compound_key(row.smiles) or "", 0) < ROOM + 10
            and boiling.get(key, ROOM) > 273
        ],
        "melting_point": _salt_melting_points(),
    }
    solutes = load_descriptors()
    for letter in "ESABL":
        known = [solute for solute in solutes if getattr(solute, letter) is not None]
        values[letter] = [Measurement(s.smiles, s.name, getattr(s, letter), "brown") for s in known]
    curves: dict[str, list[MeasuredCurve]] = defaultdict(list)
    for name, (source, points, at_room) in _salt_series().items():
        for smiles, own in _by_compound(points, salts=True).items():
            own = [point for point in own if point[0] <= _HOTTEST_SALT]
            value, is_sound = at_room(smiles, own) if own else (None, False)
            if is_sound and value is not None:
                values.setdefault(name, []).append(Measurement(smiles, "", round(value, 4), source))
            if is_sound and len(kept := series.thinned(own)) > 1:
                curves[name].append(MeasuredCurve(smiles, "", kept, source))
    return values, curves


def _by_compound(rows: Iterable[tuple[str, float, float]], *, salts: bool) -> dict[str, Points]:
    spelling: dict[str, str] = {}
    found = defaultdict(list)
    for smiles, temperature, value in rows:
        if (compound := accepted(smiles)) and ("." in compound[1]) == salts and "C" in compound[1].upper():
            found[spelling.setdefault(compound[1], compound[0])].append((temperature, value))
    return dict(sorted(found.items()))


def _agreed(found: dict[str, Points], source: str, tolerance: float) -> list[Measurement]:
    """Repeats and stereoisomers are one compound, and must agree."""
    values = {smiles: [value for _, value in points] for smiles, points in found.items()}
    return [
        Measurement(s, "", median_low(v), source) for s, v in values.items() if max(v) - min(v) <= tolerance
    ]


def _neutral(rows: Iterable[tuple[str, float]], source: str, tolerance: float) -> list[Measurement]:
    return _agreed(_by_compound(((s, ROOM, value) for s, value in rows), salts=False), source, tolerance)


def _vapor_pressures(
    melting: dict[str, float], boiling: dict[str, float], liquids: dict[str, float]
) -> Iterator[Measurement]:
    """Over the liquid. A crystal's pressure is raised by Walden's rule, and counts less."""
    from gcadd_build.datasets.compounds import compound_key
    from gcadd_build.datasets.curate.limits import is_possible_pressure

    rows = ((r["SMILES"], float(r["LogVP"]) + _LOG_MILLIMETRE) for r in csv_rows(files.VAPOR_PRESSURES))
    for row in _neutral(rows, "physprop", 0.3):
        key = compound_key(row.smiles) or ""
        # Without a melting point, nothing tells a liquid from a crystal but a density or a high pressure.
        if melting.get(key, 0 if key in liquids or row.value > 1 else math.inf) > _HOTTEST_CRYSTAL:
            continue
        above = max(0.0, melting.get(key, 0) - ROOM)
        value = row.value + _WALDEN * above / (ROOM * GAS_CONSTANT * math.log(10))
        if value < 6.5 and is_possible_pressure(row.smiles, value, boiling.get(key)):
            yield row._replace(value=round(value, 3), noise=1 + above / 100 + max(0.0, -row.value) / 3)


def _viscosities() -> Iterator[tuple[str, float]]:
    """Of the pure liquids among the mixtures, moved to 293.15 K."""
    for row in csv_rows(files.VISCOSITIES):
        temperature, value = float(row["T"]), float(row["logV"])
        for place in "01":
            if float(row[f"comp_{place}"]) == 1 and abs(temperature - 293.15) <= 15.1 and value > -0.9:
                moved = log_viscosity(293.15, temperature, value, 0.0, _USUAL_VISCOSITY_EXPONENT)
                yield row[f"SMILES_{place}"], round(moved, 3)


def _salt_melting_points() -> list[Measurement]:
    rows = ((r["Normalized SMILES"], ROOM, float(r["MP_K"])) for r in csv_rows(files.SALT_MELTING_POINTS))
    return _agreed(_by_compound(rows, salts=True), "ilbert", 30.0)


_AtRoom = Callable[[str, Points], tuple[float | None, bool]]  # the value, and whether the series is sound


def _salt_series() -> dict[str, tuple[str, Iterator[tuple[str, float, float]], _AtRoom]]:
    def ilbert(
        file: files.ExternalFile, value: Callable[[dict[str, str]], float | None]
    ) -> Iterator[tuple[str, float, float]]:
        for row in csv_rows(file):
            if (number := value(row)) is not None:
                yield row["Normalized SMILES"], float(row["T/K"]), number

    def viscosity(row: dict[str, str]) -> float | None:
        return None if row["Excluded IL"] == "True" else math.log10(float(row["n_mPas(o)"]))

    def density(row: dict[str, str]) -> float | None:
        return float(row["d_kg m-3"]) / 1000 if float(row["P/bar"]) < 2 else None

    conductivities = ilbert(files.SALT_CONDUCTIVITIES, lambda row: math.log10(float(row["Exp(S/m)"])))
    tensions = (
        (row["IL SMILES"], float(row["Temperature"]), 1000 * float(row["SurfaceTension"]))
        for row in sheet(files.SURFACE_TENSIONS, "Sheet1")
    )
    return {
        "log_viscosity": ("ilbert", ilbert(files.SALT_VISCOSITIES, viscosity), _salt_viscosity),
        "density": ("ilbert", ilbert(files.SALT_DENSITIES, density), _salt_density),
        "log_conductivity": ("ilbert", conductivities, _salt_conductivity),
        "surface_tension": ("iltransr", tensions, _salt_tension),
    }


def _salt_viscosity(_: str, points: Points) -> tuple[float | None, bool]:
    value, fault = series.log_viscosity_at_293(points)
    # No salt is as thin as water: such a value is in Pa·s, or of a mixture.
    is_thin = median(level for _, level in points) < 0
    return None if fault else value, fault in (None, series.NO_POINT) and not is_thin


def _salt_density(smiles: str, points: Points) -> tuple[float | None, bool]:
    from gcadd_build.datasets.curate.limits import packs_like_a_liquid

    reading = series.density_at_298(points)
    return reading and reading.value, packs_like_a_liquid(smiles, median(value for _, value in points))


def _salt_conductivity(_: str, points: Points) -> tuple[float | None, bool]:
    reading = series.log_conductivity_at_298(points)
    return reading and reading.value, True


def _salt_tension(_: str, points: Points) -> tuple[float | None, bool]:
    reading = series.read_off(points, 293.15, reach=15.1, usual_slope=_USUAL_TENSION_SLOPE)
    return reading and reading.value, not reading or (reading.slope or 0.0) > _STEEPEST_TENSION_SLOPE
