"""Liu's equations beside the fitted model on measured enthalpies, and beside atom groups on methylalkanes."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from markupsafe import Markup

import gcadd
from gcadd.models.abraham.store import document
from gcadd.models.derived.enthalpies import EQUATIONS, STRONG_ASSOCIATION
from gcadd.models.properties import PROPERTIES
from gcadd.models.resolver import estimate
from gcadd.models.subject import read_subject
from gcadd_build.datasets.measured import read_table
from gcadd_build.pages.listing import Score
from gcadd_build.pages.page import Page
from gcadd_build.pages.plots import CALCULATOR, Series, histogram, line_plot, scatter, side_by_side
from gcadd_build.pages.statistics import summary_table
from gcadd_build.pages.tables import Column, table
from gcadd_build.validation.held_out import HeldOut
from gcadd_build.validation.mutelet import TOLERANCE
from gcadd_build.validation.outcomes import Outcome, summarize
from gcadd_build.validation.results import Result

_STEM = "enthalpies-published"
_PRINTED = {"enthalpy_vaporization": "dHvap_printed_eq7", "enthalpy_sublimation": "dHsub_printed_eq8"}
_ISOMER_SERIES = (20, 25, 30)  # carbons


def by_atom_groups(property_id: str, carbons: int) -> float:
    """The paper's equations 10 and 11: Naef and Acree's sums for a monomethyl alkane, in kJ/mol."""
    if property_id == "enthalpy_vaporization":
        return 3 * 3.07 + (carbons - 4) * 4.67 + 3.57 + carbons * 0.09 + 8.61
    return 3 * 5.99 + (carbons - 4) * 6.88 + 2.28 - carbons * 0.53 + 21.03


def render_enthalpies(output_dir: Path, results: Mapping[str, Result]) -> list[Score]:
    page = Page(output_dir, f"validation/{_STEM}")
    sections = [_measured(page, property_id, results[property_id].rows) for property_id in EQUATIONS]
    rows = _methylalkanes()
    page.write(
        "enthalpies_validation.md.j2",
        sections=sections,
        printed=len(rows),
        reproduced=sum(abs(row["abraham"] - row["printed"]) <= TOLERANCE for row in rows),
        tolerance=TOLERANCE,
        isomers=side_by_side(*(_isomer_plot(property_id, rows) for property_id in EQUATIONS)),
        methylalkanes=table(
            "The methylalkanes, in kJ/mol",
            [
                *(Column(title, text=True) for title in ("Alkane", "Enthalpy")),
                *(
                    Column(title, 2)
                    for title in ("Printed", "gcadd, published", "Equation 10 or 11", "gcadd, fitted")
                ),
            ],
            [
                [page.compound(row["name"], row["smiles"], "published")]
                + [row[column] for column in ("enthalpy", "printed", "abraham", "atom_groups", "fitted")]
                for row in rows
            ],
            download=page.data("methylalkanes", rows),
        ),
    )
    return [section["score"] for section in sections]


def _measured(page: Page, property_id: str, compounds: list[HeldOut]) -> dict[str, Any]:
    spec, equation = PROPERTIES[property_id], EQUATIONS[property_id]
    stored = document("statistics")["enthalpies"][property_id]
    pairs = [
        (row, abraham, Outcome(row.measured, row.predicted, row.high - row.predicted))
        for row in compounds
        if row.predicted is not None
        and row.high is not None
        and (
            abraham := Outcome.of(row.measured, estimate(read_subject(row.smiles), property_id, "published"))
        )
    ]
    own = summarize(abraham for _, abraham, _ in pairs)
    data = page.data(
        f"{property_id}-abraham",
        (
            {"name": row.name or row.smiles, "smiles": row.smiles, "measured": row.measured}
            | {"abraham": abraham.predicted, "fitted": fitted.predicted}
            for row, abraham, fitted in pairs
        ),
    )
    routes = {
        "Fitted model, cross-validated": summarize(fitted for *_, fitted in pairs),
        "Liu's equation with gcadd's descriptors, the same compounds": own,
        "… only those that the descriptors were not fitted to": stored["new"],
        "Liu's equation with measured descriptors": stored["measured"],
        f"… only those with A·B over {STRONG_ASSOCIATION}": stored["associated"],
    }
    axes = ("measured", "Measured (kJ/mol)"), ("abraham", "Liu's equation (kJ/mol)")
    deviations = [abraham.predicted - abraham.measured for _, abraham, _ in pairs]
    return {
        "spec": spec,
        "equation": equation,
        "table": summary_table(f"{spec.name}, in kJ/mol", "Route", routes, "Compounds", 2),
        "plots": side_by_side(
            scatter("With gcadd's descriptors", data, *axes, link=f"{CALCULATOR}&model=published"),
            histogram("Deviations", deviations, "Calculated − measured (kJ/mol)"),
        ),
        "download": data.download("Download these compounds"),
        "score": Score(
            spec.name, "published", f"{_STEM}/", "gcadd's descriptors; not held out", own["size"], own["mae"],
            spec.unit, covered=len(pairs) / len(compounds), held=own["held"],
            paper=f"SD {equation.standard_deviation}",
        ),
    }  # fmt: skip


def _methylalkanes() -> list[dict[str, Any]]:
    """A row for each printed enthalpy that has a legible retention index."""
    rows = []
    for row in read_table("papers/alkane_retention"):
        for property_id, column in _PRINTED.items():
            if row[column] and row["retention_index"]:
                smiles, index = row["smiles"], float(row["retention_index"])
                abraham = gcadd.predict(smiles, property_id, "published", retention_index=index)
                rows.append(
                    {
                        "name": row["name"],
                        "smiles": smiles,
                        "enthalpy": EQUATIONS[property_id].symbol,
                        "printed": float(row[column]),
                        "abraham": abraham[property_id].value,
                        "atom_groups": by_atom_groups(property_id, smiles.count("C")),
                        "fitted": gcadd.predict(smiles, property_id, "fitted")[property_id].value,
                    }
                )
    return rows


def _isomer_plot(property_id: str, rows: list[dict[str, Any]]) -> Markup:
    symbol = EQUATIONS[property_id].symbol
    series = [
        Series(
            f"C{carbons}",
            sorted(
                (int(row["name"].split("-")[0]), row["abraham"] - row["atom_groups"], row["name"])
                for row in rows
                if row["enthalpy"] == symbol and row["smiles"].count("C") == carbons
            ),
        )
        for carbons in _ISOMER_SERIES
    ]
    spread = max(max(p[1] for p in one.points) - min(p[1] for p in one.points) for one in series)
    summary = f"Isomers differ by up to {spread:.1f} kJ/mol, where atom groups give them one value."
    return line_plot(
        f"{symbol} of isomers", summary, series, "Position of the methyl", "Abraham − atom groups (kJ/mol)"
    )
