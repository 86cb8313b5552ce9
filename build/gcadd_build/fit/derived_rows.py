"""Rows that follow from measurements: those of the tables that only formulas use, and support for others."""

import math
from collections.abc import Callable, Iterator
from functools import cache

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from gcadd.models.derived import curves, vapor
from gcadd.models.estimate import NoValueError
from gcadd.models.fitted.model import Model
from gcadd.models.fitted.shipped import table_name
from gcadd.models.pins import LOG_ATMOSPHERE
from gcadd.models.properties import CURVES, MOLAR_MASS
from gcadd.models.routes import Curve
from gcadd.models.spec import GAS_CONSTANT, ROOM
from gcadd_build.fit.catalogue import PLANS
from gcadd_build.fit.measurements import Data, Row
from gcadd_build.fit.table import fit_table

_LEAST_SPAN = 25.0  # K of a curve before its shape means anything
_FURTHEST = 150.0  # K that a curve is carried to room temperature
_MOST_DECADES = 2.0  # that a vapour pressure is carried to 1 atm
_USUAL_SALT_EXPONENT = 2.9


def add_derived_rows(data: Data) -> None:
    """Committed rows follow from committed measurements alone, so that every clone has the same."""

    @cache
    def rough(table: str) -> Model:
        rows = [row for row in data.values[table].values() if row.scored]
        return fit_table([row.sample for row in rows], PLANS[table].recipe)

    def measured(table: str, row: Row) -> float | None:
        found = data.values.get(table, {}).get(row.sample.key)
        return found.sample.value if found and not found.external else None

    def best(table: str, row: Row) -> float | None:
        result = None if measured(table, row) else rough(table).add_up(row.sample.features)
        return result.value if result else measured(table, row)

    def add(table: str, row: Row, value: float, noise: float = 0.0) -> None:
        """With `noise`, as support only, and only for a compound that has no committed measurement."""
        rows, key = data.values.setdefault(table, {}), row.sample.key
        new = row._replace(
            sample=row.sample._replace(value=value, noise=noise or 1.0), scored=not noise, points=[]
        )
        if key not in rows:
            rows[key] = new
        elif rows[key].external and not row.external:
            rows[f"{key} again"] = new

    def constant(name: str, row: Row) -> float | None:
        if name == MOLAR_MASS:
            return row.sample.features.mass
        if name == "critical_temperature" and not measured(name, row):
            boiling, ratio = measured("boiling_point", row), best("critical_ratio", row)
            return boiling and ratio and vapor.critical_temperature(boiling, ratio)
        return best(name, row)

    for row in data.values["critical_temperature"].values():
        if boiling := measured("boiling_point", row):
            add("critical_ratio", row, boiling / (row.sample.value - boiling))
    for row in data.values["critical_pressure"].values():
        add("critical_pressure_sum", row, row.sample.value**-0.5)
    for row in data.curves["heat_capacity_gas"].values():
        for temperature in curves.GAS_TEMPERATURES[1:]:
            add(f"heat_capacity_gas_{temperature:.0f}", row, dict(row.points)[temperature])
    for phase, change, noise in (("liquid", "vaporization", 1.1), ("solid", "sublimation", 1.8)):
        for row in data.values[f"enthalpy_formation_{phase}"].values():
            if step := best(f"enthalpy_{change}", row):
                add("enthalpy_formation_gas", row, row.sample.value + step, noise)
    for row in data.curves["log_vapor_pressure"].values():
        for table, value, noise in _along_pressure(row):
            add(table, row, value, noise)
    for (name, salts), curve in CURVES.items():
        if not (curve.bare or curve.follows):
            _add_from_curves(data, name, salts, constant, add)
    for row in data.values["log_conductivity_salts"].values():
        if viscosity := data.values["log_viscosity_salts"].get(row.sample.key):
            rest = curves.walden(
                0.0, viscosity.sample.value, _USUAL_SALT_EXPONENT, row.sample.features.volume
            )
            add(
                "walden_constant_salts",
                row._replace(external=row.external or viscosity.external),
                row.sample.value - rest,
            )
    for table, rows in data.values.items():
        if "_shape" in table or table.startswith("walden"):
            low, high = np.percentile([row.sample.value for row in rows.values()], [1.5, 98.5]).tolist()
            for key, row in rows.items():
                rows[key] = row._replace(
                    sample=row.sample._replace(value=min(max(row.sample.value, low), high))
                )


