"""The page that screens ionic liquids."""

import re
from typing import Any

from gcadd.files.flat_csv import rows_as_csv
from gcadd.models.solvation import Candidate, Screening, screen
from gcadd.models.solvation.calculation import as_solute
from gcadd.models.solvation.screening import ANIONS, CATIONS
from gcadd.units import read_temperature
from gcadd.web.solvation import Form
from gcadd.web.solvents import listed_solvents


def rank(
    first: str,
    second: str,
    temperature: str,
    model: str,
    cations: str,
    anions: str,
    rank_by: str,
    solvents: str = "",
    liquids_only: bool = False,
) -> dict[str, Any]:
    form = Form()
    one, other = form.read("first", first, as_solute), form.read("second", second, as_solute)
    usual = {"cations": " ".join(CATIONS), "anions": " ".join(ANIONS)}
    if not one or not other:
        return form.answer(usual=usual, result=None)
    ranking = screen(
        one.compound.text,
        other.compound.text,
        read_temperature(temperature),
        model,
        cations=_ions(cations),
        anions=_ions(anions),
        rank_by=rank_by,
        solvents=listed_solvents(solvents),
        liquids_only=bool(liquids_only),
    )
    return form.answer(usual=usual, result=_ranking_data(ranking))


def _ions(text: str) -> list[str] | None:
    """Apart by spaces, semicolons or commas, but not the commas of N1,8,8,8."""
    return [ion for ion in re.split(r"[\s;]+|,(?!\d)", text) if ion] or None


def _ranking_data(ranking: Screening) -> dict[str, Any]:
    return {
        "model": ranking.model,
        "temperature": ranking.temperature,
        "warnings": ranking.warnings,
        "liquids": [_liquid_data(one) for one in ranking],
        "csv": rows_as_csv(ranking.to_rows()),
    }


def _liquid_data(one: Candidate) -> dict[str, Any]:
    return one.to_row() | {"warnings": one.warnings}
