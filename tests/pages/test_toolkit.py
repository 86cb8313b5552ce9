"""Numbers, tables, data files and plots, as any generated page uses them."""

import csv
import json
import re

import pytest
from scipy import stats

from gcadd_build.pages import formats
from gcadd_build.pages.markup import aside
from gcadd_build.pages.page import Page
from gcadd_build.pages.plots import Series, histogram, line_plot, scatter
from gcadd_build.pages.statistics import errors
from gcadd_build.pages.tables import Column, table

MARKUP = '</script><img src=x alt="y">'


def spec_of(figure):
    return json.loads(re.search("<script[^>]*>(.*?)</script>", figure)[1])


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        (formats.number(-1234.567), "−1,234.57"),
        (formats.number(-0.001, signed=True), "0.00"),
        (formats.number(0.5, 1, signed=True), "+0.5"),
        (formats.number(None), "–"),
        (formats.significant(0.012345), "0.0123"),
        (formats.significant(1234.5), "1,234"),
        (formats.percent(0.99996), "99.9%"),
        (formats.percent(1.0), "100.0%"),
    ],
)
def test_numbers(shown, expected):
    assert shown == expected


def test_errors_of_a_case_worked_out_on_paper():
    found = errors([1, 2, 4, 5], [2, 2, 2, 8], [True, True, True, False])  # deviations 1, 0, −2, 3
    assert found == pytest.approx((4, 1.5, 1.5, (14 / 4) ** 0.5, (14 / 3) ** 0.5, 0.5, 0.525, -0.4, 0.75))


def test_one_value_or_a_negative_one_gives_no_figure_that_it_cannot_have():
    found = errors([-1.0], [0.0])
    assert (found.standard, found.relative, found.r2, found.held) == (None,) * 4


def test_text_stays_text_in_a_table():
    columns = [Column(MARKUP, text=True), Column("b", text=True), Column("c", 1)]
    html = table(MARKUP, columns, [[MARKUP, aside(MARKUP, MARKUP), -2]], anchors=[MARKUP])
    assert "<img" not in html
    assert "<td>−2.0</td>" in html


def test_a_row_of_the_wrong_length_is_a_fault():
    with pytest.raises(ValueError, match="shorter"):
        table("t", [Column("a"), Column("b")], [[1]])


@pytest.mark.parametrize(
    ("name", "root", "data"),
    [
        ("validation/x", "../../../", "../d.csv"),
        ("validation/index", "../../", "d.csv"),
        ("notation", "../../", "../d.csv"),
    ],
)
def test_addresses_are_relative_to_where_the_page_is_served(tmp_path, name, root, data):
    page = Page(tmp_path, name)
    assert page.compound("", "CC#N") == f'<a href="{root}#smiles=CC%23N">CC#N</a>'
    assert page.data("d", [{"a": 1}]).url == data


def test_a_download_holds_no_formula_and_keeps_negative_numbers(tmp_path):
    Page(tmp_path, "x").data("d", [{"name": '=A1,"γ"', "value": -1.23456789, "low": None}])
    with (tmp_path / "d.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.DictReader(file)) == [{"name": '\'=A1,"γ"', "value": "-1.23457", "low": ""}]


def test_the_regression_line_is_scipys_and_skips_rows_without_a_value(tmp_path):
    xs, ys = [1.0, 2.0, 4.0, 9.0], [1.5, 1.7, 4.4, 8.1]
    rows = [{"x": x, "y": y} for x, y in zip([*xs, 5.0], [*ys, None], strict=True)]
    figure = scatter("t", Page(tmp_path, "x").data("d", rows), ("x", "X"), ("y", "Y"))
    line = stats.linregress(xs, ys)
    assert spec_of(figure)["line"] == pytest.approx([line.intercept, line.slope])
    assert f"4 points, from 1.00 to 9.00. Regression line: intercept {line.intercept:.3f}" in figure


def test_a_histogram_loses_no_outlier_and_is_not_flattened_by_one():
    figure = histogram("t", [-1.0, 0.0, 0.0, 1.0] * 50 + [500.0], "X")
    counts, width = spec_of(figure)["counts"], spec_of(figure)["width"]
    by_centre = {round((i - len(counts) // 2) * width, 6): n for i, n in enumerate(counts[:-1]) if n}
    assert by_centre == {-1: 50, 0: 100, 1: 50}
    assert counts[-1] == 1
    assert "The extremes are −1.00 and 500" in figure


def test_a_histogram_of_no_deviation_at_all():
    assert spec_of(histogram("t", [0.0, 0.0], "X"))["counts"] == [0, 2, 0]


def test_text_stays_text_in_a_plot():
    figure = line_plot(MARKUP, MARKUP, [Series(MARKUP, [(1, 2, MARKUP)])], MARKUP, MARKUP)
    assert "<img" not in figure
    assert spec_of(figure)["series"][0]["points"] == [[1, 2, MARKUP]]
