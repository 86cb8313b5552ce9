"""`gcadd solvents`: order solvents by how well they dissolve a compound."""

import argparse
import textwrap

from gcadd.cli.conditions import add_units_argument, units_of
from gcadd.cli.solvation import add_output_arguments, print_csv, print_json, smiles_of, without_logarithm
from gcadd.cli.terminal import aligned, report, wrapped
from gcadd.display import Units, figures, shown
from gcadd.models.estimate import Estimate
from gcadd.models.solvation import SolventRanking, rank_solvents
from gcadd.models.solvation.common_solvents import COMMON

_EXAMPLES = """examples:
  gcadd solvents aspirin
  gcadd solvents naphthalene --reference ethanol --solubility 98 --add anisole --units C"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common = textwrap.fill(f"common solvents: {'; '.join(COMMON)}", 78, subsequent_indent="  ")
    parser.epilog = f"{common}\n\n{_EXAMPLES}"
    add = parser.add_argument
    add("solute", metavar="SOLUTE", help="a neutral compound: SMILES, name or CAS number")
    add("--solvent", metavar="X", action="append", help="in place of the common ones; repeat it for several")
    add(
        "--add", metavar="X", action="append", default=[], help="a solvent beside them; repeat it for several"
    )
    add("--reference", metavar="X", help="the solvent that the others are relative to; ethanol by default")
    add("--solubility", type=float, metavar="G_PER_L", help="what you measured in the reference, in g/L")
    add("--parent", action="store_true", help="take a salt or solvate as its neutral organic parent")
    add_output_arguments(parser, breakdown=False)
    add_units_argument(parser)


def run(args: argparse.Namespace) -> int:
    solute, notes = smiles_of(args.solute, parent=args.parent)
    ranking = rank_solvents(
        solute,
        args.solvent,
        add=args.add,
        reference=args.reference,
        solubility=args.solubility,
        parent=args.parent,
    )
    if args.format == "table":
        print("\n".join(_lines(ranking, notes, units_of(args))))
        return 0
    (print_json if args.format == "json" else print_csv)(ranking.to_rows())
    for note in notes:
        report(f"note: {note}")
    return 0


def _temperature(estimate: Estimate, units: Units) -> str:
    text = shown(estimate, units)
    return f"~{text.value} ({text.low} to {text.high})" if text.low else text.value or "none"


def _lines(ranking: SolventRanking, notes: list[str], units: Units) -> list[str]:
    is_scaled = ranking[0].solubility.value is not None
    marks: dict[str, int] = {}
    rows = [["", "Solvent", "g/L" if is_scaled else "Relative", "95% interval"]]
    rows[0] += [f"Boils, {units.temperature}", f"Flashes, {units.temperature}", "Notes"]
    for place, one in enumerate(ranking, 1):
        numbers = without_logarithm(one.log_relative_solubility)
        if is_scaled:
            value, low, high = (
                figures(x or 0, 2) for x in (one.solubility.value, one.solubility.low, one.solubility.high)
            )
            numbers = [value, f"{low} to {high}" * (low != high)]
        own = "".join(f"[{marks.setdefault(text, len(marks) + 1)}]" for text in one.warnings)
        rows.append(
            [
                str(place),
                one.name,
                *numbers,
                *(_temperature(e, units) for e in (one.boiling_point, one.flash_point)),
                own,
            ]
        )
    how = "scaled to yours in" if is_scaled else "relative to that in"
    heading = (
        f"Solubility at 298.15 K, {how} {ranking.reference}. A ~ marks an estimated boiling or flash point."
    )
    above = [line for text in (*notes, heading, *ranking.warnings) for line in wrapped(text)]
    below = [line for text, mark in marks.items() for line in wrapped(f"[{mark}] {text}")]
    return [*above, "", *aligned(rows, right={0, 2, 4, 5}), *[""] * bool(below), *below]
