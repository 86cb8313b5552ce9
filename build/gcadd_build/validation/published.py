"""How the models that are not fitted here do on our data: their intervals, and what `auto` picks."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from gcadd.models.derived.optics import refractivity_from_volume, van_der_waals_volume
from gcadd.models.properties import PROPERTIES
from gcadd.models.published.sums import published_estimate
from gcadd.models.published.tables import PAPERS, VALID_SUPPORT
from gcadd.models.subject import read_subject
from gcadd_build.fit.table import rounded
from gcadd_build.validation.calibration import covering
from gcadd_build.validation.held_out import HeldOut

_FEWEST_FOR_A_CLASS = 10


class _Answer(NamedTuple):
    row: HeldOut
    value: float
    thin: bool = False
    warned: bool = False


def compare(results: dict[str, list[HeldOut]]) -> dict[str, dict[str, Any]]:
    """By model and table."""
    evidence: dict[str, dict[str, Any]] = {"published": {}, "volume": {}}
    for table, rows in results.items():
        property_id = table.removesuffix("_salts")
        if property_id not in PAPERS:
            continue
        published, by_volume = [], []
        for row in rows:
            subject = read_subject(row.smiles)
            estimate = published_estimate(subject, PROPERTIES[property_id])
            if estimate.value is not None:
                thin = any((term.support or 0) < VALID_SUPPORT for term in estimate.terms)
                published.append(_Answer(row, estimate.value, thin, bool(estimate.warnings)))
            if property_id == "refractivity":
                by_volume.append(
                    _Answer(row, refractivity_from_volume(van_der_waals_volume(subject.compound), row.salt))
                )
        relative = property_id == "refractivity"
        evidence["published"][table] = _widths(published, len(rows), relative) | _contest(published)
        if by_volume:
            evidence["volume"][table] = _widths(by_volume, len(rows), relative)
    return evidence


def _widths(answers: Sequence[_Answer], compounds: int, relative: bool) -> dict[str, Any]:
    errors = np.array([abs(answer.value - answer.row.measured) for answer in answers])
    sizes = errors / np.abs([answer.value for answer in answers]) if relative else errors
    thin = np.array([answer.thin for answer in answers])
    usual = covering(sizes[~thin] if (~thin).sum() >= _FEWEST_FOR_A_CLASS else sizes)
    return {
        "compounds": compounds,
        "answered": len(answers),
        "mae": rounded(errors.mean(), 4),
        "relative": relative,
        "half_width": rounded(usual, 4),
        "thin_half_width": rounded(
            max(usual, covering(sizes[thin]) if thin.sum() >= _FEWEST_FOR_A_CLASS else 2 * usual), 4
        ),
    }


def _contest(answers: Sequence[_Answer]) -> dict[str, Any]:
    """Both models on the compounds for which the published one has no warning.

    Its authors fitted it to many of these, so ours has their relatives too, though not the compound itself.
    """
    errors = [
        (answer.value - answer.row.measured, answer.row.near - answer.row.measured)
        for answer in answers
        if not answer.warned and answer.row.near is not None
    ]
    if len(errors) < _FEWEST_FOR_A_CLASS:
        return {"contested": len(errors), "preferred": False}
    published, fitted = np.abs(errors).mean(axis=0)
    return {
        "contested": len(errors),
        "contested_mae": rounded(published, 4),
        "contested_fitted_mae": rounded(fitted, 4),
        "preferred": bool(published < fitted),
    }
