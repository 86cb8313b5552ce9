"""The parameter and validation pages of the model of ordinary solvents."""

from pathlib import Path

from gcadd.evidence import store
from gcadd.groups.describe import CONSTANT
from gcadd.models.abraham import solvents
from gcadd.models.abraham.store import document
from gcadd_build.datasets.measured import load_sources
from gcadd_build.pages.listing import Entry, Score
from gcadd_build.pages.page import Page
from gcadd_build.pages.statistics import summary_table
from gcadd_build.pages.tables import Cell, Column, table

_COEFFICIENTS = "cesabvl"
_TESTS = {"solute": "The solute's whole family", "solvent": "The solvent", "pair": "The pair alone"}


def _name(key: str) -> str:
    number = store.compound_number(key)
    return key if number is None else store.compound_at(number).name or key


def render_solvent_parameters(output_dir: Path) -> Entry:
    page, model = Page(output_dir, "reference/solvents"), solvents.parameters()
    numbers = [Column(letter, 3) for letter in _COEFFICIENTS]
    measured = sorted(model["solvents"].items(), key=lambda item: -item[1][0])
    rows: list[list[Cell]] = [[page.compound(_name(key), key), *row] for key, row in measured]
    data = page.data(
        "solvents",
        (
            {"solvent": _name(key), "smiles": key} | dict(zip(["solutes", *_COEFFICIENTS], row, strict=True))
            for key, row in measured
        ),
    )
    shifts = [
        {"smiles": key} | dict(zip(["solvents", *solvents.LETTERS], row, strict=True))
        for by_key in model["solutes"].values()
        for key, row in by_key.items()
    ]
    page.write(
        "solvents_reference.md.j2",
        formula=solvents.FORMULA,
        own_term=solvents.OWN_TERM,
        measured=table(
            "Measured solvents",
            [Column("Solvent", text=True), Column("Solutes"), *numbers],
            rows,
            download=data,
        ),
        shared=table(
            "Any other solvent",
            [Column("The solvent's term", text=True), *numbers],
            [["1" if term == CONSTANT else term, *row] for term, row in model["shared"].items()],
            sortable=False,
        ),
        shifts=page.data("solute-shifts", shifts),
    )
    return Entry(
        "Solutes in ordinary solvents",
        "solvents",
        f"Abraham's coefficients of {len(rows)} solvents, and of any other",
    )


def render_solvent_validation(output_dir: Path) -> list[Score]:
    stored = document("statistics")["solvents"]

    def by_test(part: str, caption: str) -> str:
        rows = {label: stored[test][part] for test, label in _TESTS.items() if stored[test][part]["size"]}
        return summary_table(caption, "Left out", rows, "Pairs", 3)

    peers = {
        f"gcadd, without {label[0].lower()}{label[1:]}": stored[test]["beside_unifac"]
        for test, label in _TESTS.items()
    }
    Page(output_dir, "validation/solvents").write(
        "solvents_validation.md.j2",
        stored=stored,
        organic=by_test("organic", "log K in organic solvents"),
        water=by_test("water", "log K in water"),
        octanol=by_test("octanol", "log K octanol-air"),
        difference=by_test("difference", "log of the partition between two solvents"),
        peers=summary_table(
            "log γ∞ of the same pairs",
            "Model",
            peers | {"UNIFAC": stored["pair"]["unifac"] | {"held": None}},
            "Pairs",
            3,
        ),
        sources=[load_sources()[name] for name in ("brown", "combisolv")],
    )
    return [
        Score(
            "log K in organic solvents",
            "fitted",
            "solvents/",
            f"{label.lower()} left out",
            own["size"],
            own["mae"],
            held=own["held"],
        )
        for test, label in _TESTS.items()
        for own in [stored[test]["organic"]]
    ]
