"""The committed tables, against handbook values and against their own promises."""

import math
from collections import Counter
from functools import cache

import numpy as np
import pytest

import gcadd
from gcadd_build.datasets.measured import (
    load_curves,
    load_measurements,
    load_names,
    load_sources,
    read_table,
)

pytestmark = pytest.mark.slow

FEWEST_COMPOUNDS = {
    "refractivity": 3800,
    "refractive_index": 3200,
    "density": 3800,
    "surface_tension": 1200,
    "log_viscosity": 950,
    "log_gamma_water": 600,
    "enthalpy_vaporization": 3000,
    "enthalpy_sublimation": 1500,
    "log_vapor_pressure": 1400,
    "log_p": 5900,
    "log_s": 1200,
    "boiling_point": 5000,
    "melting_point": 10000,
}
FOR_SALTS_TOO = {"refractivity", "density", "log_viscosity", "melting_point"}
SOLVENTS = [
    "O", "CO", "CCO", "CC(C)O", "CC(C)=O", "CC#N", "CS(C)=O", "CN(C)C=O", "C1CCOC1", "ClC(Cl)Cl", "ClCCl",
    "CCCCCC", "Cc1ccccc1", "c1ccccc1", "CCOC(C)=O", "CCOCC", "CC(=O)O", "S=C=S", "ClC(Cl)(Cl)Cl",
]  # fmt: skip
EMIM_NTF2 = "CCn1cc[n+](C)c1.O=S(=O)([N-]S(=O)(=O)C(F)(F)F)C(F)(F)F"

key_of = cache(gcadd.identity_key)


@cache
def values(property_id):
    return {key_of(row.smiles): row.value for row in load_measurements(property_id)}


@pytest.mark.parametrize("property_id", FEWEST_COMPOUNDS)
def test_a_table_has_one_credited_row_for_each_compound_that_gcadd_accepts(property_id):
    rows = load_measurements(property_id)
    assert len(values(property_id)) == len(rows) >= FEWEST_COMPOUNDS[property_id]
    assert all(math.isfinite(row.value) for row in rows)
    assert {row.source for row in rows} <= set(load_sources())
    assert any("." in row.smiles for row in rows) == (property_id in FOR_SALTS_TOO)


@pytest.mark.parametrize(
    ("property_id", "smiles", "handbook", "within"),
    [
        ("density", "O", 0.9970, 0.0001),
        ("density", "CCO", 0.7893, 0.0001),
        ("density", EMIM_NTF2, 1.519, 0.003),
        ("refractive_index", "c1ccccc1", 1.5011, 0.0001),
        ("refractivity", "c1ccccc1", 26.2, 0.1),
        ("refractivity", "O", 3.71, 0.015),
        ("surface_tension", "O", 72.75, 0.2),
        ("surface_tension", "CCCCCC", 18.4, 0.2),
        ("log_viscosity", "O", math.log10(1.002), 0.01),
        ("log_viscosity", "CCO", math.log10(1.2), 0.02),
        ("log_viscosity", EMIM_NTF2, math.log10(39), 0.03),
        ("log_gamma_water", "c1ccccc1", math.log10(2450), 0.1),
        ("log_gamma_water", "CCO", math.log10(3.8), 0.1),
        ("enthalpy_vaporization", "O", 44.0, 0.1),
        ("enthalpy_vaporization", "CC(=O)O", 51.6, 2.5),  # not the 23.4 to a vapour of dimers
        ("enthalpy_sublimation", "c1ccc2ccccc2c1", 72.6, 1.5),
        ("log_vapor_pressure", "O", math.log10(3170), 0.005),
        ("log_p", "c1ccccc1", 2.13, 0.01),
        ("log_s", "c1ccccc1", -1.64, 0.02),
        ("boiling_point", "CC(C)=O", 329.2, 0.2),
        ("melting_point", "OC(=O)c1ccccc1", 395.5, 0.3),
    ],
)
def test_handbook_values(property_id, smiles, handbook, within):
    assert values(property_id)[key_of(smiles)] == pytest.approx(handbook, abs=within)


@pytest.mark.parametrize(
    "property_id", sorted(set(FEWEST_COMPOUNDS) - {"enthalpy_sublimation", "log_s", "log_gamma_water"})
)
def test_common_solvents_are_measured(property_id):
    assert [smiles for smiles in SOLVENTS if key_of(smiles) not in values(property_id)] == []


