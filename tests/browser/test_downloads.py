"""The calculator as one file, and the wheel, as a visitor gets them from the offline page."""

import subprocess
import sys

import pytest
from playwright.sync_api import expect

from support.browser import BMIM_BF4, accessibility_violations, result_of


def download(page, link, folder):
    page.goto("offline/")
    with page.expect_download() as started:
        page.get_by_role("link", name=link).click()
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_single_file_works_from_disk(page, new_page, tmp_path, scheme):
    address = download(page, "Download the calculator", tmp_path).as_uri()
    page = new_page(base_url=address, offline=True, color_scheme=scheme)

    page.goto(f"{address}#smiles={BMIM_BF4}&model=published")
    assert float(result_of(page).get_attribute("data-value")) == pytest.approx(47.83, abs=0.011)
    expect(page.locator("body")).to_have_attribute(
        "data-md-color-scheme", {"light": "default", "dark": "slate"}[scheme]
    )

    page.fill("#structure", "ethanol")
    expect(result_of(page)).to_contain_text("12.9")  # measured: 12.93
    expect(page.locator("article svg").first).to_be_visible()
    links = page.locator("a[href]").evaluate_all("(links) => links.map((link) => link.href)")
    assert [link for link in links if not link.startswith((address, "https:", "blob:"))] == []
    assert accessibility_violations(page) == []


def test_the_wheel_predicts_with_nothing_else_installed(page, tmp_path):
    wheel = download(page, "Download the wheel", tmp_path)
    target = tmp_path / "installed"
    install = ["-m", "pip", "install", "--quiet", "--no-index", "--target", target, wheel]
    subprocess.run([sys.executable, *install], check=True)
    script = f"import gcadd; print(gcadd.predict({BMIM_BF4!r}, model='published')['refractivity'].value)"
    printed = subprocess.check_output([sys.executable, "-S", "-E", "-c", script], cwd=target)
    assert float(printed) == pytest.approx(47.83, abs=0.011)
