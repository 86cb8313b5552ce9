"""Intervals, fitted to the errors on compounds that were left out."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gcadd.models.fitted.interval import RARE_BELOW, Doubts, Sum, half_width
from gcadd.models.fitted.model import Model
from gcadd_build.fit.posterior import Vector
from gcadd_build.fit.table import rounded

# Another laboratory's values scatter about ours, so a 95% interval aims a little higher on our own data.
AIM = 0.96

_FAMILY_PRIOR = 8.0  # compounds: with this many, a family's own errors are trusted half
_FAMILY_MARGIN = 1.15  # a new member is on the whole stranger than the measured ones are to each other
_FEWEST_IN_A_FAMILY = 4
_WIDEST_FAMILY = 2.0
_OWN_LINE = 0.25  # of the interval that a first member would have without its own measurement
_OWN_SALT = 0.4  # likewise, with room for the water and halide that set laboratories apart
_USUAL_SHARE = 0.8  # of new compounds, whose intervals are too narrow to earn a warning
_ROUNDS = 40
_TINY = 1e-100  # leaves the weight of a reason that no compound shows as it is
_TAIL = 4.0  # degrees of freedom of the Student's t that errors are taken to follow
_PRIOR_ROWS = 2.0  # keeps every reason for doubt above zero, however few compounds show it
_CLASS_ROWS = 40.0  # a class of compounds this large is trusted half as a guide to its own width
_STARTING_SHARES = Doubts(
    base=0.3,
    value=0.02,
    total=0.02,
    size=0.1,
    bulk=0.02,
    heteroatoms=0.1,
    smallness=0.02,
    thin_groups=0.2,
    thin_corrections=0.1,
)


class Trial(NamedTuple):
    """A compound that was left out."""

    result: Sum
    measured: float
    fold: int


def with_interval(model: Model, hard: Sequence[Trial], near: Sequence[Trial] = ()) -> Model:
    """The interval holds on the `hard` trials, and narrows for families that do well in `near` ones."""
    weights = calibrate([trial.result for trial in hard], [trial.measured for trial in hard])
    widths = [half_width(weights, trial.result) for trial in hard]
    domain = model.domain._replace(usual_half_width=rounded(float(np.quantile(widths, _USUAL_SHARE)), 4))
    return with_families(model._replace(interval=weights, domain=domain), hard, near)


def with_families(
    model: Model, hard: Sequence[Trial], near: Sequence[Trial], narrowest: float = 0.35
) -> Model:
    plain = model._replace(families={})
    return model._replace(families=_factors(plain, hard, near, attrgetter("family"), narrowest))


def with_cations(model: Model, near: Sequence[Trial], nearest: Sequence[Trial]) -> Model:
    """A family's factor is for a new cation, as in `near`. The `nearest` trials had theirs in other salts."""
    near, nearest = ([t for t in trials if t.result.family in model.families] for trials in (near, nearest))
    factors = _factors(model, near, nearest, attrgetter("cation"), 0.5, 1.0) if near else {}
    return model._replace(families={**model.families, **factors})


def with_own_factors(model: Model, fitted: Sequence[Trial]) -> Model:
    """The interval of a measured first member, or salt of two common ions, need only hold its value well."""
    plain, factors = model._replace(families={}), {}
    for trial in sorted(fitted, key=lambda trial: trial.result.own_key):
        result = trial.result
        if not result.cation or {result.family, result.cation} <= model.families.keys():
            least = _OWN_SALT if result.cation else _OWN_LINE
            factors[result.own_key] = round(max(least, 1.5 * _ratio(plain, trial)), 2)
    return model._replace(families={**model.families, **factors})


def _ratio(model: Model, trial: Trial) -> float:
    return min(abs(trial.result.value - trial.measured) / model.half_width(trial.result), 3.0)


def _factors(
    model: Model,
    hard: Sequence[Trial],
    near: Sequence[Trial],
    kind_of: Callable[[Sum], str],
    narrowest: float,
    margin: float = _FAMILY_MARGIN,
) -> dict[str, float]:
    usual = float(np.mean([_ratio(model, trial) for trial in hard])) or 1.0
    ratios = defaultdict(list)
    for trial in near:
        if trial.result.least_support >= RARE_BELOW:
            ratios[kind_of(trial.result)].append(margin * _ratio(model, trial) / usual)
    factors = {
        kind: np.clip(np.mean(own) ** (len(own) / (len(own) + _FAMILY_PRIOR)), narrowest, _WIDEST_FAMILY)
        for kind, own in sorted(ratios.items())
        if len(own) >= _FEWEST_IN_A_FAMILY
    }
    return {kind: round(float(factor), 2) for kind, factor in factors.items()}


