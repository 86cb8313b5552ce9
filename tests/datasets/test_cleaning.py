"""The rules for values, on small inputs."""

import math

import pytest

from gcadd_build.datasets.curate import limits
from gcadd_build.datasets.curate.aqueous import log_gamma_from_hydration, log_ideal_solubility
from gcadd_build.datasets.curate.enthalpies import is_to_dimers
from gcadd_build.datasets.curate.ionic import log_viscosity_at_293
from gcadd_build.datasets.curate.ledger import DISAGREE, ISOMERS_DIFFER, OUTVOTED, Ledger, Row
from gcadd_build.datasets.curate.optics import split_density
from gcadd_build.datasets.curate.refractivity import density_of_melt
from gcadd_build.datasets.series import read_off


def row(value, source, cas="1"):
    return Row("CC=CC", "", value, source, cas)


def settle(rows, witnesses=(), **options):
    ledger = Ledger(5.0, **options)
    ledger.rows, ledger.witnesses = list(rows), list(witnesses)
    kept = [(r.value, r.source) for r in ledger.settle().values()]
    return kept, sorted((r.value, rule) for r, rule in ledger.dropped)


def test_agreeing_sources_leave_a_value_that_one_of_them_gives():
    assert settle([row(101, "webbook"), row(100, "crc")]) == ([(100, "crc")], [])


def test_spellings_of_one_compound_are_merged():
    respelled = Row(r"C(/C)=C\C", "", 101, "webbook")
    assert settle([respelled, row(100, "crc")]) == ([(100, "crc")], [])


def test_two_sources_that_disagree_are_both_dropped():
    assert settle([row(100, "crc"), row(150, "bradley")]) == ([], [(100, DISAGREE), (150, DISAGREE)])


def test_a_majority_beats_the_preferred_source():
    rows = [row(150, "crc"), row(100, "bradley"), row(101, "webbook")]
    assert settle(rows) == ([(100, "bradley")], [(150, OUTVOTED)])


def test_reprints_of_one_measurement_are_no_majority():
    kept, _ = settle([row(150, "crc"), row(100, "gharagheizi_vap"), row(100, "webbook")])
    assert kept == []


def test_a_witness_breaks_a_tie_but_is_never_published():
    rows = [row(150, "crc"), row(100, "bradley")]
    assert settle(rows, [row(102, "witness")]) == ([(100, "bradley")], [(150, OUTVOTED)])
    assert settle([], [row(102, "witness")]) == ([], [])


def test_a_witness_drops_a_lone_row_only_with_a_veto():
    rows, witnesses = [row(100, "crc")], [row(150, "witness")]
    assert settle(rows, witnesses) == ([(100, "crc")], [])
    assert settle(rows, witnesses, veto=lambda witness, r: witness.value > r.value) == ([], [(100, DISAGREE)])


def test_stereoisomers_with_different_values_leave_none():
    cis = [row(100, source, "1") for source in ("crc", "bradley", "webbook")]
    trans = [row(150, source, "2") for source in ("crc", "bradley")]
    kept, dropped = settle(cis + trans)
    assert (kept, {rule for _, rule in dropped}) == ([], {ISOMERS_DIFFER})


@pytest.mark.parametrize(
    ("cell", "density", "celsius"),
    [
        ("1036.12", 1.0361, 20),
        ("1665.2", 1.665, 20),
        ("660.625", 0.6606, 25),
        ("1246.25", 1.246, 25),
        ("749.118", 0.7491, 18),
        ("1500.18", 1.500, 18),
        ("1500", 1.5, None),
    ],
)
def test_the_temperature_glued_to_a_density_comes_off(cell, density, celsius):
    assert split_density(cell) == (pytest.approx(density), celsius and pytest.approx(273.15 + celsius))


def test_a_melt_needs_index_and_density_at_one_temperature():
    assert density_of_melt("852.762", 273.15 + 62) == 0.8527
    assert density_of_melt("852.762", 273.15 + 80) is None


@pytest.mark.parametrize(
    ("check", "real", "faulty"),
    [
        (limits.packs_like_a_liquid, ("OCC(O)CO", 1.2613), ("COC(=O)CC(=O)OC", 1.528)),
        (limits.is_possible_index, ("OCC(F)(F)F", 1.2907), ("CCCCCCCCCCCCCCC1CO1", 1.224)),
        (limits.is_possible_viscosity, (math.log10(1412), -0.037), (3.355, -0.005)),
        (limits.is_possible_vaporization, ("O", 44.0, 373.15), ("COC(=O)C(C)(C)C", 500, None)),
        (limits.is_possible_vaporization, ("CC", 5.2, 184.6), ("C=COC=C", 6.3, 301.4)),
        (limits.is_possible_sublimation, ("NCC(=O)O", 138, 563), ("NC(=O)c1ccc(C(N)=O)cc1", 57.3, 600)),
        (limits.is_possible_pressure, ("OCC(O)CO", -1.65, 562), ("CCCCSCCCC", 3.91, 458)),
        (limits.is_possible_curve, (math.log10(3170), 44.0), (math.log10(3170), 90.0)),
    ],
)
def test_limits_pass_extreme_compounds_and_stop_slips(check, real, faulty):
    assert check(*real)
    assert not check(*faulty)


@pytest.mark.parametrize(
    ("smiles", "boiling_point"),
    [
        ("C", 111.7),
        ("CC(C)(C)CC(C)(C)C", 395.4),
        ("C[Si](C)(C)O[Si](C)(C)C", 373.7),
        ("FC(F)(F)C(F)(F)F", 195),
    ],
)
def test_the_most_volatile_compounds_are_above_the_lowest_boiling_point(smiles, boiling_point):
    assert 0.6 * boiling_point < limits.lowest_boiling_point(smiles) < boiling_point


def test_only_light_acids_vaporize_to_dimers():
    assert is_to_dimers(Row("CC(=O)O", "", 23.4, "crc"))
    assert not is_to_dimers(Row("CC(=O)O", "", 51.6, "webbook"))
    assert not is_to_dimers(Row("COC(C)=O", "", 32.3, "crc"))


def test_both_routes_give_benzenes_activity_coefficient():
    assert log_gamma_from_hydration(-0.87, math.log10(12700)) == pytest.approx(math.log10(2450), abs=0.03)


def test_ideal_solubility_of_naphthalene():
    assert 10 ** log_ideal_solubility(353.4, 19010) == pytest.approx(0.30, abs=0.01)


def test_one_bad_laboratory_does_not_move_a_series():
    points = [(t, 40 - 0.1 * (t - 293.15)) for t in (298.15, 303.15, 308.15, 313.15, 318.15)] + [
        (303.0, 55.0)
    ]
    assert read_off(points, 293.15, reach=10, usual_slope=0).value == pytest.approx(40)


def test_a_series_is_not_extrapolated_far():
    assert read_off([(320.0, 1.0), (325.0, 0.9)], 293.15, reach=10, usual_slope=0) is None


def test_viscosity_follows_the_series_own_arrhenius_line():
    points = [(t, 2 + 2000 * (1 / t - 1 / 293.15)) for t in (303.15, 313.15, 323.15)]
    assert log_viscosity_at_293(points) == (pytest.approx(2.0), None)
    assert log_viscosity_at_293([(298.15, 2.0), (308.15, 2.3)])[1] == "thickens on heating"
    assert log_viscosity_at_293([(308.0, 2.0)])[1] == "no point near room temperature"
