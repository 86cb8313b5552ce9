"""The Jinja2 environment, and the small pieces of HTML that go in a table's cells."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from gcadd.models.spec import in_sentence
from gcadd_build.pages import formats, wording


@cache
def environment() -> Environment:
    """All text is escaped."""
    jinja = Environment(
        loader=PackageLoader("gcadd_build.pages"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    filters = (formats.number, formats.significant, formats.count, formats.percent)
    for function in (*filters, wording.unit_of, in_sentence, wording.definition):
        jinja.filters[function.__name__] = function
    return jinja


def part(name: str, **context: object) -> Markup:
    return Markup(environment().get_template(f"parts/{name}.html.j2").render(context).strip())


def link(text: str, url: str) -> Markup:
    return Markup('<a href="{}">{}</a>').format(url, text)


def code(text: str) -> Markup:
    return Markup("<code>{}</code>").format(text)


def aside(text: str, remark: str) -> Markup:
    """Text with a quieter second line."""
    return Markup("{} <small>{}</small>").format(text, remark) if remark else Markup("{}").format(text)


def badge(text: str, good: bool) -> Markup:
    return Markup('<span class="badge {}">{}</span>').format("good" if good else "bad", text)
