"""Reading the generated pages."""

import html
import re


def text_of(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


def table_rows(page_text):
    """The cells of every row of the raw HTML tables, by the row's id or else its first cell."""
    rows = {}
    for anchor, body in re.findall('<tr(?: id="([^"]*)")?>(.*?)</tr>', page_text):
        cells = [text_of(cell) for cell in re.findall("<t[hd][^>]*>(.*?)</t[hd]>", body)]
        rows.setdefault(html.unescape(anchor) or cells[0], cells)
    return rows


def as_number(cell):
    return float(cell.replace("−", "-").replace(",", "").rstrip("%"))
