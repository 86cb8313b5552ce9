"""Measured activity coefficients in ionic liquids, read with the library's own reader."""

import math
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from gcadd.models.abraham.descriptors import GAS_TO_LIQUID
from gcadd.models.given import Given
from gcadd.models.subject import Subject, read_subject
from gcadd_build.datasets import external
from gcadd_build.datasets.measured import read_table

HELD_OUT_LIQUIDS = 4  # the first of Table 5, on which the target is set


class Point(NamedTuple):
    solute: Subject
    liquid: Subject
    temperature: float
    log_gamma: float
    solute_name: str
    liquid_name: str


class PrintedRow(NamedTuple):
    """A row of Mutelet's Table 5. It prints no γ∞ for one."""

    solute: Subject
    liquid: Subject
    temperature: float
    solute_name: str
    liquid_name: str
    printed_log_k: float
    measured_log_k: float
    printed_log_gamma: float | None
    measured_log_gamma: float | None
    note: str
    is_test: bool


class Reader:
    """One subject for each compound, however it is spelled, so that its descriptors are estimated once."""

    def __init__(self) -> None:
        self._by_key: dict[str, Subject] = {}
        self.read = cache(self._read)

    def _read(self, smiles: str) -> Subject:
        subject = read_subject(smiles)
        return self._by_key.setdefault(subject.compound.key, subject)


def table_5(reader: Reader) -> list[PrintedRow]:
    rows = read_table("papers/ionic_liquid_predictions")
    tests = list(dict.fromkeys(row["solvent"] for row in rows))[:HELD_OUT_LIQUIDS]
    return [
        PrintedRow(
            reader.read(row["solute_smiles"]),
            reader.read(row["solvent_smiles"]),
            float(row["temperature_K"]),
            row["solute"],
            row["solvent"],
            float(row["log_k_printed"]),
            float(row["log_k_experimental"]),
            _logarithm(row["gamma_printed"]),
            _logarithm(row["gamma_experimental"]),
            row["note"],
            row["solvent"] in tests,
        )
        for row in rows
    ]


def training_points(reader: Reader) -> list[Point]:
    """ILThermo's points, less every one in a liquid of Table 5. Those are never fitted to."""
    excluded = {row.liquid for row in table_5(reader)}
    points = (
        Point(
            reader.read(p.solute_smiles),
            reader.read(p.solvent_smiles),
            p.temperature,
            math.log10(p.gamma),
            p.solute_name,
            p.solvent_name,
        )
        for p in external.load_il_activity_coefficients()
    )
    return [point for point in points if point.liquid not in excluded]


def _logarithm(cell: str) -> float | None:
    return math.log10(float(cell)) if cell else None


def measured_descriptors(reader: Reader) -> dict[str, dict[str, float]]:
    """Brown's descriptors by identity key. Some compounds have only some of them."""
    known: dict[str, dict[str, float]] = {}
    for solute in external.load_descriptors():
        values = {x: value for x in GAS_TO_LIQUID if (value := getattr(solute, x)) is not None}
        known.setdefault(reader.read(solute.smiles).compound.key, values)
    return known


def with_descriptors(solute: Subject, known: Mapping[str, Mapping[str, float]]) -> Subject | None:
    """The solute with measured descriptors, if all five are known."""
    values = known.get(solute.compound.key, {})
    return Subject(solute.compound, Given(descriptors=values)) if len(values) == len(GAS_TO_LIQUID) else None
