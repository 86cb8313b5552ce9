"""The validation pages of the two models of solutes in ionic liquids."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from markupsafe import Markup

from gcadd.models.abraham.store import document
from gcadd.models.solvation import mutelet
from gcadd.models.solvation.calculation import estimates
from gcadd_build.datasets import external
from gcadd_build.datasets.measured import load_sources
from gcadd_build.fit.activity import Regression
from gcadd_build.fit.points import Point, PrintedRow, Reader, table_5, training_points
from gcadd_build.pages.listing import Score
from gcadd_build.pages.markup import link
from gcadd_build.pages.page import Page
from gcadd_build.pages.plots import Series, histogram, line_plot, scatter, side_by_side
from gcadd_build.pages.statistics import summary_table
from gcadd_build.pages.tables import Column, table
from gcadd_build.validation import screening
from gcadd_build.validation.activity import cross_validate
from gcadd_build.validation.mutelet import TOLERANCE, published_outcome
from gcadd_build.validation.outcomes import Outcome, summarize

_QUANTITY = "log γ∞ in ionic liquids"
_TEST_LIQUIDS = "The first four together"
_TESTS = {
    "liquid": "A whole liquid",
    "anion": "Every liquid with an anion",
    "cation": "Every liquid with a family of cations",
    "solute": "A tenth of the solutes",
}


def render_partition(output_dir: Path) -> list[Score]:
    reader = Reader()
    printed = table_5(reader)
    points = training_points(reader) if external.available() else []
    return [
        *_fitted(Page(output_dir, "validation/partition-fitted"), points, printed),
        *_published(Page(output_dir, "validation/partition-published"), points, printed),
    ]


def _fitted(page: Page, points: list[Point], printed: list[PrintedRow]) -> list[Score]:
    stored = document("statistics")
    outcomes = cross_validate(points, Regression(points))[0]["liquid"] if points else []
    on_table_5, shown = _on_table_5(page, "fitted", printed)
    left_out, ranking = stored["fitted"]["liquid"], stored["screening"]
    tests = {title: stored["fitted"][test] for test, title in _TESTS.items()}
    page.write(
        "partition_fitted_validation.md.j2",
        **_shared(page, "fitted", points, outcomes),
        **shown,
        left_out=left_out,
        tests=summary_table("log γ∞ of what the fit had not seen", "Left out", tests, "Points", 3),
        screening=screening,
        ranking=ranking,
        ranking_table=summary_table(
            "Hexane and benzene",
            "Logarithm of",
            {name.title(): ranking[name] for name in ranking},
            "Liquids",
            3,
        ),
        ranking_plots=points and _ranking_plots(screening.separations(points, outcomes)),
    )
    return [
        _score("fitted", "", "whole liquids left out", left_out),
        _score("fitted", "#table-5", "four liquids of Mutelet's Table 5, never fitted to", on_table_5),
    ]


def _published(page: Page, points: list[Point], printed: list[PrintedRow]) -> list[Score]:
    stored = document("statistics")["published"]
    on_table_5, shown = _on_table_5(page, "published", printed)
    routes = {
        "With gcadd's descriptors": stored["own_descriptors"],
        "With measured descriptors": stored["solute_volume"],
        "… and the solvent's volume, as equation 6 is printed": stored["solvent_volume"],
        "The fitted model on the same points, each liquid left out": stored["fitted_on_the_same"],
    }
    paper = [
        abs(row.printed_log_gamma - row.measured_log_gamma)
        for row in printed
        if row.is_test and row.printed_log_gamma is not None and row.measured_log_gamma is not None
    ]
    page.write(
        "partition_published_validation.md.j2",
        **_shared(page, "published", points, list(map(published_outcome, points))),
        **shown,
        stored=stored,
        tolerance=TOLERANCE,
        paper_error=sum(paper) / len(paper),
        routes=summary_table("log γ∞ of ILThermo's points", "Route", routes, "Points", 3),
        rows=_printed_table(page, printed),
    )
    covered = stored["own_descriptors"]["size"] / document("statistics")["data"]["points"]
    paper_figure = f"SD {mutelet.STANDARD_DEVIATION}"
    return [
        _score("published", "", "gcadd's descriptors; not held out", stored["own_descriptors"])._replace(
            covered=covered, paper=paper_figure
        ),
        _score("published", "#table-5", "four liquids of its Table 5", on_table_5),
    ]


def _score(model: str, anchor: str, test: str, errors: dict[str, Any]) -> Score:
    page = f"partition-{model}/{anchor}"
    return Score(_QUANTITY, model, page, test, errors["size"], errors["mae"], held=errors["held"])


def _shared(
    page: Page, model: str, points: Sequence[Point], outcomes: Sequence[Outcome | None]
) -> dict[str, Any]:
    by_liquid = sorted(
        document("statistics")["liquids"].items(), key=lambda item: -(item[1][model]["mae"] or 0)
    )
    liquids: dict[str, dict[str, Any]] = {
        _liquid_link(page, one["name"], smiles, model): one[model]
        for smiles, one in by_liquid
        if one[model]["size"]
    }
    return {
        "data": document("statistics")["data"],
        "source": load_sources()["ilthermo_activity"],
        "plots": points and _plots(page, f"partition-{model}", model, points, outcomes),
        "liquids": summary_table("log γ∞ by liquid, the worst first", "Liquid", liquids, "Points", 3),
    }


def _plots(
    page: Page, name: str, model: str, points: Sequence[Point], outcomes: Sequence[Outcome | None]
) -> Markup:
    rows = [
        {
            "solute": point.solute_name,
            "liquid": point.liquid_name,
            "solute_smiles": point.solute.compound.key,
            "liquid_smiles": point.liquid.compound.key,
            "temperature": point.temperature,
            "measured": round(outcome.measured, 3),
            "predicted": round(outcome.predicted, 3),
        }
        for point, outcome in zip(points, outcomes, strict=True)
        if outcome
    ]
    return side_by_side(
        scatter(
            "Predicted against measured",
            page.data(name, rows),
            ("measured", "Measured log γ∞"),
            ("predicted", "Predicted log γ∞"),
            label="{solute} in {liquid}, {temperature} K",
            link="partition/#solute={solute_smiles}&solvent={liquid_smiles}&temperature={temperature}&model="
            + model,
            choose="liquid",
        ),
        histogram(
            "Deviations", [o.predicted - o.measured for o in outcomes if o], "Predicted − measured", "Points"
        ),
    )


def _on_table_5(page: Page, model: str, printed: list[PrintedRow]) -> tuple[dict[str, Any], dict[str, Any]]:
    """With gcadd's own descriptors, vapour pressures and volumes."""
    rows = [(row, row.measured_log_gamma) for row in printed if row.measured_log_gamma is not None]
    points = [
        Point(r.solute, r.liquid, r.temperature, measured, r.solute_name, r.liquid_name)
        for r, measured in rows
    ]
    outcomes = [
        Outcome.of(p.log_gamma, estimates(p.solute, p.liquid, p.temperature, model)["log_gamma"])
        for p in points
    ]
    groups: dict[str, list[Outcome | None]] = {_TEST_LIQUIDS: []}
    for (row, _), outcome in zip(rows, outcomes, strict=True):
        for name in [row.liquid_name] + [_TEST_LIQUIDS] * row.is_test:
            groups.setdefault(name, []).append(outcome)
    errors = {name: summarize(members) for name, members in groups.items()}
    return errors[_TEST_LIQUIDS], {
        "on_table_5": errors[_TEST_LIQUIDS],
        "table_5": summary_table("log γ∞ in the liquids of Table 5", "Liquid", errors, "Points", 3),
        "table_5_plots": _plots(page, f"table-5-{model}", model, points, outcomes),
    }


