"""What a set of pages adds to the two index pages."""

from typing import NamedTuple


class Entry(NamedTuple):
    """A page in generated/reference/ or generated/validation/, by its file name without `.md`."""

    title: str
    page: str
    summary: str


class Score(NamedTuple):
    """A row of the overview. `page` is the validation page, with an anchor if wanted: "partition/#table-5".

    `test` says how the error was measured, and whether the compounds were held out. `covered` and `held` are
    the shares that get a value and that lie inside the 95% interval. `paper` is the authors' own figure.
    """

    quantity: str
    model: str
    page: str
    test: str
    size: int
    error: float
    unit: str = ""
    covered: float | None = None
    held: float | None = None
    paper: str = ""
