import csv

import pytest
from playwright.sync_api import expect

import gcadd
from support.browser import PHONE, accessibility_violations


def ranked(page):
    expect(page.locator("#settings")).to_have_attribute("data-status", "done")
    return page.locator("#ranking tbody tr").evaluate_all("(rows) => rows.map((row) => row.dataset.smiles)")


def test_the_ranking_the_download_and_the_way_to_one_liquid(page):
    page.goto("screen/#first=heptane&second=thiophene&temperature=313.15")
    expected = gcadd.screen("CCCCCCC", "c1ccsc1", 313.15)
    assert ranked(page) == [one.smiles for one in expected[:12]]
    expect(page.locator("#map")).to_have_attribute("data-drawn", "")
    assert accessibility_violations(page) == []
    page.get_by_role("button", name="Show all").press("Enter")
    assert len(ranked(page)) == len(expected)

    with page.expect_download() as saved:
        page.get_by_role("button", name="Download CSV").click()
    rows = list(csv.DictReader(saved.value.path().read_text("utf-8-sig").splitlines()))
    capacities = [one.log_capacity.value for one in expected]
    assert [float(row["log_capacity"]) for row in rows] == pytest.approx(capacities, abs=1e-5)

    page.locator("#ranking a").first.click()
    gamma = page.locator('[data-property="log_gamma"][data-value]').get_attribute("data-value")
    assert float(gamma) == pytest.approx(-capacities[0])


def test_own_ions_and_faults_on_a_dark_phone(new_page):
    page = new_page(viewport=PHONE, color_scheme="dark")
    page.goto("screen/#cations=EMIM,%20P6,6,6,14&anions=%5BCl-%5D&rank_by=capacity")
    assert ["[P+]" in smiles for smiles in ranked(page)] == [True, False]
    expect(page.get_by_label("Cations")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert accessibility_violations(page) == []

    page.get_by_label("Model").select_option("published")
    expect(page.locator("#summary")).to_contain_text("no value for 2")
    expect(page.locator("#map")).to_be_hidden()
    page.get_by_label("Anions").fill("<b>=1+1</b>")
    expect(page.locator("#problem")).to_contain_text("<b>=1+1</b>")
    expect(page.locator("#output")).to_be_hidden()
