"""Write gcadd/data/evidence: the named compounds, their measurements and the left-out predictions."""

import csv
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from gcadd.evidence.similarity import fingerprint
from gcadd.evidence.store import COMPOUND_COLUMNS, FOLDER, MEASUREMENT_COLUMNS, Antoine
from gcadd.models.properties import PROPERTIES, measured_properties
from gcadd.models.subject import read_subject
from gcadd_build.datasets.measured import Name, load_antoine, load_measurements, load_names, load_sources
from gcadd_build.validation.results import Result


def write_evidence(results: Mapping[str, Result], data_dir: Path) -> None:
    """Only the committed measurements are written, never rows of the external files."""
    folder = data_dir / FOLDER
    folder.mkdir(parents=True, exist_ok=True)
    fingerprints: dict[str, int] = {}

    @cache
    def key_of(smiles: str) -> str:
        subject = read_subject(smiles)
        fingerprints[subject.compound.key] = fingerprint(subject.groups)
        return subject.compound.key

    measured = {i: {key_of(row.smiles): row for row in load_measurements(i)} for i in measured_properties()}
    curves = {key_of(row.smiles): row for row in load_antoine()}
    names = {key: Name(key, row.name, "", ()) for rows in measured.values() for key, row in rows.items()}
    names |= {key_of(name.smiles): name for name in load_names()}
    numbers = {key: number for number, key in enumerate(sorted(names))}
    _write_table(
        folder / "compounds.tsv",
        COMPOUND_COLUMNS,
        (
            (key, name.name, name.cas, "|".join(name.synonyms), f"{fingerprints[key]:x}")
            for key, name in sorted(names.items())
        ),
    )
    for property_id, rows in measured.items():
        decimals = PROPERTIES[property_id].decimals + 1
        predicted = {
            row.smiles: f"{row.predicted:.{decimals}f}"
            for result in results.values()
            if result.spec.id == property_id and not result.external
            for row in result.rows
            if row.predicted is not None
        }
        _write_table(
            folder / f"{property_id}.tsv",
            MEASUREMENT_COLUMNS,
            (
                (
                    str(numbers[key]),
                    f"{row.value:g}",
                    row.source,
                    predicted.get(row.smiles, ""),
                    "" if row.name.lower() == names[key].name.lower() else row.name,
                )
                for key, row in sorted(rows.items())
            ),
        )
    _write_table(
        folder / "antoine.tsv",
        ("compound", *Antoine._fields),
        (
            (str(numbers[key]), *(str(getattr(row, f)) for f in Antoine._fields))
            for key, row in sorted(curves.items())
        ),
    )
    with (folder / "sources.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(("id", "short", "citation"))
        writer.writerows((source.id, source.short, source.citation) for source in load_sources().values())


def _write_table(path: Path, columns: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> None:
    lines = ("\t".join(" ".join(cell.split()) for cell in row) + "\n" for row in (columns, *rows))
    path.write_bytes("".join(lines).encode())
