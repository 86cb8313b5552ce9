"""The shipped fitted models, as a user meets them."""

import json

import pytest

import gcadd
from gcadd_build.validation.results import COMMITTED
from support.compounds import nci_compounds

STATISTICS = json.loads((COMMITTED / "statistics.json").read_bytes())
# Mean errors on new families that a refit must not exceed.
CEILINGS = {
    "log_p": 0.42, "log_s": 0.66, "boiling_point": 14, "melting_point": 33, "log_viscosity": 0.22,
    "density": 0.032, "surface_tension": 1.65, "log_viscosity_salts": 0.43,
}  # fmt: skip


def fitted(smiles, property_id):
    return gcadd.predict(smiles, property_id, "fitted")[property_id]


def width(estimate):
    return estimate.high - estimate.low


@pytest.mark.parametrize("table", STATISTICS)
def test_new_families_get_answers_whose_intervals_hold(table):
    overall = STATISTICS[table]["all"]
    assert overall["answered"] >= 0.93 * overall["compounds"]
    assert 0.88 <= overall["coverage"] <= 0.99
    assert overall["mae"] <= CEILINGS.get(table, float("inf"))


@pytest.mark.parametrize("table", CEILINGS)
def test_intervals_are_not_needlessly_wide_and_a_warning_tells_compounds_apart(table):
    figures = STATISTICS[table]
    assert figures["all"]["mean_half_width"] < 4 * figures["all"]["mae"]
    assert figures["compound"]["coverage"] >= 0.92
    if not table.endswith("_salts"):  # a new anion always has a warning
        assert figures["warned"]["mae"] > 1.1 * figures["unwarned"]["mae"]


def test_nearly_every_nci_compound_gets_values_that_are_the_sums_of_their_terms():
    results = [gcadd.predict(smiles, model="fitted") for smiles in nci_compounds()[::16] if "." not in smiles]
    for property_id in set(results[0]) - {"log_conductivity"}:
        estimates = [result[property_id] for result in results if result[property_id].value is not None]
        assert len(estimates) >= 0.97 * len(results), property_id
        for estimate in estimates:
            assert estimate.low < estimate.value < estimate.high
            if estimate.terms:
                assert sum(term.total for term in estimate.terms) == pytest.approx(estimate.value)
            else:
                assert estimate.formula and estimate.inputs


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
        ("N#CCCCCC#N", "boiling_point", 568.1),
        ("O=S1(=O)CCCC1", "boiling_point", 558.0),
    ],
)
def test_familiar_compounds_lie_inside_their_intervals(smiles, property_id, measured):
    estimate = fitted(smiles, property_id)
    assert estimate.low < measured < estimate.high


def test_an_unseen_group_is_marked_and_widens_the_interval():
    strange, plain = fitted("CCCCB(F)I", "density"), fitted("CCCCC(C)C", "density")
    assert [term.name for term in strange.terms if term.unseen and "/" in term.name][-1] == "B/CFJ"
    assert any(4 in getattr(warning, "atoms", ()) for warning in strange.warnings)
    assert width(strange) > 2 * width(plain)
    assert plain.warnings == ()


def test_a_compound_larger_than_any_measured_is_flagged_and_widened():
    huge, usual = fitted("C" * 200, "density"), fitted("C" * 12, "density")
    assert any("larger than any measured" in warning for warning in huge.warnings)
    assert width(huge) > 2 * width(usual)


@pytest.mark.parametrize("smiles", ["IC(I)(F)Br", "FS(F)(F)(F)(F)Cl"])
def test_an_unmeasured_molecule_of_one_group_is_flagged(smiles):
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
    assert [f"a {state}" in flag for flag in flags] == ([True] if state else [])
    assert not any("hypothetical" in warning for warning in fitted(smiles, "log_p").warnings)


@pytest.mark.parametrize(
    ("smiles", "property_id", "measured", "widest"),
    [
        ("CCO", "density", 0.789, 0.02),
        ("CCCCCC", "boiling_point", 341.9, 20),
        ("[BMIM][BF4]", "log_viscosity", 2.13, 0.35),
    ],
)
def test_a_well_known_kind_of_compound_has_a_narrow_interval(smiles, property_id, measured, widest):
    estimate = fitted(smiles, property_id)
    assert abs(estimate.value - measured) < estimate.half_width < widest
