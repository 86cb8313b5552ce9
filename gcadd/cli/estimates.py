"""Estimates as text for people."""

from collections.abc import Iterable, Mapping, Sequence

from gcadd.cli.terminal import aligned, wrapped
from gcadd.display import USUAL_UNITS, Units, shown, trust
from gcadd.models.caution import causes
from gcadd.models.estimate import Estimate

_SIGNS = {"exact": "=", "good": "●", "fair": "◐", "poor": "○", "": ""}
_LEGEND = "= measured or given   ● no cause for doubt   ◐ less certain than usual   ○ doubtful"
_LONGEST_CONDITIONS = 28


def atom_ranges(atoms: Iterable[int]) -> str:
    """Indices as people count atoms, from 1: `1-3, 7`."""
    runs: list[list[int]] = []
    for number in sorted({index + 1 for index in atoms}):
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    return ", ".join("-".join(map(str, run)) for run in runs)


def _breakdown(estimate: Estimate) -> list[str]:
    lines = wrapped(estimate.formula, "  ") if estimate.formula else []
    if estimate.inputs:
        inputs = [[given.name, f"{given.value:.5g}", given.unit, given.source] for given in estimate.inputs]
        lines += [f"  {line}" for line in aligned([["Input", "Value", "Unit", "From"], *inputs], right={1})]
    if estimate.terms:
        rows = [["Term", "Count", "Contribution", "Total", "Atoms", ""]]
        for term in estimate.terms:
            known = term.contribution is not None
            numbers = [f"{term.contribution:z.4f}", f"{term.total:z.4f}"] if known else ["none", ""]
            remark = "never seen in the data" if term.unseen else ""
            rows.append([term.name, f"{term.count:.4g}", *numbers, atom_ranges(term.atoms), remark])
        if estimate.value is not None:
            rows.append(["Sum", "", "", f"{sum(term.total for term in estimate.terms):z.4f}", "", ""])
        lines += [f"  {line}" for line in aligned(rows, right={1, 2, 3})]
    if lines and estimate.paper_error is not None:
        lines.append(f"  The paper's standard deviation is {estimate.paper_error:g}.")
    return ["", *wrapped(f"{estimate.spec.name}, {estimate.model} model"), *lines] if lines else []


def estimate_lines(
    sections: Mapping[str, Sequence[Estimate]],
    breakdown: bool = False,
    measured: Mapping[str, tuple[Estimate, bool]] = {},
    units: Units = USUAL_UNITS,
    molar_mass: float = 0.0,
) -> list[str]:
    """A table of estimates under headings, then each cause for doubt once, then their terms if asked for.

    `measured` has, by property id, a measurement and whether it is of this very compound, and so leads.
    """
    estimates = [estimate for members in sections.values() for estimate in members]
    texts = {
        str(place): [
            *[f"No value: {one.reason}"] * (one.value is None),
            *one.warnings,
            *(measured[one.property][0].own_warnings if one.property in measured else ()),
        ]
        for place, one in enumerate(estimates)
    }
    notes = [
        (cause.text + f" (atoms {atom_ranges(cause.atoms)})" * bool(cause.atoms), cause.properties)
        for cause in causes(texts)
    ]
    rows, headings = [["Property", "Value", "95% interval", "Unit", "", "Conditions", "From", "Notes"]], {}

    def row(name: str, one: Estimate, marks: str = "", conditions: str | None = None) -> list[str]:
        text = shown(one, units, molar_mass)
        if one.value is None:
            return [name, "none", "", "", "", "", "", marks]
        conditions = one.conditions if conditions is None else conditions
        if len(conditions) > _LONGEST_CONDITIONS:
            notes.append((f"{one.spec.name}: {conditions}.", ()))
            conditions, marks = f"{conditions.partition(' ')[0]} …", f"{marks}[{len(notes)}]"
        if one.model == "measured":
            marks = f"{marks} {one.source.removeprefix('measured (').removesuffix(')')}".lstrip()
        interval, sign = text.low and f"{text.low} to {text.high}", _SIGNS[trust(one)]
        return [name, text.value, interval, text.unit, text.also, conditions, one.model, f"{sign} {marks}"]

    for heading, members in sections.items():
        headings[len(rows)] = heading
        for one in members:
            place, name = str(estimates.index(one)), shown(one, units).name
            marks = "".join(f"[{number}]" for number, (_, ids) in enumerate(notes, 1) if place in ids)
            own = row(name, one, marks)
            if one.property in measured:
                beside, leads = measured[one.property]
                other = row(name, beside, conditions=own[5] * leads)
                if leads:
                    rows += [other, ["  estimated", *own[1:5], "", *own[6:]]]
                else:
                    rows += [own, ["  a relative", *other[1:]]]
            else:
                rows.append(own)
    lines = []
    for at, line in enumerate(aligned(rows, right={1})):
        lines += ["", headings[at].upper(), line] if headings.get(at) else [line]
    lines += ["", *wrapped(_LEGEND)]
    lines += [line for number, (text, _) in enumerate(notes, 1) for line in wrapped(f"[{number}] {text}")]
    if breakdown:
        lines += [line for estimate in estimates for line in _breakdown(estimate)]
    return lines