def _along_pressure(row: Row) -> Iterator[tuple[str, float, float]]:
    """By Kirchhoff's equation, from each end of the curve: the value at 298.15 K, and the boiling point."""
    temperatures, logs = zip(*row.points, strict=True)
    per_log = GAS_CONSTANT * math.log(10)
    heat_capacity = (
        -(10 + 55 * row.sample.features.volume) / per_log
    )  # gas less liquid; hexane: −53 J/(mol·K)

    def through(place: int) -> Callable[[float], float]:
        (t1, p1), (t2, p2) = row.points[place : place + 2]
        slope = (p2 - p1 - heat_capacity * math.log(t2 / t1)) / (1 / t1 - 1 / t2)
        return lambda t: float(p1 + slope * (1 / t1 - 1 / t) + heat_capacity * math.log(t / t1))

    def nearest(values: tuple[float, ...], target: float) -> int:
        return int(np.clip(np.searchsorted(values, target) - 1, 0, len(values) - 2))

    if (distance := max(temperatures[0] - ROOM, 0.0)) < _FURTHEST and temperatures[-1] > ROOM - 20:
        yield "log_vapor_pressure", through(nearest(temperatures, ROOM))(ROOM), 1.2 + distance / 50
    if (decades := max(LOG_ATMOSPHERE - logs[-1], logs[0] - LOG_ATMOSPHERE, 0.0)) < _MOST_DECADES:
        line = through(nearest(logs, LOG_ATMOSPHERE))
        if line(0.7 * temperatures[0]) < LOG_ATMOSPHERE < line(1.6 * temperatures[-1]):
            point = brentq(lambda t: line(t) - LOG_ATMOSPHERE, 0.7 * temperatures[0], 1.6 * temperatures[-1])
            yield "boiling_point", round(point, 2), 1.5 + decades


def _add_from_curves(
    data: Data, name: str, salts: bool, constant: Callable[[str, Row], float | None], add: Callable[..., None]
) -> None:
    """Each compound's own shape and, where it has no value at room temperature, its curve's value there."""
    curve, table, shape = CURVES[name, salts], table_name(name, salts), f"{name}_shape"
    for row in data.curves.get(table, {}).values():
        constants = [constant(one, row) for one in curve.inputs.values() if one != shape]
        first, last = row.points[0][0], row.points[-1][0]
        critical = (constants[0] or 0.0) if "Tc" in curve.inputs else math.inf
        if last - first < _LEAST_SPAN or None in constants or last >= 0.97 * critical:
            continue
        if shape in curve.inputs.values():
            constants.append(_own_shape(curve, row, constants))
            add(table_name(shape, salts), row, constants[-1])
        if 0 < first - curve.room < _FURTHEST / (1 + name.startswith("log")):
            try:
                value = curve.function(curve.room, *row.points[0], *constants)
            except NoValueError:
                continue
            add(table, row, round(value, 5), 1.2 + (first - curve.room) / 40)


def _own_shape(curve: Curve, row: Row, constants: list[float | None]) -> float:
    middle = row.points[len(row.points) // 2]

    def spread(shape: float) -> float:
        try:
            return float(np.var([curve.function(t, *middle, *constants, shape) - v for t, v in row.points]))
        except NoValueError:
            return 1e9

    return round(float(minimize_scalar(spread, bounds=(-1.0, 7.0), options={"xatol": 1e-6}).x), 4)
