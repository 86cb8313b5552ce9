import pytest

import gcadd
from gcadd_build.datasets.measured import read_table

VAPORIZATION, SUBLIMATION = "enthalpy_vaporization", "enthalpy_sublimation"
ALKANES = read_table("papers/alkane_retention")
ETHANOL = {"E": 0.246, "S": 0.42, "A": 0.37, "B": 0.48, "L": 1.485}  # Abraham's measured values


def enthalpy(smiles, property_id=VAPORIZATION, **given):
    return gcadd.predict(smiles, property_id, "published", **given)[property_id]


def test_descriptors_are_near_the_measured_ones_and_add_up():
    result = gcadd.descriptors("CCO")
    assert list(result) == list("ESABVL")
    for letter, measured in ETHANOL.items():
        assert result[letter].value == pytest.approx(measured, abs=0.2)
        assert result[letter].low < result[letter].high
    for estimate in result.values():
        assert sum(term.total for term in estimate.terms) == pytest.approx(estimate.value)


@pytest.mark.parametrize(("smiles", "volume"), [("O", 0.1673), ("c1ccccc1", 0.7164), ("CCCCCC", 0.9540)])
def test_mcgowan_volume_is_exact(smiles, volume):
    estimate = gcadd.descriptors(smiles)["V"]
    assert estimate.low == estimate.high == pytest.approx(volume, abs=1e-4)


@pytest.mark.parametrize("smiles", ["C", "CC(C)(C)CC(C)C", "C" * 45])
def test_acyclic_alkanes_have_only_l(smiles):
    assert [gcadd.descriptors(smiles)[letter].value for letter in "ESAB"] == [0, 0, 0, 0]


def test_given_descriptors_replace_ours_one_by_one_and_say_so():
    ours, mixed = gcadd.descriptors("CCO"), gcadd.descriptors("CCO", descriptors={"L": 2.5, "A": 0})
    assert (mixed["L"].value, mixed["A"].value, mixed["S"].value) == (2.5, 0, ours["S"].value)
    sources = {one.name: one.source for one in enthalpy("CCO", descriptors={"L": 2.5}).inputs}
    assert sources == {"E": "fitted", "S": "fitted", "A": "fitted", "B": "fitted", "L": "given"}


def test_a_salt_has_no_descriptors():
    with pytest.raises(gcadd.UnsupportedStructureError, match="neutral"):
        gcadd.descriptors("[BMIM][BF4]")


def test_both_equations_term_by_term():
    e, s, a, b, big_l = ETHANOL.values()
    vaporization = 6.1 - 7.363 * e + 9.733 * s + 4.025 * a + 2.123 * b + 9.537 * big_l - 1.18 * s * s
    sublimation = 13.93 - 16.9 * e + 9.66 * s + 10.02 * a + 1.82 * b + 13.57 * big_l - 0.3 * s * s
    for property_id, expected in (
        (VAPORIZATION, vaporization + 77.871 * a * b),
        (SUBLIMATION, sublimation + 35.43 * a * b - 0.05 * big_l**2),
    ):
        result = enthalpy("CCO", property_id, descriptors=ETHANOL)
        assert result.value == pytest.approx(expected) == sum(term.total for term in result.terms)


@pytest.mark.parametrize(
    ("column", "property_id"), [("dHvap_printed_eq7", VAPORIZATION), ("dHsub_printed_eq8", SUBLIMATION)]
)
def test_every_printed_enthalpy_comes_out_with_the_index_and_without(column, property_id):
    rows = [row for row in ALKANES if row[column] and row["retention_index"]]
    assert len(rows) > 100
    for row in rows:
        for given in ({"retention_index": float(row["retention_index"])}, {}):
            value = enthalpy(row["smiles"], property_id, **given).value
            assert value == pytest.approx(float(row[column]), abs=0.011), row["name"]


@pytest.mark.parametrize(
    ("smiles", "printed"),
    [("CCCCCC(C)CCCCC", 58.26), ("C(CC)(C)CCCCCCCC", 59.03), ("CCCCCCCCC[C@H]([2H])C(C)C", 63.53)],
)
def test_the_table_finds_an_isomer_in_any_spelling(smiles, printed):
    result = enthalpy(smiles)
    assert result.value == pytest.approx(printed, abs=0.011)
    assert result.inputs[-1].source == "Liu's table of alkanes"


@pytest.mark.parametrize("smiles", ["CCO", "C1CCCCC1", "C=CCCCC"])
def test_a_retention_index_is_only_for_acyclic_alkanes(smiles):
    for call in (
        lambda: enthalpy(smiles, retention_index=600),
        lambda: gcadd.predict(smiles, retention_index=600),
        lambda: gcadd.descriptors(smiles, retention_index=600),
        lambda: gcadd.partition(smiles, "[BMIM][BF4]", retention_index=600),
    ):
        with pytest.raises(gcadd.GcaddError, match="acyclic alkane"):
            call()


def test_an_index_and_l_are_not_both_taken():
    with pytest.raises(gcadd.UsageError, match="Both"):
        enthalpy("CCCCCC", retention_index=600, descriptors={"L": 2.7})


@pytest.mark.parametrize(
    ("smiles", "index", "warning"),
    [
        ("CC(C)CCC", 561.31, None),
        ("CC(C)(C)CC(C)C", 690, "monomethyl"),
        ("CCC(CC)CC", 686, "monomethyl"),
        ("CCC", 300, "monomethyl"),
        ("CC(C)CCC", 5613, "implausible"),
    ],
)
def test_an_index_outside_its_class_gets_a_warning(smiles, index, warning):
    warnings = gcadd.descriptors(smiles, retention_index=index)["L"].warnings
    assert [warning in text for text in warnings] == [True] * bool(warning)


@pytest.mark.parametrize(
    ("smiles", "indicators"),
    [
        ("CCCN", ["I(amine)"]),
        ("CCNCC", ["I(amine)"]),
        ("CCN(CC)CC", []),
        ("Nc1ccccc1", []),
        ("CC(N)=O", []),
        ("OCCCCO", ["I(α,ω-diol)"]),
        ("CC(O)CO", ["I(other diol)"]),
        ("OCC(CO)CO", ["I(other diol)"]),
        ("Oc1ccc(O)cc1", []),
    ],
)
def test_our_readings_of_the_indicators(smiles, indicators):
    assert [term.name for term in enthalpy(smiles).terms if term.name.startswith("I(")] == indicators
    assert not [term for term in enthalpy(smiles, SUBLIMATION).terms if term.name.startswith("I(")]


def test_weak_spots_get_a_warning():
    assert not enthalpy("Cc1ccccc1").warnings
    assert "A·B" in enthalpy("OCCO").warnings[0]
    for smiles in ("OCCO", "CC(=O)Nc1ccccc1"):
        assert "left at zero" in enthalpy(smiles, SUBLIMATION).warnings[0]


def test_estimated_descriptors_widen_the_interval():
    ours, given = enthalpy("CCO"), enthalpy("CCO", descriptors=ETHANOL)
    assert ours.high - ours.low > given.high - given.low
    assert given.low < 42.3 < given.high  # measured


def test_no_enthalpy_is_negative():
    assert "not physical" in enthalpy("CCCC", descriptors={"L": -3}).reason
