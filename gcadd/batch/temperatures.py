"""A column that gives each row its own temperature."""

import re
from collections.abc import Sequence

from gcadd.errors import UsageError
from gcadd.models.given import check_temperature
from gcadd.units import read_temperature, unit_in_heading


class TemperatureColumn:
    """A number without a unit is in that of the heading, as in "T (°C)", or else in K."""

    def __init__(self, name: str, columns: Sequence[str]) -> None:
        matching = [i for i, one in enumerate(columns) if one == name]
        matching = matching or [
            i for i, one in enumerate(columns) if one.strip().lower() == name.strip().lower()
        ]
        if not matching and re.fullmatch("[0-9]{1,6}", name) and 1 <= int(name) <= len(columns):
            matching = [int(name) - 1]
        if len(matching) != 1:
            raise UsageError(
                f"There {'are several columns' if matching else 'is no column'} {name!r} of temperatures",
                f"The columns are: {', '.join(columns[:30])}.",
            )
        self.place = matching[0]
        self._unit = unit_in_heading(columns[self.place])

    def read(self, cell: str) -> float:
        if not cell.strip():
            raise UsageError("The row has no temperature")
        # In a column, 298,15 and 298,150 alike have a decimal comma: no temperature is in thousands.
        return check_temperature(read_temperature(cell.replace(",", "."), self._unit))
