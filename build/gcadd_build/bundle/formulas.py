"""A Markdown extension that renders `$inline$` and `$$display$$` LaTeX as MathML, which needs no script."""

import re

from latex2mathml.converter import convert
from markdown import Extension, Markdown
from markdown.inlinepatterns import InlineProcessor

# As in Pandoc, an inline formula has no space inside its dollars and no digit after them: "$5 or $6" is text.
_FORMULA = r"(?<![\\$])(?:\$\$(?P<display>[^$]+)\$\$|\$(?!\s)(?P<inline>[^$]+)(?<![\s\\])\$(?!\d))"
_AFTER_CODE_BEFORE_ESCAPES = 185


class _Formula(InlineProcessor):
    def handleMatch(self, match: re.Match[str], data: str) -> tuple[str, int, int]:  # type: ignore[override]
        if match["display"]:
            html = f'<span class="formula">{convert(match["display"].strip(), display="block")}</span>'
        else:
            html = convert(match["inline"])
        return self.md.htmlStash.store(html), match.start(), match.end()


class Formulas(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        md.ESCAPED_CHARS.append("$")
        md.inlinePatterns.register(_Formula(_FORMULA, md), "formula", _AFTER_CODE_BEFORE_ESCAPES)


def makeExtension() -> Formulas:
    return Formulas()
