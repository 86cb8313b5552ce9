"""The measured data, counted by the very code that users run."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from gcadd.errors import StructureError
from gcadd.models.fitted.features import Features, extended_features
from gcadd.models.fitted.shipped import table_name
from gcadd.models.properties import SPECS, applies_to
from gcadd.models.subject import read_subject
from gcadd_build.datasets import external, measured
from gcadd_build.datasets.series import Points
from gcadd_build.fit.labels import Label
from gcadd_build.fit.table import Sample

Counted = tuple[str, Features] | None


class Row(NamedTuple):
    """An `external` row is not committed. One that is not `scored` was carried over from other measurements,
    and only supports the fit. A curve's row has its `points`, and no value.
    """

    sample: Sample
    label: Label
    external: bool = False
    scored: bool = True
    points: Points = []  # noqa: RUF012


class Data(NamedTuple):
    """By the name that a property's table has or would have, and then by identity key."""

    values: dict[str, dict[str, Row]]
    curves: dict[str, dict[str, Row]]


def load_data(with_external: bool, mapper: Callable[..., Iterable[Any]] = map) -> Data:
    """Where an external file repeats a committed compound, the committed row stands."""
    listed: list[tuple[str, measured.Measurement | measured.MeasuredCurve, bool]] = []
    for name in SPECS:
        own = measured.load_measurements(name) if measured.has_table(name) else []
        listed += [(name, row, False) for row in [*own, *measured.load_curves(name)]]  # type: ignore[misc]
    for collection in external.load_collections() if with_external else ():
        listed += [(name, row, True) for name, rows in collection.items() for row in rows]

    structures = sorted({row.smiles for _, row, _ in listed})
    counted: dict[str, Counted] = dict(zip(structures, mapper(count, structures), strict=True))
    data = Data({}, {})
    for name, row, is_external in listed:
        compound = counted[row.smiles]
        if compound and applies_to(SPECS[name], compound[1].is_salt):
            table, label = table_name(name, compound[1].is_salt), Label(row.smiles, row.name, row.source)
            if isinstance(row, measured.Measurement):
                rows, new = data.values, Row(Sample(*compound, row.value, row.noise), label, is_external)
            else:
                rows, new = data.curves, Row(Sample(*compound, 0.0), label, is_external, points=row.points)
            rows.setdefault(table, {}).setdefault(compound[0], new)
    return data


def count(smiles: str) -> Counted:
    try:
        subject = read_subject(smiles)
    except StructureError:
        return None
    return subject.compound.key, extended_features(subject)
