"""The page that orders solvents by how well they dissolve a compound."""

import re
from typing import Any

from gcadd.display import read_units, shown
from gcadd.files.flat_csv import rows_as_csv
from gcadd.models.solvation import rank_solvents
from gcadd.models.solvation.calculation import as_solute
from gcadd.web.solvation import Form


def listed_solvents(text: str) -> list[str]:
    """Apart by semicolons, lines, or a comma and a space: 1,4-dioxane has a comma of its own."""
    return [one.strip() for one in re.split(r"[;\n]|, ", text) if one.strip()]


def rank(
    solute: str, reference: str, solubility: float | None, add: str, parent: bool, units: list[str]
) -> dict[str, Any]:
    form, own = Form(), read_units(units)
    subject = form.read("solute", solute, as_solute, parent=parent)
    if not subject:
        return form.answer(result=None)
    ranking = rank_solvents(
        subject.compound.text,
        add=listed_solvents(add),
        reference=reference.strip() or None,
        solubility=solubility,
        parent=parent,
    )
    rows = [
        one.to_row()
        | {"warnings": one.warnings}
        | {
            f"{name}_shown": shown(getattr(one, name), own)._asdict()
            for name in ("boiling_point", "flash_point")
        }
        for one in ranking
    ]
    warnings = [text for text in ranking.warnings if text not in subject.compound.notes]
    return form.answer(
        result={
            "reference": ranking.reference,
            "warnings": warnings,
            "solvents": rows,
            "csv": rows_as_csv(ranking.to_rows()),
        }
    )
