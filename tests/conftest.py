import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def _folder_from(variable, holds):
    if not os.environ.get(variable):
        pytest.skip(f"set {variable} to a folder with {holds}")
    return Path(os.environ[variable])


@pytest.fixture(scope="session")
def external_data():
    return _folder_from("GCADD_EXTERNAL_DATA", "the three external data files")


@pytest.fixture(scope="session")
def outside_tests():
    return _folder_from("GCADD_OUTSIDE_TESTS", "other projects' SMILES and molfile test sets")
