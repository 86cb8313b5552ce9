"""One fit: measured compounds in, a table of contributions out.

A line's contribution is its own coefficient, plus those it shares with similar lines, plus a multiple
of the same line in each donor: a model of a related property. All are linear in the counts, so they
collapse into one number for each line.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from gcadd.groups.describe import CONSTANT
from gcadd.models.fitted.features import Features
from gcadd.models.fitted.form import Form
from gcadd.models.fitted.model import Domain, Entry, Model
from gcadd.models.properties import Property
from gcadd_build.fit.hierarchy import (
    EXPECTED,
    OTHERWISE_EXPECTED,
    family_of,
    fewest_for_own_coefficient,
    is_correction,
    shared_by,
)
from gcadd_build.fit.posterior import Matrix, Vector
from gcadd_build.fit.ridge import Ridge, Solution

NEGLIGIBLE = 0.25  # of the noise: a line that matters less than this is left out of the table
ROUNDS = 7  # of learning the penalties
LARGE_SET, ROUNDS_IF_LARGE = 2000, 3  # many compounds settle them sooner
DIGITS = 6


class Sample(NamedTuple):
    """A measured compound. Samples with the same `key` are one compound and share a fold."""

    key: str
    features: Features
    value: float
    noise: float = 1.0


class Recipe(NamedTuple):
    """How to fit. Without a `form`, the one with the least leave-one-out error is taken.

    The noise of a measurement is taken to grow as (size in atoms) ** `noise_growth`.
    """

    spec: Property
    form: Form | None = None
    positive: bool = False
    noise_growth: float = 0.0


class _Layout(NamedTuple):
    lines: list[str]
    counts: Matrix  # compounds × lines
    support: Any
    mixing: Matrix  # lines × coefficients
    columns: list[tuple[str, str]]  # the family and name of each coefficient
    donor_scales: list[float]


class _Trial(NamedTuple):
    form: Form
    solution: Solution
    slopes: Vector  # from a row's residual to an error in the value
    centre: float
    mixing: Matrix  # the layout's, with zeros for the corrections that were left out
    least: float  # the smallest contribution that matters


def fit_table(
    samples: Sequence[Sample], recipe: Recipe, donors: Sequence[Model] = (), *, standard_errors: bool = False
) -> Model:
    """A model without its interval, and not yet rounded."""
    layout = _lay_out(samples, donors)
    trials = [_try_form(form, samples, recipe, layout) for form in _forms(samples, recipe)]
    trial = trials[0] if len(trials) == 1 else min(trials, key=_left_out_error)
    coefficients = trial.solution.coefficients
    contributions = [*(trial.mixing @ coefficients[:-1]).tolist(), coefficients[-1] + trial.centre]
    errors: list[float | None] = [None] * len(contributions)
    if standard_errors:
        combinations = sparse.csr_array(sparse.block_diag([trial.mixing, [[1.0]]]))
        errors = trial.solution.standard_errors(combinations).tolist()

    terms: dict[str, Entry] = {CONSTANT: [float(contributions.pop()), errors.pop(), len(samples)]}
    parts = _parts(layout, coefficients, donors)
    model = Model(recipe.spec, terms, domain_of(samples, recipe.positive), form=trial.form, parts=parts)
    for name, value, error, support in zip(
        layout.lines, contributions, errors, layout.support.tolist(), strict=True
    ):
        if value if is_correction(name) else (support or abs(value - model.from_parts(name)) > trial.least):
            terms[name] = [value, error, support]
    return model


def rounded_model(model: Model) -> Model:
    """For a model with standard errors, once it has served as a donor.

    Rounding falls either way on different processors, and a rounded donor would pass that on.
    """
    terms: dict[str, Entry] = {
        name: [rounded(value), rounded(error, 3), support]
        for name, (value, error, support) in model.terms.items()
    }
    # Values such as 100000.02 ± 0.01 need more digits in the constant than in any other line.
    constant, error, _ = model.terms[CONSTANT]
    digits = DIGITS + max(0, int(math.log10(1 + abs(constant) / error)) - 3)
    terms[CONSTANT] = [rounded(constant, digits), *terms[CONSTANT][1:]]
    return model._replace(terms=terms, parts={name: rounded(value) for name, value in model.parts.items()})


def rounded(number: float, digits: int = DIGITS) -> float:
    return float(f"{number:.{digits}g}")


def _forms(samples: Sequence[Sample], recipe: Recipe) -> list[Form]:
    if recipe.form is not None:
        return [recipe.form]
    values = [sample.value for sample in samples]
    like_a_temperature = max(values) < 10 * min(values) and min(values) > 0 and not recipe.spec.logarithm
    return [
        Form(),
        Form(volume_power=0.5),
        Form(volume_power=1.0),
        *([Form(power=2.5)] if like_a_temperature else []),
    ]


def _lay_out(samples: Sequence[Sample], donors: Sequence[Model]) -> _Layout:
    rows = [sample.features.groups | sample.features.corrections for sample in samples]
    seen = Counter(chain.from_iterable(rows))
    names = set(seen).union(*(donor.terms for donor in donors)) - {CONSTANT}
    lines = sorted(names, key=lambda name: (is_correction(name), name))
    counts = _matrix(rows, {name: position for position, name in enumerate(lines)})

    # Water or chloroform is a group that no other compound has: its value says little about any other.
    alone = [sample.features.groups for sample in samples if sum(sample.features.groups.values()) == 1]
    lone = {name for name in chain.from_iterable(alone) if seen[name] == 1}
    sharing = Counter(key for name in seen for key in shared_by(name))
    recipes: list[dict[tuple[str, str], float]] = []
    for name in lines:
        recipe = {key: count for key, count in shared_by(name).items() if key in sharing}
        if seen[name] >= fewest_for_own_coefficient(name):
            recipe["lone group" if name in lone else family_of(name), name] = 1
        recipes.append(recipe)
    columns = sorted(set(chain.from_iterable(recipes)))
    blocks = [_matrix(recipes, {key: position for position, key in enumerate(columns)})]

    scales = []
    for position, donor in enumerate(donors):
        given = np.array([_contribution(donor, name) for name in lines])
        # Scaled so that a coefficient means the same whatever the donor's unit.
        scales.append(5 / (float(np.std(counts @ given)) or 1.0))
        blocks.append(sparse.csr_array(given[:, None] * scales[-1]))
        columns.append((f"donor {position}", ""))
    support = np.array([seen[name] for name in lines])
    return _Layout(lines, counts, support, sparse.hstack(blocks, format="csr"), columns, scales)


def _matrix(rows: Sequence[Mapping[Any, float]], positions: Mapping[Any, int]) -> Matrix:
    values = np.fromiter(chain.from_iterable(row.values() for row in rows), float)
    columns = np.fromiter(map(positions.__getitem__, chain.from_iterable(rows)), np.int32)
    starts = np.cumsum([0, *map(len, rows)], dtype=np.int32)
    return sparse.csr_array((values, columns, starts), shape=(len(rows), len(positions)))


def _contribution(model: Model, name: str) -> float:
    if name in model.terms:
        return float(model.terms[name][0])
    return 0.0 if is_correction(name) else model.from_parts(name)


def _try_form(form: Form, samples: Sequence[Sample], recipe: Recipe, layout: _Layout) -> _Trial:
    totals = np.array([form.total(sample.value, sample.features) for sample in samples])
    outcomes = [form.value(total, sample.features) for total, sample in zip(totals, samples, strict=True)]
    slopes = np.array([outcome[1] if outcome else 0.0 for outcome in outcomes])
    noise = np.array([sample.features.size for sample in samples], float) ** recipe.noise_growth
    noise *= [sample.noise for sample in samples]
    # Rows are weighted so that the fit minimises errors in the value, not in the total.
    weights = slopes / noise
    weights /= weights.mean()
    scales = weights * [form.scale(sample.features) for sample in samples]
    centre = float(np.average(totals, weights=weights**2))
    counts = sparse.diags_array(scales) @ layout.counts

    def design_with(mixing: Matrix) -> Matrix:
        return sparse.hstack([counts @ mixing, sparse.csr_array(weights[:, None])], format="csr")

    names, families = np.unique([family for family, _ in layout.columns] + ["constant"], return_inverse=True)
    expected = np.array([EXPECTED.get(name.rstrip(" 0123456789"), OTHERWISE_EXPECTED) for name in names])
    ridge = Ridge(weights * (totals - centre), families, expected / scales.mean())
    design = design_with(layout.mixing)
    for _ in range(ROUNDS_IF_LARGE if len(samples) > LARGE_SET else ROUNDS):
        solution = ridge.step(design)
        ridge.learn_from(solution)
    least = NEGLIGIBLE * ridge.noise / float(scales.mean())
    mixing = _without_small_corrections(layout, layout.mixing @ solution.coefficients[:-1], least)
    return _Trial(form, ridge.step(design_with(mixing)), slopes / weights, centre, mixing, least)


def _without_small_corrections(layout: _Layout, contributions: Vector, least: float) -> Matrix:
    """A breakdown should be short, so the last solution makes do without the lines that hardly matter."""
    usual_counts = np.where(layout.support > 0, layout.counts.sum(axis=0) / np.maximum(layout.support, 1), 1)
    kept = (np.abs(contributions) * usual_counts > least) | [not is_correction(name) for name in layout.lines]
    return sparse.diags_array(kept.astype(float)) @ layout.mixing


def _left_out_error(trial: _Trial) -> float:
    return float(np.mean(np.abs(trial.solution.left_out_residuals() * trial.slopes)))


def _parts(layout: _Layout, coefficients: Vector, donors: Sequence[Model]) -> dict[str, float]:
    """The shared coefficients of atom groups, for groups that are in no table."""
    parts: dict[str, float] = {}
    for (family, name), value in zip(layout.columns, coefficients.tolist(), strict=False):
        if family.islower() and name.startswith(family + " "):
            parts[name] = value
    shares = coefficients[-1 - len(donors) : -1].tolist()
    for donor, scale, share in zip(donors, layout.donor_scales, shares, strict=True):
        for name, value in donor.parts.items():
            parts[name] = parts.get(name, 0.0) + share * scale * value
    return dict(sorted(parts.items()))


def domain_of(samples: Sequence[Sample], positive: bool = False) -> Domain:
    salts = sum(sample.features.is_salt for sample in samples)
    elements: Iterable[str] = chain.from_iterable(sample.features.elements for sample in samples)
    sizes = [sample.features.size for sample in samples]
    values = [sample.value for sample in samples]
    return Domain(
        len(samples) - salts,
        salts,
        sorted(set(elements)),
        min(sizes),
        max(sizes),
        min(values),
        max(values),
        positive,
        sorted({anion for sample in samples for anion in sample.features.anions}),
    )
