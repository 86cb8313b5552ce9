"""What has been measured, of the compound or of those like it. Needs the evidence pack."""

import re
from typing import Any

import gcadd
from gcadd.evidence import store
from gcadd.evidence.measured import Measurement
from gcadd.models.derived.optics import POLARIZABILITY_PER_REFRACTIVITY

_STEREO_PREFIX = r"^(?:(?:\((?:\d*[a-z]?[RSEZ]{1,2},?)+\)|\([-+±−/]+\)|cis|trans|meso|[DdLl]{1,2})[-,])+"


def without_stereo(name: str) -> str:
    """Our data may know a compound by one isomer's name, but the estimates are the same for all."""
    return re.sub(_STEREO_PREFIX, "", name)


def measured(smiles: str) -> dict[str, Any]:
    """The compound's name, if our data has one, and its measurements by property."""
    found = gcadd.measurements(smiles)
    if "refractivity" in found:
        found["polarizability"] = _as_polarizability(found["refractivity"])
    number = store.compound_number(gcadd.identity_key(smiles))
    return {
        "name": "" if number is None else without_stereo(store.compound_at(number).name),
        "measurements": {property_id: measurement._asdict() for property_id, measurement in found.items()},
    }


def similar(smiles: str, property_id: str) -> list[dict[str, Any]]:
    return [
        (_as_polarizability(measurement) if property_id == "polarizability" else measurement)._asdict()
        | {"similarity": similarity}
        for similarity, measurement in gcadd.similar(smiles, property_id)
    ]


def _as_polarizability(refractivity: Measurement) -> Measurement:
    factor = POLARIZABILITY_PER_REFRACTIVITY
    return refractivity._replace(
        property="polarizability",
        unit=gcadd.PROPERTIES["polarizability"].unit,
        value=factor * refractivity.value,
        predicted=refractivity.predicted and factor * refractivity.predicted,
        error=refractivity.error and factor * refractivity.error,
        citation=f"{factor} times the refractivity from {refractivity.citation}",
    )
