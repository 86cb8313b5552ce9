"""The reference page of a fitted table, from the file that the predictor loads."""

from pathlib import Path
from statistics import median

from gcadd.models.fitted.form import Form
from gcadd.models.fitted.interval import RARE_BELOW
from gcadd.models.fitted.model import Row
from gcadd.models.fitted.shipped import shipped_model
from gcadd.models.properties import CURVES, PROPERTIES, ROUTES
from gcadd.models.published.tables import PAPERS, published_table
from gcadd.models.routes import Curve, Formula
from gcadd.models.spec import in_sentence
from gcadd.web.links import reference_page, term_anchor
from gcadd_build.fit.catalogue import PLANS
from gcadd_build.pages.formats import decimals_for
from gcadd_build.pages.listing import Entry
from gcadd_build.pages.markup import code
from gcadd_build.pages.page import Page
from gcadd_build.pages.tables import Cell, Column, table

_KINDS = ("constant", "group", "correction")


def render_fitted(output_dir: Path, table_name: str, is_tested: bool) -> Entry:
    """A table that `is_tested` has a validation page of its own."""
    model, plan = shipped_model(table_name), PLANS[table_name]
    spec = plan.recipe.spec
    title = spec.name + " of ionic liquids" * plan.salts
    name = str(reference_page(spec.id, "fitted", plan.salts))
    page = Page(output_dir, f"reference/{name}")
    terms = sorted(model.rows(), key=lambda term: (_KINDS.index(term.kind), term.name))
    published = published_table(spec.id) if spec.id in PAPERS else {}
    beside = {term.name: published[term.name].contribution for term in terms if term.name in published}
    data = page.data(name, (_csv_row(term, beside) for term in terms))
    parts = page.data(f"{name}-parts", ({"part": p, "contribution": c} for p, c in model.parts.items()))

    decimals = decimals_for(median(term.standard_error for term in terms if term.standard_error), 2)
    columns = [
        Column("Term", text=True),
        Column("Contribution", decimals),
        Column("Standard error", decimals),
        Column("Compounds"),
        *[Column("Published", 2)] * bool(beside),
        Column("In plain words", text=True),
    ]
    rows = [_row(term, beside) for term in terms]
    counts = {kind: sum(term.kind == kind for term in terms) for kind in _KINDS}
    compounds = model.domain.neutral + model.domain.salts
    page.write(
        "fitted.md.j2",
        title=title,
        name=table_name,
        is_tested=is_tested,
        users=[in_sentence(PROPERTIES[i]) for i in PROPERTIES if spec.id in _direct_inputs(i)],
        families=model.families
        and page.data(f"{name}-families", ({"family": f, "factor": x} for f, x in model.families.items())),
        spec=spec,
        model=model,
        equation=equation(model.form, bool(counts["constant"])),
        counts=counts,
        compounds=compounds,
        borrowed=sum(not term.support for term in terms),
        rare_below=RARE_BELOW,
        published=reference_page(spec.id, "published"),
        parts=parts,
        table=table(
            "Terms", columns, rows, anchors=[term_anchor(term.name) for term in terms], download=data
        ),
    )
    summary = (
        f"{counts['group']:,} groups and {counts['correction']:,} corrections, from {compounds:,} compounds"
    )
    return Entry(title, name, summary)


def _direct_inputs(property_id: str) -> set[str]:
    steps: list[Formula | Curve] = [route for route in ROUTES[property_id] if isinstance(route, Formula)]
    steps += [curve for (name, _), curve in CURVES.items() if name == property_id]
    return {name for step in steps for name in step.inputs.values()}


def equation(form: Form, has_constant: bool) -> str:
    """In LaTeX."""
    divisor = {1.0: "V", 0.5: r"\sqrt{V}"}.get(form.volume_power, f"V^{{{form.volume_power:g}}}")
    total = r"\sum \text{count} \times \text{contribution}"
    if form.volume_power:
        total = rf"\frac{{{total}}}{{{divisor}}}"
    if has_constant:
        total = rf"\text{{constant}} + {total}"
    if form.molar_volume:
        return rf"\frac{{M}}{{\text{{value}}}} = {total}"
    return r"\text{value}" + (f"^{{{form.power:g}}}" if form.power != 1 else "") + f" = {total}"


def _row(term: Row, beside: dict[str, float]) -> list[Cell]:
    published = [beside.get(term.name)] if beside else []
    return [
        code(term.name),
        term.contribution,
        term.standard_error,
        term.support,
        *published,
        term.description,
    ]


def _csv_row(term: Row, beside: dict[str, float]) -> dict[str, object]:
    return {
        "term": term.name,
        "kind": term.kind,
        "contribution": term.contribution,
        "standard_error": term.standard_error,
        "compounds": term.support,
    } | ({"published": beside.get(term.name)} if beside else {})
