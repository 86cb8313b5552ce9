"""The reference pages of Naef and Acree's four tables."""

from pathlib import Path

from gcadd.groups.describe import CONSTANT, describe
from gcadd.models.properties import PROPERTIES
from gcadd.models.published.tables import PAPERS, VALID_SUPPORT, Entry, published_table
from gcadd.web.links import reference_page, term_anchor
from gcadd_build.pages import listing
from gcadd_build.pages.markup import aside, badge, code
from gcadd_build.pages.page import Page
from gcadd_build.pages.tables import Cell, Column, table
from gcadd_build.pages.wording import axis_title
from gcadd_build.validation.printed import PRINTED


def is_valid(entry: Entry) -> bool:
    return (entry.molecules or 0) >= VALID_SUPPORT


def render_published(output_dir: Path, property_id: str) -> listing.Entry:
    spec, entries = PROPERTIES[property_id], published_table(property_id)
    name = str(reference_page(property_id, "published"))
    page = Page(output_dir, f"reference/{name}")
    data = page.data(name, (_csv_row(group, entry) for group, entry in entries.items()))
    columns = [
        Column("Group", text=True),
        Column(axis_title("Contribution", spec), 2),
        Column("Molecules"),
        Column("Occurrences"),
        Column("Validity", text=True),
        Column("In plain words", text=True),
        Column("Entry"),
    ]
    rows = [_row(group, entry) for group, entry in entries.items()]
    numbers = {entry.number for entry in entries.values()}
    valid = sum(map(is_valid, entries.values()))
    page.write(
        "published.md.j2",
        spec=spec,
        paper=PAPERS[property_id],
        printed=PRINTED[property_id].statistics,
        has_constant=CONSTANT in entries,
        size=len(entries),
        valid=valid,
        least=VALID_SUPPORT,
        lost=_runs(sorted(set(range(1, max(numbers))) - numbers)),
        fitted=reference_page(property_id, "fitted"),
        table=table("Groups", columns, rows, anchors=list(map(term_anchor, entries)), download=data),
    )
    return listing.Entry(
        spec.name, name, f"{len(entries)} entries, {valid} valid. {PAPERS[property_id].citation}"
    )


def _row(group: str, entry: Entry) -> list[Cell]:
    validity = "valid" if is_valid(entry) else "unknown" if entry.molecules is None else "thin"
    return [
        code(group),
        entry.contribution,
        entry.molecules,
        entry.occurrences,
        badge(validity, is_valid(entry)),
        aside(describe(group), entry.note and f"Note: {entry.note}"),
        entry.number,
    ]


def _csv_row(group: str, entry: Entry) -> dict[str, object]:
    return {
        "entry": entry.number,
        "group": group,
        "description": describe(group),
        "contribution": entry.contribution,
        "molecules": entry.molecules,
        "occurrences": entry.occurrences,
        "valid": "yes" if is_valid(entry) else "no",
        "note": entry.note,
    }


def _runs(numbers: list[int]) -> list[str]:
    """[1, 2, 3, 7] as ["1 to 3", "7"]."""
    firsts = [number for number in numbers if number - 1 not in numbers]
    lasts = [number for number in numbers if number + 1 not in numbers]
    return [f"{a} to {b}" if b > a else str(a) for a, b in zip(firsts, lasts, strict=True)]
