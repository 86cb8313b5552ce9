"""Curves against handbook values, and what a known point does to them."""

import math

import pytest
from chemicals.vapor_pressure import Psat_data_WagnerMcGarry, Wagner_original

import gcadd
from gcadd.units import read_pressure, read_temperature

TOLUENE = "Cc1ccccc1"
MMHG = 133.322


def at(smiles, name, temperature, **options):
    return gcadd.predict(smiles, name, temperature=temperature, **options)[name]


@pytest.mark.parametrize(
    ("smiles", "name", "temperature", "handbook"),
    [
        (TOLUENE, "density", 373.15, 0.790),
        (TOLUENE, "log_viscosity", 373.15, math.log10(0.270)),
        (TOLUENE, "surface_tension", 373.15, 19.0),
        (TOLUENE, "enthalpy_vaporization", 383.8, 33.18),
        (TOLUENE, "heat_capacity_liquid", 350.0, 173.5),
        (TOLUENE, "thermal_conductivity", 348.15, 0.117),
        (TOLUENE, "heat_capacity_gas", 600.0, 196.2),
        ("CCO", "log_vapor_pressure", 333.15, math.log10(47_000)),
        ("[BMIM][NTf2]", "density", 353.15, 1.385),
        ("[BMIM][NTf2]", "log_viscosity", 353.15, math.log10(9.3)),
        ("[BMIM][BF4]", "log_conductivity", 298.15, math.log10(0.36)),
    ],
)
def test_handbook_values_lie_inside_the_intervals(smiles, name, temperature, handbook):
    estimate = at(smiles, name, temperature)
    assert estimate.low < handbook < estimate.high
    assert f"{temperature:g} K" in estimate.conditions


def test_the_critical_point_of_toluene():
    result = gcadd.predict(TOLUENE, "critical")
    for estimate, measured in zip(result.values(), (591.75, 4.11, 316, 0.264), strict=True):
        assert estimate.low < measured < estimate.high
        assert estimate.value == pytest.approx(measured, rel=0.12)


@pytest.mark.parametrize(
    ("smiles", "cas"), [("CCCCCC", "110-54-3"), ("CCCCO", "71-36-3"), (TOLUENE, "108-88-3")]
)
@pytest.mark.parametrize("temperature", [280, 330, 420])
def test_vapour_pressures_follow_wagners(smiles, cas, temperature):
    row = Psat_data_WagnerMcGarry.loc[cas]
    expected = math.log10(Wagner_original(temperature, row.Tc, row.Pc, row.A, row.B, row.C, row.D))
    estimate = at(smiles, "log_vapor_pressure", temperature)
    assert estimate.low < expected < estimate.high
    assert at(smiles, "log_vapor_pressure", temperature, measured=True).value == pytest.approx(
        expected, abs=0.03
    )


def test_with_our_measurements_toluene_boils_at_325_k_under_100_mmhg():
    boiling = gcadd.predict(TOLUENE, "boiling_point", pressure=100 * MMHG, measured=True)["boiling_point"]
    assert boiling.value == pytest.approx(325.1, abs=0.5)
    assert boiling.low < 325.1 < boiling.high < boiling.low + 5


def test_a_known_point_anchors_the_curve_and_narrows_it():
    known = {"log_viscosity": (math.log10(0.56), 298.15)}
    assert at(TOLUENE, "log_viscosity", 298.15, known=known).value == pytest.approx(math.log10(0.56))
    plain, anchored = (at(TOLUENE, "log_viscosity", 323.15, known=one) for one in (None, known))
    assert anchored.low < math.log10(0.424) < anchored.high
    assert anchored.half_width < 0.6 * plain.half_width


def test_the_interval_widens_away_from_the_known_point():
    points = gcadd.curve(
        "CCCCOC(C)=O", "log_vapor_pressure", [399.0, 370.0, 320.0], known={"boiling_point": 399.0}
    )
    assert 0 == points[0].half_width < points[1].half_width < points[2].half_width


def test_the_ends_of_the_liquid():
    assert "solid" in " ".join(at("c1ccccc1", "density", 260.0).warnings)
    assert at("c1ccccc1", "density", 300.0).warnings == ()
    beyond = at("c1ccccc1", "density", 700.0)
    assert (beyond.value, "critical" in beyond.reason) == (None, True)
    assert "1,000 K" in at("c1ccccc1", "heat_capacity_gas", 1200.0).reason


def test_a_salt_that_melts_high_is_called_solid():
    assert "solid" in " ".join(gcadd.predict("C[N+](C)(C)C.[Br-]", "log_viscosity").warnings)


def test_a_property_that_does_not_follow_keeps_its_conditions_and_says_so():
    result = gcadd.predict("CCO", ["log_p", "density"], temperature=350.0)
    assert "350" not in result["log_p"].conditions
    assert "log P" in result.notes[0]


def test_a_measurement_stands_in_only_for_its_own_stereoisomer_and_isotopes():
    def melting(smiles):
        return gcadd.predict(smiles, "melting_point", measured=True)["melting_point"]

    assert melting("c1ccccc1").model == "measured"
    assert melting("[2H]c1ccccc1").model == "fitted"
    cis = gcadd.predict(r"c1ccccc1/C=C\c1ccccc1", "boiling_point", measured=True)["boiling_point"]
    assert cis.model != "measured"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"temperature": 25}, "°C"),
        ({"temperature": math.nan}, "temperature"),
        ({"pressure": -1}, "pressure"),
        ({"known": {"colour": 1}}, "no property"),
        ({"known": {"density": 789}}, "g/cm³"),
        ({"known": {"log_p": (1.0, 350.0)}}, "does not follow"),
        ({"known": {"boiling_point": 351.0, "log_vapor_pressure": 6.0}}, "contradict"),
    ],
)
def test_bad_conditions_are_refused_in_words(options, message):
    with pytest.raises(gcadd.UsageError, match=message):
        gcadd.predict("CCO", **options)


@pytest.mark.parametrize("text", ["353.15", "353.15 K", "80C", "80 °C", "80℃", "176F", "80,0 degC"])
def test_temperatures_as_typed(text):
    assert read_temperature(text) == pytest.approx(353.15)


@pytest.mark.parametrize("text", ["101325", "1 atm", "760 mmHg", "760Torr", "1013.25mbar", "14.696 psi"])
def test_pressures_as_typed(text):
    assert read_pressure(text) == pytest.approx(101_325, rel=1e-5)
