"""Getting a structure into the calculator: typing, links, names, molfiles and the sketcher."""

import re

import pytest
from playwright.sync_api import expect
from rdkit import Chem

import gcadd
from support.browser import BMIM_BF4
from support.calculator import paste, row, settled, value_of, visit

MARKUP = '<img src=x onerror="window.hacked=1"><b>bold</b>'


def test_a_first_visit_shows_structure_groups_and_the_papers_refractivity(page):
    held = []
    page.context.route("**/core-*.pack", lambda route: held.append(route))
    page.goto("./")
    expect(page.get_by_role("progressbar")).to_be_visible()
    page.locator("#structure").press_sequentially(BMIM_BF4)
    held[0].continue_()

    expect(row(page, "refractivity")).to_contain_text("47.83")
    expect(page.get_by_role("progressbar")).to_be_hidden()
    expect(page.locator("#drawing [data-atom]")).to_have_count(15)
    expect(page.locator('[data-group="N aromatic/C2:C(+)"]')).to_contain_text(re.compile(r"^2\s×"))
    expect(row(page, "log_p")).not_to_have_attribute("data-value", re.compile(""))

    for example in page.get_by_role("group", name="Examples").get_by_role("button").all():
        example.click()
        smiles = example.get_attribute("value")
        assert value_of(page, "density") == pytest.approx(gcadd.predict(smiles)["density"].value)


def test_no_value_outlives_its_input_and_the_last_input_wins(page):
    visit(page, smiles="CCO", model="published")
    seen = page.evaluate("""async () => {
        const input = document.getElementById("structure");
        const value = () => document.querySelector('[data-property="refractivity"]').dataset.value;
        const seen = new Set();
        const results = document.getElementById("results");
        const observer = new MutationObserver(() => seen.add(value()));
        observer.observe(results, { childList: true });
        for (const smiles of ["CCC", "CCCC", "CCCCC", "CCCCCC"]) {
            input.value = smiles;
            input.dispatchEvent(new Event("input"));
            await Promise.resolve();
            if (value()) return [`${value()} was still there beside ${smiles}`];
        }
        while (!value()) await new Promise((resolve) => setTimeout(resolve, 20));
        observer.disconnect();
        return [...seen].map(Number);
    }""")
    assert seen == [pytest.approx(29.92, abs=0.011)]

    page.fill("#structure", "CCCCCC(")
    expect(page.locator("#problem")).not_to_be_empty()
    expect(page.locator("[data-property], #drawing svg")).to_have_count(0)


def test_a_fault_is_marked_at_its_character_and_markup_stays_text(page):
    visit(page, smiles="CC(C)C?CO")
    expect(page.locator("#problem mark")).to_have_text("?")
    expect(page.locator("#structure")).to_have_attribute("aria-invalid", "true")
    page.fill("#structure", "CC😀C")
    expect(page.locator("#problem mark")).to_have_text("😀")
    page.fill("#structure", "C" * 300 + "!" + "C" * 300)
    expect(page.locator("#problem mark")).to_have_text("!")
    expect(page.locator("#problem mark")).to_be_in_viewport()

    page.fill("#structure", MARKUP)
    expect(page.locator("#problem")).to_contain_text("SMILES")
    expect(page.locator("#calculator :is(img, b)")).to_have_count(0)
    for key in ("model", "density", "open"):
        visit(page, smiles="CCO", **{key: MARKUP})
        if key != "open":
            expect(page.locator("#settings-problem")).to_contain_text("<img src=x")
        expect(page.locator("#calculator :is(img, b)")).to_have_count(0)
    assert page.evaluate("window.hacked") is None


def test_links_the_back_button_and_a_reload_restore_the_state(page):
    visit(page, smiles="CCO", model="published", open="surface_tension")
    assert value_of(page, "surface_tension") == pytest.approx(25.56, abs=0.011)
    expect(page.get_by_role("button", name="Surface tension")).to_have_attribute("aria-expanded", "true")

    page.get_by_role("button", name="Anisole").click()
    page.locator("#structure").press("End")
    page.locator("#structure").press_sequentially("C#N")
    expect(page).to_have_url(re.compile(r"#smiles=COc1ccccc1C%23N&model=published&open=surface_tension$"))
    page.reload()
    expect(page.locator("#identity")).to_contain_text("C₈H₇NO")
    while page.input_value("#structure") != "CCO":
        before = page.input_value("#structure")
        page.go_back()
        expect(page.locator("#structure")).not_to_have_value(before)
    assert value_of(page, "surface_tension") == pytest.approx(25.56, abs=0.011)

    for written_by_hand in (BMIM_BF4, "CC#N", "C%10CCCCC%10", "F/C=C\\F"):
        page.goto(f"./#smiles={written_by_hand}")
        expect(page.locator("#structure")).to_have_value(written_by_hand)
    page.get_by_role("link", name="Skip to content").press("Enter")
    expect(page).to_have_url(re.compile("#smiles=F/C"))
    expect(page.locator("#structure")).to_be_focused()


