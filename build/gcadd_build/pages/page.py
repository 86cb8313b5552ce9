"""One generated page, and the data files beside it."""

import csv
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from markupsafe import Markup

from gcadd.files.writers import as_inert_text
from gcadd_build.pages.markup import environment, link

Row = Mapping[str, Any]


class DataFile(NamedTuple):
    """A CSV file that plots read and that a page may offer. `url` is relative to the page."""

    url: str
    rows: list[Row]

    def download(self, text: str = "Download CSV") -> Markup:
        return Markup('<a href="{}" download>{}</a>').format(self.url, text)


class Page:
    """`name` is the path in site/generated/ without its extension, such as "validation/log_p"."""

    def __init__(self, output_dir: Path, name: str) -> None:
        self.path = output_dir / f"{name}.md"
        self.path.parent.mkdir(parents=True, exist_ok=True)
        # MkDocs serves x.md at x/, and index.md at its folder.
        self._folder = "" if self.path.stem == "index" else "../"
        self._root = self._folder + "../" * (name.count("/") + 1)

    def url(self, path: str) -> str:
        """For raw HTML: the address of something given from the site's root."""
        return self._root + path

    def compound(self, name: str, smiles: str, model: str | None = None) -> Markup:
        """A link that opens a compound in the calculator."""
        state = f"#smiles={quote(smiles, safe='')}" + (f"&model={model}" if model else "")
        return link(name or smiles, self.url(state))

    def data(self, name: str, rows: Iterable[Row]) -> DataFile:
        """Write rows as `name`.csv in the page's folder. Floats keep six significant digits."""
        rows = list(rows)
        with (self.path.parent / f"{name}.csv").open("w", encoding="utf-8-sig", newline="") as file:
            writer = csv.writer(file, lineterminator="\n")
            writer.writerow(rows[0])
            writer.writerows([_cell(row[column]) for column in rows[0]] for row in rows)
        return DataFile(f"{self._folder}{name}.csv", rows)

    def write(self, template: str, **context: object) -> None:
        """Render a template, and put the front matter before it."""
        jinja = environment()
        body = jinja.get_template(template).render(context, page=self)
        self.path.write_text(jinja.get_template("parts/page.md.j2").render(body=Markup(body)), "utf-8")


def _cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:.6g}"
    return as_inert_text(value) if isinstance(value, str) else value
