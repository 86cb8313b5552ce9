"""What matters in a solvent: its flash point and its permittivity."""

import math
from collections.abc import Mapping

from gcadd_build.datasets.curate import tables
from gcadd_build.datasets.curate.curves import STANDARD
from gcadd_build.datasets.curate.ledger import Ledger, Row, value_of
from gcadd_build.datasets.curate.packages import numbers, table
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.thermochemistry import gather
from gcadd_build.datasets.curate.transitions import Phases

_REACH = 10.0  # K from 298.15


def flash_points(registry: Registry, boiling: Mapping[str, Row]) -> Ledger:
    sources = {tables.SERAT_FLASH: "serat", tables.IEC_FLASH: "iec", tables.NFPA_FLASH: "nfpa"}
    ledger = gather(registry, Ledger(15.0), sources, "T_flash")
    # A liquid flashes where its vapour pressure is about a hundredth of an atmosphere.
    ledger.drop(
        "impossible for its boiling point",
        lambda row: not 0.55 < row.value / (value_of(row, boiling) or row.value / 0.75) < 0.95,
    )
    return ledger


def permittivities(registry: Registry, phases: Phases) -> Ledger:
    ledger = Ledger(0.1)
    for record in table(tables.PERMITTIVITY):
        temperature, value, *constants, t_min, t_max = numbers(record, "T Permittivity A B C D Tmin Tmax")
        if abs(temperature - STANDARD) > _REACH and t_min <= STANDARD <= t_max:
            temperature, value = STANDARD, sum(c * STANDARD**power for power, c in enumerate(constants))
        if abs(temperature - STANDARD) <= _REACH and value > 1:
            registry.enter(ledger, record, math.log10(value), "crc")
    phases.keep_liquids(ledger, STANDARD)
    ledger.drop("impossible for a liquid", lambda row: not 0.2 < row.value < 2.4)
    return ledger
