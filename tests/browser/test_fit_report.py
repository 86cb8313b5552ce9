"""The report of `gcadd-build fit`, opened from disk."""

import pytest

from support.browser import PHONE, accessibility_violations, watch
from support.own_data import MARKUP, example_rows, fit_command, write_table


@pytest.mark.parametrize(("method", "scheme"), [("ridge", "light"), ("papers", "dark")])
def test_the_report_stands_alone_and_shows_users_text_as_text(browser, problems, tmp_path, method, scheme):
    rows = example_rows()
    data = write_table(tmp_path, [*rows, (MARKUP, 1), ("CCO", MARKUP)], MARKUP)
    labels = ["--unit", MARKUP, "--conditions", MARKUP]
    assert fit_command(data, "--method", method, *labels, column=MARKUP).status == 1
    address = (tmp_path / "model.report.html").as_uri()
    with browser.new_context(viewport=PHONE, color_scheme=scheme) as context:
        watch(context, address, problems)
        page = context.new_page()
        page.goto(address)
        assert page.locator("script, img").count() == 0
        assert page.locator("h1").inner_text() == f"{MARKUP} ({MARKUP})"
        assert page.get_by_role("region", name="Rows not used").get_by_role("cell", name=MARKUP).count() == 1
        parameters = page.get_by_role("region", name="Parameters")
        assert parameters.get_by_role("cell", name="O/HC", exact=True).count() == 1

        dots = page.locator("circle title").all_text_contents()
        assert len(dots) == len(rows)
        assert any(dot.startswith("CCO (line 75): measured 351.4, cross-validated") for dot in dots)
        assert sum(int(bar.split()[0]) for bar in page.locator("rect title").all_text_contents()) == len(rows)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
        assert accessibility_violations(page) == []
