"""The conditions and switches that the pages' forms share, as their visitors type them."""

import re
from typing import Any

from gcadd.models.arguments import check_arguments, read_known
from gcadd.models.given import NOTHING_GIVEN, Given
from gcadd.units import read_pressure, read_temperature


def read_conditions(typed: dict[str, Any], given: Given = NOTHING_GIVEN) -> Given:
    """`typed` has `predict`'s arguments as texts, as a link does. Known values are apart by commas."""
    temperature, pressure, known = (
        str(typed.get(name, "")).strip() for name in ("temperature", "pressure", "known")
    )
    return check_arguments(
        given,
        temperature=read_temperature(temperature) if temperature else None,
        pressure=read_pressure(pressure) if pressure else None,
        known=read_known(re.split(r"\s*[,;]\s*(?=[a-z])", known.strip(",;"))) if known else None,
        measured=bool(typed.get("measured")),
        parent=bool(typed.get("parent")),
    )
