import pytest

from gcadd_build.bundle.links import broken_links

SITE = {"index.html": b'<h1 id="top">', "a/index.html": b'<tr id="C sp3/H3C">', "a/data one.csv": b""}


def problems_of(html):
    return broken_links(SITE | {"b/index.html": html.encode()})


@pytest.mark.parametrize(
    "link",
    [
        "..",
        "../#top",
        "../#smiles=CCO&amp;model=published",
        "../a/",
        "../a/#C%20sp3%2FH3C",
        "../a/data%20one.csv",
        "https://doi.org/10.1000/1",
    ],
)
def test_a_good_link_passes(link):
    assert problems_of(f'<a class="x" href="{link}">') == []


@pytest.mark.parametrize(
    ("html", "problem"),
    [
        ('<a href="a/">', "a/ leads to no file"),
        ('<a href="../../a/">', "../../a/ leads to no file"),
        ('<a href="../a/#top">', "../a/#top leads to no anchor"),
        ('<a href="#top">', "#top leads to no anchor"),
        ('<a href="/a/">', "/a/ would break under a sub-path"),
        ('<img src="https://example.org/a.png">', "https://example.org/a.png loads from another host"),
        ('<script src="//example.org/a.js">', "//example.org/a.js loads from another host"),
    ],
)
def test_a_bad_link_is_named_with_its_page(html, problem):
    assert problems_of(html) == [f"b/index.html: {problem}"]
