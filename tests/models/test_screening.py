import math

import pytest

import gcadd

HEXANE, BENZENE = "CCCCCC", "c1ccccc1"


def test_the_default_screening_is_ranked_and_complete():
    ranking = gcadd.screen(HEXANE, BENZENE, 313.15)
    selectivities = [one.log_selectivity.value for one in ranking]
    assert len(ranking) > 150
    assert selectivities == sorted(selectivities, reverse=True)
    assert all(0.8 < one.density.value < 1.9 and one.log_viscosity.value > 0 for one in ranking)
    assert ranking.warnings == ()


@pytest.mark.parametrize("model", ["fitted", "published"])
def test_hexane_and_benzene_against_the_measurements_in_mutelets_table_5(model):
    measured = {("C2mim", "OTf"): (67, 2.22), ("C8mim", "PF6"): (10.9, 0.97), ("N1888", "NTf2"): (1.13, 0.32)}
    ranking = gcadd.screen(
        HEXANE, BENZENE, 313.15, model, cations=[c for c, _ in measured], anions=[a for _, a in measured]
    )
    found = [one for one in ranking if (one.cation, one.anion) in measured]
    assert [(one.cation, one.anion) for one in found] == list(measured)
    for one, (hexane, benzene) in zip(found, measured.values(), strict=True):
        assert one.log_selectivity.low < math.log10(hexane / benzene) < one.log_selectivity.high
        assert one.log_capacity.low < -math.log10(benzene) < one.log_capacity.high


@pytest.mark.parametrize("model", ["fitted", "published"])
def test_a_row_agrees_with_partition_and_predict(model):
    [one] = gcadd.screen(HEXANE, BENZENE, 330, model, cations="BMIM", anions="F[B-](F)(F)F")
    hexane, benzene = (
        gcadd.partition(s, "[BMIM][BF4]", 330, model)["log_gamma"].value for s in (HEXANE, BENZENE)
    )
    assert (one.log_selectivity.value, one.log_capacity.value) == pytest.approx((hexane - benzene, -benzene))
    assert one.log_performance == pytest.approx(hexane - 2 * benzene)
    assert one.density.value == gcadd.predict("[BMIM][BF4]")["density"].value


def test_capacity_favours_long_chains_and_an_ion_counts_once():
    cations = ["EMIM", "C2mim", "C[n+]1ccn(CC)c1", "P66614"]
    ranking = gcadd.screen(HEXANE, BENZENE, cations=cations, anions=["NTf2"], rank_by="capacity")
    assert [one.cation for one in ranking] == ["P66614", "EMIM"]


def test_liquids_without_a_value_come_last_with_the_reason():
    first, last = gcadd.screen(HEXANE, BENZENE, model="published", cations=["BMIM"], anions=["DCA", "BF4"])
    assert (first.anion, last.log_selectivity.value) == ("BF4", None)
    assert "lacks the anion" in last.warnings[0]


def test_what_holds_for_all_is_said_once_but_is_in_every_row():
    ranking = gcadd.screen(BENZENE, HEXANE, 450, cations=["BMIM"], anions=["BF4", "NO3"])
    assert ["450 K" in text for text in ranking.warnings] == [True, False]
    assert "Swap" in ranking.warnings[1]
    assert [one.anion for one in ranking if "unlike" in " ".join(one.warnings)] == ["NO3"]
    assert all("450 K" in row["warnings"] for row in ranking.to_rows())


@pytest.mark.parametrize(
    ("second", "options", "message"),
    [
        ("C(C)CCCC", {}, "same compound"),
        ("[BMIM][BF4]", {}, "neutral"),
        (BENZENE, {"rank_by": "price"}, "ranked by"),
        (BENZENE, {"cations": []}, "list"),
        (BENZENE, {"cations": 4}, "list"),
        (BENZENE, {"cations": ["DMIM"]}, "C10mim"),
        (BENZENE, {"cations": ["BF4"]}, "cation 'BF4'"),
        (BENZENE, {"cations": ["[Cl-]"]}, "not one cation"),
        (BENZENE, {"cations": ["[Na+]"]}, "element Na"),
        (BENZENE, {"anions": ["[O-]S([O-])(=O)=O"]}, "charge of -1"),
        (BENZENE, {"anions": [""]}, "anion"),
    ],
)
def test_bad_calls_are_refused_in_words(second, options, message):
    with pytest.raises(gcadd.GcaddError, match=message):
        gcadd.screen(HEXANE, second, **options)
