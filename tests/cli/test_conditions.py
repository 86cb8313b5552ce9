"""The commands with temperatures, pressures, known values and units."""

import csv
import io
import json
import math
import re
import statistics

import pytest

from support.command import gcadd_command
from support.compounds import nci_compounds


def test_a_bare_25_gets_a_question():
    status, out, err = gcadd_command("predict", "CCO", "--temperature", "25")
    assert (status, out) == (2, "")
    assert "25 °C?" in err


def test_a_temperature_below_zero_is_no_flag():
    (row,) = gcadd_command("predict", "CCO", "-p", "density", "-t", "-20C", "-f", "csv").rows
    assert float(row["density_low"]) < 0.823 < float(row["density_high"])


def test_each_row_has_its_own_temperature_only_when_asked(tmp_path):
    (path := tmp_path / "runs.csv").write_text("smiles,T (°C)\nCCO,20\nCCO,60\nCCO,warm\n", "utf-8")
    plain = gcadd_command("predict", "-i", path, "-p", "density").rows
    assert len({row["density"] for row in plain}) == 1
    finished = gcadd_command("predict", "-i", path, "-p", "density", "--temperature-column", "T (°C)")
    cool, warm, bad = finished.rows
    assert [float(row["density"]) for row in (cool, warm)] == pytest.approx([0.789, 0.754], abs=0.01)
    assert (finished.status, "not a temperature" in bad["error"]) == (1, True)


def test_a_column_says_which_values_are_measured():
    arguments = ("predict", "CCO", "CCCCCCCCC(CCF)OCCS", "-p", "boiling_point", "-f", "csv")
    assert "measured" not in gcadd_command(*arguments).rows[0]
    assert [row["measured"] for row in gcadd_command(*arguments, "--measured").rows] == ["boiling_point", ""]


def test_a_users_column_keeps_its_name_beside_a_new_property(tmp_path):
    (path := tmp_path / "own.csv").write_text("smiles,flash_point\nCCO,13\n")
    (row,) = gcadd_command("predict", "-i", path).rows
    assert (row["flash_point"], float(row["predicted_flash_point"])) == ("13", pytest.approx(286, abs=10))


def test_a_curve_is_a_table_over_the_range():
    arguments = ("curve", "toluene", "density", "--from", "0C", "--to", "100C", "--step", 50, "-f", "csv")
    rows = list(csv.reader(io.StringIO(gcadd_command(*arguments, "--measured").out)))[1:]
    assert [float(row[0]) for row in rows] == [273.15, 323.15, 373.15]
    assert [float(row[1]) for row in rows] == pytest.approx([0.885, 0.839, 0.790], abs=0.004)


def test_antoine_constants_give_the_boiling_point():
    found = json.loads(gcadd_command("curve", "toluene", "--measured", "--antoine", "-f", "json").out)
    assert found["a"] - found["b"] / (383.75 + found["c"]) == pytest.approx(math.log10(101_325), abs=0.005)
    assert found["t_min"] < 383.75 < found["t_max"]


def test_units_are_the_readers_choice(monkeypatch):
    monkeypatch.setenv("GCADD_UNITS", "C,mmHg,g/L")
    out = gcadd_command("predict", "benzene", "-p", "boiling_point,log_vapor_pressure,log_s").out
    for pattern in (r"Boiling point +80\.\d +°C", r"Vapour pressure +95\.\d +mmHg", r"water +1\.\d+ +g/L"):
        assert re.search(pattern, out), out


def test_caffeine_is_a_solid_with_few_notes():
    out = gcadd_command("predict", "caffeine").out
    assert "A solid at" in out
    assert 1 <= len(re.findall(r"^\[\d+\] ", out, re.M)) <= 8
    assert out.index("IF IT WERE A LIQUID") < out.index("Viscosity")


def test_the_warnings_cell_of_drug_sized_molecules_is_short():
    large = [smiles for smiles in nci_compounds() if 35 < len(smiles) < 55 and "N" in smiles][::8]
    rows = gcadd_command("predict", *large, "-f", "csv").rows
    assert 0 < statistics.median(len(row["warnings"]) for row in rows) <= 400


def test_a_measurement_far_from_the_estimate_is_in_doubt():
    # WebBook has -507.5 kJ/mol, about 230 below what its neighbours in the series allow.
    assert "check the source" in gcadd_command("predict", "NCCO", "-p", "enthalpy_formation_liquid").out


def test_solvents_are_ranked():
    rows = gcadd_command("solvents", "naphthalene", "--add", "anisole", "-f", "csv").rows
    assert rows[-1]["solvent"] == "water"
    assert "anisole" in [row["solvent"] for row in rows[:12]]
