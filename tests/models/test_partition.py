import json
import math
import pickle
from statistics import mean

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gcadd
from gcadd_build.datasets.measured import read_table

TABLE_5 = read_table("papers/ionic_liquid_predictions")
TEST_LIQUIDS = list(dict.fromkeys(row["solvent"] for row in TABLE_5))[:4]
R = 8.314462618


def row_result(row, model, **given):
    return gcadd.partition(
        row["solute_smiles"], row["solvent_smiles"], float(row["temperature_K"]), model, **given
    )


def published(solvent, solute="c1ccccc1", temperature=313.15, **given):
    return gcadd.partition(solute, solvent, temperature, "published", **given)["log_k_solute_volume"]


def fitted(solvent, solute="CCCCCC", temperature=313.15, **given):
    return gcadd.partition(solute, solvent, temperature, "fitted", **given)["log_gamma"]


def width(estimate):
    return estimate.high - estimate.low


def input_of(result, name):
    return next(one for estimate in result.values() for one in estimate.inputs if one.name == name)


@pytest.mark.parametrize(
    ("cation", "groups"),
    [
        ("CCn1cc[n+](C)c1", {"CH3": 2, "CH2": 1, "CH ring": 3, "N ring": 2}),
        ("CC[N+]1=CN(C)C=C1", {"CH3": 2, "CH2": 1, "CH ring": 3, "N ring": 2}),
        ("OCCn1cc[n+](C)c1", {"CH3": 1, "CH2": 2, "OH": 1, "CH ring": 3, "N ring": 2}),
        ("CCCC[N+]1(C)CCCC1", {"CH3": 2, "CH2": 3, "CH2 ring": 4, "N ring": 1}),
        ("CCCCCCCC[N+](C)(CCCCCCCC)CCCCCCCC", {"CH3": 4, "CH2": 21, "N ammonium": 1}),
        ("CCn1cc[n+](C)c1C", {"CH3": 3, "CH2": 1, "CH ring": 2, "C ring": 1, "N ring": 2}),
        ("CCCC[n+]1ccc(C)cc1", {"CH3": 2, "CH2": 3, "CH ring": 4, "C ring": 1, "N ring": 1}),
        ("COn1cc[n+](OC)c1", {"CH3": 2, "O-N": 2, "CH ring": 3, "N ring": 2}),
        ("COCCn1cc[n+](C)c1", {"CH3": 2, "CH2": 2, "O": 1, "CH ring": 3, "N ring": 2}),
        ("CC[S+](CC)CC", {"CH3": 3, "CH2": 3, "S sulfonium": 1}),
    ],
)
def test_the_cation_is_cut_into_the_papers_groups_and_no_atom_is_dropped(cation, groups):
    solvent = f"F[B-](F)(F)F.{cation}"
    terms = published(solvent).terms
    assert {term.name: term.count for term in terms} == {"Const": 1, "BF4": 1} | groups
    assert sorted(atom for term in terms for atom in term.atoms) == list(
        range(len(gcadd.parse(solvent).atoms))
    )


@pytest.mark.parametrize("anion", ["[S-]C#N", "S=C=[N-]"])
def test_an_anion_is_recognised_in_any_resonance_form(anion):
    assert published(f"CCn1cc[n+](C)c1.{anion}").terms[-1].name == "SCN"


@pytest.mark.parametrize(
    ("solvent", "named"),
    [
        ("[BMIM][DCA]", "anion N#C[N-]C#N"),
        ("[AMIM][BF4]", "C sp2/H2=C"),
        ("[BzMIM][BF4]", "C aromatic/H:C2"),
        ("CC(C)n1cc[n+](C)c1.F[B-](F)(F)F", "C sp3/HC2N"),
        ("[Mor14][BF4]", "O/C2 in a ring"),
        ("Cn1cc[nH+]c1.F[B-](F)(F)F", "N aromatic/HC:C(+)"),
        ("[N2220][BF4]", "N(+) sp3/HC3"),
        ("CC[n+]1cccc2ccccc12.F[B-](F)(F)F", "C aromatic/:C3"),
        ("CC[n+]1cccn1C.F[B-](F)(F)F", "in a ring"),
        ("[NH4+].F[B-](F)(F)F", "N(+) sp3/H4"),
        ("C[N+](C)(C)CC[N+](C)(C)C.F[B-](F)(F)F.F[B-](F)(F)F", "one singly charged cation"),
    ],
)
def test_a_missing_group_is_named_and_auto_still_answers(solvent, named):
    result = gcadd.partition("CCO", solvent, model="published")
    assert all(estimate.value is None and named in estimate.reason for estimate in result.values())
    assert gcadd.partition("CCO", solvent)["log_k"].value is not None


