import json
import re

import pytest

import gcadd
from support.command import REFRACTIVITY, gcadd_command

BMIM_BF4 = "CCCCn1cc[n+](C)c1.F[B-](F)(F)F"


def test_the_table_has_value_interval_unit_conditions_and_model():
    status, out, err = gcadd_command("predict", BMIM_BF4, *REFRACTIVITY)
    assert (status, err) == (0, "")
    low, high = re.search(
        r"298\.15 K .*\n +estimated +47\.83 +(\S+) to (\S+) +cm³/mol +published", out
    ).groups()
    assert float(low) < 47.83 < float(high)


def test_a_logarithm_has_its_plain_value_and_kelvin_its_celsius():
    out = gcadd_command("predict", "OCCO", "-m", "published", "-p", "log_viscosity").out
    assert re.search(r"30\.2 .* mPa·s +log 1\.48", out)
    out = gcadd_command("predict", "CCCCCCCC", "-p", "boiling_point").out
    kelvin, celsius = re.search(r"Boiling point +(\S+) +K +(\S+) °C", out).groups()
    assert float(kelvin) - float(celsius) == pytest.approx(273.15, abs=0.11)


def test_reasons_and_warnings_are_shown():
    status, out, _ = gcadd_command("predict", "ClC(Cl)Cl", *REFRACTIVITY)
    assert status == 0
    assert re.search(r"(?s)none +\[1\]\n.*\[1\] No value: .*C sp3/HCl3", out)
    out = gcadd_command("predict", "OCCO", "-m", "published", "-p", "surface_tension").out
    assert re.search(r"(?s)○ \[1\].*\n\[1\] \w", out)


def test_the_breakdown_lists_terms_that_add_up():
    out = gcadd_command("predict", "CCO", *REFRACTIVITY, "--breakdown").out
    totals = re.findall(r"^  (?:C sp3/H3C|C sp3/H2CO|O/HC) +1 +\S+ +(\S+) +(\d)", out, re.MULTILINE)
    assert sorted(atom for _, atom in totals) == ["1", "2", "3"]
    assert sum(float(total) for total, _ in totals) == pytest.approx(12.81)


def test_a_redrawn_structure_is_shown():
    assert "Structure used: NCC(" in gcadd_command("predict", "[NH3+]CC(=O)[O-]", *REFRACTIVITY).out
    assert "Structure used" not in gcadd_command("predict", "CCO", *REFRACTIVITY).out


@pytest.mark.parametrize(
    ("text", "value"), [("Toluene", "31.33"), ("108-88-3", "31.33"), ("[BMIM][BF4]", "47.83")]
)
def test_names_say_what_they_were_understood_as(text, value):
    out = gcadd_command("predict", text, *REFRACTIVITY).out
    assert f" {value} " in out
    assert "was read as" in out
    [row] = gcadd_command("predict", text, *REFRACTIVITY, "--format", "csv").rows
    assert float(row["refractivity"]) == pytest.approx(float(value))
    assert "was read as" in row["warnings"]


def test_a_measured_density_gives_the_refractive_index():
    call = ["predict", "CCO", "-m", "published", "-p", "refractive_index", "--density", "0.789", "-f", "csv"]
    volume = 46.069 / 0.789
    expected = ((volume + 2 * 12.81) / (volume - 12.81)) ** 0.5
    assert float(gcadd_command(*call).rows[0]["refractive_index"]) == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("flags", "model", "property_id", "given"),
    [
        ("--volume 60", "volume", "refractivity", {"volume": 60}),
        ("--retention-index 561.31", "published", "enthalpy_vaporization", {"retention_index": 561.31}),
        ("--descriptor l=2.9", "published", "enthalpy_vaporization", {"descriptors": {"L": 2.9}}),
        ("--vapor-pressure 1000", "auto", "log_vapor_pressure", {"vapor_pressure": 1000}),
    ],
)
def test_measured_values_reach_the_model(flags, model, property_id, given):
    [row] = gcadd_command(
        "predict", "CC(C)CCC", *flags.split(), "-m", model, "-p", property_id, "-f", "csv"
    ).rows
    with_given = gcadd.predict("CC(C)CCC", property_id, model, **given)[property_id].value
    assert float(row[property_id]) == pytest.approx(with_given, rel=1e-7)


