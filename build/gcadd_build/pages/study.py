"""All that is known of one property's errors, with the other models on the same compounds."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import Any, NamedTuple

import gcadd
from gcadd.models.derived.optics import POLARIZABILITY_PER_REFRACTIVITY
from gcadd.models.properties import DESCRIPTORS, IN_THEMES, PROPERTIES, Property, measured_as
from gcadd.models.published.tables import PAPERS
from gcadd_build.datasets.measured import has_table, load_measurements
from gcadd_build.pages.formats import decimals_for
from gcadd_build.pages.peers import PEERS
from gcadd_build.pages.statistics import Errors, errors
from gcadd_build.validation.held_out import HeldOut, error_statistics, summarise
from gcadd_build.validation.results import Result

SALTS = "_salts"


class Rival(NamedTuple):
    """Another model's value for each row, and both models' errors on the rows that both answer.

    `id` is gcadd's name for the model, or a peer's name in lower case.
    """

    id: str
    title: str
    values: list[float | None]
    own: Errors
    fitted: Errors
    near: float  # our mean error on those, with relatives in the fit


@dataclass
class Study:
    """`statistics` counts the external rows too, which `rows` has only if they are at hand."""

    table: str
    spec: Property
    rows: list[HeldOut]
    statistics: Mapping[str, Any]
    curve_errors: Mapping[str, float]

    @cached_property
    def committed(self) -> set[str]:
        """The structures whose measurements are ours to hand out."""
        name = measured_as(self.spec.id)[0]
        return {row.smiles for row in load_measurements(name)} if has_table(name) else set()

    @property
    def lacks_rows(self) -> bool:
        return len(self.rows) < int(self.overall["compounds"])

    @property
    def salts(self) -> bool:
        return self.table.endswith(SALTS)

    @property
    def is_descriptor(self) -> bool:
        return self.spec.id in DESCRIPTORS

    @property
    def title(self) -> str:
        return f"{self.spec.name} of ionic liquids" if self.salts else self.spec.name

    @property
    def overall(self) -> Mapping[str, Any]:
        return dict(self.statistics["all"])

    @property
    def error(self) -> float:
        return float(self.overall["mae"])

    @cached_property
    def decimals(self) -> int:
        """For errors."""
        return decimals_for(self.error)

    @cached_property
    def rivals(self) -> dict[str, Rival]:
        """gcadd's other models of the property, each with its interval."""
        models = {"published": "Published table"} if self.spec.id in PAPERS else {}
        if self.spec.id == "refractivity":
            models["volume"] = "Volume route"
        rivals = {}
        for model, title in models.items():
            estimates = [gcadd.predict(row.smiles, self.spec.id, model)[self.spec.id] for row in self.rows]
            inside = [holds(e.low, row.measured, e.high) for row, e in zip(self.rows, estimates, strict=True)]
            if rival := self._rival(model, title, [estimate.value for estimate in estimates], inside):
                rivals[model] = rival
        return rivals

    @cached_property
    def peer(self) -> Rival | None:
        if self.spec.id not in PEERS:
            return None
        peer = PEERS[self.spec.id]
        values = peer.values(self.spec.id, [row.smiles for row in self.rows])
        return self._rival(peer.name.lower(), peer.title, values, None)

    @property
    def others(self) -> list[Rival]:
        return [*self.rivals.values(), *filter(None, [self.peer])]

    def _rival(
        self, model: str, title: str, values: list[float | None], inside: list[bool] | None
    ) -> Rival | None:
        shared = [
            (row.measured, value, row.predicted, abs(row.near - row.measured), bool(inside and inside[index]))
            for index, (row, value) in enumerate(zip(self.rows, values, strict=True))
            if value is not None and row.predicted is not None and row.near is not None
        ]
        if not shared:
            return None
        measured, own, fitted, near, held = zip(*shared, strict=True)
        return Rival(
            model,
            title,
            values,
            errors(measured, own, inside and held),
            errors(measured, fitted),
            fmean(near),
        )


def holds(low: float | None, measured: float, high: float | None) -> bool:
    return low is not None and high is not None and low <= measured <= high


def studies_of(results: Mapping[str, Result]) -> list[Study]:
    """In the order of the themes, each followed by its ionic liquids, then the descriptors."""
    order = [*IN_THEMES, *DESCRIPTORS]
    return sorted(_studies(results), key=lambda study: (order.index(study.spec.id), study.salts))


def _studies(results: Mapping[str, Result]) -> Iterator[Study]:
    for table, result in results.items():
        yield Study(table, result.spec, result.rows, result.statistics, result.curve_errors)
        if result.spec.id == "refractivity":
            spec, rows = PROPERTIES["polarizability"], list(map(_as_polarizability, result.rows))
            near = error_statistics([row._replace(predicted=row.near) for row in rows])
            more = {
                "compound": {"answered": near["answered"], "mae": near["mae"]},
                "sources": result.statistics["sources"],
            }
            yield Study(table.replace(result.spec.id, spec.id), spec, rows, summarise(rows) | more, {})


def _as_polarizability(row: HeldOut) -> HeldOut:
    factor = POLARIZABILITY_PER_REFRACTIVITY
    predicted, low, high, near = (x and factor * x for x in (row.predicted, row.low, row.high, row.near))
    return row._replace(measured=factor * row.measured, predicted=predicted, low=low, high=high, near=near)
