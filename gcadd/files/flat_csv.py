"""Flat results as CSV text, for the command and the page alike."""

import csv
import io
from collections.abc import Mapping, Sequence
from typing import Any

from gcadd.files.writers import as_inert_text


def rows_as_csv(rows: Sequence[Mapping[str, Any]]) -> str:
    """Numbers keep six significant digits, and no text can become a spreadsheet formula."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerows(list(row) for row in rows[:1])
    writer.writerows(map(_cell, row.values()) for row in rows)
    return text.getvalue()


def _cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:.6g}"
    return as_inert_text(value) if isinstance(value, str) else value
