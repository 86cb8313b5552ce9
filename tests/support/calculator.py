"""Helpers for the tests of the front page."""

import json
from pathlib import Path
from urllib.parse import quote, urlencode

from playwright.sync_api import expect

from gcadd.tables import DATA_DIR

UNMEASURED = "COC(=O)C(C)CCC(=O)N(C)CCC"


def write_model(folder, **about):
    """A user's model file: the shipped model of log P, with its property described otherwise."""
    document = json.loads(Path(DATA_DIR, "fitted", "log_p.json").read_bytes())
    document["property"] |= {"logarithm": False, **about}
    path = folder / "mine.json"
    path.write_text(json.dumps(document))
    return path


def visit(page, **state):
    """Follow a link to the calculator, and wait for its answer. Python starts only once for each page."""
    page.goto(f"./#{urlencode(state, quote_via=quote)}")
    expect(page.locator("#structure")).to_have_value(state.get("smiles", ""))
    page.evaluate("new Promise((resolve) => setTimeout(resolve))")  # the hashchange event comes first
    settled(page)


def settled(page):
    expect(page.locator("#calculator")).not_to_have_attribute("data-busy", "")


def row(page, property_id):
    return page.locator(f'[data-property="{property_id}"]')


def value_of(page, property_id):
    settled(page)
    return float(row(page, property_id).get_attribute("data-value"))


def paste(page, text):
    """Through the real clipboard. The page needs the permission "clipboard-write"."""
    page.locator("#structure").select_text()
    page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+v")
