"""Which model answers for a property."""

import math
from collections.abc import Callable
from functools import partial

from gcadd.models import fitted
from gcadd.models.cross_checks import disagreement, hypothetical_liquid
from gcadd.models.derived import optics as optical
from gcadd.models.estimate import Estimate
from gcadd.models.properties import PROPERTIES
from gcadd.models.published.sums import published_estimate
from gcadd.models.published.tables import PAPERS
from gcadd.models.subject import Subject

MODELS = ("auto", "fitted", "published", "volume")
ENTHALPIES = ("enthalpy_vaporization", "enthalpy_sublimation")
OPTICAL = ("refractivity", "polarizability", "refractive_index")


def estimate(subject: Subject, property_id: str, model: str = "auto") -> Estimate:
    """The estimate of one of gcadd's own properties by a named model, worked out once for each subject."""
    known, cross_check = subject.shared(_memory)
    key = (property_id, model)
    if key not in known:
        known[key] = result = _estimate(subject, property_id, model)
        if result.value is not None and result.model != "given":
            result.cross_check = cross_check
    return known[key]


def _memory(subject: Subject) -> tuple[dict[tuple[str, str], Estimate], Callable[[Estimate], list[str]]]:
    return {}, partial(_cross_check, subject)


def _estimate(subject: Subject, property_id: str, model: str) -> Estimate:
    spec, given = PROPERTIES[property_id], subject.given
    if subject.compound.is_salt and not spec.for_salts:
        return Estimate(spec, model, reason="This property is estimated for neutral compounds, not salts.")
    if property_id == "density" and given.density:
        return Estimate(spec, "given", given.density, given.density, given.density)
    if property_id == "log_vapor_pressure" and given.vapor_pressure:
        logarithm = math.log10(given.vapor_pressure)
        return Estimate(spec, "given", logarithm, logarithm, logarithm)
    if property_id == "polarizability":
        return optical.polarizability(estimate(subject, "refractivity", model))
    if property_id == "refractive_index":
        density = estimate(subject, "density", "fitted" if model == "auto" else model)
        if density.value is None and model in ("published", "volume"):
            return Estimate(
                spec, model, reason="This model needs a measured density for the refractive index."
            )
        return optical.refractive_index(subject, estimate(subject, "refractivity", model), density)
    if model == "auto":
        return _best(subject, property_id)
    if model == "fitted":
        return fitted.estimate(subject, property_id)
    if model == "published":
        return _published(subject, property_id)
    if property_id == "refractivity":
        return optical.volume_route(subject)
    return Estimate(spec, model, reason="The volume route gives only the refractivity.")


def _published(subject: Subject, property_id: str) -> Estimate:
    if property_id in PAPERS:
        return published_estimate(subject, property_id)
    if property_id in ENTHALPIES:
        from gcadd.models.abraham import published_enthalpy

        return published_enthalpy(subject, property_id)
    return Estimate(PROPERTIES[property_id], "published", reason="The papers have no model of this property.")


def _best(subject: Subject, property_id: str) -> Estimate:
    given = subject.given
    # Only the Abraham route can use a measured descriptor or retention index.
    if property_id in ENTHALPIES and (given.descriptors or given.retention_index):
        return _published(subject, property_id)
    if fitted.prefers_published(subject, property_id):
        candidate = _published(subject, property_id)
        if candidate.value is not None and not candidate.warnings:
            return candidate
    return fitted.estimate(subject, property_id)


def _cross_check(subject: Subject, result: Estimate) -> list[str]:
    warnings = []
    if result.spec.liquid_at is not None and not subject.compound.is_salt:
        melting, boiling = (
            estimate(subject, point, "fitted") for point in ("melting_point", "boiling_point")
        )
        warnings += hypothetical_liquid(result.spec.liquid_at, melting, boiling)
        if warnings and fitted.is_known_liquid(subject):
            warnings.clear()
    if result.property in PAPERS or (result.property in ENTHALPIES and result.model == "published"):
        other = estimate(subject, result.property, "published" if result.model == "fitted" else "fitted")
        warnings += disagreement(result, other)
    return warnings
