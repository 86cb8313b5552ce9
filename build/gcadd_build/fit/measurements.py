"""The measured data as samples, counted by the very code that users run."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from gcadd.errors import FileError, StructureError
from gcadd.models.fitted.features import Features, extended_features
from gcadd.models.properties import DESCRIPTORS
from gcadd.models.subject import read_subject
from gcadd_build.datasets import external
from gcadd_build.datasets.measured import Measurement, load_measurements
from gcadd_build.fit.catalogue import PLANS
from gcadd_build.fit.labels import FEWEST_COMPOUNDS, Label
from gcadd_build.fit.table import Sample

REFRACTIVE_INDEX = "refractive_index"

Counted = tuple[str, Features] | None


class DataSet(NamedTuple):
    """`splits` is for the descriptors, whose compiler divided them into "train" and "validate"."""

    samples: list[Sample]
    labels: list[Label]
    splits: list[str]


def load_data(with_external: bool, mapper: Callable[..., Iterable[Any]] = map) -> dict[str, DataSet]:
    """By table, and the refractive indices, which no table is fitted to."""
    solutes = [s for s in external.load_descriptors() if s.split != "unused"] if with_external else []
    rows: dict[str, list[tuple[Measurement, str]]] = {}
    for table, plan in PLANS.items():
        name = plan.recipe.spec.id
        if not plan.external:
            rows[table] = [(row, "") for row in load_measurements(name)]
        elif with_external and name in DESCRIPTORS:
            known = [solute for solute in solutes if getattr(solute, name) is not None]
            rows[table] = [(Measurement(s.smiles, s.name, getattr(s, name), "brown"), s.split) for s in known]
        elif with_external:
            rows[table] = [(row, "") for row in external.load_il_surface_tensions()]
    rows[REFRACTIVE_INDEX] = [(row, "") for row in load_measurements(REFRACTIVE_INDEX)]

    structures = sorted({row.smiles for members in rows.values() for row, _ in members})
    counted: dict[str, Counted] = dict(zip(structures, mapper(count, structures), strict=True))
    data = {}
    for table, members in rows.items():
        data[table] = data_set = DataSet([], [], [])
        for row, split in members:
            compound = counted[row.smiles]
            if compound and (table not in PLANS or compound[1].is_salt == PLANS[table].salts):
                data_set.samples.append(Sample(*compound, row.value))
                data_set.labels.append(Label(row.smiles, row.name, row.source))
                data_set.splits.append(split)
        if len(data_set.samples) < FEWEST_COMPOUNDS:
            raise FileError(
                f"build/data has {len(data_set.samples)} compounds for the table {table}, too few to fit",
                f"It takes {FEWEST_COMPOUNDS}. A property without that many salts needs for_salts=False.",
            )
    return data


def count(smiles: str) -> Counted:
    try:
        subject = read_subject(smiles)
    except StructureError:
        return None
    return subject.compound.key, extended_features(subject)
