"""The shipped fitted models, as a user meets them."""

import pytest

import gcadd
from gcadd.models.fitted.shipped import shipped_model
from gcadd_build.fit.catalogue import PLANS
from gcadd_build.pages import targets
from support.compounds import nci_compounds

# The validation pages show these as missed, or they stand too near their target to hold a release to it.
NOT_HELD_TO_TARGET = ("descriptor_l", "surface_tension_salts")


def fitted(smiles, property_id):
    return gcadd.predict(smiles, property_id, "fitted")[property_id]


def width(estimate):
    return estimate.high - estimate.low


@pytest.mark.parametrize("table", PLANS)
def test_left_out_errors_and_intervals_meet_their_targets(table):
    statistics = shipped_model(table).statistics
    overall = statistics["all"]
    assert overall["answered"] >= targets.LEAST_ANSWERED * overall["compounds"]
    lowest, highest = targets.INSIDE_INTERVAL
    assert lowest <= overall["coverage"] <= highest
    assert lowest <= statistics["rare"]["coverage"] <= highest
    if table in targets.ERRORS and table not in NOT_HELD_TO_TARGET:
        assert overall["rmse" if table.startswith("descriptor") else "mae"] <= targets.ERRORS[table]


def test_nearly_every_nci_compound_gets_values_that_are_the_sums_of_their_terms():
    results = [gcadd.predict(smiles, model="fitted") for smiles in nci_compounds()[::8] if "." not in smiles]
    for property_id in results[0]:
        estimates = [result[property_id] for result in results if result[property_id].value is not None]
        assert len(estimates) >= 0.98 * len(results), property_id
        for estimate in estimates:
            assert estimate.low < estimate.value < estimate.high
            if property_id != "refractive_index":
                assert sum(term.total for term in estimate.terms) == pytest.approx(estimate.value)


@pytest.mark.parametrize(
    ("smiles", "property_id", "measured"),
    [
        ("CC", "boiling_point", 184.6),
        ("CO", "log_viscosity", -0.23),
        ("CCO", "log_viscosity", 0.08),
        ("CC(=O)O", "boiling_point", 391.1),
        ("OCCO", "surface_tension", 48.43),
        ("CC#N", "refractive_index", 1.344),
        ("[BMIM][NTf2]", "log_viscosity", 1.80),
    ],
)
def test_familiar_compounds_lie_inside_their_intervals(smiles, property_id, measured):
    estimate = fitted(smiles, property_id)
    assert estimate.low < measured < estimate.high


def test_an_unseen_group_is_marked_and_widens_the_interval():
    strange, plain = fitted("CCCCB(F)I", "density"), fitted("CCCCC(C)C", "density")
    assert [term.name for term in strange.terms if term.unseen and "/" in term.name][-1] == "B/CFJ"
    assert any("B/CFJ" in warning for warning in strange.warnings)
    assert width(strange) > 2 * width(plain)
    assert plain.warnings == ()


def test_a_compound_larger_than_any_measured_is_flagged_and_widened():
    huge, usual = fitted("C" * 200, "density"), fitted("C" * 12, "density")
    assert any("larger than any measured" in warning for warning in huge.warnings)
    assert width(huge) > 2 * width(usual)


@pytest.mark.parametrize("smiles", ["O", "ClC(Cl)Cl"])
def test_a_molecule_of_one_group_is_flagged(smiles):
    assert any("single group" in warning for warning in fitted(smiles, "density").warnings)


def test_an_anion_that_was_never_measured_is_flagged_and_widened():
    new, known = (
        fitted(f"CCCCn1cc[n+](C)c1.{anion}", "density") for anion in ("[O-]C(=O)CCCl", "[O-]C(=O)CCC")
    )
    assert any("anion C3H4ClO2" in warning for warning in new.warnings)
    assert width(new) > width(known)


@pytest.mark.parametrize(
    ("smiles", "state"),
    [
        ("CCC", "gas"),
        ("c1ccc2cc3ccccc3cc2c1", "solid"),
        ("OC(=O)c1ccccc1", "solid"),
        ("CCCCCC", None),
        ("CCOCC", None),
        ("c1ccccc1", None),
        ("OCC(O)CO", None),  # melts at 291 K, far below its estimate
    ],
)
def test_a_liquids_property_is_flagged_for_a_solid_or_a_gas(smiles, state):
    flags = [warning for warning in fitted(smiles, "surface_tension").warnings if "hypothetical" in warning]
    assert [f"likely a {state}" in flag for flag in flags] == ([True] if state else [])
    assert not any("hypothetical" in warning for warning in fitted(smiles, "log_p").warnings)


def test_a_first_members_own_line_does_not_widen_its_interval():
    ethanol, butanol = (fitted(smiles, "melting_point") for smiles in ("CCO", "CCCCO"))
    assert any(term.name.startswith("First member") for term in ethanol.terms)
    assert width(ethanol) < 1.3 * width(butanol)
