"""The page that teaches the names of the groups. Every example is counted by the predictor."""

from pathlib import Path
from string import ascii_lowercase

from markupsafe import Markup

import gcadd
from gcadd.groups.describe import describe
from gcadd.groups.special import SPECIAL_GROUPS, count_special_groups
from gcadd.models.subject import read_subject
from gcadd.web.links import term_url
from gcadd_build.pages.drawing import drawing
from gcadd_build.pages.formats import number
from gcadd_build.pages.markup import code, link, part
from gcadd_build.pages.page import Page
from gcadd_build.pages.tables import Cell, Column, table


def render_notation(output_dir: Path) -> None:
    page = Page(output_dir, "notation")
    page.write(
        "notation.md.j2",
        examples=lambda compounds, special=False: _examples(page, compounds, special),
        worked_sum=lambda name, smiles, property_id: _worked_sum(page, name, smiles, property_id),
        special_groups={name: describe(name) for name in SPECIAL_GROUPS},
    )


def _examples(page: Page, compounds: dict[str, str], special: bool) -> Markup:
    """A card for each compound: the drawing with a letter on each central atom, and the groups by letter."""
    cards = []
    for name, smiles in compounds.items():
        subject = read_subject(smiles)
        lettered = list(zip(ascii_lowercase, subject.groups.items(), strict=False))
        notes = {atom.index: letter for letter, (_, centres) in lettered for atom in centres}
        lines = [(letter, len(centres), group) for letter, (group, centres) in lettered]
        if special:
            counted = count_special_groups(subject.compound, subject.groups)
            lines += [("+", count, group) for group, (count, _) in counted.items()]
        picture = drawing(smiles, notes, f"{name}, {smiles}, with each central atom lettered as in the list")
        cards.append((page.compound(name, smiles), picture, lines))
    return part("examples", cards=cards, describe=describe)


def _worked_sum(page: Page, name: str, smiles: str, property_id: str) -> Markup:
    estimate = gcadd.predict(smiles, property_id, "published")[property_id]
    rows: list[list[Cell]] = [
        [
            link(code(term.name), page.url(str(term_url(property_id, "published", False, term.name)))),
            term.count,
            term.contribution,
            term.total,
            term.description,
        ]
        for term in estimate.terms
    ]
    rows.append(["Sum", "", "", Markup("<strong>{}</strong>").format(number(estimate.value)), ""])
    columns = [Column("Group", text=True), Column("Count"), Column("Contribution", 2)]
    columns += [Column("Total", 2), Column("In plain words", text=True)]
    return table(f"{estimate.spec.name} of {name} in {estimate.unit}", columns, rows, sortable=False)
