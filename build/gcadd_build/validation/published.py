"""How the models that are not fitted here do on our data: their intervals, and what `auto` picks."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from gcadd.models.derived.optics import refractivity_from_volume, van_der_waals_volume
from gcadd.models.fitted.interval import RARE_BELOW, half_width
from gcadd.models.published.sums import published_estimate
from gcadd.models.published.tables import PAPERS, VALID_SUPPORT
from gcadd.models.subject import read_subject
from gcadd_build.fit.measurements import DataSet
from gcadd_build.fit.table import rounded
from gcadd_build.validation.calibration import covering
from gcadd_build.validation.held_out import FitResult, HeldOut, fold_of
from gcadd_build.validation.tables import Predictions

_FEWEST_FOR_A_CLASS = 10


class _Answer(NamedTuple):
    row: HeldOut
    value: float
    thin: bool = False
    warned: bool = False


def compare(results: dict[str, FitResult]) -> dict[str, dict[str, Any]]:
    """By model and table."""
    evidence: dict[str, dict[str, Any]] = {"published": {}, "volume": {}}
    for table, (model, rows) in results.items():
        property_id = model.spec.id
        if property_id not in PAPERS:
            continue
        published, by_volume = [], []
        for row in rows:
            subject = read_subject(row.smiles)
            estimate = published_estimate(subject, model.spec)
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
    """Both models on the compounds for which the published one has no warning."""
    errors = [
        (answer.value - answer.row.measured, answer.row.predicted - answer.row.measured)
        for answer in answers
        if not answer.warned and answer.row.predicted is not None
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


def refractive_indices(
    results: dict[str, FitResult], data_set: DataSet, predictions: Predictions
) -> tuple[list[HeldOut], float]:
    """Indices from left-out refractivities and densities, and the factor on their combined spread.

    The two errors are not independent: a measured refractivity comes from a measured density.
    """
    rows, packings, spreads = [], [], []
    for sample, label in zip(data_set.samples, data_set.labels, strict=True):
        sums = {
            table: result
            for table in ("refractivity", "density")
            if (result := predictions.get((table, sample.key)))
        }
        packing = math.prod(result.value for result in sums.values()) / sample.features.mass
        if len(sums) == 2 and packing < 1:
            least = min(result.least_support for result in sums.values())
            flags = (least < RARE_BELOW, not least, False)
            rows.append(HeldOut(*label, sample.value, None, None, None, *flags, fold_of(sample.key)))
            packings.append(packing)
            spreads.append(
                math.hypot(*(half_width(results[t].model.interval, s) / s.value for t, s in sums.items()))
            )
    squares, folds = np.array([row.measured**2 for row in rows]), np.array([row.fold for row in rows])
    ratios = np.abs((squares - 1) / (squares + 2) / packings - 1) / spreads
    factors = {fold: covering(ratios[folds != fold]) for fold in set(folds.tolist())}
    for position, (row, packing, spread) in enumerate(zip(rows, packings, spreads, strict=True)):
        low, high = (packing * (1 + sign * factors[row.fold] * spread) for sign in (-1, 1))
        if high < 1:
            rows[position] = row._replace(
                predicted=_index(packing), low=_index(max(0.0, low)), high=_index(high)
            )
    return rows, rounded(covering(ratios), 4)


def _index(packing: float) -> float:
    return math.sqrt((1 + 2 * packing) / (1 - packing))
