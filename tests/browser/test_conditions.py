"""Themes, units, temperatures and curves in the calculator, and the pages that compare and rank."""

import csv
import re

import pytest
from playwright.sync_api import expect

import gcadd
from support.browser import PHONE, accessibility_violations
from support.calculator import row, value_of, visit


def downloaded(page, button):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    return started.value.path().read_text("utf-8-sig")


def test_a_solid_folds_its_liquid_away_and_typing_finds_a_property(page):
    visit(page, smiles="caffeine")
    expect(page.locator("#state")).to_contain_text("A solid")
    expect(row(page, "melting_point").locator("[data-measured]")).to_contain_text("509")
    assert value_of(page, "log_p") == pytest.approx(
        gcadd.predict(gcadd.resolve("caffeine").smiles)["log_p"].value
    )
    expect(row(page, "log_viscosity")).to_be_hidden()
    page.get_by_label("Find a property").fill("visc")
    expect(page.locator("[data-property]:visible")).to_have_count(1)
    expect(row(page, "log_viscosity")).to_be_visible()


def test_units_are_remembered(page):
    visit(page, smiles="Cc1ccccc1")
    page.get_by_role("button", name="Units").click()
    page.locator("#units select").first.select_option("°C")
    page.reload()
    expect(row(page, "boiling_point").locator("[data-measured]")).to_contain_text("110.6 °C")
    assert value_of(page, "boiling_point") > 370


def test_a_link_carries_conditions_and_the_curve_downloads(page):
    state = {"temperature": "80C", "pressure": "100mmHg", "measured": "1", "open": "log_vapor_pressure"}
    visit(page, smiles="Cc1ccccc1", **state)
    assert value_of(page, "boiling_point") == pytest.approx(325.1, abs=0.5)
    assert value_of(page, "density") == pytest.approx(0.810, abs=0.003)
    expect(page.locator("#curve canvas")).to_be_visible()
    assert len(list(csv.reader(downloaded(page, "Download the curve").splitlines()))) > 10
    assert "log10(p/bar)" in downloaded(page, "Antoine constants")
    page.fill("#temperature", "25")
    expect(page.locator("#settings-problem")).to_contain_text("25 °C?")
    expect(page.locator("[data-value]")).to_have_count(0)


def test_a_link_carries_a_known_value_and_the_parent(page):
    visit(page, smiles="CN(C)c1ccccc1.Cl", parent="1", known="boiling_point=194C")
    assert value_of(page, "boiling_point") == pytest.approx(467.15)
    assert value_of(page, "log_p") == pytest.approx(2.31, abs=0.4)


def test_four_compounds_are_compared_on_a_phone(new_page):
    page = new_page(viewport=PHONE)
    page.goto("compare/#a=ethanol&b=toluene&c=caffeine&d=%5BBMIM%5D%5BBF4%5D")
    expect(page.locator("#comparison")).to_contain_text(re.compile(r"351\.4.*383\.8"))
    expect(page.locator("#curves canvas")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert accessibility_violations(page) == []


def test_solvents_are_ranked_and_scaled(page):
    page.goto("solvents/#solute=naphthalene&solubility=98&add=anisole")
    expect(page.locator("#ranking")).to_contain_text("anisole")
    expect(page.locator("#order canvas")).to_be_visible()
    rows = {line["solvent"]: line for line in csv.DictReader(downloaded(page, "Download CSV").splitlines())}
    assert float(rows["ethanol"]["solubility"]) == 98
    assert float(rows["water"]["solubility"]) < 1
    assert accessibility_violations(page) == []


def test_partition_between_two_ordinary_solvents(page):
    page.goto("partition/#solute=benzene&solvent=ethanol")
    page.get_by_role("textbox", name="Second solvent").fill("water")
    expect(page.locator("#output")).to_contain_text("known to mix")
