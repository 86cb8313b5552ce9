"""The reference and validation pages, as a reader uses them."""

import csv
import io
import re
from statistics import fmean
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from gcadd.models.properties import DESCRIPTORS, PROPERTIES
from gcadd.web.links import reference_page, term_url
from support.browser import PHONE, accessibility_violations
from support.pages import as_number

REFRACTIVITY = "generated/reference/refractivity-published/"
PAPER_COMPOUNDS = "generated/validation/paper-compounds/"
_FIND_RIGHTMOST_MARK = """(canvas) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    for (let x = width - 1; x > 0; x--) for (let y = 0; y < height; y++) {
        const [red, green, blue, alpha] = data.subarray(4 * (y * width + x));
        const coloured = Math.max(red, green, blue) - Math.min(red, green, blue) > 60;
        if (alpha > 100 && coloured) return { x: x - 1, y };
    }
}"""


def column(page, index):
    return page.locator(f"tbody tr:not([hidden]) > :nth-child({index})").all_text_contents()


def downloaded_rows(page, link):
    with page.expect_download() as download:
        link.click()
    return list(csv.DictReader(io.StringIO(download.value.path().read_text("utf-8-sig"))))


def first_plot(page, path):
    page.goto(path)
    figure = page.locator("figure.plot").first
    figure.scroll_into_view_if_needed()
    expect(figure).to_have_attribute("data-state", "drawn")
    return figure


def largest_listed(site_folder, chemical_class=None):
    with (site_folder / "generated/validation/paper-compounds.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if chemical_class in (None, row["class"])]
    return max(rows, key=lambda row: float(row["measured"]))


def test_every_property_and_every_table_that_the_calculator_links_to_has_its_page(site_folder):
    elsewhere = {"log_conductivity": "log_conductivity_salts", "log_k_octanol_air": "solvents"}
    folders = [f"validation/{elsewhere.get(property_id, property_id)}" for property_id in PROPERTIES]
    for spec in (PROPERTIES | DESCRIPTORS).values():
        for model in ("published", "fitted"):
            names = {reference_page(spec.id, model, salt) for salt in {False, spec.for_salts}}
            folders += [f"reference/{name}" for name in names if name]
    assert [name for name in folders if not (site_folder / "generated" / name / "index.html").exists()] == []


def test_a_table_sorts_filters_and_downloads(page):
    page.goto("generated/reference/log_viscosity-published/")
    printed_order = column(page, 2)
    sort = page.get_by_role("button", name="Contribution")
    for descending in (False, True):
        sort.press("Enter")
        assert column(page, 2) == sorted(printed_order, key=as_number, reverse=descending)
    expect(page.locator("th[aria-sort=descending]")).to_have_text(re.compile("Contribution"))
    sort.click()
    assert column(page, 2) == printed_order

    page.get_by_label("Filter").fill("TETRAFLUOROBORATE boron")
    assert column(page, 1) == ["B(-)/F4"]
    expect(page.locator(".table-tools [role=status]")).to_have_text("1 of 126 rows")
    assert accessibility_violations(page) == []
    rows = downloaded_rows(page, page.get_by_role("link", name="Download CSV"))
    assert len(rows) == 126
    assert (rows[0]["group"], rows[0]["contribution"]) == ("Const", "-0.7")


def test_a_link_to_a_term_shows_its_row_or_says_that_there_is_none(page):
    for name in ("C sp/C#N", "N(+) sp2/CO=O(-)", "C aromatic/H:C2"):
        page.goto(term_url("refractivity", "published", False, name))
        expect(page.locator("tr:target > th")).to_have_text(name)
        expect(page.locator("tr:target")).to_be_in_viewport()
        expect(page.locator("#no-row")).to_be_hidden()
        page.get_by_label("Filter").fill("silicon")  # the next link has to undo this
    page.goto(f"{REFRACTIVITY}#term-<i>O/H2%zz")
    expect(page.locator("#no-row")).to_contain_text("no row for <i>O/H2%zz")
    expect(page.locator("#no-row")).to_be_in_viewport()


def test_pointing_names_a_compound_and_a_click_opens_it(page, site_folder):
    figure = first_plot(page, PAPER_COMPOUNDS)
    canvas = figure.locator("canvas")
    for chosen in (None, "boron"):
        figure.get_by_role("combobox").select_option(chosen or "")
        compound = largest_listed(site_folder, chosen)
        mark = canvas.evaluate(_FIND_RIGHTMOST_MARK)
        canvas.hover(position=mark)
        expect(figure.locator(".plot-readout")).to_have_text(compound["name"])
    canvas.click(position=mark)
    expect(page.locator("#structure")).to_have_value(compound["smiles"])
    value = page.locator('[data-property="refractivity"][data-value]').first.get_attribute("data-value")
    assert float(value) == pytest.approx(float(compound["printed"]), abs=0.011)


def test_a_tap_names_a_compound_without_leaving_the_page(new_page, site_folder):
    page = new_page(viewport=PHONE, has_touch=True)
    figure = first_plot(page, PAPER_COMPOUNDS)
    canvas = figure.locator("canvas")
    canvas.tap(position=canvas.evaluate(_FIND_RIGHTMOST_MARK))
    link = figure.get_by_role("link", name=largest_listed(site_folder)["name"])
    expect(link).to_be_visible()
    assert quote(largest_listed(site_folder)["smiles"], safe="()") in link.get_attribute("href")
    assert page.url.endswith(PAPER_COMPOUNDS)


def test_the_stated_error_can_be_had_from_the_download_and_every_plot_is_drawn(new_page):
    page = new_page(color_scheme="dark")
    first_plot(page, "generated/validation/surface_tension/")
    expect(page.locator("figure.plot:not([data-state=drawn])")).to_have_count(0)
    expect(page.get_by_role("img", name="n-Alkanes")).to_have_accessible_name(
        re.compile("Mean absolute error")
    )
    assert accessibility_violations(page) == []
    stated = as_number(page.locator("article strong").first.text_content().split()[0])
    rows = [r for r in downloaded_rows(page, page.get_by_role("link", name="Download the")) if r["predicted"]]
    error = fmean(abs(float(row["predicted"]) - float(row["measured"])) for row in rows)
    assert stated == pytest.approx(error, abs=0.006)


def test_plots_follow_a_change_of_colour_scheme(page):
    canvas = first_plot(page, PAPER_COMPOUNDS).locator("canvas")
    light = canvas.evaluate("(canvas) => canvas.toDataURL()")
    page.get_by_title("Switch to dark mode").click()
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    assert canvas.evaluate("(canvas) => canvas.toDataURL()") != light


def test_a_plot_whose_data_does_not_load_says_so(page, problems):
    page.route("**/*.csv", lambda route: route.fulfill(status=404))
    page.goto(PAPER_COMPOUNDS)
    expect(page.locator("figure.plot [role=alert]")).to_contain_text("could not be loaded")
    assert all("404" in problem for problem in problems)
    problems.clear()
