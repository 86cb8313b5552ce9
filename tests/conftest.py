import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

NEED_THE_SITE = ("browser", "bundle", "pages")


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out the site, the browser and slow tests")


def pytest_ignore_collect(collection_path, config):
    needs_site = collection_path.parent == Path(__file__).parent and collection_path.name in NEED_THE_SITE
    return (needs_site and config.getoption("--quick")) or None


def pytest_collection_modifyitems(config, items):
    if config.getoption("--quick"):
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("slow")])
        items[:] = [item for item in items if not item.get_closest_marker("slow")]


def _folder_from(variable, holds):
    if not os.environ.get(variable):
        pytest.skip(f"set {variable} to a folder with {holds}")
    return Path(os.environ[variable])


@pytest.fixture(scope="session")
def external_data():
    return _folder_from("GCADD_EXTERNAL_DATA", "the external data files")


@pytest.fixture(scope="session")
def outside_tests():
    return _folder_from("GCADD_OUTSIDE_TESTS", "other projects' SMILES and molfile test sets")
