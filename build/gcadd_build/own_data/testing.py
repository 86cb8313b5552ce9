"""Test a user's model as gcadd's own are tested, and give it its interval."""

from collections.abc import Callable, Sequence

import numpy as np

from gcadd.errors import GcaddError
from gcadd.models.fitted.interval import RARE_BELOW
from gcadd.models.fitted.model import Model
from gcadd_build.fit.labels import FEWEST_COMPOUNDS, Label
from gcadd_build.fit.table import Sample
from gcadd_build.validation import folds as shared_folds
from gcadd_build.validation.calibration import Trial, with_families, with_interval
from gcadd_build.validation.held_out import FitResult, HeldOut, predict, summarise

FOLDS = 10
FITS = FOLDS + shared_folds.FOLDS + 1

_LARGEST_SHARE = 0.2
_NARROWEST = 0.02  # a user's few families may be far easier than each is from the others


def tested(
    model: Model,
    samples: Sequence[Sample],
    labels: Sequence[Label],
    folds: Sequence[int],
    fit: Callable[[list[int]], Model],
    progress: Callable[[int, int], None],
) -> FitResult:
    """`fit` gives the model of some of the samples, by their places. The rows are those of the `folds`.

    The interval is that of families and large compounds left out, and narrows for the well-measured families.
    """
    done = 0

    def leave_out(is_out: Sequence[bool], fold: int) -> dict[int, Trial]:
        nonlocal done
        progress(done := done + 1, FITS + 1)
        kept = [place for place, out in enumerate(is_out) if not out]
        without = fit(kept)
        results = {place: predict(without, samples[place]) for place, out in enumerate(is_out) if out}
        return {
            place: Trial(result, samples[place].value, fold) for place, result in results.items() if result
        }

    def try_without(is_out: Sequence[bool]) -> list[Trial]:
        try:
            enough = any(is_out) and len(samples) - sum(is_out) >= FEWEST_COMPOUNDS / 2
            return list(leave_out(is_out, -1).values()) if enough else []
        except GcaddError:  # the papers' procedure needs compounds that share their groups
            return []

    near: dict[int, Trial] = {}
    for fold in range(FOLDS):
        near |= leave_out([other == fold for other in folds], fold)
    families = [shared_folds.fold_of(sample, shared_folds.FAMILY) for sample in samples]
    strange = [t for fold in range(shared_folds.FOLDS) for t in try_without([f == fold for f in families])]
    limit = np.quantile([sample.features.size for sample in samples], 1 - _LARGEST_SHARE)
    large = try_without([bool(sample.features.size > limit) for sample in samples])
    hard = strange + large + [*near.values()] * (len(strange) < len(samples) / 2)
    model = with_interval(model, hard)

    def narrowed(fold: int | None) -> Model:
        return with_families(model, hard, [t for t in [*near.values(), *large] if t.fold != fold], _NARROWEST)

    by_fold = {fold: narrowed(fold) for fold in set(folds)}
    rows = []
    for place, (sample, label, fold) in enumerate(zip(samples, labels, folds, strict=True)):
        result = near[place].result if place in near else None
        low, high = model.bounds(result.value, by_fold[fold].half_width(result)) if result else (None, None)
        support = result.least_support if result else 0
        flags = (support < RARE_BELOW, not support, sample.features.is_salt)
        rows.append(HeldOut(*label, sample.value, result.value if result else None, low, high, *flags, fold))
    statistics = summarise(rows)
    if strange:
        error = float(np.mean([abs(trial.result.value - trial.measured) for trial in strange]))
        statistics["family"] = {"answered": len(strange), "mae": float(f"{error:.4g}")}
    return FitResult(narrowed(None)._replace(statistics=statistics), rows)
