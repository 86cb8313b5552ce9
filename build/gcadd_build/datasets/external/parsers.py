"""The external files as clean rows. Structures are redrawn, and those that gcadd refuses are left out."""

import ast
import csv
import io
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from gcadd_build.datasets.external import files
from gcadd_build.datasets.measured import Measurement
from gcadd_build.datasets.series import read_off

# mN/(m·K). The slope is minus the surface entropy, near −0.06 for ionic liquids. A series that falls five
# times as fast would reach zero below 450 K: the sample was changing, or too viscous for the method.
_USUAL_TENSION_SLOPE = -0.06
_STEEPEST_TENSION_SLOPE = -0.3


class Solute(NamedTuple):
    """Abraham descriptors. `split` is "train", "validate", or "unused" for the few that Brown set aside."""

    smiles: str
    name: str
    E: float | None
    S: float | None
    A: float | None
    B: float | None
    L: float | None
    split: str


class ActivityCoefficient(NamedTuple):
    """γ∞ (not its logarithm) of a solute in an ionic liquid at a temperature in kelvin."""

    solvent_smiles: str
    solvent_name: str
    solute_smiles: str
    solute_name: str
    temperature: float
    gamma: float


def load_descriptors() -> list[Solute]:
    """Brown's solutes, with his split. Stereoisomers stay separate rows, as he has them."""
    solutes = []
    for row in _sheet(files.DESCRIPTORS, "solutes"):
        if compound := _accepted(row["smiles"]):
            e, s, a, b, big_l = (None if row[letter] is None else float(row[letter]) for letter in "ESABL")
            split = row["QSPR dataset"] if row["QSPR dataset"] in ("train", "validate") else "unused"
            solutes.append(Solute(compound[0], str(row["name"]), e, s, a, b, big_l, split))
    return solutes


def load_il_surface_tensions() -> list[Measurement]:
    """mN/m at 293.15 K, one row for each liquid measured within 15 K of that. The file has no names."""
    series = defaultdict(list)
    spelling: dict[str, str] = {}
    for row in _sheet(files.SURFACE_TENSIONS, "Sheet1"):
        if compound := _accepted(row["IL SMILES"]):
            smiles = spelling.setdefault(compound[1], compound[0])
            series[smiles].append((float(row["Temperature"]), 1000 * float(row["SurfaceTension"])))
    liquids = []
    for smiles, points in sorted(series.items()):
        reading = read_off(points, 293.15, reach=15.1, usual_slope=_USUAL_TENSION_SLOPE)
        if reading and (reading.slope is None or reading.slope > _STEEPEST_TENSION_SLOPE):
            liquids.append(Measurement(smiles, "", round(reading.value, 2), "iltransr"))
    return liquids


def load_il_activity_coefficients() -> list[ActivityCoefficient]:
    """One row a point. A point that the file repeats exactly, from a second paper, is given once."""
    text = files.read_checked(files.ACTIVITY_COEFFICIENTS).decode("utf-8")
    points = []
    for row in csv.DictReader(io.StringIO(text)):
        # Every cell is a list with an entry for each point; a row is one solute in one liquid.
        solvent, solvent_name, solute, solute_name = (
            ast.literal_eval(row[column])[0]
            for column in ("SMILES_IL", "IL_name", "SMILES_solute", "solute_name")
        )
        liquid, dissolved = _accepted(solvent), _accepted(solute)
        if liquid and dissolved:
            points += [
                ActivityCoefficient(
                    liquid[0], solvent_name, dissolved[0], solute_name, float(t), float(gamma)
                )
                for t, gamma in zip(
                    ast.literal_eval(row["temperature"]), ast.literal_eval(row["gamma"]), strict=True
                )
            ]
    return list(dict.fromkeys(points))


def _sheet(file: files.ExternalFile, name: str) -> Iterator[dict[str, Any]]:
    content = files.read_checked(file)
    import openpyxl

    # data_only: the SMILES of the surface tensions are formulas whose results the workbook has stored.
    rows = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)[name].values
    header = next(rows)
    return (dict(zip(header, row, strict=False)) for row in rows)


def _accepted(smiles: str) -> tuple[str, str] | None:
    """The redrawn SMILES and its identity key."""
    from gcadd_build.datasets.compounds import compound_key
    from gcadd_build.datasets.drawing import redraw

    drawn = redraw(smiles)
    key = drawn and compound_key(drawn)
    return (drawn, key) if drawn and key else None
