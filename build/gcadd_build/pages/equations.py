"""The parameter pages of the models built on the descriptors, from what the library reads."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from markupsafe import Markup

from gcadd.models.abraham import alkanes
from gcadd.models.abraham.store import by_key, document
from gcadd.models.derived import enthalpies
from gcadd.models.solvation import features, fitted, mutelet, mutelet_groups
from gcadd.models.solvation.mutelet_groups import COEFFICIENTS
from gcadd.models.subject import read_subject
from gcadd.web.links import term_anchor
from gcadd_build.pages.formats import number
from gcadd_build.pages.listing import Entry
from gcadd_build.pages.markup import aside, code
from gcadd_build.pages.page import Page
from gcadd_build.pages.tables import Cell, Column, table

_TERM = [Column("Term", text=True), Column("Meaning", text=True)]


def render_equations(output_dir: Path) -> list[Entry]:
    _liu(Page(output_dir, "reference/enthalpies-published"))
    _mutelet(Page(output_dir, "reference/partition-published"))
    _fitted(Page(output_dir, "reference/partition-fitted"))
    return [
        Entry(
            "Enthalpies from descriptors", "enthalpies-published", "Liu's two equations, and L of the alkanes"
        ),
        Entry("Solutes in ionic liquids, published", "partition-published", "Mutelet's groups for log K"),
        Entry("Solutes in ionic liquids, fitted", "partition-fitted", "gcadd's groups for log γ∞"),
    ]


def _term_table(
    page: Page, name: str, caption: str, columns: list[Column], rows: Sequence[Sequence[Cell]]
) -> Markup:
    """Rows start with a term's name and its meaning. The download has the same cells."""
    columns = [*_TERM, *columns]
    data = page.data(
        name, (dict(zip((column.title for column in columns), row, strict=True)) for row in rows)
    )
    shown = [[code(str(term)), *rest] for term, *rest in rows]
    return table(caption, columns, shown, anchors=[term_anchor(str(row[0])) for row in rows], download=data)


def _liu(page: Page) -> None:
    equations = list(enthalpies.EQUATIONS.values())
    undefined = "Not defined in the paper, and left at zero"
    terms = [
        [name, enthalpies.MEANINGS.get(name, undefined), *(one.coefficients.get(name) for one in equations)]
        for name in dict.fromkeys(name for one in equations for name in one.coefficients)
    ]
    listed = sorted(by_key("alkanes").values(), key=lambda row: float(row["L"]))
    columns = [Column(f"{one.symbol}, kJ/mol", 3) for one in equations]
    page.write(
        "enthalpies_reference.md.j2",
        equations=equations,
        alkanes=alkanes,
        terms=_term_table(page, "enthalpies-published", "Coefficients of equations 2 and 3", columns, terms),
        listed=table(
            "L of the alkanes that the paper lists",
            [Column("Alkane", text=True), Column("L", 3), Column("Origin", text=True)],
            [
                [page.compound(row["name"], row["key"], "published"), float(row["L"]), row["origin"]]
                for row in listed
            ],
            download=page.data("alkanes", listed),
        ),
    )


def _mutelet(page: Page) -> None:
    entries = mutelet_groups.table()
    data = page.data(
        "partition-published",
        (
            {"group": name, "part": entry.part, "occurrences": entry.occurrences}
            | dict(zip(COEFFICIENTS, entry.coefficients, strict=True))
            | {f"{x}_se": error for x, error in zip(COEFFICIENTS, entry.standard_errors, strict=True)}
            for name, entry in entries.items()
        ),
    )
    rows: list[list[Any]] = [
        [code(name), mutelet_groups.MEANINGS[name], entry.part, entry.occurrences]
        + [
            aside(number(x, 2), f"±{error:g}")
            for x, error in zip(entry.coefficients, entry.standard_errors, strict=True)
        ]
        for name, entry in entries.items()
    ]
    columns = [*_TERM, Column("Ion", text=True), Column("Occurrences"), *map(Column, COEFFICIENTS)]
    caption = "The paper's Table 3: coefficients in kelvin, with standard errors"
    groups = table(caption, columns, rows, anchors=list(map(term_anchor, entries)), download=data)
    page.write("partition_published_reference.md.j2", model=mutelet, groups=groups, size=len(entries))


def _fitted(page: Page) -> None:
    model = fitted.parameters()
    support = model["support"]
    lines = {}
    for liquid in map(read_subject, document("statistics")["liquids"]):
        for line in features.liquid_lines(liquid):
            # The table is for one occurrence in a liquid of V = 1.
            scale = 1.0 if line.name in features.SIZE_TERMS else liquid.compound.mcgowan_volume
            row = fitted.row_of({part: amount * scale for part, amount in line.parts.items()})
            lines[line.name] = [line.name, line.description, support[line.group or line.name], *row]
    solute = [[name, fitted.meaning(name), support.get(name), *row] for name, row in model["solute"].items()]
    titles = [*COEFFICIENTS, *(f"{letter}′" for letter in COEFFICIENTS)]
    page.write(
        "partition_fitted_reference.md.j2",
        data=document("statistics")["data"],
        spans=model["spans"],
        liquid=_term_table(
            page,
            "partition-fitted-liquid",
            "The liquid's terms: coefficients at 298.15 K, then their slopes with τ",
            [Column("Liquids"), *(Column(title, 2) for title in titles)],
            [
                lines[name]
                for name in sorted(lines, key=lambda name: (":" in name, name.startswith("anion"), name))
            ],
        ),
        solute=_term_table(
            page,
            "partition-fitted-solute",
            "The solute's terms",
            [Column("Solutes"), Column("At 298.15 K", 3), Column("Slope with τ", 3)],
            solute,
        ),
    )
