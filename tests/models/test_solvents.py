"""Solutes in ordinary solvents, against measured activity coefficients and solubilities."""

import math

import pytest

import gcadd

R = 8.314462
NAPHTHALENE = "c1ccc2ccccc2c1"


@pytest.mark.parametrize(
    ("solute", "solvent", "gamma"),
    [("CCO", "CCCCCC", 58), ("CCCCCC", "CO", 27), ("c1ccccc1", "O", 2450), ("CC(C)=O", "ClC(Cl)Cl", 0.4)],
)
def test_measured_activity_coefficients(solute, solvent, gamma):
    estimate = gcadd.partition(solute, solvent)["log_gamma"]
    assert estimate.low < math.log10(gamma) < estimate.high
    assert estimate.value == pytest.approx(math.log10(gamma), abs=0.35)


def test_the_three_results_agree_and_the_terms_add_up():
    result = gcadd.partition("CCO", "Cc1ccccc1")
    log_k, inputs = result["log_k"].value, {one.name: one.value for one in result["log_gamma"].inputs}
    assert sum(term.total for term in result["log_k"].terms) == pytest.approx(log_k)
    assert result["gibbs_solvation"].value == pytest.approx(-R * 0.29815 * math.log(10) * log_k, rel=1e-5)
    gamma = R * 298.15 / (10**log_k * inputs["P"] * inputs["V(solvent)"] * 1e-6)
    assert 10 ** result["log_gamma"].value == pytest.approx(gamma, rel=1e-4)


def test_a_solvent_that_was_never_measured_says_so_and_gets_a_wider_interval():
    new, known = (gcadd.partition("CCO", one)["log_k"] for one in ("COC(=O)C(C)CCC(=O)N(C)C", "CN(C)C=O"))
    assert "its own structure" in new.warnings[0]
    assert new.half_width > known.half_width


def test_another_temperature_gets_a_reason():
    assert all("298.15 K only" in one.reason for one in gcadd.partition("CCO", "CCCCCC", 330.0).values())


def test_partition_between_two_solvents():
    between = gcadd.partition("c1ccccc1", "CCCCCC", second_solvent="O")["log_partition"]
    assert between.low < 2.3 < between.high
    assert "known to mix" not in " ".join(between.warnings)
    assert "known to mix" in " ".join(gcadd.partition("c1ccccc1", "CCO", second_solvent="O").warnings)


def test_naphthalene_in_solvents():
    solvents = ["water", "methanol", "toluene"]
    ranking = gcadd.rank_solvents(NAPHTHALENE, solvents, reference="methanol", solubility=75.0)
    toluene, methanol, water = ranking
    assert [one.name for one in ranking] == solvents[::-1]
    assert methanol.solubility.value == 75.0
    assert water.solubility.low < 0.031 < water.solubility.high
    assert toluene.boiling_point.value == pytest.approx(383.8, abs=0.1)
    assert (toluene.flash_point.value, water.flash_point.value) == (pytest.approx(277, abs=1), None)


def test_the_user_adds_solvents():
    common, more = (gcadd.rank_solvents(NAPHTHALENE, add=added) for added in ([], ["anisole", "CCO"]))
    assert {one.name for one in more} - {one.name for one in common} == {"anisole"}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"solubility": 5.0}, "reference"),
        ({"add": ["[BMIM][BF4]"]}, "salt"),
        ({"solvents": []}, "No solvent"),
    ],
)
def test_bad_rankings_are_refused_in_words(options, message):
    with pytest.raises(gcadd.GcaddError, match=message):
        gcadd.rank_solvents(NAPHTHALENE, **options)


def test_screening_takes_ordinary_solvents_and_leaves_out_solids():
    options = {"cations": ["C2mim", "N1111"], "anions": ["NTf2"], "solvents": ["DMSO", "heptane"]}
    ranking = gcadd.screen("CCCCCC", "c1ccccc1", liquids_only=True, **options)
    assert {one.name for one in ranking} == {"C2mim NTf2", "dimethyl sulfoxide", "heptane"}
    assert ranking[-1].name == "heptane"
    (warm,) = gcadd.screen("CCCCCC", "c1ccccc1", 353.15, cations=["C4mim"], anions=["NTf2"])
    assert warm.log_viscosity_at_temperature.low < math.log10(9.3) < warm.log_viscosity_at_temperature.high


@pytest.mark.parametrize(("name", "measured"), [("log_henry", math.log10(557)), ("log_k_octanol_air", 2.78)])
def test_benzene_between_air_and_water_or_octanol(name, measured):
    estimate = gcadd.predict("c1ccccc1", name)[name]
    assert estimate.low < measured < estimate.high
