import pytest

import gcadd


@pytest.mark.parametrize(
    ("smiles", "boiling_celsius", "density"),
    [
        ("O", 100.0, 0.997),
        ("CO", 64.6, 0.791),
        ("OCC", 78.3, 0.789),
        ("CC(C)=O", 56.1, 0.785),
        ("CC#N", 81.6, 0.786),
        ("CS(C)=O", 190.5, 1.101),
        ("CN(C)C=O", 153.0, 0.944),
        ("C1CCOC1", 66.0, 0.883),
        ("ClC(Cl)Cl", 61.2, 1.489),
        ("ClCCl", 40.0, 1.327),
        ("CCCCCC", 68.7, 0.661),
        ("CC1=CC=CC=C1", 110.6, 0.862),
        ("CCOC(C)=O", 77.1, 0.900),
    ],
)
def test_common_solvents_show_their_handbook_values(smiles, boiling_celsius, density):
    found = gcadd.measurements(smiles)
    assert found["boiling_point"].value == pytest.approx(boiling_celsius + 273.15, abs=2)
    assert found["density"].value == pytest.approx(density, abs=0.012)
    assert {"surface_tension", "log_viscosity", "refractive_index", "melting_point"} <= found.keys()
    assert all(measurement.citation for measurement in found.values())


def test_a_measurement_says_that_the_model_was_fitted_to_it():
    measurement = gcadd.measurements("CCCCCCO")["boiling_point"]
    assert measurement.fitted_to
    assert measurement.error == pytest.approx(measurement.predicted - measurement.value)
    assert abs(measurement.error) < 20


def test_an_unmeasured_compound_has_no_measurements():
    assert gcadd.measurements("CC(F)C(Br)CC(I)COCC#N") == {}


def test_similar_compounds_are_homologues_and_never_the_compound_itself():
    neighbours = gcadd.similar("CCCCCCCCO", "density")
    closest = {neighbour.measurement.smiles for neighbour in neighbours[:2]}
    assert closest == {gcadd.identity_key("CCCCCCCO"), gcadd.identity_key("CCCCCCCCCO")}
    scores = [neighbour.similarity for neighbour in neighbours]
    assert len(scores) == 5
    assert scores == sorted(scores, reverse=True)
    assert all(neighbour.measurement.error is not None for neighbour in neighbours)


def test_a_salt_is_compared_with_salts():
    neighbours = gcadd.similar("CCCCCCCCCCCn1cc[n+](CC)c1.F[B-](F)(F)F", "log_viscosity", count=3)
    assert ["." in neighbour.measurement.smiles for neighbour in neighbours] == [True] * 3
    assert gcadd.similar("CCn1cc[n+](C)c1.[Cl-]", "log_p") == []


@pytest.mark.parametrize("arguments", [("colour",), ("density", 0)])
def test_wrong_arguments(arguments):
    with pytest.raises(gcadd.UsageError):
        gcadd.similar("CCO", *arguments)
