"""The report on a user's fit: one HTML file with no script, that asks for nothing else."""

import numpy as np

from gcadd.version import __version__
from gcadd_build.own_data import plots, summary
from gcadd_build.own_data.fitting import UserFit
from gcadd_build.pages.markup import environment


def render_report(fit: UserFit, model_name: str) -> str:
    shown = [value for tested in fit.tested for value in (tested.compound.value, tested.predicted)]
    return (
        environment()
        .get_template("own_data_report.html.j2")
        .render(
            fit=fit,
            spec=fit.model.spec,
            model_name=model_name,
            version=__version__,
            summary=summary,
            size=plots.SIZE,
            axis=plots.Axis.covering(min(shown), max(shown)),
            histogram=plots.histogram(np.array([tested.deviation for tested in fit.tested])),
        )
    )
