import pytest
from playwright.sync_api import expect

import gcadd
from support.browser import PHONE, accessibility_violations


def shown(page):
    expect(page.locator("#settings")).to_have_attribute("data-status", "done")
    cards = page.locator("#results [data-value]").all()
    return {card.get_attribute("data-property"): float(card.get_attribute("data-value")) for card in cards}


def library(*arguments, **options):
    return pytest.approx({name: e.value for name, e in gcadd.partition(*arguments, **options).items()})


def test_a_link_gives_the_papers_value_with_both_breakdowns_and_a_curve(page):
    page.goto("partition/#solute=hexane&solvent=%5BEMIM%5D%5BOTf%5D&temperature=313.15&model=published")
    assert shown(page)["log_k_solute_volume"] == pytest.approx(0.959, abs=0.003)
    expect(page.locator("#curve")).to_have_attribute("data-drawn", "")
    for summary in page.locator("#output summary").all():
        summary.click()
    assert page.locator("#curve-table tbody tr").count() > 8
    expect(page.locator("#descriptor-sum")).to_contain_text("Liu's table of alkanes")
    page.locator("#descriptor-choice [value=V]").click()
    expect(page.locator("#descriptor-sum tfoot")).to_contain_text("0.954")
    expect(page.locator("#conversions")).to_contain_text("vapour pressure, measured")

    expect(page.locator("#solvent-drawing svg")).to_be_visible()
    row = page.locator('#liquid-sum [data-term="CH ring"]')
    row.hover()
    expect(page.locator("#solvent-drawing .ui-highlights > *")).to_have_count(3)
    assert accessibility_violations(page) == []
    row.get_by_role("link").click()
    expect(page.locator(":target")).to_contain_text("111.06")


def test_typing_own_data_and_the_back_button(page):
    page.goto("partition/")
    assert shown(page) == library("c1ccccc1", "[BMIM][NTf2]")
    page.get_by_role("button", name="Ethanol in").click()
    page.get_by_text("Your data").click()
    page.get_by_label("Vapour pressure, Pa").fill("17900")
    page.get_by_label("L", exact=True).fill("1,48")
    assert shown(page) == library("CCO", "[EMIM][BF4]", 313.15, vapor_pressure=17900, descriptors={"L": 1.48})
    assert "vapor_pressure=17900" in page.url
    page.go_back()
    expect(page.get_by_label("Vapour pressure, Pa")).to_have_value("")
    assert shown(page) == library("CCO", "[EMIM][BF4]", 313.15)


def test_a_fault_is_shown_at_its_field_as_text_and_no_old_number_stays(page):
    page.goto("partition/")
    shown(page)
    for label, text, place, message in [
        ("Solute", "<img src=x>", "#solute-problem", "not a SMILES"),
        ("Solute", "[BMIM][BF4]", "#solute-problem", "neutral compound"),
        ("Solvent", "[DMIM][DMP]", "#solvent-problem", "C10mim"),
        ("Temperature", "25", "#problem", "25 °C?"),
        ("Temperature", "warm", "#problem", "not a temperature"),
    ]:
        field = page.get_by_role("textbox", name=label, exact=True)
        before = field.input_value()
        field.fill(text)
        expect(page.locator(place)).to_contain_text(message)
        expect(page.locator("#output")).to_be_hidden()
        field.fill(before)
        expect(page.locator("#output")).to_be_visible()
    assert page.locator(".solvation img").count() == 0


def test_a_missing_group_and_warnings_on_a_dark_phone(new_page):
    page = new_page(viewport=PHONE, color_scheme="dark")
    page.goto("partition/#solvent=BMIM%20NO3&model=published&S=0.5")
    expect(page.locator("#results")).to_contain_text("lacks the anion")
    assert shown(page) == {}
    expect(page.get_by_label("S", exact=True)).to_be_visible()
    page.get_by_label("Model").select_option("fitted")
    expect(page.locator("#results")).to_contain_text("unlike any measured")
    page.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert accessibility_violations(page) == []
