"""The regression and the calibration, on problems whose answers are known."""

import numpy as np
import pytest
from scipy import sparse

from gcadd.models.fitted.interval import Doubts, Sum, half_width
from gcadd_build.fit.posterior import Posterior
from gcadd_build.fit.ridge import Ridge
from gcadd_build.validation.calibration import calibrate, covering


def counts(random, rows, columns):
    matrix = random.poisson(0.05, (rows, columns)).astype(float)
    matrix[:, :3] = random.poisson(2, (rows, 3))
    return matrix


@pytest.mark.parametrize("shape", [(60, 50), (30, 120)], ids=["more rows", "more columns"])
def test_the_posterior_is_that_of_the_textbook(shape):
    random = np.random.default_rng(1)
    design, targets = counts(random, *shape), random.normal(size=shape[0])
    covariance = np.linalg.inv(design.T @ design + np.eye(shape[1]))
    posterior = Posterior(sparse.csr_array(design), targets)
    assert posterior.mean == pytest.approx(covariance @ design.T @ targets)
    assert posterior.determined() == pytest.approx(1 - np.diag(covariance))
    sums = counts(random, 50, shape[1])
    assert posterior.variances(sparse.csr_array(sums)) == pytest.approx(np.diag(sums @ covariance @ sums.T))
    assert {0, 1, 2} <= set(np.count_nonzero(design, axis=0))  # columns of each kind
    assert posterior.unexplained() == pytest.approx(1 - np.diag(design @ covariance @ design.T))


def test_misprints_have_little_pull_and_a_useless_family_is_shrunk():
    random = np.random.default_rng(2)
    design = random.poisson(1, (400, 40)).astype(float)
    truth = np.concatenate([random.normal(0, 2, 20), np.zeros(20)])
    targets = design @ truth + random.normal(0, 0.2, 400)
    targets[:8] += 30
    ridge = Ridge(targets, np.repeat([0, 1], 20), np.ones(2))
    for _ in range(7):
        solution = ridge.step(sparse.csr_array(design))
        ridge.learn_from(solution)
    plain = np.linalg.lstsq(design, targets)[0]
    assert np.abs(solution.coefficients - truth).mean() < 0.03 < np.abs(plain - truth).mean() / 4
    assert solution.spreads[-1] < solution.spreads[0] / 10


def test_intervals_hold_95_percent_of_new_errors_in_every_class():
    random = np.random.default_rng(3)

    def draw(number):
        sizes, rare = random.integers(3, 40, number), random.random(number) < 0.15
        spreads = np.sqrt(1 + 0.02 * sizes**2 + 30 * rare)
        results = [
            Sum(0.0, 0.0, Doubts(base=1, size=n**2, smallness=n**-2.0, rare=r), 1 if r else 50, 1.0)
            for n, r in zip(sizes.tolist(), rare.tolist(), strict=True)
        ]
        return results, spreads * random.standard_t(5, number), sizes, rare

    weights = calibrate(*draw(4000)[:2])
    results, errors, sizes, rare = draw(20000)
    inside = np.abs(errors) <= [half_width(weights, result) for result in results]
    for members in (rare, ~rare, sizes < 10, sizes > 30):
        assert 0.93 < inside[members].mean() < 0.97


def test_too_few_errors_give_a_bound_past_the_largest():
    assert covering(np.arange(1.0, 100)) == pytest.approx(96)
    assert covering(np.arange(1.0, 11)) > 10
