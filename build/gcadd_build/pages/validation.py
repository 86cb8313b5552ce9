"""The validation page of one property."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from markupsafe import Markup

from gcadd.models.derived.enthalpies import EQUATIONS
from gcadd.models.derived.optics import POLARIZABILITY_PER_REFRACTIVITY
from gcadd.models.properties import ROUTES, has_table
from gcadd.models.routes import Formula
from gcadd.web.links import reference_page
from gcadd_build.datasets.measured import Source, load_sources
from gcadd_build.pages.classes import chemical_class
from gcadd_build.pages.comparisons import procedure_section, rivals_table, volume_section
from gcadd_build.pages.coverage import coverage_table, tests_table
from gcadd_build.pages.curves import curve_section
from gcadd_build.pages.formats import number
from gcadd_build.pages.homologues import homologue_plots
from gcadd_build.pages.markup import aside
from gcadd_build.pages.memo import for_each
from gcadd_build.pages.page import DataFile, Page, Row
from gcadd_build.pages.plots import CALCULATOR, histogram, scatter, side_by_side
from gcadd_build.pages.statistics import errors, errors_table
from gcadd_build.pages.study import Study, holds
from gcadd_build.pages.tables import Cell, Column, table
from gcadd_build.pages.wording import axis_title
from gcadd_build.validation.folds import FOLDS

_WORST_SHOWN = 15
_PLOTTED = ("smiles", "name", "class", "measured", "predicted", "inside")
_MARKS = {"yes": "inside its interval", "no": "outside"}


def render_validation(output_dir: Path, study: Study, sibling: Study | None) -> None:
    """`sibling` is the same property for the other kind of compound."""
    page = Page(output_dir, f"validation/{study.table}")
    page.write(
        "validation.md.j2",
        study=study,
        spec=study.spec,
        sibling=sibling,
        folds=FOLDS,
        enthalpies=EQUATIONS,
        factor=POLARIZABILITY_PER_REFRACTIVITY,
        reference=reference_page(study.spec.id, "fitted", study.salts),
        tests=tests_table(study),
        curves=curve_section(study),
        formula=None
        if has_table(study.spec.id)
        else next(r.text for r in ROUTES[study.spec.id] if isinstance(r, Formula)),
        coverage=coverage_table(study),
        rivals=rivals_table(study),
        procedure=procedure_section(study),
        from_paper=sum(row.source == "naef2022" for row in study.rows),
        sources=_sources_table(study),
        **(_from_compounds(page, study) if study.rows else {}),
    )


def _from_compounds(page: Page, study: Study) -> dict[str, Any]:
    rows, spec = _compounds(study), study.spec
    answered = [row for row in rows if row["predicted"] is not None]
    # Of data that is not ours to hand out, the site holds no more than the plot needs.
    own = [row for row in rows if row["smiles"] in study.committed]
    data = download = _data(page, study, study.table, own, list(rows[0])) if own else None
    if data is None or len(own) < len(rows):
        data = _data(page, study, f"{study.table}-plot" if own else study.table, rows, _PLOTTED)
    plots = side_by_side(
        scatter(
            "Predicted against measured",
            DataFile(data.url, answered),
            ("measured", axis_title("Measured", spec)),
            ("predicted", axis_title("Predicted", spec)),
            link=CALCULATOR,
            series="inside",
            legend=_MARKS,
            choose="class",
        ),
        histogram("Deviations", list(map(_deviation, answered)), axis_title("Predicted − measured", spec)),
    )
    return {
        "plots": plots,
        "download": download,
        "classes": _class_table(study, answered),
        "worst": _worst_table(page, study, answered),
        "homologues": homologue_plots(study),
        "volume": download and volume_section(study, download),
    }


def _data(page: Page, study: Study, name: str, rows: list[Row], columns: Sequence[str]) -> DataFile:
    return page.data(name, ({key: _rounded(row, key, study) for key in columns} for row in rows))


def _compounds(study: Study) -> list[Row]:
    classes, others = for_each(chemical_class, [row.smiles for row in study.rows]), study.others
    return [
        {
            "smiles": row.smiles,
            "name": row.name,
            "class": classes[index],
            "source": row.source,
            "measured": row.measured,
            "predicted": row.predicted,
            "low": row.low,
            "high": row.high,
            "predicted_beside_relatives": row.near,
            "inside": "yes" if holds(row.low, row.measured, row.high) else "no",
        }
        | {other.id: other.values[index] for other in others}
        for index, row in enumerate(study.rows)
    ]


def _rounded(row: Row, key: str, study: Study) -> object:
    """Digits far below the error would only make the file larger."""
    return round(row[key], study.decimals) if isinstance(row[key], float) and key != "measured" else row[key]


def _deviation(row: Row) -> float:
    return float(row["predicted"] - row["measured"])


def _class_table(study: Study, rows: list[Row]) -> Markup:
    by_class = defaultdict(list)
    for row in rows:
        by_class[row["class"].capitalize()].append(
            (row["measured"], row["predicted"], row["inside"] == "yes")
        )
    largest_first = sorted(by_class.items(), key=lambda item: -len(item[1]))
    groups = {name: errors(*zip(*members, strict=True)) for name, members in largest_first}
    return errors_table(axis_title("Errors by class", study.spec), "Class", groups, study.decimals)


def _worst_table(page: Page, study: Study, rows: list[Row]) -> Markup:
    decimals = study.spec.decimals
    columns = [
        Column("Compound", text=True),
        Column("Measured", decimals),
        Column("Predicted", decimals),
        Column("Deviation", decimals, signed=True),
        Column("95% interval"),
        Column("Source", text=True),
    ]
    lines: list[list[Cell]] = [
        [
            page.compound(row["name"], row["smiles"]),
            row["measured"],
            row["predicted"],
            _deviation(row),
            f"{number(row['low'], decimals)} to {number(row['high'], decimals)}",
            _source(row["source"]).short,
        ]
        for row in sorted(rows, key=lambda row: -abs(_deviation(row)))[:_WORST_SHOWN]
    ]
    return table(axis_title("The largest deviations", study.spec), columns, lines, sortable=False)


def _source(key: str) -> Source:
    """A source that build/data/sources.csv does not list is shown as the data names it."""
    return load_sources().get(key) or Source(key, key, "", "")


def _sources_table(study: Study) -> Markup:
    counts = Counter(study.statistics["sources"])
    sources = {_source(key): count for key, count in counts.most_common()}
    columns = [Column("Source", text=True), Column("Our copy is from", text=True), Column("Compounds")]
    lines: list[list[Cell]] = [
        [aside(source.short, source.citation), source.via, count] for source, count in sources.items()
    ]
    return table("Who measured or compiled the values", columns, lines, sortable=False)
