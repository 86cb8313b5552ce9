"""The external files as clean rows. Structures are redrawn, and those that gcadd refuses are left out."""

import ast
import csv
import io
from collections import defaultdict
from collections.abc import Iterator
from statistics import median
from typing import Any, NamedTuple

from gcadd_build.datasets.external import files

_KCAL_A_DECADE = 1.3642  # RT ln 10 at 298.15 K


class Pair(NamedTuple):
    """log K from the gas into an ordinary solvent at 298.15 K. Compounds are identity keys."""

    solute: str
    solvent: str
    log_k: float


class Solute(NamedTuple):
    """Abraham descriptors."""

    smiles: str
    name: str
    E: float | None
    S: float | None
    A: float | None
    B: float | None
    L: float | None


class ActivityCoefficient(NamedTuple):
    """γ∞ (not its logarithm) of a solute in an ionic liquid at a temperature in kelvin."""

    solvent_smiles: str
    solvent_name: str
    solute_smiles: str
    solute_name: str
    temperature: float
    gamma: float


def load_descriptors() -> list[Solute]:
    """Brown's solutes, but for the few that he set aside. Stereoisomers stay separate rows."""
    solutes = []
    for row in sheet(files.DESCRIPTORS, "solutes"):
        if row["QSPR dataset"] in ("train", "validate") and (compound := accepted(row["smiles"])):
            e, s, a, b, big_l = (None if row[letter] is None else float(row[letter]) for letter in "ESABL")
            solutes.append(Solute(compound[0], str(row["name"]), e, s, a, b, big_l))
    return solutes


def load_solvent_pairs() -> list[Pair]:
    """Each pair once: the median of Brown's rows and CombiSolv's, which largely repeat the same papers."""
    structures = {
        row["chemid"]: row["smiles"]
        for name in ("system", "solutes")
        for row in sheet(files.DESCRIPTORS, name)
    }
    rows: list[tuple[Any, Any, Any]] = [
        (structures.get(row["solute chemid"]), structures.get(row["solvent chemid"]), row["logKs[a,w]"])
        for row in sheet(files.DESCRIPTORS, "logK")
        if row["phase 2"] == "air"
    ]
    for row in csv_rows(files.SOLVATION):
        if row["ssid"].count(".") == 1:
            solvent, solute = row["ssid"].split(".")
            rows.append((solute, solvent, -float(row["dgsolv"]) / _KCAL_A_DECADE))
    values = defaultdict(list)
    for solute, solvent, value in rows:
        first, second = (smiles and accepted(smiles) for smiles in (solute, solvent))
        if first and second and value is not None and "." not in first[1] + second[1]:
            values[first[1], second[1]].append(float(value))
    return [Pair(*keys, median(found)) for keys, found in sorted(values.items())]


def load_il_activity_coefficients() -> list[ActivityCoefficient]:
    """One row a point. A point that the file repeats exactly, from a second paper, is given once."""
    points = []
    for row in csv_rows(files.ACTIVITY_COEFFICIENTS):
        # Every cell is a list with an entry for each point; a row is one solute in one liquid.
        solvent, solvent_name, solute, solute_name = (
            ast.literal_eval(row[column])[0]
            for column in ("SMILES_IL", "IL_name", "SMILES_solute", "solute_name")
        )
        liquid, dissolved = accepted(solvent), accepted(solute)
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


def csv_rows(file: files.ExternalFile) -> Iterator[dict[str, str]]:
    return csv.DictReader(io.StringIO(files.read_checked(file).decode("utf-8-sig")))


def sheet(file: files.ExternalFile, name: str) -> Iterator[dict[str, Any]]:
    content = files.read_checked(file)
    import openpyxl

    # data_only: the SMILES of the surface tensions are formulas whose results the workbook has stored.
    rows = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)[name].values
    header = next(rows)
    return (dict(zip(header, row, strict=False)) for row in rows)


def accepted(smiles: str) -> tuple[str, str] | None:
    """The redrawn SMILES and its identity key."""
    from gcadd_build.datasets.compounds import compound_key
    from gcadd_build.datasets.drawing import redraw

    drawn = redraw(smiles)
    key = drawn and compound_key(drawn)
    return (drawn, key) if drawn and key else None