@pytest.mark.parametrize(
    ("property_id", "smiles", "why"),
    [
        ("density", "NC(N)=O", "urea is a solid"),
        ("surface_tension", "CCC", "propane is a gas"),
        ("melting_point", "OC(=O)C=CC(=O)O", "maleic and fumaric acid melt 150 K apart"),
        ("boiling_point", "CCO[Si](CCCCl)(OCC)OCC", "the handbook's 124 K is no boiling point"),
        ("refractivity", "CCCCCCCCCCCCCCC1CO1", "the handbook's index of 1.224 is a misprint"),
        ("log_vapor_pressure", "CCCc1ccncc1", "the Antoine constants give 1e-67 Pa"),
    ],
)
def test_faulty_rows_are_dropped_and_listed(property_id, smiles, why):
    assert key_of(smiles) not in values(property_id), why
    listed = read_table(f"dropped/{property_id}")
    assert any(
        len(row["smiles"]) == len(smiles) and key_of(row["smiles"]) == key_of(smiles) for row in listed
    )


def test_the_papers_refractivities_are_all_there():
    paper = read_table("papers/refractivity_compounds")
    assert len(paper) == 716
    assert {key_of(row["smiles"]) for row in paper} <= set(values("refractivity"))


def test_no_name_or_number_means_two_compounds():
    names = load_names()
    owners = {(t.casefold(), key_of(r.smiles)) for r in names for t in (r.name, r.cas, *r.synonyms) if t}
    uses = Counter(text for text, _ in owners)
    assert [text for text, count in uses.items() if count > 1] == []


@pytest.mark.parametrize(
    ("name", "cas", "smiles"),
    [
        ("water", "7732-18-5", "O"),
        ("THF", "109-99-9", "C1CCOC1"),
        ("DMSO", "67-68-5", "CS(C)=O"),
        ("isopropanol", "67-63-0", "CC(C)O"),
        ("aspirin", "50-78-2", "CC(=O)Oc1ccccc1C(=O)O"),
        ("cholesterol", "57-88-5", "CC(C)CCCC(C)C1CCC2C3CC=C4CC(O)CCC4(C)C3CCC12C"),
        ("acetamide", "60-35-5", "CC(N)=O"),
    ],
)
def test_common_names(name, cas, smiles):
    (row,) = [row for row in load_names() if name in (row.name, *row.synonyms)]
    assert (row.cas, key_of(row.smiles)) == (cas, key_of(smiles))


@pytest.mark.parametrize(
    ("smiles", "kilopascals"),
    [("O", 3.17), ("CCCCCC", 20.2), ("c1ccccc1", 12.7), ("CCO", 7.87), ("c1ccsc1", 10.6), ("c1ccncc1", 2.76)],
)
def test_curves_give_handbook_pressures_at_298(smiles, kilopascals):
    alike = [row for row in load_curves("log_vapor_pressure") if len(row.smiles) == len(smiles)]
    (curve,) = [row for row in alike if key_of(row.smiles) == key_of(smiles)]
    inverses, logs = zip(*((-1 / t, value) for t, value in curve.points), strict=True)
    assert 10 ** np.interp(-1 / 298.15, inverses, logs) == pytest.approx(1000 * kilopascals, rel=0.07)


@pytest.mark.parametrize(
    ("name", "formula"),
    [("glucose", "C6H12O6"), ("diketene", "C4H4O2"), ("931-88-4", "C8H14"), ("but-3-en-2-one", "C4H6O")],
)
def test_a_name_gives_its_own_compound(name, formula):
    assert gcadd.predict(gcadd.resolve(name).smiles, "density").formula == formula


@pytest.mark.parametrize("name", ["coniine", "kasugamycin", "tricresyl phosphate", "dipropylene glycol"])
def test_a_name_that_its_source_gave_to_another_structure_is_unknown(name):
    with pytest.raises(gcadd.StructureError, match="no compound in our data"):
        gcadd.resolve(name)


def test_a_missing_table_is_named():
    with pytest.raises(gcadd.FileError, match=r"colour\.csv"):
        load_measurements("colour")
