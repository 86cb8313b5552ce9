"""The output format that a call asks for, and the two formats that hold more than a flat row."""

import json
import os
import sys
from collections.abc import Callable
from functools import partial

from gcadd.batch.tables import Result
from gcadd.cli.readable import prediction_text
from gcadd.cli.terminal import printable
from gcadd.display import Units
from gcadd.errors import UsageError
from gcadd.files.writers import Writer, distinct_names
from gcadd.models.prediction import Prediction

_EXTENSIONS = {
    ".csv": "csv", ".tsv": "tsv", ".tab": "tsv", ".json": "json", ".jsonl": "jsonl", ".ndjson": "jsonl",
    ".xlsx": "xlsx", ".sdf": "sdf", ".sd": "sdf", ".txt": "table",
}  # fmt: skip


def choose_format(asked: str | None, output: str | None, default: str) -> str:
    extension = os.path.splitext((output or "").lower().removesuffix(".gz"))[1]
    named = _EXTENSIONS.get(extension)
    if {asked, named} == {"json", "jsonl"}:
        return "jsonl"
    if asked and named not in (None, "table", asked):
        raise UsageError(f"--format {asked} does not fit the name {output}", "Leave out --format.")
    if extension and not (asked or named):
        raise UsageError(
            f"No format goes with the extension {extension}",
            "Use .csv, .tsv, .json, .jsonl, .xlsx, .sdf or .txt, or give --format.",
        )
    chosen = asked or named or default
    if chosen == "xlsx" and output in (None, "-") and sys.stdout.isatty():
        raise UsageError("A workbook cannot be shown on a terminal", "Give --output FILE.xlsx.")
    return chosen


def _as_json(prediction: Prediction) -> str:
    return json.dumps(prediction.to_dict() | {"warnings": prediction.warnings}, ensure_ascii=False)


def describer(file_format: str, breakdown: bool, units: Units) -> Callable[[Prediction], str] | None:
    """What a worker must add to each outcome for this format."""
    if file_format == "table":
        return partial(prediction_text, breakdown=breakdown, units=units)
    if breakdown and file_format != "json":
        raise UsageError(
            f"The format {file_format} has no place for --breakdown", "Use --format table or json."
        )
    return _as_json if file_format == "json" else None


class JsonWriter(Writer):
    """An array with an object a line: the whole prediction, the error, and for a file its line and cells."""

    def start(self) -> None:
        self._keys = distinct_names(self.table.columns, fill_empty=True)
        self._separator = "\n"
        self.put("[")

    def write_result(self, result: Result) -> None:
        row, outcome = result
        more: dict[str, object] = {"error": outcome.error or None}
        if row.line:
            more |= {"line": row.line, "row": dict(zip(self._keys, row.cells, strict=True))}
        refused = json.dumps({"input": row.structure, "properties": {}}, ensure_ascii=False)
        # The worker has done the costly encoding, so the two objects are joined as text.
        self.put(f"{self._separator}{str(outcome.detail or refused)[:-1]}, {json.dumps(more)[1:]}")
        self._separator = ",\n"

    def finish(self) -> None:
        self.put("\n]\n")


class ReadableWriter(Writer):
    def write_result(self, result: Result) -> None:
        row, outcome = result
        lines = [str(outcome.detail or printable(f"error: {outcome.error}"))]
        if outcome.error and self.table.structure_column is not None:
            lines.insert(0, printable(row.structure))
        if row.line:
            cells = [cell for i, cell in enumerate(row.cells) if cell and i != self.table.structure_column]
            lines.insert(0, printable(", ".join([f"Line {row.line}", *cells[:3]])))
        self.put("\n".join([*lines, *filter(None, [row.warning])]) + "\n\n")
