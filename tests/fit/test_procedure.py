import random
from collections import Counter

import numpy as np
import pytest
from scipy.linalg import lstsq
from scipy.stats import linregress

import gcadd
from gcadd.models.subject import read_subject
from gcadd_build.datasets.measured import load_measurements, read_table
from gcadd_build.fit.procedure.counts import extra_groups_of, group_counts
from gcadd_build.fit.procedure.fitting import Observation, TooLittleDataError, assign_folds, run_procedure
from gcadd_build.fit.procedure.statistics import agreement, percentage_deviation, regression_line
from gcadd_build.validation.printed import PRINTED


def observe(smiles, value, property_id):
    return Observation(smiles, group_counts(read_subject(smiles), extra_groups_of(property_id)), value)


def chain(count=60, noise=0.1):
    """value = 3 + 2 n, with an error of alternating sign."""
    return [
        Observation(f"n{n}", {"Const": 1, "CH2": n}, 3 + 2 * n + noise * (-1) ** n)
        for n in range(1, count + 1)
    ]


@pytest.mark.parametrize("property_id", PRINTED)
def test_it_recovers_the_predictions_of_the_published_table_that_made_the_data(property_id):
    compounds = [m.smiles for m in load_measurements(property_id)]
    compounds = random.Random(0).sample(compounds, min(len(compounds), 700))
    made = {s: gcadd.predict(s, property_id, "published")[property_id].value for s in compounds}
    observations = [observe(s, value, property_id) for s, value in made.items() if value is not None]
    values = np.array([observation.value for observation in observations])
    (step,) = run_procedure(observations)
    valid, tested = ~np.isnan(step.calculated), ~np.isnan(step.cross_validated)
    assert tested.sum() > 200
    assert step.calculated[valid] == pytest.approx(values[valid], abs=1e-5)
    # Valid groups can meet in a way that the other folds do not fix.
    assert np.mean(np.abs(step.cross_validated - values)[tested] < 1e-4) > 0.98


def test_it_recovers_the_refractivities_that_the_paper_prints():
    rows = read_table("papers/refractivity_compounds")
    printed = np.array([float(row["printed_calculated"]) for row in rows])
    step = run_procedure(
        [observe(r["smiles"], v, "refractivity") for r, v in zip(rows, printed, strict=True)]
    )[0]
    assert step.statistics.trained.compounds > 500
    assert np.nanmax(np.abs(step.calculated - printed)) < 0.011


def test_cross_validation_is_least_squares_on_the_other_folds():
    observations = chain(noise=1.0)
    counts = np.array([[1, o.counts["CH2"]] for o in observations])
    values = np.array([o.value for o in observations])
    folds = assign_folds([o.key for o in observations])
    expected = [counts[i] @ lstsq(counts[folds != f], values[folds != f])[0] for i, f in enumerate(folds)]
    step = run_procedure(observations)[0]
    assert step.cross_validated == pytest.approx(expected, abs=1e-6)
    assert step.statistics.cross_validated.standard == pytest.approx(
        np.sqrt(np.sum((values - expected) ** 2) / 59)
    )


def test_folds_are_even_seeded_and_blind_to_order():
    keys = [f"k{n}" for n in range(95)]
    folds = assign_folds(keys).tolist()
    assert sorted(Counter(folds).values()) == [9] * 5 + [10] * 5
    assert assign_folds(keys[::-1]).tolist() == folds[::-1]
    assert assign_folds(keys * 2).tolist() == folds * 2
    assert assign_folds(keys, seed=1).tolist() != folds


@pytest.mark.parametrize(
    ("molecules", "repeats", "valid", "tested"), [(2, 1, 0, 0), (2, 3, 0, 0), (3, 1, 3, 0), (4, 1, 4, 4)]
)
def test_a_group_needs_three_molecules_in_each_fold_too(molecules, repeats, valid, tested):
    observations = chain()
    folds = assign_folds([o.key for o in observations]).tolist()
    for index in (folds.index(fold) for fold in range(molecules)):
        key, counts, value = observations[index]
        observations[index] = Observation(key, {**counts, "Br": 2}, value + 10)
        observations += [observations[index]] * (repeats - 1)
    step = run_procedure(observations)[-1]
    bromides = np.array(["Br" in o.counts for o in observations])
    assert np.isfinite(step.calculated[bromides]).sum() == valid
    assert np.isfinite(step.cross_validated[bromides]).sum() == tested
    assert step.statistics.valid_groups == 2 + bool(valid)
    assert step.groups[1] == ("Br", pytest.approx(5, abs=0.1), 2 * molecules * repeats, molecules)


def test_outliers_go_stepwise_as_a_gross_one_hides_a_small_one():
    observations = chain()
    for index, error in ((20, 50), (40, 2)):
        observations[index] = observations[index]._replace(value=observations[index].value + error)
    steps = run_procedure(observations)
    assert [np.flatnonzero(~step.kept).tolist() for step in steps] == [[], [20], [20, 40]]
    assert [step.statistics.compounds for step in steps] == [60, 59, 58]
    assert steps[-1].statistics.trained.average == pytest.approx(0.1, abs=0.005)
    assert steps[-1].cross_validated[20] == pytest.approx(3 + 2 * 21, abs=0.05)


def test_exact_data_has_no_outliers():
    assert len(run_procedure(chain(noise=0))) == 1


@pytest.mark.parametrize(
    ("observations", "message"),
    [
        (chain(3), "0 of the 3 compounds"),
        ([Observation(f"k{n}", {f"group {n}": 1}, n) for n in range(30)], "0 of the 30 compounds"),
        ([o._replace(value=1.0) for o in chain()], "the same value"),
    ],
)
def test_data_that_cannot_be_cross_validated_is_refused(observations, message):
    with pytest.raises(TooLittleDataError, match=message):
        run_procedure(observations)


def test_statistics_of_a_worked_example():
    measured, calculated = np.array([10.0, 20, 30, 40]), np.array([11.0, 18, 30, 44])
    assert agreement(measured, calculated) == pytest.approx((4, 1 - 21 / 500, 7 / 4, 7**0.5))
    assert percentage_deviation(measured, calculated) == pytest.approx(7.5)
    assert percentage_deviation(measured - 15, calculated - 15) is None
    line = linregress(measured, calculated)
    assert regression_line(measured, calculated) == pytest.approx((line.intercept, line.slope))
