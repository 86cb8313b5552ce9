"""What holds on every page: it stays on the site, obeys the policy, and is accessible."""

import re

import pytest
from playwright.sync_api import expect

from support.browser import PHONE, accessibility_violations, result_of, search_for

LOOKS = {
    "light": {"color_scheme": "light"},
    "dark": {"color_scheme": "dark"},
    "phone": {"color_scheme": "light", "viewport": PHONE},
}


@pytest.fixture(scope="module")
def pages(site_folder):
    return sorted(
        f"./{path.parent.relative_to(site_folder).as_posix()}/" for path in site_folder.rglob("index.html")
    )


def one_of_each_kind(pages, site_folder):
    """Every written page, and the smallest of the generated pages that are made of the same parts."""
    kinds = {}
    texts = {path: (site_folder / path / "index.html").read_text("utf-8") for path in pages}
    for path in sorted(pages, key=lambda path: len(texts[path])):
        article = texts[path].partition("<article")[2]
        parts = frozenset(re.findall(r'(?<=<)\w+|(?<=class=")[^"]*', article))
        kinds.setdefault(parts if "/generated/" in path else path, path)
    return sorted(kinds.values())


def open_page(page, path):
    page.goto(path, wait_until="load")
    if path == "././":
        page.fill("#structure", "CCO")
        expect(result_of(page)).to_be_attached()
    page.wait_for_load_state("networkidle")


def test_every_page_loads_from_the_site_alone_and_fits_a_phone(new_page, pages):
    page = new_page(viewport=PHONE)
    too_wide = []
    for path in pages:
        assert page.goto(path).ok
        expect(page.locator("h1")).to_have_count(1)
        if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
            too_wide.append(path)
    assert too_wide == []


@pytest.mark.parametrize("look", LOOKS)
def test_no_kind_of_page_has_a_serious_accessibility_fault(new_page, pages, site_folder, look):
    page = new_page(**LOOKS[look])
    found = []
    for path in one_of_each_kind(pages, site_folder):
        open_page(page, path)
        # The rows of a table are alike, and axe needs half a minute for a thousand.
        page.evaluate("document.querySelectorAll('tbody tr:nth-child(n+30)').forEach((row) => row.remove())")
        found += [f"{path} {violation}" for violation in accessibility_violations(page)]
    assert not found, "\n".join(found)


@pytest.mark.parametrize("look", ["light", "dark"])
def test_search_loads_its_index_on_the_first_query(new_page, look):
    page = new_page(**LOOKS[look])
    requested = []
    page.context.on("request", lambda request: requested.append(request.url))
    open_page(page, "offline/")
    assert not any("full_index" in url for url in requested)
    expect(search_for(page, "pyodide-build").first).to_contain_text("publishing")
    assert any("full_index" in url for url in requested)
    assert accessibility_violations(page) == []


def test_a_letter_typed_outside_a_field_does_not_turn_the_page(page):
    page.goto("offline/")
    page.evaluate(
        "navigation.addEventListener('navigate', (event) => { left = true; event.preventDefault(); })"
    )
    page.keyboard.type("nps")
    assert page.evaluate("[window.left ?? false, document.activeElement.tagName]") == [False, "BODY"]


@pytest.mark.parametrize(
    ("attempt", "directive"),
    [
        (
            "document.body.append(Object.assign(document.createElement('script'), { text: '1' }))",
            "script-src",
        ),
        ("setTimeout('1')", "script-src"),
        ("fetch(location.href.replace('127.0.0.1', 'localhost')).catch(() => {})", "connect-src"),
    ],
    ids=["inline script", "eval", "another origin"],
)
def test_the_policy_is_in_force_and_these_tests_notice_a_violation(page, problems, attempt, directive):
    page.goto("offline/")
    with page.expect_console_message(lambda message: "policy violation" in message.text):
        page.evaluate(f"() => {{ setTimeout(() => {{ {attempt}; }}); }}")
    assert any(f"policy violation: {directive}" in problem for problem in problems)
    page.close()
    problems.clear()