def test_names_are_suggested_chosen_by_keyboard_and_lose_to_smiles(page):
    visit(page, smiles="CO", model="published")
    box, identity = page.get_by_role("combobox", name="SMILES"), page.locator("#identity")
    expect(identity).to_contain_text(re.compile("methanol.*Read as SMILES"))

    box.fill("tolue")
    options = page.get_by_role("listbox").get_by_role("option")
    expect(options.first).to_have_text("toluene")
    box.press("ArrowDown")
    expect(box).to_have_attribute("aria-activedescendant", options.first.get_attribute("id"))
    box.press("Enter")
    expect(identity).to_contain_text(re.compile("toluene.*Read as a name"))
    expect(box).to_have_attribute("aria-expanded", "false")
    assert value_of(page, "refractivity") == pytest.approx(31.33, abs=0.011)

    box.fill("anisol")
    options.get_by_text("anisole", exact=True).first.click()
    assert value_of(page, "refractivity") == pytest.approx(33.04, abs=0.011)
    box.fill("64-17-5")
    expect(identity).to_contain_text(re.compile("ethanol.*Read as a CAS number"))
    box.fill("[BMIM][BF4]")
    expect(identity).to_contain_text("Read as an abbreviation")
    box.fill("[NH3+]CC(=O)[O-]")
    expect(identity).to_contain_text("zwitterion")

    box.fill("tolue")
    expect(options.first).to_be_visible()
    box.press("Escape")
    expect(page.locator("#problem")).to_contain_text("toluene")


def test_without_the_evidence_smiles_still_work_and_the_page_says_what_is_missing(page, problems):
    page.context.route("**/evidence-*.pack", lambda route: route.abort())
    visit(page, smiles="CCO")
    expect(page.locator("#footnote")).to_contain_text("Measurements cannot be shown")
    page.fill("#structure", "ethanol")
    expect(page.locator("#problem")).to_contain_text("Names cannot be looked up")
    problems[:] = [problem for problem in problems if "Failed to load resource" not in problem]


def test_a_pasted_molfile_is_read_and_a_list_is_not_run_together(new_page):
    page = new_page(permissions=["clipboard-write"])
    visit(page, model="published")
    molfiles = {
        Chem.MolToMolBlock(Chem.MolFromSmiles("COc1ccccc1")): 33.04,  # its title line is blank
        Chem.MolToV3KMolBlock(Chem.MolFromSmiles(BMIM_BF4)).replace("\n", "\r\n"): 47.83,
    }
    for molfile, refractivity in molfiles.items():
        paste(page, molfile)
        expect(row(page, "refractivity")).to_contain_text(str(refractivity))
        expect(page.locator("#identity")).to_contain_text("Read from a molfile")

    paste(page, "CCO\nCCC")
    expect(page.locator("#problem")).to_contain_text("several lines")
    paste(page, "CCO\n")  # a spreadsheet's cell
    expect(row(page, "refractivity")).to_contain_text("12.81")


def test_the_sketcher_and_the_box_follow_each_other(page):
    visit(page)
    box = page.locator("#structure")
    page.get_by_role("button", name="Draw").click()
    canvas = page.locator("#sketcher canvas").last
    canvas.click()
    expect(box).to_have_value("CC")
    assert value_of(page, "refractivity") == pytest.approx(gcadd.predict("CC")["refractivity"].value)
    expect(page.locator("#identity")).to_contain_text("As drawn")

    box.fill("S")
    expect(page.locator("#identity")).to_contain_text("H₂S")
    settled(page)
    canvas.hover(position={"x": 5, "y": 5})
    expect(box).to_be_focused()  # a passing pointer does not interrupt typing
    canvas.click(position={"x": 60, "y": 60})  # draws a bond beside the typed structure
    expect(box).not_to_be_focused()
    expect(box).to_have_value(re.compile(r"^(CC\.S|S\.CC)$"))
