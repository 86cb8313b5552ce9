"""The batch page. One run at a time, predicted in short steps so that the page can show progress and stop."""

import os
import time
from functools import partial
from itertools import islice
from typing import Any

from gcadd.api import predict_entry
from gcadd.batch.flat import Job
from gcadd.batch.tables import Result, added_columns, chunks_of, predict_rows, shows_smiles
from gcadd.batch.temperatures import TemperatureColumn
from gcadd.display import Units, read_units, scale_of, shown, temperature_text, trust
from gcadd.errors import FileError, UsageError
from gcadd.files import Table, open_table
from gcadd.files.layout import ChoiceError
from gcadd.files.output_formats import writer_for
from gcadd.models.arguments import FOLLOW_TEMPERATURE
from gcadd.models.fitted.user_file import load_model
from gcadd.models.prediction import Prediction
from gcadd.models.properties import PROPERTIES, THEME_NAMES
from gcadd.models.routes import MODELS
from gcadd.models.spec import Property
from gcadd.reading import read
from gcadd.web.conditions import read_conditions
from gcadd.web.estimates import estimate_data

MAX_ROWS = 100_000  # they and their results are held in the tab's memory
_STEP_SECONDS = 0.15
_COLUMNS_SHOWN = 30
_TEXT_SHOWN = 200
_CHOICES = {"structure_column": "Choose the column of structures.", "sheet": "Choose the sheet."}


def _cells(units: Units, prediction: Prediction) -> str:
    """Each property's trust, value and interval in one text, since a run holds a great many."""
    texts = ((trust(one), *shown(one, units, prediction.molar_mass)[1:4]) for one in prediction.values())
    return "|".join(" ".join(parts) for parts in texts)


class _Run:
    def __init__(self, table: Table, job: Job, units: Units, temperature_column: str) -> None:
        self.table = table
        self.job, self.units = job, units
        self.temperatures = (
            TemperatureColumn(temperature_column, table.columns) if temperature_column else None
        )
        rows = list(islice(table, MAX_ROWS + 1))
        if len(rows) > MAX_ROWS:
            raise FileError(f"This page takes up to {MAX_ROWS:,} rows", "The gcadd command takes any number.")
        self.total = len(rows)
        self.pending = predict_rows(chunks_of(rows, 1), job, temperatures=self.temperatures)
        self.results: list[Result] = []
        structure = table.structure_column
        self.shown = [i for i in range(len(table.columns)) if i != structure][:_COLUMNS_SHOWN]

    def row_data(self, result: Result) -> dict[str, Any]:
        row, outcome = result
        structure = outcome.smiles or ("" if self.table.structure_column is None else row.structure)
        return {
            "line": row.line,
            "structure": structure[:_TEXT_SHOWN],
            "cells": [row.cells[i][:_TEXT_SHOWN] for i in self.shown],
            "values": outcome.values,
            "shown": outcome.detail or "",
            "remarks": outcome.warnings,
            "error": outcome.error.removeprefix(f"line {row.line}: "),
        }


_run: _Run | None = None


def _current() -> _Run:
    if _run is None:
        raise UsageError("Nothing has been predicted yet")
    return _run


def properties(model_file: str | None = None) -> list[dict[str, Any]]:
    specs = PROPERTIES.values() if model_file is None else [load_model(model_file).spec]
    return [_property_data(spec) for spec in specs]


def _property_data(spec: Property, run: _Run | None = None) -> dict[str, Any]:
    scale, conditions = scale_of(spec, run.units if run else Units(), 1.0), spec.conditions
    if run and spec.theme:
        given = run.job.given
        if spec.id in FOLLOW_TEMPERATURE and (run.temperatures or given.temperature):
            conditions = (
                temperature_text(given.temperature, run.units)
                if given.temperature
                else "at the row's temperature"
            )
        elif spec.id == "boiling_point" and given.pressure:
            conditions = f"{given.pressure:g} Pa"
    theme = THEME_NAMES.get(spec.theme, "")
    return {"id": spec.id, "name": scale.name, "unit": scale.unit, "conditions": conditions, "theme": theme}


def start(
    path: str,
    name: str,
    ids: list[str],
    model: str,
    options: dict[str, Any],
    conditions: dict[str, Any],
    units: list[str],
) -> dict[str, Any]:
    """Read the file. If it can be read in several ways, the answer is `choice` and nothing has started."""
    global _run
    _run = None
    column = conditions.get("temperature_column", "").strip()
    job = Job(ids, model, partial(_cells, read_units(units)), read_conditions(conditions))
    if column and job.given.temperature:
        raise UsageError("Both a temperature and a column of them were given", "Give one.")
    try:
        with open_table(path, name=name, **options) as table:
            _run = run = _Run(table, job, read_units(units), column)
    except ChoiceError as error:
        question = {"message": error.message, "hint": _CHOICES[error.option]}
        return {"choice": {**question, "option": error.option, "candidates": error.candidates}}
    specs = [PROPERTIES[i] for i in job.ids] if model in MODELS else [load_model(model).spec]
    return {
        "properties": [_property_data(spec, run) for spec in specs],
        "total": run.total,
        "columns": [table.columns[i] for i in run.shown],
        "isSd": table.structure_column is None,
        "notes": table.notes,
    }


def step() -> list[dict[str, Any]]:
    """The next rows; none when all are done."""
    run = _current()
    done = len(run.results)
    until = time.monotonic() + _STEP_SECONDS
    for result in run.pending:
        run.results.append(result)
        if time.monotonic() > until:
            break
    return [run.row_data(result) for result in run.results[done:]]


def detail(index: int) -> dict[str, Any]:
    """One row's structure and estimates with their terms, which the run itself does not keep."""
    run = _current()
    row, given = run.results[index].row, run.job.given
    if run.temperatures:
        given = given._replace(temperature=run.temperatures.read(row.cells[run.temperatures.place]))
    prediction = predict_entry(row.structure, run.job.ids, run.job.model, given)
    compound = read(prediction.input, parent=given.parent).compound
    return {
        "smiles": prediction.input.strip(),
        "mapped": compound.smiles(mapped=True),
        "formula": prediction.formula,
        "link": {
            "temperature": f"{given.temperature:g}K" if given.temperature else "",
            "pressure": f"{given.pressure or ''}",
        }
        | {name: "1" * getattr(given, name) for name in ("measured", "parent")},
        "notes": [*filter(None, [row.warning]), *prediction.notes],
        "estimates": [
            estimate_data(estimate, compound.is_salt, run.units, compound.molar_mass)
            for estimate in prediction.values()
        ],
    }


def export(file_format: str, rows: int) -> str:
    """Write the first rows as the command would, and give the file's path."""
    import tempfile

    run = _current()
    with_smiles = shows_smiles(run.table, file_format)
    path = os.path.join(tempfile.gettempdir(), "predicted")
    with open(path, "wb") as stream:
        writer = writer_for(file_format)(stream, run.table, added_columns(run.job, run.table, with_smiles))
        for result in run.results[:rows]:
            writer.write(result.row, result.added(with_smiles))
        writer.finish()
    return path
