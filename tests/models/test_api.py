import json
import math
import pickle
import subprocess
import sys

import pytest

import gcadd


def test_every_property_is_answered_or_explained():
    salt = gcadd.predict("CCn1cc[n+](C)c1.F[B-](F)(F)F")
    assert {i for i, estimate in salt.items() if estimate.value is not None} == {
        "refractivity", "polarizability", "refractive_index", "density", "surface_tension", "log_viscosity",
        "melting_point", "heat_capacity_liquid", "log_conductivity",
    }  # fmt: skip
    assert "salts" in salt["log_p"].reason
    assert [i for i, estimate in gcadd.predict("CCCCO").items() if estimate.reason] == ["log_conductivity"]


def test_a_common_solvent_has_no_warnings():
    assert gcadd.predict("Cc1ccccc1").warnings == ()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"properties": ["colour"]}, "no property 'colour'"),
        ({"properties": []}, "No property"),
        ({"properties": 5}, "list"),
        ({"model": "best"}, "no model 'best'"),
        ({"model": None}, "no model"),
        ({"density": 789}, "g/cm³"),
        ({"density": math.nan}, "density"),
        ({"density": "0.8"}, "density"),
        ({"vapor_pressure": 0}, "Pa"),
        ({"descriptors": {"Q": 1}}, "not a descriptor"),
        ({"descriptors": {"A": -1}}, "A cannot"),
        ({"descriptors": [1]}, "mapping"),
    ],
)
def test_wrong_arguments(arguments, words):
    with pytest.raises(gcadd.UsageError, match=words):
        gcadd.predict("CCO", **arguments)


def test_a_measurement_replaces_the_estimate():
    result = gcadd.predict("CCO", density=0.7893, vapor_pressure=7870)
    assert (result["density"].value, result["density"].model) == (0.7893, "given")
    assert result["log_vapor_pressure"].value == pytest.approx(3.896, abs=0.001)
    assert [i.source for i in result["refractive_index"].inputs if i.name == "ρ"] == ["given"]


def test_a_measurement_that_is_not_used_is_reported():
    assert "no use of the given volume" in gcadd.predict("CCO", volume=52).notes[0]


@pytest.mark.parametrize(
    ("smiles", "state"), [("CCC", "gas"), ("c1ccc2cc3ccccc3cc2c1", "solid"), ("OC(=O)c1ccc(O)cc1", "solid")]
)
def test_a_liquid_that_does_not_exist_is_flagged(smiles, state):
    result = gcadd.predict(smiles)
    assert any(state in warning and "hypothetical" in warning for warning in result["density"].warnings)
    assert not any("hypothetical" in warning for warning in result["log_p"].warnings)


def test_results_survive_pickling_and_json():
    result = gcadd.predict("OCCO")
    assert json.dumps(pickle.loads(pickle.dumps(result)).to_dict()) == json.dumps(result.to_dict())


def test_notebook_display_keeps_text_as_text():
    estimate = gcadd.Estimate(gcadd.PROPERTIES["density"]._replace(name="<b>"), "fitted", 1.0, 0.9, 1.1)
    assert "&lt;b&gt;" in estimate._repr_html_()
    assert "12.81" in gcadd.predict("CCO", model="published")._repr_html_()
    assert "C sp3/H2CO" in gcadd.predict("CCO")["density"]._repr_html_()


def test_every_public_name_exists():
    assert [name for name in gcadd.__all__ if not hasattr(gcadd, name)] == []


def test_only_the_standard_library_is_imported():
    program = (
        "import sys; before = set(sys.modules); import gcadd; gcadd.predict('CCO').to_dict();"
        "[getattr(gcadd, name) for name in gcadd.__all__];"
        "new = {name.split('.')[0] for name in set(sys.modules) - before};"
        "print(new - sys.stdlib_module_names - {'__mp_main__'})"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "{'gcadd'}"
