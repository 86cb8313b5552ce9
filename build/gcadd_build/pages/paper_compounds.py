"""The published refractivity of the compounds that Naef and Acree list, against their figures."""

from pathlib import Path

import gcadd
from gcadd.models.properties import PROPERTIES
from gcadd.models.published.tables import PAPERS
from gcadd_build.datasets.measured import read_table
from gcadd_build.pages.formats import percent
from gcadd_build.pages.listing import Entry
from gcadd_build.pages.markup import aside
from gcadd_build.pages.page import Page, Row
from gcadd_build.pages.plots import CALCULATOR, histogram, scatter, side_by_side
from gcadd_build.pages.statistics import errors
from gcadd_build.pages.tables import Cell, Column, table
from gcadd_build.pages.wording import axis_title

NAME = "paper-compounds"
TOLERANCE = 0.011  # one unit of the last printed digit

_SPEC = PROPERTIES["refractivity"]
_MODEL_LABELLED = "model-labelled"
# Compounds, σ and mean absolute percentage deviation, from sections 4.1.1 to 4.1.3 of the paper.
_PRINTED = {"ionic liquid": (228, 0.38, 0.44), "silicon": (351, 0.31, 0.39), "boron": (137, 0.37, 0.46)}


def render_paper_compounds(output_dir: Path) -> Entry:
    page = Page(output_dir, f"validation/{NAME}")
    data = page.data(NAME, map(_compound, read_table("papers/refractivity_compounds")))
    rows = data.rows
    labelled = [row for row in rows if row["structure_from"] == _MODEL_LABELLED]
    independent = [row for row in rows if row["structure_from"] != _MODEL_LABELLED]
    plots = side_by_side(
        scatter(
            "Calculated against measured",
            data,
            ("measured", axis_title("Measured", _SPEC)),
            ("calculated", axis_title("Calculated", _SPEC)),
            link=f"{CALCULATOR}&model=published",
            series="class",
            choose="class",
        ),
        histogram(
            "Deviations",
            [row["calculated"] - row["measured"] for row in rows],
            axis_title("Calculated − measured", _SPEC),
        ),
    )
    groups = {name: [row for row in rows if row["class"] == name] for name in _PRINTED}
    groups |= {"all": rows, "all but the model-labelled": independent}
    page.write(
        "paper_compounds.md.j2",
        citation=PAPERS[_SPEC.id].citation,
        size=len(rows),
        agreeing=_agreeing(rows),
        tolerance=TOLERANCE,
        labelled=len(labelled),
        independent=len(independent),
        independent_agreeing=_agreeing(independent),
        plots=plots,
        statistics=table("Deviations from the measurements", _STATISTICS, map(_statistics, groups.items())),
        compounds=table("Refractivity in cm³/mol", _COMPOUNDS, (_row(page, r) for r in rows), download=data),
    )
    summary = (
        f"gcadd gives the paper's refractivity for {_agreeing(rows)} of its {len(rows)} listed compounds."
    )
    return Entry("The paper's compounds", NAME, summary)


def _compound(row: dict[str, str]) -> Row:
    estimate = gcadd.predict(row["smiles"], _SPEC.id, "published")[_SPEC.id]
    if estimate.value is None:
        raise ValueError(f"{row['name']} has lost its published refractivity: {estimate.reason}")
    return {
        "smiles": row["smiles"],
        "name": row["name"],
        "class": row["class"],
        "measured": float(row["experimental"]),
        "printed": float(row["printed_calculated"]),
        "calculated": estimate.value,
        "structure_from": row["structure_from"],
        "note": row["note"],
    }


def _agreeing(rows: list[Row]) -> int:
    return sum(abs(row["calculated"] - row["printed"]) <= TOLERANCE for row in rows)


_STATISTICS = [
    Column("Class", text=True),
    Column("Compounds"),
    Column("Paper's compounds"),
    Column("σ (cm³/mol)", 2),
    Column("Paper's σ", 2),
    Column("MAPD"),
    Column("Paper's MAPD"),
    Column("R²", 4),
]


def _statistics(group: tuple[str, list[Row]]) -> list[Cell]:
    name, rows = group
    ours = errors([row["measured"] for row in rows], [row["calculated"] for row in rows])
    size, deviation, mapd = _PRINTED.get(name, (None, None, None))
    return [
        name.capitalize(),
        ours.size,
        size,
        ours.standard,
        deviation,
        percent(ours.relative, 2),
        percent(mapd and mapd / 100, 2),
        ours.r2,
    ]


_COMPOUNDS = [
    Column("Compound", text=True),
    Column("Class", text=True),
    Column("Measured", 2),
    Column("Paper", 2),
    Column("gcadd", 2),
    Column("gcadd − measured", 2, signed=True),
]


def _row(page: Page, row: Row) -> list[Cell]:
    remarks = [_MODEL_LABELLED * (row["structure_from"] == _MODEL_LABELLED), row["note"]]
    return [
        aside(page.compound(row["name"], row["smiles"], "published"), "; ".join(filter(None, remarks))),
        row["class"],
        row["measured"],
        row["printed"],
        row["calculated"],
        row["calculated"] - row["measured"],
    ]
