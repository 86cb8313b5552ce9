import csv
import gzip
import io
import json
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect
from rdkit import Chem

import gcadd
from support.browser import BMIM_BF4, PHONE, accessibility_violations
from support.command import assert_alkanes_in_order, gcadd_command, numbered_alkanes
from support.tables import sd_record, workbook

MARKUP = "<img src=x onerror=alert(1)>"
SHELF = (
    f"Shelf 3\nName;SMILES;Menge\nhexane;CCCCCC;10,5\n{MARKUP};{MARKUP};1\n=café;CCO;9\nsalt;{BMIM_BF4};\n"
)


def open_page(page, only_refractivity=True):
    page.goto("batch/")
    page.get_by_label("Model").select_option("published")
    if only_refractivity:
        page.get_by_text("Properties: all").click()
        page.get_by_role("button", name="None").click()
        page.get_by_label("Molar refractivity").check()
    return page


def choose(page, name, content):
    page.set_input_files("#batch-file", {"name": name, "mimeType": "", "buffer": content})


def finished(page, summary):
    expect(page.locator("#batch-summary")).to_contain_text(summary)


def refractivities(page):
    cells = page.locator('[data-property="refractivity"]')
    return [round(float(value), 2) for value in cells.evaluate_all("all => all.map(c => c.dataset.value)")]


def downloaded(page, label):
    with page.expect_download() as waiting:
        page.get_by_role("button", name=f"Download {label}").click()
    return waiting.value.suggested_filename, waiting.value.path().read_bytes()


def test_a_pasted_list_is_sorted_filtered_and_opened(page):
    open_page(page)
    page.get_by_label("Paste SMILES").fill("toluene\nCCO\nC1CC\n[BMIM][BF4]\nCCCCCC")
    page.get_by_role("button", name="Predict").click()
    finished(page, "4 predicted")
    assert refractivities(page) == [31.33, 12.81, 47.83, 29.92]
    expect(page.locator('[data-line="3"]')).to_contain_text("never closed")

    heading = page.get_by_role("button", name="Molar refractivity")
    heading.click()
    assert refractivities(page) == [12.81, 29.92, 31.33, 47.83]
    heading.click()
    assert refractivities(page) == [47.83, 31.33, 29.92, 12.81]
    expect(page.locator(".batch-table tbody tr").last).to_have_attribute("data-line", "3")
    assert accessibility_violations(page) == []

    page.get_by_role("button", name="CCO", exact=True).press("Enter")
    dialog = page.locator("#batch-detail")
    expect(dialog).to_contain_text("12.81")
    expect(dialog.get_by_role("img", name="Structure of C2H6O")).to_be_visible()
    dialog.get_by_role("row", name="O/HC").hover()
    expect(dialog.locator("[data-highlighted]")).to_have_attribute("data-highlighted", "2")
    assert accessibility_violations(page) == []
    page.keyboard.press("Escape")

    page.get_by_label("Show").select_option("Refused")
    expect(page.locator(".batch-table tbody tr")).to_have_count(1)


def test_a_dropped_file_stays_here_and_downloads_as_the_command_writes_it(page, tmp_path):
    content = SHELF.encode("cp1252")
    open_page(page, only_refractivity=False)
    requests = []
    page.context.on("request", lambda request: requests.append(request))
    page.evaluate(
        """(bytes) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([new Uint8Array(bytes)], "shelf 3.csv"));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }""",
        list(content),
    )
    finished(page, "4 rows: 3 predicted")
    finished(page, "code page")
    assert refractivities(page) == [29.92, 12.81, 47.83]
    expect(page.get_by_role("cell", name=MARKUP, exact=True)).to_have_count(2)
    assert page.locator("#batch-results img").count() == 0
    page.get_by_role("button", name="Menge").click()
    assert refractivities(page) == [12.81, 29.92, 47.83]

    (tmp_path / "in.csv").write_bytes(content)
    command = gcadd_command("predict", "--input", tmp_path / "in.csv", "--model", "published")
    assert downloaded(page, "CSV") == ("shelf 3-predicted.csv", command.out.encode())
    assert json.loads(downloaded(page, "JSON Lines")[1].splitlines()[2])["Name"] == "=café"
    name, _, _, value, *_ = openpyxl.load_workbook(io.BytesIO(downloaded(page, "Excel")[1])).active[4]
    assert (name.value, name.data_type, value.value) == ("=café", "s", pytest.approx(12.81))
    assert requests
    assert [r.url for r in requests if r.method != "GET" or "?" in r.url] == []