def _printed_table(page: Page, printed: list[PrintedRow]) -> Markup:
    rows = [
        {
            "Solute": row.solute_name,
            "Liquid": row.liquid_name,
            "K": row.temperature,
            "Measured": row.measured_log_k,
            "Printed": row.printed_log_k,
            "gcadd": mutelet.log_k(row.solute, row.liquid, row.temperature).value,
            "Slip in the paper": row.note,
        }
        for row in printed
    ]
    columns = [
        Column(title, 2 if title == "K" else 3, isinstance(cell, str)) for title, cell in rows[0].items()
    ]
    cells: list[list[Any]] = [list(row.values()) for row in rows]
    caption = "log K with the solute's volume: Table 5, and gcadd with its own descriptors"
    return table(caption, columns, cells, download=page.data("table-5", rows))


def _ranking_plots(found: list[screening.Separation]) -> Markup:
    def plot(name: str) -> Markup:
        points = [(getattr(one, name).measured, getattr(one, name).predicted, one.name) for one in found]
        ends = [(value, value) for value in (min(points)[0], max(points)[0])]
        series = [Series("Liquids", points, line=False), Series("Equal", ends)]
        summary = f"{len(points)} liquids, each left out of the fit. The table above has the errors."
        return line_plot(name.title(), summary, series, f"Measured log {name}", f"Predicted log {name}")

    return side_by_side(plot("selectivity"), plot("capacity"))


def _liquid_link(page: Page, name: str, smiles: str, model: str) -> Markup:
    return link(name, page.url(f"partition/#solvent={quote(smiles, safe='')}&model={model}"))
