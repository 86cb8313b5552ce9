"""A compound's values contradict neither each other nor physics, unless a warning says so."""

import math
from itertools import pairwise

import pytest

import gcadd
from gcadd.models.arguments import FOLLOW_TEMPERATURE
from support.compounds import nci_compounds

SERIES = {
    "alkanes": ["C" * n for n in range(5, 61, 5)],
    "alcohols": ["C" * n + "O" for n in range(5, 61, 5)],
    "acids": ["C" * n + "(=O)O" for n in range(5, 61, 5)],
    "alkylbenzenes": ["C" * n + "c1ccccc1" for n in range(4, 55, 5)],
    "glycols": ["O" + "CCO" * n for n in range(2, 31, 4)],
    "siloxanes": ["C" + "[Si](C)(C)O" * n + "[Si](C)(C)C" for n in range(1, 28, 3)],
    "fluorocarbons": ["F" + "C(F)(F)" * n + "F" for n in range(5, 31, 5)],
}
NEUTRAL = [smiles for smiles in nci_compounds() if "." not in smiles]
RISING = {"log_vapor_pressure", "heat_capacity_liquid", "heat_capacity_gas", "log_conductivity"}
LOG_ATMOSPHERE = math.log10(101325)


def check_story(smiles):
    result = gcadd.predict(smiles)
    x = {name: estimate.value for name, estimate in result.items()}
    for name, estimate in result.items():
        assert estimate.reason if x[name] is None else estimate.low <= x[name] <= estimate.high, (
            smiles,
            name,
        )

    def holds(relation, *names):
        assert None in (values := [x[name] for name in names]) or relation(*values), (smiles, names, values)

    holds(lambda s, density: 10**s <= 1001 * density / result.molar_mass, "log_s", "density")
    holds(lambda sub, vap: sub > vap, "enthalpy_sublimation", "enthalpy_vaporization")
    holds(lambda p, tb: (p > LOG_ATMOSPHERE) == (tb < 298.15), "log_vapor_pressure", "boiling_point")
    holds(lambda tc, tb: tc > tb, "critical_temperature", "boiling_point")
    if (x["boiling_point"] or math.inf) < (x["melting_point"] or 0):
        assert "hypothetical" in " ".join(result["boiling_point"].warnings), smiles
    for phase, change in (("liquid", "vaporization"), ("solid", "sublimation")):
        names = ("enthalpy_formation_gas", f"enthalpy_formation_{phase}", f"enthalpy_{change}")
        holds(lambda gas, dense, step: gas - dense == pytest.approx(step), *names)


def check_curves(smiles):
    at_room = gcadd.predict(smiles)
    temperatures = range(250, 1000, 25)
    for name, room in FOLLOW_TEMPERATURE.items():
        values = [point.value for point in gcadd.curve(smiles, name, temperatures) if point.value is not None]
        if name not in ("thermal_conductivity", "heat_capacity_liquid"):  # those of water turn
            assert values == sorted(values, reverse=name not in RISING), (smiles, name)
        if (at_room["boiling_point"].value or math.inf) > 273.15:
            near = gcadd.curve(smiles, name, [room + 1e-4])[0].value
            assert near is None or near == pytest.approx(at_room[name].value, abs=1e-3), (smiles, name)
    for pressure in (100.0, 20_000.0, 101_325.0):
        boiling = gcadd.predict(smiles, "boiling_point", pressure=pressure)["boiling_point"].value
        if boiling and boiling < 1500:
            (there,) = gcadd.curve(smiles, "log_vapor_pressure", [boiling])
            assert there.value == pytest.approx(math.log10(pressure), abs=1e-6), smiles


@pytest.mark.parametrize("compounds", [NEUTRAL[::20], pytest.param(NEUTRAL, marks=pytest.mark.slow)])
def test_nci_compounds_tell_one_story(compounds):
    for smiles in compounds:
        check_story(smiles)


@pytest.mark.parametrize("step", [100, pytest.param(9, marks=pytest.mark.slow)])
def test_the_curves_of_nci_compounds_run_the_right_way_and_agree(step):
    for smiles in nci_compounds()[::step]:
        check_curves(smiles)


@pytest.mark.parametrize("series", SERIES)
def test_a_homologous_series_runs_the_right_way(series):
    for smiles in SERIES[series]:
        check_story(smiles)
        check_curves(smiles)
    results = [gcadd.predict(smiles) for smiles in SERIES[series]]
    for smaller, larger in pairwise(results):
        for name in ("boiling_point", "critical_temperature", "enthalpy_vaporization", "refractivity"):
            assert smaller[name].value < larger[name].value, (larger.input, name)
        for name in ("log_vapor_pressure", "critical_pressure"):
            assert smaller[name].value > larger[name].value, (larger.input, name)
    # Their polymers melt between 220 K (silicone) and 600 K (PTFE).
    assert 170 < results[-1]["melting_point"].value < 620


@pytest.mark.parametrize(
    ("name", "state"),
    [("ibuprofen", "solid"), ("naphthalene", "solid"), ("camphor", "solid"), ("propane", "gas")],
)
def test_what_our_data_know_to_be_no_liquid_is_called_so(name, state):
    warnings = gcadd.predict(gcadd.resolve(name).smiles, "density").warnings
    assert any(f"It is a {state}" in warning for warning in warnings)


def test_density_counts_isotopes():
    heavy, light = (
        gcadd.predict(s, "density") for s in ("[2H]c1c([2H])c([2H])c([2H])c([2H])c1[2H]", "c1ccccc1")
    )
    assert heavy.molar_mass == pytest.approx(84.15, abs=0.01)
    assert heavy["density"].value / light["density"].value == pytest.approx(84.15 / 78.11, abs=0.001)


@pytest.mark.parametrize(
    ("drawn", "dominant"),
    [
        ("Oc1ccccn1", "O=c1cccc[nH]1"),
        ("CC(S)=N", "CC(N)=S"),
        ("CC(O)=C", "CC(C)=O"),
        ("Sc1ccccn1", "S=c1cccc[nH]1"),
    ],
)
def test_the_dominant_tautomer_is_taken_with_a_note(drawn, dominant):
    one, other = gcadd.predict(drawn, "log_p"), gcadd.predict(dominant, "log_p")
    assert one["log_p"].value == pytest.approx(other["log_p"].value)
    assert (len(one.notes), other.notes) == (1, ())


def test_an_open_tautomerism_is_mentioned():
    assert "enol" in " ".join(gcadd.predict("CC(=O)CC(C)=O", "log_p").notes)
