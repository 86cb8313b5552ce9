"""Surface tension along homologous series, where a plain sum of groups is known to drift."""

from statistics import fmean

from markupsafe import Markup

import gcadd
from gcadd_build.pages.formats import number
from gcadd_build.pages.plots import Series, line_plot, side_by_side
from gcadd_build.pages.study import Study
from gcadd_build.pages.wording import axis_title

_BISTRIFLIMIDE = "FC(F)(F)S(=O)(=O)[N-]S(=O)(=O)C(F)(F)F"
# {} stands for the chain. The series are among those of Figures 4 and 5 of the surface tension paper.
_SERIES = {
    "surface_tension": {
        "n-Alkanes": "{}",
        "1-Bromoalkanes": "{}Br",
        "1-Alkanols": "{}O",
        "n-Alkylbenzenes": "{}c1ccccc1",
        "Methyl esters": "{}C(=O)OC",
        "α,ω-Dibromoalkanes": "Br{}Br",
    },
    "surface_tension_salts": {
        "1-Alkyl-3-methylimidazolium bistriflimides": f"{{}}n1cc[n+](C)c1.{_BISTRIFLIMIDE}",
        "1-Alkyl-3-methylimidazolium tetrafluoroborates": "{}n1cc[n+](C)c1.F[B-](F)(F)F",
    },
}
_LONGEST_CHAIN = 24
_FEWEST_MEMBERS = 3


def homologue_plots(study: Study) -> Markup | None:
    if study.table not in _SERIES:
        return None
    positions = {gcadd.identity_key(row.smiles): index for index, row in enumerate(study.rows)}
    plots = []
    for title, pattern in _SERIES[study.table].items():
        keys = {n: gcadd.identity_key(pattern.format("C" * n)) for n in range(1, _LONGEST_CHAIN + 1)}
        members = {n: positions[key] for n, key in keys.items() if key in positions}
        if len(members) >= _FEWEST_MEMBERS:
            plots.append(_plot(study, title, members))
    return side_by_side(*plots) if plots else None


def _plot(study: Study, title: str, members: dict[int, int]) -> Markup:
    """`members` are positions in the study's rows, by the length of the chain."""
    rows = {n: study.rows[index] for n, index in members.items()}
    models = {
        "fitted": {n: row.predicted for n, row in rows.items()},
        "published": {n: study.rivals["published"].values[index] for n, index in members.items()},
    }
    series = [Series("measured", [(n, row.measured, row.name) for n, row in rows.items()], False, 5)]
    mean_errors = []
    for colour, (model, values) in enumerate(models.items()):
        if points := [(n, value, rows[n].name) for n, value in values.items() if value is not None]:
            series.append(Series(model, points, colour=colour))
            mean_errors.append(f"{number(fmean(abs(v - rows[n].measured) for n, v, _ in points))} {model}")
    summary = f"{len(rows)} compounds. Mean absolute error in {study.spec.unit}: {', '.join(mean_errors)}."
    return line_plot(
        title, summary, series, "Carbon atoms in the chain", axis_title(study.spec.name, study.spec)
    )
