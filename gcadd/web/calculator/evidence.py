"""What has been measured, of the compound or of those like it. Needs the evidence pack."""

from typing import Any

from gcadd.display import Units, read_units, shown
from gcadd.evidence import store
from gcadd.evidence.isomers import is_same
from gcadd.measured import Measurement, measurement_beside, measurements_of
from gcadd.measured import similar as similar_compounds
from gcadd.models.estimate import Estimate
from gcadd.models.properties import PROPERTIES, measured_as
from gcadd.structure.compound import Compound
from gcadd.web.calculator.query import Query


def measured(query: dict[str, Any]) -> dict[str, Any]:
    """The compound's name, if our data has one, and by property its measurement at the row's conditions."""
    asked = Query(**query)
    compound, found = asked.subject.compound, {}
    single = measurements_of(compound)
    for property_id, estimate in (
        asked.prediction.items() if store.compound_number(compound.key) is not None else ()
    ):
        if beside := measurement_beside(asked.subject, estimate):
            one, is_own = beside
            row = single.get(measured_as(property_id)[0])
            details = _as(property_id, row, asked.units) if row else {}
            found[property_id] = (details if details.get("value") == one.value else {}) | {
                "value": one.value,
                "shown": shown(one, asked.units, compound.molar_mass)._asdict(),
                "source": one.source.removeprefix("measured (").removesuffix(")"),
                "same_isomer": is_own,
                "doubt": " ".join(one.own_warnings) if not one.half_width else "",
            }
    return {"name": name_of(compound), "measurements": found}


def name_of(compound: Compound) -> str:
    """That of this very stereoisomer, if our data has one."""
    for known in store.entries_of(compound.key):
        if is_same(compound, "" if known.smiles == compound.key else known.smiles, "melting_point"):
            return known.name
    return ""


def similar(smiles: str, property_id: str, units: list[str]) -> list[dict[str, Any]]:
    own = read_units(units)._replace(solubility="mol/L")
    return [
        _as(property_id, one, own) | {"similarity": score}
        for score, one in similar_compounds(smiles, property_id)
    ]


def _as(property_id: str, found: Measurement, units: Units) -> dict[str, Any]:
    """A measurement as one of a property that may be a multiple of its own."""
    spec = PROPERTIES[property_id]
    if found.property != property_id:
        factor = measured_as(property_id)[1]
        found = found._replace(
            property=property_id,
            unit=spec.unit,
            value=factor * found.value,
            predicted=found.predicted and factor * found.predicted,
            error=found.error and factor * found.error,
            citation=f"{factor} times the {found.property} from {found.citation}",
        )
    return found._asdict() | {"shown": shown(Estimate(spec, "measured", *[found.value] * 3), units)._asdict()}
