"""The page that lists every formula, curve and limit, from the table of routes."""

from collections.abc import Iterable
from pathlib import Path

from markupsafe import Markup

from gcadd.models.fitted.shipped import comparison, table_name
from gcadd.models.properties import CURVES, IN_THEMES, PROPERTIES, ROUTES, SPECS
from gcadd.models.routes import Formula
from gcadd.web.links import reference_page
from gcadd_build.pages.listing import Entry
from gcadd_build.pages.markup import aside, code, link
from gcadd_build.pages.page import Page
from gcadd_build.pages.tables import Cell, Column, table


def render_formulas(output_dir: Path) -> Entry:
    page = Page(output_dir, "reference/formulas")

    def inputs(ids: Iterable[tuple[str, str]], salts: bool) -> Markup:
        names = []
        for symbol, name in ids:
            title = SPECS[name].name if name in SPECS else "Molar mass"
            target = reference_page(name, "fitted", salts)
            words = link(title, page.url(f"generated/reference/{target}/")) if target else title
            names.append(Markup("{}: {}").format(symbol, words))
        return Markup("; ").join(names)

    formulas: list[list[Cell]] = [
        [
            PROPERTIES[i].name,
            text,
            inputs(route.inputs.items(), salts),
            comparison()["formulas"].get(table_name(i, salts)),
        ]
        for i in IN_THEMES
        for salts in [not PROPERTIES[i].for_neutral]
        for text, route in {
            r.text: r for r in ROUTES[i] if isinstance(r, Formula) and not r.for_given
        }.items()
    ]
    curves: list[list[Cell]] = [
        [
            aside(PROPERTIES[i].name, "salts" * salts),
            curve.text,
            inputs(curve.inputs.items(), salts),
            curve.for_gas.text if curve.for_gas else "",
        ]
        for (i, salts), curve in CURVES.items()
    ]
    listed: list[list[Cell]] = [
        [spec.name, code(i), spec.theme, "log10 of " * (spec.logarithm and bool(spec.unit)) + spec.unit,
         spec.conditions, " and ".join(["neutral"] * spec.for_neutral + ["salts"] * spec.for_salts)]
        for i in IN_THEMES
        for spec in [PROPERTIES[i]]
    ]  # fmt: skip
    texts = [Column(title, text=True) for title in ("Property", "Formula", "Inputs")]
    page.write(
        "formulas.md.j2",
        properties=table(
            "Properties",
            [Column(t, text=True) for t in ("Property", "Id", "Theme", "Unit", "Conditions", "For")],
            listed,
        ),
        formulas=table("Formulas", [*texts, Column("Factor on the interval", 2)], formulas, sortable=False),
        curves=table("Curves", [*texts, Column("For a gas", text=True)], curves, sortable=False),
    )
    return Entry(
        "Properties, formulas and curves",
        "formulas",
        "Every id with its unit, and how one value gives another",
    )
