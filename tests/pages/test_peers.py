"""The other toolkits, and the chemical classes."""

import math

import pytest

from gcadd_build.pages import memo
from gcadd_build.pages.classes import chemical_class
from gcadd_build.pages.peers import crippen, joback


def test_joback_gives_what_his_groups_add_up_to_for_acetone():
    # Two CH3 and one C=O, from Joback and Reid, Chem. Eng. Commun. 1987, 57, 233.
    pascal_seconds = 58.08 * math.exp((2 * 548.29 + 340.35 - 597.82) / 293.15 - 2 * 1.719 - 0.350 - 11.202)
    found = joback("CC(C)=O")
    names = ("boiling_point", "melting_point", "log_viscosity", "enthalpy_formation_gas")
    assert {name: found[name] for name in names} == pytest.approx(
        {
            "boiling_point": 198.2 + 2 * 23.58 + 76.75,
            "melting_point": 122.5 - 2 * 5.10 + 61.20,
            "enthalpy_formation_gas": 68.29 - 2 * 76.45 - 133.22,
            "log_viscosity": math.log10(1000 * pascal_seconds),
        },
        abs=0.001,
    )


@pytest.mark.parametrize("smiles", ["C[Si](C)(C)C", "C[N+](C)(C)C.[Cl-]"])
def test_joback_is_not_scored_on_what_it_does_not_cover(smiles):
    assert joback(smiles) == {}


def test_joback_may_have_a_boiling_point_and_no_viscosity():
    estimates = joback("CCC#N")
    assert estimates["log_viscosity"] is None
    assert estimates["boiling_point"] == pytest.approx(370, abs=5)  # measured


def test_crippen_is_near_the_measured_values_of_benzene():
    assert crippen("c1ccccc1") == pytest.approx({"refractivity": 26.2, "log_p": 2.13}, abs=0.5)


@pytest.mark.parametrize(
    ("smiles", "expected"),
    [
        ("C1CCCCC1", "alkanes"),
        ("CC#C", "alkenes and alkynes"),
        ("C=Cc1ccccc1", "aromatic hydrocarbons"),
        ("ClCCO", "alcohols and phenols"),
        ("CC=O", "aldehydes and ketones"),
        ("CC(=O)OC", "esters"),
        ("NCC(=O)O", "carboxylic acids"),
        ("CN(C)C=O", "amides, ureas and carbamates"),
        ("Nc1ccccc1", "amines"),
        ("CO[Si](C)(C)C", "silicon compounds"),
        ("CCn1cc[n+](C)c1.[Cl-]", "imidazolium salts"),
        ("C[N+]1(C)CCCC1.[Cl-]", "cyclic ammonium salts"),
    ],
)
def test_classes(smiles, expected):
    assert chemical_class(smiles) == expected


def test_a_structure_is_computed_once_and_a_damaged_cache_is_replaced(tmp_path, monkeypatch):
    monkeypatch.setattr(memo, "CACHE", tmp_path)
    asked = []

    def length(smiles):
        asked.append(smiles)
        return len(smiles)

    assert memo.for_each(length, ["CC", "C", "CC"]) == [2, 1, 2]
    assert memo.for_each(length, ["CCC", "C"]) == [3, 1]
    assert sorted(asked) == ["C", "CC", "CCC"]
    (tmp_path / "length.json").write_text('{"cut off')
    assert memo.for_each(length, ["C"]) == [1]
    assert len(asked) == 4