def test_sd_files_workbooks_and_files_that_need_a_word(page):
    open_page(page)
    requests = []
    page.context.on("request", lambda request: requests.append(request.url))
    choose(
        page, "two.sdf.gz", gzip.compress((sd_record("CCO", "ethanol", lot=7) + sd_record(BMIM_BF4)).encode())
    )
    finished(page, "2 rows: 2 predicted")
    name, content = downloaded(page, "SD file")
    records = [record.GetPropsAsDict() for record in Chem.ForwardSDMolSupplier(io.BytesIO(content))]
    assert name == "two-predicted.sdf"
    assert [(record.get("lot"), record["refractivity"]) for record in records] == [(7, 12.81), (None, 47.83)]
    assert not any("excel" in url for url in requests)

    choose(page, "pairs.xlsx", workbook(Notes=[["none"]], Pairs=[["solute", "solvent"], ["CCO", "CCCCCC"]]))
    page.get_by_role("button", name="solvent", exact=True).click()
    finished(page, "1 row: 1 predicted")
    assert refractivities(page) == [29.92]
    assert any("excel" in url for url in requests)

    choose(page, "paper.pdf", b"%PDF-1.7")
    expect(page.locator("#batch-problem")).to_contain_text("paper.pdf is a PDF document")
    expect(page.locator("#batch-results")).to_be_hidden()


def test_a_long_run_can_be_cancelled_and_10000_rows_leave_the_page_free(page):
    open_page(page)
    # The page is clicked from inside as soon as it shows progress, so that the run cannot finish first.
    page.evaluate(
        """new MutationObserver((_, observer) => {
            if (!/^[1-9]/.test(document.getElementById("batch-count").textContent)) return;
            observer.disconnect();
            document.getElementById("batch-cancel").click();
        }).observe(document.getElementById("batch-count"), { childList: true })"""
    )
    choose(page, "many.csv", numbered_alkanes(10_000).encode())
    finished(page, "Cancelled after")
    name, content = downloaded(page, "CSV")
    done = len(content.splitlines()) - 1
    assert (name, 0 < done < 10_000) == (f"many-predicted-first-{done}-rows.csv", True)

    page.get_by_role("button", name="Predict", exact=True).click()
    page.get_by_role("button", name="Next").click()
    expect(page.locator(".batch-place")).to_contain_text("51 to 100")
    finished(page, "10,000 rows: 10,000 predicted")
    page.get_by_role("button", name="id", exact=True).dblclick()
    expect(page.locator(".batch-table tbody tr").first).to_have_attribute("data-line", "10001")
    assert page.locator(".batch-table tbody tr").count() == 50
    assert_alkanes_in_order(list(csv.DictReader(io.StringIO(downloaded(page, "CSV")[1].decode()))), 10_000)


def test_the_example_on_a_dark_phone(new_page):
    page = new_page(viewport=PHONE, color_scheme="dark")
    page.goto("batch/")
    page.get_by_role("button", name="Try an example").click()
    finished(page, "1 refused")
    page.get_by_text("Properties: all").click()
    page.get_by_text("How to read the file").click()
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert accessibility_violations(page) == []
    page.locator('[data-line="2"] [data-property="boiling_point"]').click()
    expect(page.locator("#batch-detail")).to_contain_text("°C")
    assert accessibility_violations(page) == []


def test_a_users_model_file(page):
    model = Path(__file__).parents[1] / "fit/models/version-1-ridge.json"
    open_page(page, only_refractivity=False)
    page.set_input_files("#batch-model-file", {"name": "bad.json", "mimeType": "", "buffer": b"{}"})
    expect(page.locator("#batch-problem")).to_contain_text("bad.json")
    page.set_input_files("#batch-model-file", model)
    expect(page.locator("#batch-model option:checked")).to_have_text(model.name)
    choose(page, "one.smi", b"CCCCCCCC octane")
    finished(page, "1 predicted")
    value = page.locator("[data-property]").get_attribute("data-value")
    [in_the_library] = gcadd.predict("CCCCCCCC", model=model).values()
    assert float(value) == pytest.approx(in_the_library.value)
