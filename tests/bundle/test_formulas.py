import pytest
from markdown import markdown


def render(text):
    return markdown(text, extensions=["gcadd_build.bundle.formulas"])


def test_markdown_leaves_the_inside_of_a_formula_alone():
    html = render(r"So $a_i * b_i * \{c\} < 1$ holds.")
    assert 'display="inline"' in html
    assert html.count("<msub>") == 2
    assert "<em>" not in html
    assert "<mo><</mo>" not in html


def test_double_dollars_make_a_display_formula():
    html = render("$$\n\\frac{1}{2}\n$$")
    assert 'display="block"' in html
    assert "<mfrac>" in html


@pytest.mark.parametrize("text", ["$5 or $6", "`$HOME/$USER`", "    $ echo $a$", r"\$a\$", "the `$$$$` line"])
def test_other_dollars_stay_text(text):
    html = render(text)
    assert "<math" not in html
    assert html.count("$") == text.count("$")
