"""The report on a user's fit: one HTML file with no script, that asks for nothing else."""

from pathlib import Path

import numpy as np
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from gcadd.version import __version__
from gcadd_build.fit import user_plots, user_summary
from gcadd_build.fit.user_fit import UserFit


def render_report(fit: UserFit, model_name: str) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    shown = [value for tested in fit.tested for value in (tested.compound.value, tested.predicted)]
    return environment.get_template("user_report.html.j2").render(
        fit=fit,
        spec=fit.model.spec,
        model_name=model_name,
        version=__version__,
        summary=user_summary,
        size=user_plots.SIZE,
        axis=user_plots.Axis.covering(min(shown), max(shown)),
        histogram=user_plots.histogram(np.array([tested.deviation for tested in fit.tested])),
    )
