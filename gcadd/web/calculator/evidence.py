"""What has been measured, of the compound or of those like it. Needs the evidence pack."""

import re
from typing import Any

from gcadd.evidence import store
from gcadd.measured import Measurement, measurements
from gcadd.measured import similar as similar_compounds
from gcadd.models.properties import PROPERTIES, measured_as
from gcadd.reading import read

_STEREO_PREFIX = r"^(?:(?:\((?:\d*[a-z]?[RSEZ]{1,2},?)+\)|\([-+±−/]+\)|cis|trans|meso|[DdLl]{1,2})[-,])+"


def without_stereo(name: str) -> str:
    """Our data may know a compound by one isomer's name, but the estimates are the same for all."""
    return re.sub(_STEREO_PREFIX, "", name)


def measured(smiles: str) -> dict[str, Any]:
    """The compound's name, if our data has one, and its measurements by property."""
    found = measurements(smiles)
    number = store.compound_number(read(smiles).compound.key)
    return {
        "name": "" if number is None else without_stereo(store.compound_at(number).name),
        "measurements": {i: _as(i, one) for i in PROPERTIES if (one := found.get(measured_as(i)[0]))},
    }


def similar(smiles: str, property_id: str) -> list[dict[str, Any]]:
    return [
        _as(property_id, one) | {"similarity": score} for score, one in similar_compounds(smiles, property_id)
    ]


def _as(property_id: str, found: Measurement) -> dict[str, Any]:
    """A measurement as one of a property that may be a multiple of its own."""
    if found.property != property_id:
        factor = measured_as(property_id)[1]
        found = found._replace(
            property=property_id,
            unit=PROPERTIES[property_id].unit,
            value=factor * found.value,
            predicted=found.predicted and factor * found.predicted,
            error=found.error and factor * found.error,
            citation=f"{factor} times the {found.property} from {found.citation}",
        )
    return found._asdict()
