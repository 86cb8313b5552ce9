"""The papers' procedure on gcadd's data, beside the papers' figures for theirs."""

import json
from pathlib import Path
from typing import Any, NamedTuple

import gcadd
from gcadd.files.output import open_output
from gcadd.models.published.tables import PAPERS
from gcadd.models.subject import read_subject
from gcadd_build.checkout import ROOT, digest
from gcadd_build.datasets.measured import Measurement, load_measurements
from gcadd_build.fit.procedure.counts import extra_groups_of, group_counts
from gcadd_build.fit.procedure.fitting import Observation, run_procedure
from gcadd_build.fit.procedure.statistics import Agreement, Statistics
from gcadd_build.validation.printed import PRINTED, Printed

CACHE = ROOT / ".cache" / "procedure"

_CODE = (Path(__file__).parent, *(Path(gcadd.__file__).parent / name for name in ("structure", "groups")))


class Comparison(NamedTuple):
    """`with_outliers` is held out. `without_outliers` is the papers' kind of figure, and flatters: the
    compounds that it leaves out were chosen by their errors.
    """

    citation: str
    printed: Printed
    with_outliers: Statistics
    without_outliers: Statistics
    outliers: list[Measurement]
    steps: int  # how many times outliers were removed
    salts: int  # among our compounds; the papers had few ionic liquids


def compare_with_papers(cache: Path = CACHE) -> dict[str, Comparison]:
    """By property id, for the papers' four. Each is fitted again only if its data or the code changed."""
    return {property_id: compare(property_id, cache) for property_id in PRINTED}


def compare(property_id: str, cache: Path = CACHE) -> Comparison:
    measurements = load_measurements(property_id)
    extra_groups = extra_groups_of(property_id)
    path = cache / f"{property_id}.json"
    inputs = digest([*_CODE, repr((measurements, extra_groups))])
    result = _read_cache(path)
    if result.get("inputs") != inputs:
        result = {"inputs": inputs, **_run(measurements, extra_groups)}
        cache.mkdir(parents=True, exist_ok=True)
        with open_output(str(path)) as file:
            file.write(json.dumps(result).encode())
    return Comparison(
        PAPERS[property_id].citation,
        PRINTED[property_id],
        _statistics(*result["first"]),
        _statistics(*result["last"]),
        [measurements[index] for index in result["outliers"]],
        result["steps"],
        sum("." in measurement.smiles for measurement in measurements),
    )


def _run(measurements: list[Measurement], extra_groups: tuple[str, ...]) -> dict[str, Any]:
    observations = []
    for measurement in measurements:
        subject = read_subject(measurement.smiles)
        counts = group_counts(subject, extra_groups)
        observations.append(Observation(subject.compound.key, counts, measurement.value))
    steps = run_procedure(observations)
    return {
        "first": steps[0].statistics,
        "last": steps[-1].statistics,
        "outliers": [index for index, kept in enumerate(steps[-1].kept) if not kept],
        "steps": len(steps) - 1,
    }


def _read_cache(path: Path) -> dict[str, Any]:
    try:
        return dict(json.loads(path.read_bytes()))
    except (OSError, ValueError):
        return {}


def _statistics(groups: int, compounds: int, trained: Any, folds: int, tested: Any, *line: Any) -> Statistics:
    return Statistics(groups, compounds, Agreement(*trained), folds, Agreement(*tested), *line)
