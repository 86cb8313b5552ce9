import math
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest

import gcadd

PUBLISHED = {"properties": ["refractivity"], "model": "published"}
ADDED = ["refractivity", "refractivity_low", "refractivity_high", "warnings", "error"]


def test_columns_are_added_to_a_copy_whatever_the_index():
    frame = pd.DataFrame(
        {"lot": [1, 2, 3, 4], "Struktur": ["CCO", None, "C1CC", "CCCCCC"]}, index=[7, 7, 0, 3]
    )
    result = gcadd.add_predictions(frame, **PUBLISHED)
    assert list(result.columns) == ["lot", "Struktur", *ADDED]
    assert (list(frame.columns), list(result.index)) == (["lot", "Struktur"], [7, 7, 0, 3])
    assert list(result["refractivity"]) == pytest.approx([12.81, math.nan, math.nan, 29.92], nan_ok=True)
    assert [bool(error) for error in result["error"]] == [False, True, True, False]


def test_two_columns_of_structures_need_a_choice():
    frame = pd.DataFrame({"solute": ["CCO"], "solvent": ["CCCCCC"]})
    with pytest.raises(gcadd.UsageError, match=r"'solute', 'solvent'.*column="):
        gcadd.add_predictions(frame)
    with ThreadPoolExecutor() as executor:
        result = gcadd.add_predictions(frame, "solvent", executor=executor, **PUBLISHED)
    assert result["refractivity"].item() == pytest.approx(29.92)


def test_a_measured_column_is_not_overwritten():
    frame = pd.DataFrame({"smiles": ["CCO"], "refractivity": [12.9]})
    with pytest.raises(gcadd.UsageError, match="prefix"):
        gcadd.add_predictions(frame, **PUBLISHED)
    result = gcadd.add_predictions(frame, prefix="predicted_", **PUBLISHED)
    assert list(result.iloc[0, 1:3]) == pytest.approx([12.9, 12.81])


def test_an_empty_frame_gets_the_columns():
    assert list(gcadd.add_predictions(pd.DataFrame({"smiles": []}), **PUBLISHED).columns) == [
        "smiles",
        *ADDED,
    ]