def calibrate(results: Sequence[Sum], measured: Sequence[float]) -> Doubts:
    """The weights of the reasons for doubt, scaled so that the share AIM of these errors fall inside."""
    doubts = np.array([result.doubts for result in results])
    errors = np.array(
        [(result.value - value) / result.stretch for result, value in zip(results, measured, strict=True)]
    )
    squares = errors**2 + 1e-12 * (np.var(measured) or 1.0)
    weights = _likeliest(doubts, squares)
    widths = np.sqrt(doubts @ weights)
    ratios = np.sqrt(squares) / widths
    rare = np.array([result.least_support < RARE_BELOW for result in results])
    weights *= covering(ratios) ** 2
    if rare.any() and not rare.all():
        weights = _balance(weights, doubts, squares, rare)
    return Doubts(*(rounded(weight, 4) for weight in weights))


def calibrate_named(
    doubts: Sequence[Mapping[str, float]], errors: Vector, floors: Mapping[str, float] | None = None
) -> dict[str, float]:
    """`floors` keep a reason alive that these compounds hardly show, but that others will."""
    matrix, squares = np.array([list(row.values()) for row in doubts]), errors**2
    start = squares.mean() / (matrix.shape[1] * np.maximum(matrix.mean(axis=0), 1e-9))
    weights = _climb(start, matrix, squares, 5.0, 30, 0.0)
    least = [(floors or {}).get(name, 0.0) for name in doubts[0]]
    for _ in range(10):
        weights = np.maximum(least, weights * np.quantile(squares / (matrix @ weights), AIM))
    return {name: rounded(weight, 4) for name, weight in zip(doubts[0], weights, strict=True)}


def covering(sizes: Vector) -> float:
    """The bound that a new error stays under with the chance AIM. Few errors give a wider one."""
    rank = AIM * (len(sizes) + 1)
    if rank > len(sizes):
        return float(np.max(sizes)) * (rank / len(sizes)) ** 3
    return float(np.quantile(sizes, (rank - 1) / (len(sizes) - 1)))


def _likeliest(doubts: Vector, squares: Vector) -> Vector:
    typical = float(np.mean(np.sqrt(squares))) ** 2
    means = doubts.mean(axis=0)
    start = Doubts(*(np.array(_STARTING_SHARES) * typical / np.where(means > 0, means, 1.0)))
    gain = float(
        np.mean(doubts[:, Doubts._fields.index("size")] * doubts[:, Doubts._fields.index("smallness")])
    )
    prior = np.array(
        start._replace(
            unseen_groups=2 * typical / gain, rare=0.3 * typical, salt=0.1 * typical, new_anion=typical
        )
    )
    return _climb(prior, doubts, squares, _TAIL, _ROUNDS, _PRIOR_ROWS)


def _climb(start: Vector, doubts: Vector, squares: Vector, tail: float, rounds: int, prior: float) -> Vector:
    """Multiplicative steps toward the likeliest weights, which stay positive. `start` counts `prior` rows."""
    weights = start.copy()
    for _ in range(rounds):
        variances = doubts @ weights
        trimmed = squares * (tail + 1) / (tail + squares / variances)
        observed = weights * (doubts.T @ (trimmed / variances**2) + _TINY) + prior * start / weights
        weights *= observed / (weights * (doubts.T @ (1 / variances) + _TINY) + prior)
    return weights


def _balance(weights: Vector, doubts: Vector, squares: Vector, rare: NDArray[np.bool_]) -> Vector:
    """Errors with rare groups have tails of their own, so bring both classes toward the aim."""
    of_rare = np.isin(Doubts._fields, ("unseen_groups", "rare"))
    trust = rare.sum() / (rare.sum() + _CLASS_ROWS)
    for _ in range(8):
        ratios = np.sqrt(squares / (doubts @ weights))
        if trust < 0.2 or (~rare).sum() < _CLASS_ROWS:
            break
        weights = weights * np.where(
            of_rare, covering(ratios[rare]) ** (2 * trust), covering(ratios[~rare]) ** 2
        )
    scaled: Vector = weights * covering(np.sqrt(squares / (doubts @ weights))) ** 2
    return scaled
