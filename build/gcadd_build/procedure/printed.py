"""The figures that Naef and Acree print for their own data, after they removed the outliers.

Rows A to H stand under their tables of groups, and the line and the percentage in the captions of their
correlation diagrams. The citations are in `gcadd.models.published_tables.PAPERS`.
"""

from typing import NamedTuple

from gcadd_build.procedure.statistics import Agreement, Statistics


class Printed(NamedTuple):
    """`outliers` is the number of compounds removed, where the paper gives it."""

    statistics: Statistics
    outliers: int | None
    where: str


PRINTED = {
    "refractivity": Printed(
        Statistics(
            382, 5988, Agreement(5763, 0.9997, 0.29, 0.38), 10, Agreement(5572, 0.9997, 0.31, 0.41),
            intercept=0.0292, slope=0.9995, mapd=0.76,
        ),
        6501 - 5988,
        "Table 2 and Figure 2",
    ),
    "surface_tension": Printed(
        Statistics(
            165, 1893, Agreement(1833, 0.9039, 1.53, 1.99), 10, Agreement(1769, 0.8823, 1.66, 2.16),
            intercept=2.8653, slope=0.9049, mapd=None,
        ),
        None,
        "Table 2 and Figure 1",
    ),
    # Both Q² are the tables'. The abstract has 0.9728 for viscosity and 0.9736 for the activity coefficient.
    "log_viscosity": Printed(
        Statistics(
            76, 501, Agreement(460, 0.9831, 0.07, 0.10), 10, Agreement(413, 0.975, 0.08, 0.11),
            intercept=0.0137, slope=0.9824, mapd=None,
        ),
        None,
        "Table 2 and Figure 2",
    ),
    "log_gamma_water": Printed(
        Statistics(
            75, 675, Agreement(634, 0.9789, 0.21, 0.27), 10, Agreement(616, 0.9737, 0.23, 0.31),
            intercept=0.0022, slope=0.9972, mapd=None,
        ),
        34,
        "Table 3 and Figure 4",
    ),
}  # fmt: skip