def test_an_error_points_at_its_character_and_the_rest_goes_on():
    status, out, err = gcadd_command("predict", "CC(C)(C)(C)C", *REFRACTIVITY, "CCO")
    assert status == 1
    assert err.endswith("\n  CC(C)(C)(C)C\n   ^\n")
    assert "12.81" in out


def test_csv_has_three_columns_for_each_property():
    call = ["predict", "CCO", "C1CC", "-m", "published", "-p", "log_viscosity,refractivity", "-f", "csv"]
    finished = gcadd_command(*call)
    good, bad = finished.rows
    numbers = [f"{name}{end}" for name in ("log_viscosity", "refractivity") for end in ("", "_low", "_high")]
    assert list(good) == ["smiles", *numbers, "warnings", "error"]
    assert (finished.status, float(good["log_viscosity"]), good["error"]) == (1, 0.33, "")
    assert (bad["refractivity"], "never closed" in bad["error"]) == ("", True)


def test_json_has_the_whole_prediction():
    good, bad = json.loads(gcadd_command("predict", "CCO", "C1CC", *REFRACTIVITY, "-f", "json").out)
    estimate = good["properties"]["refractivity"]
    assert (estimate["value"], estimate["unit"], good["error"]) == (pytest.approx(12.81), "cm³/mol", None)
    assert sum(term["count"] * term["contribution"] for term in estimate["terms"]) == pytest.approx(12.81)
    assert (bad["input"], bad["properties"], "never closed" in bad["error"]) == ("C1CC", {}, True)


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ("", "No structure"),
        ("CCO --input a.csv", "not both"),
        ("CCO -p colour", "refractivity"),
        ("CCO -m best", "published"),
        ("CCO -m absent.json", "absent.json"),
        ("CCO --density 789", "g/cm³"),
        ("CCO --density nan -f csv", "g/cm³"),
        ("CCO CCC --density 0.8", "one compound"),
        ("CCO --descriptor 2.5", "L=2.5"),
        ("CCO --jobs 0", "--jobs"),
        ("CCO --sheet 2", "--input"),
        ("CCO -f csv --breakdown", "--breakdown"),
        ("CCO -f sdf", "Only an SD file"),
        ("CCO -o out.xls", ".xlsx"),
        ("CCO -o out.xlsx -f csv", "does not fit"),
        ("--input absent.csv", "absent.csv"),
    ],
)
def test_a_wrong_call_is_status_2_and_names_the_cause(arguments, named, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, out, err = gcadd_command("predict", *arguments.split())
    assert (status, out, list(tmp_path.iterdir())) == (2, "", [])
    assert named in err


def test_a_file_given_as_a_structure_gets_a_hint(tmp_path):
    (path := tmp_path / "list.csv").write_text("CCO")
    assert "--input" in gcadd_command("predict", path).err


@pytest.mark.parametrize("command", [[], ["predict"], ["groups"], ["descriptors"], ["partition"], ["screen"]])
def test_help_has_examples(command):
    status, out, _ = gcadd_command(*command, "--help")
    assert status == 0
    assert f"  gcadd {''.join(command)}" in out


def test_version_and_a_missing_command():
    assert gcadd_command("--version") == (0, f"gcadd {gcadd.__version__}\n", "")
    assert gcadd_command().status == gcadd_command("CCO").status == 2
    assert "rank ionic liquids" in gcadd_command().err


def test_a_measurement_is_shown_with_its_source():
    out = gcadd_command("predict", "O", "-p", "boiling_point").out
    assert re.search(
        r"Boiling point +373\.\d +K +100\.0 °C +1 atm +measured += CRC Handbook\n +estimated", out
    )
    assert "  measured " not in gcadd_command("predict", "CCCCCCCCCCC(CCF)OCCS", "-p", "density").out
