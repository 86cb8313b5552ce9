"""Tables as HTML. site/js/pages/tables.js makes the long ones sortable and filterable."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup, escape

from gcadd_build.pages import formats
from gcadd_build.pages.markup import part
from gcadd_build.pages.page import DataFile

Cell = str | float | None

_TAG = re.compile("<[^>]*>")
_SORT_FROM = 8
_FILTER_FROM = 30
_LONGEST_UNBROKEN = 24  # characters


class Column(NamedTuple):
    """Numbers in a column get its `decimals`. A `text` column is set flush left and may wrap."""

    title: str
    decimals: int = 0
    text: bool = False
    signed: bool = False


def table(
    caption: str,
    columns: Sequence[Column],
    rows: Iterable[Sequence[Cell]],
    *,
    anchors: Sequence[str] = (),
    download: DataFile | None = None,
    sortable: bool = True,
) -> Markup:
    """The first cell heads its row. Strings are escaped unless they are Markup. `anchors` are row ids."""
    lines = [_cells(columns, row) for row in rows]
    openings = [f'<tr id="{escape(anchor)}">' for anchor in anchors] or ["<tr>"] * len(lines)
    return part(
        "table",
        caption=caption,
        columns=columns,
        body=Markup("\n".join(f"{tr}{cells}</tr>" for tr, cells in zip(openings, lines, strict=True))),
        size=len(lines),
        sortable=sortable and len(lines) >= _SORT_FROM,
        long=len(lines) >= _FILTER_FROM and sortable,
        download=download,
    )


def _cells(columns: Sequence[Column], row: Sequence[Cell]) -> str:
    head, *rest = (
        escape(cell) if isinstance(cell, str) else formats.number(cell, column.decimals, signed=column.signed)
        for column, cell in zip(columns, row, strict=True)
    )
    cells = (
        f"<td class={'prose' if len(_TAG.sub('', cell)) > _LONGEST_UNBROKEN else 'text'}>{cell}</td>"
        if column.text
        else f"<td>{cell}</td>"
        for column, cell in zip(columns[1:], rest, strict=True)
    )
    return f"<th>{head}</th>{''.join(cells)}"
