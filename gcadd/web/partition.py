"""The page for a solute in a solvent."""

from functools import partial
from typing import Any

from gcadd.models.abraham.solvents import FORMULA
from gcadd.models.estimate import Estimate
from gcadd.models.given import DESCRIPTOR_IDS, check_given
from gcadd.models.solvation.calculation import (
    as_liquid,
    as_solute,
    between,
    check_conditions,
    check_measured,
    estimates,
)
from gcadd.models.solvation.conversion import Measured
from gcadd.models.solvation.solute import solute_descriptors
from gcadd.models.subject import Subject
from gcadd.units import read_temperature
from gcadd.web.estimates import estimate_data, summary_data
from gcadd.web.links import term_url
from gcadd.web.solvation import Form

_OWN_SUM = {"fitted": "log_gamma", "published": "log_k_solute_volume"}
_COLDEST, _HOTTEST, _STEP = 293.15, 393.15, 10.0  # K


def calculate(
    solute: str,
    solvent: str,
    temperature: str,
    model: str,
    given: dict[str, float],
    second_solvent: str = "",
    parent: bool = False,
) -> dict[str, Any]:
    """`given` has the descriptors by letter, and the other arguments of `gcadd.partition` by name."""
    kelvin = check_conditions(read_temperature(temperature), model)
    measured = check_measured(Measured(*map(given.get, Measured._fields)))
    letters = {letter: given[letter] for letter in DESCRIPTOR_IDS if letter in given}
    about_solute = check_given(letters, retention_index=given.get("retention_index"))
    form = Form()
    dissolved = form.read("solute", solute, partial(as_solute, given=about_solute), parent=parent)
    liquid = form.read("solvent", solvent, as_liquid)
    second = form.read("second_solvent", second_solvent, as_liquid)
    if not dissolved or not liquid:
        return form.answer(result=None)
    results = estimates(dissolved, liquid, kelvin, model, measured)
    if second:
        results["log_partition"] = between(dissolved, liquid, second, kelvin, model)
    chosen = results["log_gamma"].model
    own = (
        _OWN_SUM[chosen]
        if liquid.compound.is_salt
        else "log_k"
        if results["log_k"].formula == FORMULA
        else "log_gamma"
    )
    data = {
        "temperature": kelvin,
        "estimates": [summary_data(one) for one in results.values()],
        "other": None,
        "sum": _without_nested(results[own]),
        "conversions": [_without_nested(one) for name, one in results.items() if name != own],
        "descriptors": [estimate_data(one) for one in dissolved.shared(solute_descriptors).values()],
        "curves": {},
    }
    if liquid.compound.is_salt:
        [other] = _OWN_SUM.keys() - {chosen}
        data |= {
            "other": summary_data(estimates(dissolved, liquid, kelvin, other, measured)["log_gamma"]),
            "sum": _sum_data(results[own]),
            "curves": {name: _curve(dissolved, liquid, kelvin, name) for name in (chosen, other)},
        }
    return form.answer(result=data)


def _sum_data(estimate: Estimate) -> dict[str, Any]:
    """Every term has a row in the parameter pages, and none is a correction to fold away."""
    data = _without_nested(estimate)
    for term in data["terms"]:
        term |= {
            "correction": False,
            "reference": term_url(estimate.property, estimate.model, True, term["name"]),
        }
    return data


def _without_nested(estimate: Estimate) -> dict[str, Any]:
    """The inputs' own sums point at the atoms of another drawing, so the page shows them apart."""
    data = estimate_data(estimate)
    data["terms"] = [term | {"reference": None} for term in data["terms"]]
    return data | {"inputs": [quantity | {"estimate": None} for quantity in data["inputs"]]}


def _curve(solute: Subject, liquid: Subject, temperature: float, model: str) -> list[dict[str, Any]]:
    """With our own vapour pressures and volumes, since the user's hold at one temperature."""
    first = min(0, int((temperature - _COLDEST) // _STEP))
    last = max(round((_HOTTEST - _COLDEST) / _STEP), -int((_COLDEST - temperature) // _STEP))
    points = []
    for kelvin in (round(_COLDEST + step * _STEP, 2) for step in range(first, last + 1)):
        results = estimates(solute, liquid, kelvin, model)
        if all(one.value is not None for one in results.values()):
            points.append({"temperature": kelvin} | {k: [e.value, e.low, e.high] for k, e in results.items()})
    return points
