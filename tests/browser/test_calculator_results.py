"""What the calculator shows: values, breakdowns, evidence, the visitor's own data, and copies to keep."""

import csv
import json
import re
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

import gcadd
from gcadd_build.datasets.measured import load_measurements
from support.browser import BMIM_BF4, PHONE, accessibility_violations
from support.calculator import UNMEASURED, row, settled, value_of, visit, write_model

ENTER_EACH = """async (structures) => {
    const [input, page] = ["structure", "calculator"].map((id) => document.getElementById(id));
    const shown = [];
    for (const smiles of structures) {
        input.value = smiles;
        input.dispatchEvent(new Event("input"));
        while (page.hasAttribute("data-busy")) await new Promise((resolve) => setTimeout(resolve));
        const rows = [...page.querySelectorAll("[data-property]")];
        shown.push(Object.fromEntries(rows.map(({ dataset }) => [dataset.property, dataset.value ?? null])));
    }
    return shown;
}"""
NOT_LANDING = """(links) => links.filter(([name, address]) => {
    location.href = address;
    return !document.querySelector("tr:target")?.textContent.includes(name);
})"""


@pytest.mark.parametrize(("model", "source"), [("auto", "log_p"), ("published", "log_viscosity")])
def test_browser_and_library_agree_on_150_compounds(page, model, source):
    known = [measurement.smiles for measurement in load_measurements(source)]
    structures = known[:: len(known) // 150][:150]
    visit(page, smiles="CCO", model=model)
    for smiles, shown in zip(structures, page.evaluate(ENTER_EACH, structures), strict=True):
        expected = {name: estimate.value for name, estimate in gcadd.predict(smiles, model=model).items()}
        values = {name: text and float(text) for name, text in shown.items()}
        assert values == {
            name: value and pytest.approx(value, rel=1e-9, abs=1e-9) for name, value in expected.items()
        }, smiles


def test_a_row_has_unit_conditions_interval_model_and_everyday_value(page):
    visit(page, smiles="CCCCCC", model="published")
    for text in ("29.92", "cm³/mol", "298.15 K"):
        expect(row(page, "refractivity")).to_contain_text(text)
    expect(row(page, "log_viscosity")).to_contain_text(re.compile(r"mPa·s.*published 0\.34\d"))
    page.get_by_role("button", name="Molar refractivity").click()
    expect(row(page, "refractivity")).to_contain_text("standard deviation is 0.41")

    page.get_by_label("Model", exact=True).select_option("fitted")
    boiling = gcadd.predict("CCCCCC", model="fitted")["boiling_point"]
    expect(row(page, "boiling_point")).to_contain_text(f"{boiling.low:.0f} to {boiling.high:.0f}")
    expect(row(page, "boiling_point")).to_contain_text("68.7 °C")
    expect(row(page, "refractivity")).to_contain_text("29.92")
    expect(page.locator("#announcement")).to_contain_text("C6H14")

    page.fill("#structure", "CN(N=O)c1ccccc1")
    expect(row(page, "refractivity")).to_contain_text("disagree beyond their intervals")
    page.fill("#structure", "C" * 400)
    expect(page.locator("#drawing")).to_contain_text("not drawn")
    assert value_of(page, "refractivity") > 0


def test_rows_and_atoms_point_at_each_other_and_atoms_are_coloured(page):
    visit(page, smiles="COc1ccccc1", model="published")
    highlighted = page.locator("#drawing [data-highlighted]")
    page.locator("summary", has_text="Atom groups").click()
    page.locator('[data-group="C aromatic/H:C2"]').hover()
    expect(highlighted).to_have_count(5)

    page.get_by_role("button", name="Molar refractivity").press("Enter")
    expect(page.locator(".ui-terms tfoot")).to_contain_text("33.04")
    expect(page.get_by_role("button", name="Molar refractivity")).to_be_focused()
    page.locator('[data-term="O/C2(pi)"]').hover()
    expect(highlighted).to_have_attribute("data-highlighted", "1")
    page.locator('[data-term="C sp3/H3O"] a').focus()
    expect(highlighted).to_have_attribute("data-highlighted", "0")
    page.locator('#drawing [data-atom="2"]').hover()
    expect(page.locator(".is-pointed")).to_have_attribute("data-term", "C aromatic/:C2O")

    discs = page.locator("#drawing [data-contribution]")
    shares = discs.evaluate_all("(discs) => discs.map((disc) => Number(disc.dataset.contribution))")
    assert sum(shares) == pytest.approx(33.04, abs=0.011)
    expect(page.locator("#drawing .ui-atom-numbers text")).to_have_text(
        [f"{share:+.1f}".replace("-", "−") for share in shares]
    )
    page.get_by_label("Colour atoms").uncheck()
    expect(discs).to_have_count(0)

    visit(page, smiles="CC#N", model="published", open="surface_tension")
    expect(row(page, "surface_tension")).to_contain_text("lacks the group")
    expect(page.locator('[data-term="C sp/C#N"]')).to_contain_text("not in the table")
    expect(page.locator("#drawing .ui-flags circle")).to_have_count(2)


def test_links_of_terms_land_on_their_rows(page):
    views = [
        ("N#CCC(=O)OC", "published", "polarizability"),
        ("OCCO", "published", "surface_tension"),
        (BMIM_BF4, "published", "log_viscosity"),
        (BMIM_BF4, "fitted", "density"),
        ("CC(=O)Nc1ccc(O)cc1", "fitted", "melting_point"),
        ("CC(=O)c1ccccc1", "auto", "S"),
    ]
    reference = page.context.new_page()
    for smiles, model, opened in views:
        visit(page, smiles=smiles, model=model, open=opened)
        links = page.locator("[data-term]:not(.is-unseen) a").evaluate_all(
            "(links) => links.map((link) => [link.textContent, link.href])"
        )
        assert len(links) >= 3
        for table in {address.partition("#")[0] for _, address in links}:
            reference.goto(table)
            assert (
                reference.evaluate(NOT_LANDING, [link for link in links if link[1].startswith(table)]) == []
            )


def test_a_measurement_is_shown_with_its_source_or_else_five_similar_compounds(page):
    visit(page, smiles="water", open="boiling_point")
    measured = gcadd.measurements("O")["boiling_point"]
    expect(row(page, "boiling_point").locator("[data-measured]")).to_contain_text(
        re.compile(r"373\.\d.*measured")
    )
    for text in (measured.source, measured.citation, "agreement is no test"):
        expect(row(page, "boiling_point")).to_contain_text(text)

    visit(page, smiles=UNMEASURED, open="boiling_point")
    cards, neighbours = page.locator("[data-similar]"), gcadd.similar(UNMEASURED, "boiling_point")
    expect(cards.locator("svg")).to_have_count(5)
    expect(cards).to_contain_text([f"error {n.measurement.error:+.1f}".replace("-", "−") for n in neighbours])
    expect(page.locator("[data-measured]")).to_have_count(0)
    cards.first.get_by_role("link").click()
    expect(page.locator("#structure")).to_have_value(neighbours[0].measurement.smiles)
    expect(row(page, "boiling_point").locator("[data-measured]")).to_be_visible()


def test_what_the_visitor_measured_replaces_an_estimate_for_that_compound(page):
    visit(page, smiles="CCO", model="published")
    page.get_by_role("button", name="Your data").click()
    density = page.get_by_label("Density")
    density.fill("0,789")
    assert value_of(page, "refractive_index") == pytest.approx(1.361, abs=0.005)  # as measured
    expect(row(page, "density")).to_contain_text("your value")
    for wrong, message in {"789": "from 0.2 to 5", "1,200": "not a number"}.items():
        density.fill(wrong)
        expect(page.locator("#settings-problem")).to_contain_text(message)
        expect(page.locator("[data-value]")).to_have_count(0)
    page.get_by_role("button", name="Anisole").click()
    expect(density).to_have_value("")

    page.get_by_label("L", exact=True).fill("3.89")
    page.locator("summary", has_text="Abraham descriptors").click()
    expect(page.locator('[data-descriptor="L"]')).to_have_attribute("data-value", "3.89")
    expect(page.locator('[data-descriptor="V"]')).to_contain_text("0.9160")  # Abraham's value for anisole
    expected = gcadd.predict("COc1ccccc1", model="published", descriptors={"L": 3.89})
    assert value_of(page, "enthalpy_vaporization") == pytest.approx(expected["enthalpy_vaporization"].value)
    expect(page).to_have_url(re.compile(r"&L=3\.89$"))
    page.get_by_role("link", name="Partition it").click()
    assert "partition/#solute=COc1ccccc1" in unquote(page.url)


def test_a_model_file_predicts_and_a_damaged_one_is_refused(page, tmp_path):
    path = write_model(tmp_path, id="mine", name="<i>Mine</i>", unit="<b>u</b>")
    visit(page, smiles="CCO", model="file")
    expect(page.locator("#settings-problem")).to_contain_text("a link cannot carry")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open a model file").click()
    chooser.value.set_files(path)
    expect(row(page, "mine")).to_contain_text(re.compile("<i>Mine</i>.*<b>u</b>"))
    assert value_of(page, "mine") == pytest.approx(gcadd.predict("CCO", model=path)["mine"].value)

    path.write_text(path.read_text()[:200])
    page.locator("#model-file").set_input_files(path)
    expect(page.locator("#model-problem")).to_contain_text("mine.json is not JSON")
    page.fill("#structure", "CCCO")
    expect(row(page, "mine")).to_have_attribute("data-value", re.compile(r"\d"))


def test_a_result_can_be_copied_downloaded_and_printed(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"], color_scheme="dark")
    visit(page, smiles=BMIM_BF4, model="published")
    credit = re.compile(rf"gcadd {gcadd.__version__}.*Liquids 2022, 2, 327", re.DOTALL)
    page.get_by_role("button", name="Copy", exact=True).click()
    expect(page.locator("#action-status")).to_have_text("Copied")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert "Molar refractivity: 47.83 cm³/mol" in copied
    assert credit.search(copied)

    texts = {}
    for kind in ("CSV", "JSON"):
        with page.expect_download() as started:
            page.get_by_role("button", name=f"Download {kind}").click()
        texts[kind] = started.value.path().read_text("utf-8-sig")
    values = {line["property"]: line["value"] for line in csv.DictReader(texts["CSV"].splitlines())}
    assert float(values["refractivity"]) == pytest.approx(47.83, abs=0.011)
    assert json.loads(texts["JSON"])["properties"]["refractivity"]["value"] == pytest.approx(47.83, abs=0.011)

    page.emulate_media(media="print")
    expect(page.locator("#calculator :is(input, select, .ui-button):visible")).to_have_count(0)
    expect(page.locator("#drawing svg")).to_be_visible()
    expect(page.locator("#credits")).to_contain_text(credit, use_inner_text=True)


@pytest.mark.parametrize("look", [{"color_scheme": "light"}, {"color_scheme": "dark", "viewport": PHONE}])
def test_every_unfolded_state_is_accessible_and_fits(new_page, look):
    page = new_page(**look)

    def check():
        assert accessibility_violations(page) == []
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    visit(page, smiles=UNMEASURED, open="refractive_index", density="1.0")
    for name in ("Draw", "Your data", "corrections"):
        page.get_by_role("button", name=name).first.click()
    page.locator("summary", has_text="Abraham descriptors").click()
    expect(page.locator("[data-descriptor]")).to_have_count(6)
    expect(page.locator("[data-similar] svg")).to_have_count(5)
    page.locator("[data-term]").nth(1).hover()
    expect(page.locator("[data-highlighted]").first).to_be_visible()
    check()

    visit(page, smiles="CC#N", model="published", open="surface_tension")
    expect(row(page, "surface_tension")).to_contain_text("Source:")
    check()
    page.fill("#structure", "ethan")
    expect(page.get_by_role("listbox")).to_be_visible()
    page.keyboard.press("ArrowDown")
    check()
    page.keyboard.press("Escape")
    settled(page)
    check()
