import hashlib
from pathlib import Path

import pytest

import gcadd
from gcadd.models.published.tables import PAPERS, published_table
from gcadd.tables import DATA_DIR
from support.compounds import nci_compounds, refractivity_paper_rows

BMIM_BF4 = "CCCCn1cc[n+](C)c1.F[B-](F)(F)F"
BMIM_NTF2 = "CCCCn1cc[n+](C)c1.FC(F)(F)S(=O)(=O)[N-]S(=O)(=O)C(F)(F)F"


def published(smiles, property_id="refractivity", **given):
    return gcadd.predict(smiles, [property_id], model="published", **given)[property_id]


def test_every_refractivity_that_the_paper_prints():
    rows = refractivity_paper_rows()
    assert len(rows) == 716
    for row in rows:
        assert published(row["smiles"]).value == pytest.approx(float(row["printed_calculated"]), abs=0.011), (
            row
        )


@pytest.mark.parametrize(
    ("smiles", "expected"),
    [
        ("CCO", (0.33, 0.36, 12.81, 25.56)),
        ("CCCCCC", (-0.46, 5.52, 29.92, 21.90)),
        ("Cc1ccccc1", (-0.21, 4.06, 31.33, 29.50)),
        ("COc1ccccc1", (0.05, 3.38, 33.04, 35.23)),
        ("OCCO", (1.48, -1.26, 14.22, 34.60)),
        ("c1ccsc1", (-0.18, 1.53, 24.81, 31.03)),
        ("O=[N+]([O-])c1ccccc1", (0.30, 3.48, 33.19, 41.12)),
        (BMIM_BF4, (3.35, None, 47.83, 44.97)),
    ],
)
def test_sums_worked_from_the_tables(smiles, expected):
    ids = ("log_viscosity", "log_gamma_water", "refractivity", "surface_tension")
    assert tuple(published(smiles, property_id).value for property_id in ids) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("property_id", "entries", "checksum"),
    [
        ("refractivity", 562, "dc2b6690ace0be75"),
        ("surface_tension", 205, "04b5fe6bd58dba50"),
        ("log_viscosity", 126, "4a25af5a7a47d1a7"),
        ("log_gamma_water", 116, "49ce78ff4cc256d7"),
    ],
)
def test_the_tables_are_untouched(property_id, entries, checksum):
    text = Path(DATA_DIR, "published", f"{property_id}.csv").read_text(encoding="utf-8")
    assert hashlib.sha256(text.encode()).hexdigest().startswith(checksum)
    assert len(published_table(property_id)) == entries


def test_terms_sum_to_the_value_and_cover_every_atom():
    for smiles in nci_compounds()[::7]:
        heavy = {atom.index for atom in gcadd.parse(smiles).atoms if atom.element != "H"}
        for estimate in gcadd.predict(smiles, PAPERS, model="published").values():
            if estimate.terms:
                assert {index for term in estimate.terms for index in term.atoms} == heavy
            if estimate.value is not None:
                assert sum(t.count * t.contribution for t in estimate.terms) == pytest.approx(estimate.value)


def test_an_estimate_carries_unit_conditions_and_the_papers_error():
    estimate = published("COc1ccccc1", "surface_tension")
    assert (estimate.unit, estimate.conditions, estimate.paper_error) == ("mN/m", "liquid, 293.15 K", 2.16)
    assert estimate.low <= 35.23 - 1.96 * 2.16 + 1e-9
    assert estimate.warnings == ()


@pytest.mark.parametrize(
    ("smiles", "property_id", "name", "count"),
    [
        ("C1CCCCC1", "surface_tension", "Alkane", 6),
        ("CCCC#C", "log_gamma_water", "Unsaturated HC", 5),
        ("OCC(O)CO", "surface_tension", "(COH)n", 2),
        ("Oc1ccccc1C=O", "log_gamma_water", "H Acceptor", 1),
        ("Oc1ccccc1[N+](=O)[O-]", "log_gamma_water", "H Acceptor", 1),
        ("Oc1ccc(C=O)cc1", "log_gamma_water", "H Acceptor", 0),
        ("CCCCCC", "refractivity", "Alkane", 0),
    ],
)
def test_special_groups(smiles, property_id, name, count):
    assert sum(term.count for term in published(smiles, property_id).terms if term.name == name) == count


def test_the_viscosity_tables_spelling_of_thiocyanate_is_an_alias():
    assert published("CCn1cc[n+](C)c1.[S-]C#N", "log_viscosity").value is not None


def test_lost_entries_are_given_as_the_reason():
    reason = published("CCC#N", "surface_tension").reason
    assert "C sp/C#N (atoms 3, 4)" in reason
    assert "lost" in reason
    assert "lost" not in published("ClC(Cl)Cl", "surface_tension").reason


@pytest.mark.parametrize(
    ("smiles", "property_id", "words"),
    [
        ("CC(Br)I", "refractivity", "C sp3/HCBrJ rests on one molecule"),
        ("c1ccc2ncccc2c1", "surface_tension", "illegible"),
        ("OCCO", "surface_tension", "polyols"),
        (BMIM_NTF2, "log_viscosity", "ionic liquids"),
        (BMIM_NTF2, "surface_tension", "ionic liquids"),
        ("CNC(=O)CSP(=O)(OC)OC", "refractivity", "disagree"),
        ("CN(N=O)c1ccccc1", "refractivity", "disagree"),
        ("CNN", "refractivity", "30%"),
    ],
)
def test_weak_spots_are_warned_of(smiles, property_id, words):
    estimate = published(smiles, property_id)
    assert estimate.value is not None
    assert any(words in warning for warning in estimate.warnings), estimate.warnings


def test_polarizability_is_the_same_sum_scaled():
    estimate = published(BMIM_BF4, "polarizability")
    assert estimate.value == pytest.approx(0.3964 * 47.83)
    assert sum(term.count * term.contribution for term in estimate.terms) == pytest.approx(estimate.value)


def test_refractive_index_from_a_measured_density():
    toluene = published("Cc1ccccc1", "refractive_index", density=0.8623)
    assert toluene.value == pytest.approx(1.494, abs=0.006)
    assert toluene.low < 1.494 < toluene.high
    assert "density" in published("Cc1ccccc1", "refractive_index").reason
    assert published("Cc1ccccc1", "refractive_index", density=4).value is None


@pytest.mark.parametrize(
    ("smiles", "given", "expected"),
    [
        ("ClC(Cl)Cl", {}, 1.4354 + 0.2743 * (20.58 + 7.24 + 3 * 22.45 - 4 * 5.92)),
        ("c1ccccc1", {}, 1.4354 + 0.2743 * (6 * 20.58 + 6 * 7.24 - 12 * 5.92 - 14.7)),
        ("c1ccccc1", {"volume": 100}, 28.8654),
        (BMIM_BF4, {"volume": 200}, 51.2643),
    ],
)
def test_volume_route(smiles, given, expected):
    assert gcadd.predict(smiles, model="volume", **given)["refractivity"].value == pytest.approx(expected)