def test_table_5_comes_out_for_linear_alkanes_from_smiles_alone():
    rows = [row for row in TABLE_5 if set(row["solute_smiles"]) == {"C"} and not row["note"]]
    assert len(rows) > 20
    for row in rows:
        result = row_result(row, "published")
        assert result["log_k_solute_volume"].value == pytest.approx(float(row["log_k_printed"]), abs=0.003)
        assert result["log_gamma"].value == pytest.approx(math.log10(float(row["gamma_printed"])), abs=0.1)


def test_table_5_comes_out_with_measured_descriptors(external_data):
    from gcadd_build.datasets.external import load_descriptors

    known = {gcadd.identity_key(solute.smiles): solute for solute in load_descriptors()}
    misses = []
    for row in TABLE_5:
        if not row["note"] and (solute := known.get(gcadd.identity_key(row["solute_smiles"]))):
            result = row_result(row, "published", descriptors={x: getattr(solute, x) for x in "ESABL"})
            misses.append(abs(result["log_k_solute_volume"].value - float(row["log_k_printed"])))
    assert sum(miss <= 0.011 for miss in misses) >= 113


@pytest.mark.parametrize("model", ["fitted", "published"])
def test_the_error_on_the_first_four_liquids_of_table_5(model):
    rows = [row for row in TABLE_5 if row["solvent"] in TEST_LIQUIDS and row["gamma_experimental"]]
    pairs = [
        (row_result(row, model)["log_gamma"], math.log10(float(row["gamma_experimental"]))) for row in rows
    ]
    assert mean(abs(estimate.value - measured) for estimate, measured in pairs) <= 0.15
    assert mean(estimate.low <= measured <= estimate.high for estimate, measured in pairs) >= 0.92


@pytest.mark.parametrize(
    ("solvent", "options", "warning"),
    [
        ("[BMIM][NTf2]", {"temperature": 280}, "293 to 396 K"),
        ("[BMIM][NTf2]", {"temperature": 400}, "293 to 396 K"),
        ("[BMIM][NTf2]", {"descriptors": {"S": 1.75}}, "S is 1.75"),
        ("[BMIM][NTf2]", {"solute": "C" * 17}, "L is 8.22"),
        ("[N1116][NTf2]", {}, "short-chain ammonium"),
        ("[S222][NTf2]", {}, "sulfonium"),
        ("[P66614][NTf2]", {}, "phosphonium"),
        ("[C2OHmim][BF4]", {}, "hydroxyl"),
        ("[MMIM][MeSO4]", {}, "methyl sulfate"),
        ("[MMIM][MeOEtSO4]", {}, "methoxyethyl sulfate"),
    ],
)
def test_the_published_models_weak_cases_get_a_warning(solvent, options, warning):
    assert warning in " ".join(published(solvent, **options).warnings)


@pytest.mark.parametrize("model", ["auto", "fitted", "published"])
def test_an_ordinary_case_has_no_warning_and_holds_the_measurement(model):
    result = gcadd.partition("c1ccccc1", "[EMIM][OTf]", 313.15, model)
    assert result.warnings == ("'[EMIM][OTf]' was read as CCn1cc[n+](C)c1.FC(F)(F)S(=O)(=O)[O-].",)
    assert result["log_gamma"].low < math.log10(2.22) < result["log_gamma"].high
    assert result["log_k_solute_volume"].low < 2.723 < result["log_k_solute_volume"].high
    for estimate in result.values():
        assert sum(term.total for term in estimate.terms) == pytest.approx(estimate.value)
    assert json.dumps(pickle.loads(pickle.dumps(result)).to_dict()) == json.dumps(result.to_dict())


@pytest.mark.parametrize("model", ["fitted", "published"])
def test_the_three_results_obey_their_definitions_with_the_users_values(model):
    result = gcadd.partition(
        "CCO", "[EMIM][BF4]", 320, model, vapor_pressure=25e3, solute_volume=60, solvent_density=1.27
    )
    gamma, k, k_solute = (10**estimate.value for estimate in result.values())
    assert k_solute == pytest.approx(R * 320 / (gamma * 25e3 * 60e-6))
    assert k == pytest.approx(R * 320 / (gamma * 25e3 * 197.97e-6 / 1.27), rel=1e-4)
    assert [input_of(result, name).source for name in ("P", "V(solute)", "V(solvent)")] == [
        "given",
        "given",
        "given density",
    ]
    assert width(result["log_k"]) == pytest.approx(width(result["log_gamma"]))


