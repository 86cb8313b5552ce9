"""Every generated page, in one call."""

from collections.abc import Collection, Mapping
from pathlib import Path

from gcadd.models.fitted.shipped import table_name
from gcadd.models.properties import DESCRIPTORS, IN_THEMES, PROPERTIES, SPECS
from gcadd.models.published.tables import PAPERS
from gcadd_build.fit.catalogue import PLANS
from gcadd_build.pages.enthalpies import render_enthalpies
from gcadd_build.pages.equations import render_equations
from gcadd_build.pages.fitted import render_fitted
from gcadd_build.pages.formulas import render_formulas
from gcadd_build.pages.listing import Entry
from gcadd_build.pages.notation import render_notation
from gcadd_build.pages.overview import render_overview
from gcadd_build.pages.page import Page
from gcadd_build.pages.paper_compounds import render_paper_compounds
from gcadd_build.pages.partition import render_partition
from gcadd_build.pages.published import render_published
from gcadd_build.pages.solvents import render_solvent_parameters, render_solvent_validation
from gcadd_build.pages.study import studies_of
from gcadd_build.pages.validation import render_validation
from gcadd_build.validation.results import Result


def render_pages(output_dir: Path, results: Mapping[str, Result]) -> None:
    """Write the pages as Markdown, with the data files of their plots and downloads."""
    studies = studies_of(results)
    render_notation(output_dir)

    def tables(ids: Collection[str]) -> list[Entry]:
        names = [table_name(i, salts) for i in ids for salts in (False, True)]
        return [
            render_fitted(output_dir, name, name in results) for name in dict.fromkeys(names) if name in PLANS
        ]

    sections = {
        "Published atom groups": [render_published(output_dir, property_id) for property_id in PAPERS],
        "Fitted properties": tables(IN_THEMES),
        "Formulas and curves": [
            render_formulas(output_dir),
            *tables([i for i in SPECS if i not in PROPERTIES | DESCRIPTORS]),
        ],
        "Fitted Abraham descriptors": tables(DESCRIPTORS),
        "Models built on the descriptors": [
            *render_equations(output_dir),
            render_solvent_parameters(output_dir),
        ],
    }
    Page(output_dir, "reference/index").write("reference.md.j2", sections=sections)
    for study in studies:
        sibling = next((s for s in studies if s.spec.id == study.spec.id and s is not study), None)
        render_validation(output_dir, study, sibling)
    scores = [*render_enthalpies(output_dir, results), *render_partition(output_dir)]
    scores += render_solvent_validation(output_dir)
    render_overview(output_dir, studies, render_paper_compounds(output_dir), scores)
