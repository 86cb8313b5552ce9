"""Write the measurements that ship: gcadd/data/evidence, and the melting and boiling points beside it."""

import csv
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from gcadd.evidence import transitions
from gcadd.evidence.similarity import fingerprint
from gcadd.evidence.store import COMPOUND_COLUMNS, CURVE_COLUMNS, FOLDER, MEASUREMENT_COLUMNS
from gcadd.models.properties import PROPERTIES
from gcadd.models.subject import read_subject
from gcadd_build.datasets.measured import (
    Name,
    has_table,
    load_curves,
    load_measurements,
    load_names,
    load_sources,
)
from gcadd_build.validation.results import Result

# Another source's label that is not in names.csv failed its check, so nobody may look a compound up by it.
_NAMES_ARE_SAFE = ("src", "ilthermo")
_ONLY_OF_LIQUIDS = ("refractive_index", "log_viscosity", "surface_tension")


def write_evidence(results: Mapping[str, Result], data_dir: Path) -> None:
    """Only the committed measurements are written, never rows of the external files."""
    folder = data_dir / FOLDER
    folder.mkdir(parents=True, exist_ok=True)
    fingerprints: dict[str, int] = {}

    @cache
    def key_of(smiles: str) -> str:
        subject = read_subject(smiles)
        key = subject.compound.key
        fingerprints[key] = fingerprint(subject.groups)
        return key

    measured = {
        i: {key_of(row.smiles): row for row in load_measurements(i)} for i in PROPERTIES if has_table(i)
    }
    curves = {i: {key_of(row.smiles): row for row in load_curves(i)} for i in PROPERTIES}
    names: dict[str, list[Name]] = defaultdict(list)
    for name in sorted(load_names(), key=lambda name: (_has_stereo(name.smiles), not name.synonyms)):
        names[key_of(name.smiles)].append(name)
    labels = [(key, row.name, row.source) for rows in measured.values() for key, row in rows.items()]
    labels += [(key, row.name, row.source) for own in curves.values() for key, row in own.items()]
    for key, label, source in labels:
        names[key] = names[key] or [Name(key, label * (source in _NAMES_ARE_SAFE), "", ())]
    lines = [(key, name) for key in sorted(names) for name in names[key]]
    numbers = {key: str(number) for number, (key, _) in reversed(list(enumerate(lines)))}
    _write_table(
        folder / "compounds.tsv",
        COMPOUND_COLUMNS,
        (
            (
                key,
                one.name,
                one.cas,
                "|".join(one.synonyms),
                one.smiles * _has_stereo(one.smiles),
                f"{fingerprints[key]:x}",
            )
            for key, one in lines
        ),
    )
    for property_id, rows in measured.items():
        decimals = PROPERTIES[property_id].decimals + 1
        predicted = {
            row.smiles: f"{row.near:.{decimals}f}"
            for result in results.values()
            if result.spec.id == property_id
            for row in result.rows
            if row.near is not None
        }
        _write_table(
            folder / f"{property_id}.tsv",
            MEASUREMENT_COLUMNS,
            (
                (
                    numbers[key],
                    f"{row.value:.7g}",
                    row.source,
                    predicted.get(row.smiles, ""),
                    "" if row.name.lower() == names[key][0].name.lower() else row.name,
                    row.isomer,
                )
                for key, row in sorted(rows.items())
            ),
        )
    for property_id, own in curves.items():
        cells = [
            (numbers[key], " ".join(f"{t:g}:{value:g}" for t, value in row.points), row.source, row.isomer)
            for key, row in sorted(own.items())
        ]
        if cells:
            _write_table(folder / f"{property_id}_curve.tsv", CURVE_COLUMNS, cells)
    with (folder / "sources.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(("id", "short", "citation"))
        writer.writerows((source.id, source.short, source.citation) for source in load_sources().values())


def _has_stereo(smiles: str) -> bool:
    return any(mark in smiles for mark in "@/\\")


def write_transitions(data_dir: Path) -> None:
    subject_of = cache(read_subject)
    measured = {
        i: {subject_of(row.smiles).compound.key: row for row in load_measurements(i)}
        for i in ("melting_point", "boiling_point", *_ONLY_OF_LIQUIDS)
    }
    # Salts are measured as supercooled liquids far below their melting points.
    liquids = {key for name in _ONLY_OF_LIQUIDS for key in measured[name] if "." not in key}
    lines = []
    for key in liquids.union(measured["melting_point"], measured["boiling_point"]):
        melting, boiling = (measured[name].get(key) for name in ("melting_point", "boiling_point"))
        cells = [
            f"{melting.value:.1f}" if melting else transitions.LIQUID * (key in liquids),
            f"{boiling.value:.1f}" if boiling else "",
            *(row.isomer if row else "" for row in (melting, boiling)),
        ]
        one = subject_of(next(rows[key].smiles for rows in measured.values() if key in rows))
        lines.append(
            (transitions.line_start(one.compound, one.groups) + "\t".join(cells)).rstrip("\t") + "\n"
        )
    (data_dir / transitions.FILE).write_bytes("".join(sorted(lines)).encode())


def _write_table(path: Path, columns: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> None:
    lines = ("\t".join(" ".join(cell.split()) for cell in row) + "\n" for row in (columns, *rows))
    path.write_bytes("".join(lines).encode())
