"""The calculator in Firefox and WebKit, on the site and as one file opened from disk."""

from urllib.parse import quote

import pytest

import gcadd
from support.browser import BMIM_BF4
from support.calculator import write_model
from support.command import wait_until
from support.other_browsers import firefox, webkit


@pytest.fixture(scope="module", params=[firefox, webkit])
def other_browser(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("browser")) as browser:
        yield browser


def value_of(browser, property_id):
    script = f"document.querySelector('[data-property={property_id}][data-value]')?.dataset.value"
    wait_until(lambda: browser.evaluate(script), f"a value of {property_id}")
    return float(browser.evaluate(script))


def test_the_calculator_gives_the_published_value(other_browser, site_url):
    other_browser.goto(f"{site_url}#smiles={quote(BMIM_BF4)}&model=published")
    assert value_of(other_browser, "refractivity") == pytest.approx(47.83, abs=0.011)


def test_the_single_file_knows_names_and_opens_a_model_file(other_browser, site_folder, tmp_path):
    other_browser.goto((site_folder / "downloads" / "gcadd-calculator.html").as_uri() + "#smiles=ethanol")
    assert value_of(other_browser, "refractivity") == pytest.approx(12.93, abs=0.3)  # measured

    path = write_model(tmp_path, id="mine")
    other_browser.choose_file("#model-file", path)
    assert value_of(other_browser, "mine") == pytest.approx(gcadd.predict("CCO", model=path)["mine"].value)
