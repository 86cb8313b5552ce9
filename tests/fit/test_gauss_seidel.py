import numpy as np
import pytest
from scipy.linalg import lstsq

from gcadd.models.subject import read_subject
from gcadd_build.datasets.measured import load_measurements
from gcadd_build.fit.procedure.counts import count_matrix, group_counts
from gcadd_build.fit.procedure.gauss_seidel import solve_normal_equations


def solve(counts, values):
    return solve_normal_equations(counts.T @ counts, counts.T @ values)


@pytest.mark.parametrize("property_id", ["surface_tension", "log_viscosity", "log_gamma_water"])
def test_predictions_are_those_of_scipys_least_squares(property_id):
    measurements = load_measurements(property_id)
    counts = count_matrix([group_counts(read_subject(m.smiles)) for m in measurements])[1].toarray()
    values = np.array([m.value for m in measurements])
    expected, _, rank, _ = lstsq(counts, values, cond=1e-10)
    assert rank < counts.shape[1]  # so only predictions can be compared
    assert counts @ solve(counts, values) == pytest.approx(counts @ expected, abs=1e-6)


def test_of_all_solutions_it_gives_the_one_that_plain_sweeps_reach():
    random = np.random.default_rng(1)
    counts = random.integers(0, 4, (30, 6)).astype(float)
    counts[:, 5] = counts[:, 0] + 2 * counts[:, 3]
    values = random.normal(size=30)
    normal, right = counts.T @ counts, counts.T @ values
    x = np.zeros(6)
    for _ in range(2000):
        for i in range(6):
            x[i] += (right[i] - normal[i] @ x) / normal[i, i]
    assert solve(counts, values) == pytest.approx(x, abs=1e-8)
    assert x != pytest.approx(lstsq(counts, values, cond=1e-10)[0], abs=1e-3)


@pytest.mark.parametrize("scale", [0.0, 1e-30, 1.0, 1e30])
def test_any_unit_and_an_absent_group(scale):
    counts = np.array([[1.0, 0, 1], [1, 0, 2], [1, 0, 3]])
    found = solve(counts, scale * np.array([5.0, 7, 9]))
    assert found == pytest.approx(scale * np.array([3, 0, 2]), rel=1e-7, abs=0)


def test_nearly_dependent_groups_converge():
    counts = np.array([[1.0, 1000], [1, 1001], [1, 1002]])
    assert solve(counts, counts @ [50, 2]) == pytest.approx([50, 2], rel=1e-5)