def test_our_data_comes_before_our_estimates_and_their_error_is_in_the_interval():
    known = gcadd.partition("CCCCCC", "[BMIM][BF4]", 313.15, "published")
    assert input_of(known, "P").source.startswith("vapour pressure, measured")
    assert input_of(known, "P").value == pytest.approx(37_270, rel=0.01)
    assert input_of(known, "V(solute)").value == pytest.approx(134.4, rel=0.01)
    assert "measured" in input_of(known, "V(solvent)").source
    new = gcadd.partition("CCC(C)OC(=O)C(C)CCl", "[C13mim][PF6]", 313.15, "published")
    assert all(input_of(new, name).source.startswith("fitted") for name in ("P", "V(solute)", "V(solvent)"))
    assert width(new["log_gamma"]) > width(new["log_k"]) > width(new["log_k_solute_volume"])


@pytest.mark.parametrize("solvent", ["[BMIM][NO3]", "[BMIM][BOB]", "[BMIM]I", "[S222][NTf2]", "[N2220][OTf]"])
def test_an_unlike_ion_gets_a_wide_interval_and_a_warning(solvent):
    estimate = fitted(solvent, "CCO")
    assert "unlike any measured" in " ".join(estimate.warnings)
    assert width(estimate) > 1.25 * width(fitted("[BMIM][NTf2]", "CCO"))
    assert any(term.unseen and term.atoms for term in estimate.terms)


def test_the_fitted_model_covers_anions_that_the_paper_lacks():
    assert [fitted(f"[BMIM][{anion}]").warnings for anion in ("DCA", "TCB", "FAP", "Cl", "MeSO3")] == [()] * 5


def test_auto_takes_the_paper_for_a_gas_and_warns_where_the_models_disagree():
    methane = gcadd.partition("C", "[BMIM][NTf2]", descriptors={"L": -0.323})
    assert methane["log_k"].model == "published"
    assert gcadd.partition("CCCCCC", "[BMIM][NTf2]")["log_k"].model == "fitted"
    clash = gcadd.partition("CCCCCC", "[BMIM][NTf2]", vapor_pressure=20)  # kPa by mistake
    assert all("disagree" in " ".join(estimate.warnings) for estimate in clash.values())


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (("[BMIM][BF4]", "CCO"), {}, "solute must be a neutral"),
        (("CCO", None), {}, "."),
        (("CCO", "[BMIM][BF4]", 25), {}, "200 to 600 K"),
        (("CCO", "[BMIM][BF4]", math.nan), {}, "temperature"),
        (("CCO", "[BMIM][BF4]", 300, "volume"), {}, "no model"),
        (("CCO", "[BMIM][BF4]"), {"vapor_pressure": 0}, "vapor_pressure"),
        (("CCO", "[BMIM][BF4]"), {"solvent_density": 1200}, "g/cm³"),
        (("CCO", "[BMIM][BF4]"), {"solute_volume": 58, "solute_density": 0.79}, "Give one"),
        (("CCO", "[BMIM][BF4]"), {"descriptors": {"A": -1}}, "A cannot"),
    ],
)
def test_bad_calls_are_refused_in_words(arguments, options, message):
    with pytest.raises(gcadd.GcaddError, match=message):
        gcadd.partition(*arguments, **options)


SOLUTES = [
    "C",
    "O",
    "[H][H]",
    "II",
    "N#N",
    "OO",
    "C" * 300,
    "FC(F)(F)F",
    "C[Si](C)(C)C",
    "OCC(O)C(O)CO",
    "OB(O)O",
]
SOLVENTS = [
    "[NH4+].[Cl-]", "[OH3+].[OH-]", "[BMIM][NTf2]", "C[N+](C)(C)C.C[N+](C)(C)C.[O-]S([O-])(=O)=O",
    "C[N+](C)(C)CC[N+](C)(C)C.[Br-].[Br-]", "C[N+](C)(C)CC[N+](C)(C)C.[O-]S([O-])(=O)=O",
    "[P22,22,22,22][FAP]",
    "c1ccccc1[I+]c1ccccc1.[Cl-]", "[O-][N+](=O)CC[n+]1ccccc1.[F-]", "N#[O+].F[B-](F)(F)F", "c1cc[o+]cc1.[I-]",
]  # fmt: skip


@settings(max_examples=150)
@given(
    st.sampled_from(SOLUTES),
    st.sampled_from(SOLVENTS),
    st.floats(200, 600),
    st.sampled_from(["auto", "fitted", "published"]),
)
def test_odd_compounds_get_a_reason_or_a_finite_value_with_a_warning(solute, solvent, temperature, model):
    result = gcadd.partition(solute, solvent, temperature, model)
    json.dumps(result.to_dict(), allow_nan=False)
    for estimate in result.values():
        assert estimate.reason or estimate.low < estimate.value < estimate.high
    assert model != "fitted" or result["log_gamma"].warnings
