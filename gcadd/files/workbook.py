"""Excel workbooks, read through openpyxl."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from itertools import islice
from typing import Any

from gcadd.errors import FileError, GcaddError
from gcadd.extras import import_extra
from gcadd.files.grid import EmptyError, Grid
from gcadd.files.layout import ChoiceError, MissingColumnError, Record, find_column
from gcadd.files.limits import MAX_WORKBOOK, MAX_WORKBOOK_PART, MAX_WORKBOOK_UNPACKED
from gcadd.files.source import Source
from gcadd.files.strict_workbook import as_usual_workbook
from gcadd.files.table import Table

_AS_CSV = "Save the sheet as CSV, which has no such limit."
# How a workbook holds the characters that XML cannot, and the underscore of a text that looks like one.
_ESCAPE = re.compile(r"_x(00[01][0-9A-Fa-f]|005[Ff])_")


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except GcaddError:
        raise
    except Exception as fault:  # openpyxl lets through whatever its zip and XML readers raise
        raise FileError(f"{name} is a damaged workbook ({fault})", "Save it again, or as CSV.") from None


def _check_package(data: bytes, name: str) -> None:
    if len(data) > MAX_WORKBOOK:
        raise FileError(
            f"{name} is larger than {MAX_WORKBOOK // 10**6} MB, the limit for a workbook", _AS_CSV
        )
    parts = zipfile.ZipFile(io.BytesIO(data)).infolist()
    if not any(part.filename.startswith("xl/") and part.filename.endswith(".xml") for part in parts):
        raise FileError(
            f"{name} is a zip archive but not an .xlsx workbook", "Unpack it, or save it as .xlsx."
        )
    held = [p for p in parts if p.filename.endswith(".xml") and not p.filename.startswith("xl/worksheets/")]
    for some, limit, what in (
        (parts, MAX_WORKBOOK_UNPACKED, "data"),
        (held, MAX_WORKBOOK_PART, "texts and styles"),
    ):
        if sum(part.file_size for part in some) > limit:
            raise FileError(f"{name} unpacks to more than {limit // 10**6} MB of {what}, the limit", _AS_CSV)


def _text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return str(value.date())
    return str(value).strip()


def _value(cell: Any) -> object:
    if isinstance(cell.value, str):
        return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), cell.value)
    # openpyxl leaves this type only on a formula whose saved result is the empty text.
    return "" if cell.data_type == "str" else cell.value


def _formula(value: object) -> str | None:
    if isinstance(value, str):
        return value if value.startswith("=") else None
    return getattr(value, "text", "=") if type(value).__name__.endswith("Formula") else None


class _Workbook:
    def __init__(self, source: Source, cleanup: ExitStack) -> None:
        self.name = source.name
        self._data = source.stream.read(MAX_WORKBOOK + 1)
        _check_package(self._data, self.name)
        self._data = as_usual_workbook(self._data)
        self._cleanup = cleanup
        self.book = cache(self._load)
        self.line = 0

    def _load(self, results: bool) -> Any:
        openpyxl = import_extra("openpyxl", "excel", "Reading an Excel workbook")
        with warnings.catch_warnings(action="ignore"):  # about styles and other things that are not read
            book = openpyxl.load_workbook(io.BytesIO(self._data), True, data_only=results, keep_links=False)
        self._cleanup.callback(book.close)
        return book

    def _rows(self, title: str, results: bool) -> Iterator[list[object]]:
        sheet = self.book(results)[title]
        sheet.reset_dimensions()  # some programs state a size that would cut rows off
        rows = sheet.iter_rows()
        while True:
            with _reading(self.name), warnings.catch_warnings(action="ignore"):
                some = [list(map(_value, row)) for row in islice(rows, 50)]
            if not some:
                return
            yield from some

    def records(self, title: str) -> Iterator[Record]:
        """A formula gives its saved result, or its text if the workbook was saved without results."""
        results = None
        for line, values in enumerate(self._rows(title, results=False), 1):
            if results is None and any(map(_formula, values)):
                results = islice(self._rows(title, results=True), line - 1, None)
            if results is not None:
                pairs = zip(values, next(results), strict=False)
                values = [_formula(typed) if saved is None else saved for typed, saved in pairs]
            self.line = line
            yield Record(line, [_text(value) for value in values], values)


def _choose_sheet(workbook: _Workbook, titles: list[str], column: str | None, header: int | None) -> str:
    """The one sheet that holds structures."""
    holding = []
    for title in titles:
        try:
            if Grid(title, workbook.records(title), None, column, header).layout.certain:
                holding.append(title)
        except ChoiceError as choice:
            if not isinstance(choice, MissingColumnError):
                holding.append(title)
        except EmptyError:
            continue
    if len(holding) == 1:
        return holding[0]
    problem = (
        "Several sheets hold structures" if holding else "No sheet has a column of structures. The sheets are"
    )
    raise ChoiceError.among(problem, "sheet", holding or titles)


def read_workbook(
    source: Source, cleanup: ExitStack, sheet: str | None, column: str | None, header_line: int | None
) -> Table:
    with _reading(source.name):
        workbook = _Workbook(source, cleanup)
        sheets = workbook.book(False).worksheets
    if not sheets:
        raise FileError(f"{source.name} has no sheet of cells that can be read", "Save it again, or as CSV.")
    sizes = {each.title: each.max_row for each in sheets}
    titles = list(sizes)
    notes = []
    if sheet is not None:
        found = find_column(titles, sheet) or [i for i in range(len(titles)) if str(i + 1) == sheet]
        if not found:
            raise ChoiceError.among(f"There is no sheet '{sheet}'. The sheets are", "sheet", titles)
        title = titles[found[0]]
    elif len(titles) == 1:
        title = titles[0]
    else:
        visible = [each.title for each in sheets if each.sheet_state == "visible"]
        title = _choose_sheet(workbook, visible, column, header_line)
        notes.append(f"The sheet '{title}' was read. Choose another with --sheet.")
    table = Grid(source.name, workbook.records(title), None, column, header_line).table(notes)
    table.share_read = lambda: min(1.0, workbook.line / sizes[title]) if sizes[title] else None
    return table
