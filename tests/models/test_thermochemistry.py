"""Against the CRC Handbook's values, and Hess's law with its enthalpies of the products."""

import pytest

import gcadd

CO2, WATER = -393.51, -285.83
GRAPHITE, HYDROGEN, OXYGEN = 5.74, 130.68, 205.15
BUTANONE = "CCC(C)=O"


@pytest.mark.parametrize(
    ("smiles", "name", "handbook"),
    [
        (BUTANONE, "enthalpy_formation_gas", -238.5),
        (BUTANONE, "enthalpy_formation_liquid", -273.3),
        (BUTANONE, "entropy_gas", 339.9),
        (BUTANONE, "heat_capacity_gas", 101.7),
        (BUTANONE, "enthalpy_fusion", 8.39),
        (BUTANONE, "flash_point", 264),
        (BUTANONE, "log_permittivity", 1.269),
        (BUTANONE, "hildebrand", 19.0),
        ("OC(=O)c1ccccc1", "enthalpy_formation_solid", -385.2),
        ("OC(=O)c1ccccc1", "enthalpy_combustion", -3228.2),
        ("c1ccccc1", "gibbs_formation_gas", 129.7),
        ("C1CCC1", "enthalpy_formation_gas", 27.7),
    ],
)
def test_handbook_values_lie_inside_the_intervals(smiles, name, handbook):
    estimate = gcadd.predict(smiles, name)[name]
    assert estimate.low < handbook < estimate.high


@pytest.mark.parametrize("options", [{}, {"known": {"enthalpy_formation_liquid": -273.3}}])
def test_hesss_law_and_gibbss_equation_hold(options):
    x = {name: one.value for name, one in gcadd.predict(BUTANONE, **options).items()}
    assert x["enthalpy_combustion"] == pytest.approx(
        4 * CO2 + 4 * WATER - x["enthalpy_formation_liquid"], abs=0.2
    )
    assert x["enthalpy_formation_gas"] - x["enthalpy_formation_liquid"] == pytest.approx(
        x["enthalpy_vaporization"]
    )
    entropy = x["entropy_gas"] - 4 * GRAPHITE - 4 * HYDROGEN - OXYGEN / 2
    assert x["gibbs_formation_gas"] == pytest.approx(x["enthalpy_formation_gas"] - 0.29815 * entropy, abs=0.1)
    assert x["enthalpy_fusion"] == pytest.approx(x["entropy_fusion"] * x["melting_point"] / 1000)


def test_a_known_heat_of_combustion_gives_the_enthalpy_of_formation():
    result = gcadd.predict("OC(=O)c1ccccc1", "thermochemistry", known={"enthalpy_combustion": -3226.9})
    assert result["enthalpy_formation_solid"].value == pytest.approx(-385.2, abs=0.5)


@pytest.mark.parametrize(
    ("smiles", "phase"), [("CCC", "gas"), ("CCCCCC", "liquid"), ("c1ccc2ccccc2c1", "solid")]
)
def test_combustion_states_its_phase_and_products(smiles, phase):
    conditions = gcadd.predict(smiles, "enthalpy_combustion")["enthalpy_combustion"].conditions
    assert conditions.startswith(phase)
    assert "CO₂" in conditions


def test_a_flash_point_is_no_basis_for_safety_and_water_has_none():
    assert "safety" in gcadd.predict("CCCCCC", "flash_point").warnings[0]
    assert "does not burn" in gcadd.predict("O", "flash_point")["flash_point"].reason
    assert "no flash point" in " ".join(gcadd.predict("ClC(Cl)(Cl)Cl", "flash_point").warnings)
