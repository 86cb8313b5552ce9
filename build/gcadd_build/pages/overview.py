"""The overview of all models, and the page that gathers the five descriptors."""

from collections.abc import Sequence
from pathlib import Path

from markupsafe import Markup

from gcadd.models.fitted.shipped import comparison
from gcadd.models.published.tables import PAPERS
from gcadd_build.pages.formats import MISSING, count, number, percent, significant
from gcadd_build.pages.listing import Entry, Score
from gcadd_build.pages.markup import aside, code, link
from gcadd_build.pages.page import Page
from gcadd_build.pages.study import Study
from gcadd_build.pages.tables import Cell, Column, table
from gcadd_build.pages.wording import unit_of
from gcadd_build.validation.printed import PRINTED

DESCRIPTORS_PAGE = "descriptors"

_PROPERTY = Column("Property", text=True)
_PUBLISHED = [
    _PROPERTY,
    Column("Share of our compounds covered"),
    Column("Mean error on those, not held out"),
    Column("Paper's mean error, outliers removed"),
    Column("Paper's S, outliers removed"),
    Column("Paper's compounds"),
]
_AUTO = [
    _PROPERTY,
    *map(Column, ("Compounds without a warning", "Published, not held out", "Fitted, held out")),
    Column("Picked", text=True),
    Column("Why", text=True),
]


def render_overview(
    output_dir: Path, studies: Sequence[Study], paper: Entry, scores: Sequence[Score]
) -> None:
    page = Page(output_dir, "validation/index")
    properties = [study for study in studies if not study.is_descriptor]
    descriptors = [study for study in studies if study.is_descriptor]
    in_papers = [study for study in studies if study.spec.id in PAPERS]
    page.write(
        "overview.md.j2",
        curves=_curves_table(page, properties),
        neutral=_fitted_table(page, "Neutral compounds", [s for s in properties if not s.salts]),
        salts=_fitted_table(page, "Ionic liquids", [s for s in properties if s.salts]),
        descriptors=_fitted_table(page, "Abraham descriptors", descriptors),
        peers=_peers_table(page, studies),
        published=table("Naef and Acree's tables", _PUBLISHED, (_published_row(page, s) for s in in_papers)),
        auto=table("Mean absolute errors where both answer", _AUTO, (_auto_row(page, s) for s in in_papers)),
        scores=_scores_table(page, scores),
        paper=paper,
        properties=properties,
        descriptor_studies=descriptors,
    )
    page = Page(output_dir, f"validation/{DESCRIPTORS_PAGE}")
    page.write("descriptors.md.j2", table=_fitted_table(page, "Mean absolute errors", descriptors))


def _name(page: Page, study: Study, title: str = "") -> Markup:
    name = link(title or study.title, page.url(f"generated/validation/{study.table}/"))
    return Markup('{} <span class="unit">{}</span>').format(name, unit_of(study.spec))


def _fitted_table(page: Page, caption: str, studies: Sequence[Study]) -> Markup:
    salts = studies[0].salts
    tests = {"all": "New anion", "cation": "New cation"} if salts else {"all": "New family"}
    tests["compound"] = "Beside a relative"
    if not salts:  # a new anion always has a warning
        tests |= {"unwarned": "New, no warning", "warned": "New, with a warning"}
    columns = [
        _PROPERTY,
        Column("Compounds"),
        *map(Column, tests.values()),
        Column("Inside the 95% interval"),
    ]
    rows: list[list[Cell]] = [
        [
            _name(page, study, study.spec.name),
            study.overall["compounds"],
            *(significant(study.statistics.get(test, {}).get("mae")) for test in tests),
            percent(study.overall["coverage"]),
        ]
        for study in studies
    ]
    return table(caption, columns, rows, sortable=False)


def _curves_table(page: Page, studies: Sequence[Study]) -> Markup:
    tests = {
        "family": "New family or anion",
        "compound": "Beside a relative",
        "anchored": "New, one point known",
    }
    columns = [
        _PROPERTY,
        Column("Compounds"),
        *map(Column, tests.values()),
        Column("Inside the 95% interval"),
    ]
    rows: list[list[Cell]] = [
        [
            _name(page, study),
            stored["family"]["compounds"],
            *(significant(stored[test]["mae"]) for test in tests),
            percent(stored["family"]["coverage"]),
        ]
        for study in studies
        if (stored := study.statistics.get("curves"))
    ]
    return table("Mean absolute errors over the measured range", columns, rows, sortable=False)


def _peers_table(page: Page, studies: Sequence[Study]) -> Markup:
    columns = [
        _PROPERTY,
        Column("Peer", text=True),
        Column("Compounds"),
        Column("Share the peer covers"),
        Column("Peer's error"),
        Column("Ours, new family"),
        Column("Ours, beside a relative"),
    ]
    rows: list[list[Cell]] = [
        [
            _name(page, study),
            peer.title,
            peer.own.size,
            percent(peer.own.size / len(study.rows)),
            significant(peer.own.mean_absolute),
            significant(peer.fitted.mean_absolute),
            significant(peer.near),
        ]
        for study in studies
        if (peer := study.peer)
    ]
    return table("Mean absolute errors on the same compounds", columns, rows, sortable=False)


def _published_row(page: Page, study: Study) -> list[Cell]:
    ours = comparison()["published"][study.table]
    printed = PRINTED[study.spec.id].statistics.cross_validated
    theirs = [number(printed.average), number(printed.standard), count(printed.compounds)]
    return [
        _name(page, study),
        percent(ours["answered"] / ours["compounds"]),
        significant(ours["mae"]),
        *([MISSING] * len(theirs) if study.salts else theirs),
    ]


def _auto_row(page: Page, study: Study) -> list[Cell]:
    contest = comparison()["published"][study.table]
    published, fitted = contest.get("contested_mae"), contest.get("contested_fitted_mae")
    if published is None:
        why = "too few without a warning"
    elif contest["preferred"] == (published < fitted):
        why = "the smaller error"
    else:
        why = "the other's lead is too small"
    picked = code("published" if contest["preferred"] else "fitted")
    return [
        _name(page, study),
        contest["contested"],
        significant(published),
        significant(fitted),
        picked,
        why,
    ]


def _scores_table(page: Page, scores: Sequence[Score]) -> Markup:
    columns = [
        Column("Quantity and test", text=True),
        Column("Model", text=True),
        Column("Values"),
        Column("Mean absolute error"),
        Column("Share covered"),
        Column("Inside the 95% interval"),
        Column("Paper's figure", text=True),
    ]
    rows: list[list[Cell]] = [
        [
            aside(link(score.quantity, page.url(f"generated/validation/{_folder(score.page)}")), score.test),
            score.model,
            score.size,
            f"{significant(score.error)} {score.unit}",
            percent(score.covered),
            percent(score.held),
            score.paper or MISSING,
        ]
        for score in scores
    ]
    return table("Models built on the descriptors", columns, rows, sortable=False)


def _folder(page: str) -> str:
    name, mark, anchor = page.partition("#")
    return f"{name.rstrip('/')}/{mark}{anchor}"
