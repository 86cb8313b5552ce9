"""Users keep their model files, so every release must read those in models/ and give these values.

Never change these files or sums to suit the code: a new format or feature set gets files of its own.
"""

from math import log, sqrt
from pathlib import Path

import pytest

import gcadd

MODELS = Path(__file__).parent / "models"


def estimate(model, smiles):
    return gcadd.predict(smiles, model=MODELS / f"version-1-{model}.json")["y (25 °C)"]


def assert_gives(found, value, half_width):
    assert (found.low, found.value, found.high) == pytest.approx(
        (value - half_width, value, value + half_width)
    )
    assert sum(term.total for term in found.terms) == pytest.approx(value)
    assert (found.spec.name, found.unit, found.conditions) == ("Example", "mN/m", "298 K")


def test_ridge_sum_over_the_volume():
    volume = 0.7309  # McGowan's, of butanol
    groups = 1.5 + 2 * 2.0 + 2.5 + 4.0  # CH3, two CH2, CH2O, OH
    corrections = 0.25 * sqrt(2) + 1.2 + 0.5 * log(5)  # two CH2 between carbons, one OH, five atoms
    value = 10 + (groups + corrections) / volume
    thin_groups = 1 / 40 + 2**2 / 30 + 1 / 10 + 1 / 10
    thin_corrections = 2 / 20 + 1 / 10 + log(5) ** 2 / 40
    per_volume = 1.5 / 5 + 0.01 * 5**2 + 0.001 * 5**4 + 0.2 * 1 + 2 * thin_groups + 0.5 * thin_corrections
    found = estimate("ridge", "CCCCO")
    assert_gives(found, value, sqrt(1 + 0.001 * value**2 + 5 / 5**2 + per_volume / volume**2))
    assert found.warnings == ()


def test_ridge_group_from_its_parts():
    volume = 0.5128  # of chloroethane
    value = 10 + (1.5 + (1.0 + 3.0 + 0.5) + 0.5 * log(3)) / volume  # CH3; C, Cl and their bond; three atoms
    of_size = 1.5 / 3 + 0.01 * 3**2 + 0.001 * 3**4
    per_volume = of_size + 0.2 * 1 + 2 * (1 / 40 + 1) + 3 * 1 + 0.5 * log(3) ** 2 / 40
    half_width = sqrt(1 + 0.001 * value**2 + 5 / 3**2 + 4 + per_volume / volume**2)
    found = estimate("ridge", "CCCl")
    assert_gives(found, value, 2 * half_width)  # doubled for an element that was never measured
    assert any("chloride" in warning for warning in found.warnings)


def test_ridge_sum_that_levels_off():
    total = 10 + 1.5 + 2.5 + 4.0
    slope = 0.4 * total**-0.6
    found = estimate("ridge-power", "CCO")
    assert_gives(found, total**0.4, sqrt(1 + 4 * (3 * slope) ** 2))
    assert found.warnings == ()
    assert any("do not fix" in warning for warning in estimate("ridge-power", "CCCC").warnings)


@pytest.mark.parametrize(
    ("smiles", "value", "warns"),
    [
        ("CCO", 10 + 1.5 + 2.5 + 4.0, False),
        ("CCCCCC", 10 + 2 * 1.5 + 4 * 2.0 + 6 * 0.2, False),  # Alkane counts six carbons
        ("OCCO", 10 + 2 * 2.5 + 2 * 4.0 + 3.0, False),  # (COH)n counts the second OH
        ("CCOCC", 10 + 2 * 1.5 + 2 * 2.5 - 1.0, True),  # O/C2 rests on one molecule
    ],
)
def test_papers_table(smiles, value, warns):
    found = estimate("papers", smiles)
    assert_gives(found, value, 1.5)
    assert bool(found.warnings) == warns


def test_papers_table_names_a_group_that_it_lacks():
    found = estimate("papers", "CCCl")
    assert found.value is None
    assert "C sp3/H2CCl" in found.reason
