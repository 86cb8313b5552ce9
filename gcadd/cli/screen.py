"""`gcadd screen`: rank ionic liquids and other solvents for separating two solutes."""

import argparse
import textwrap

from gcadd.cli.conditions import temperature_argument
from gcadd.cli.solvation import (
    add_model_argument,
    add_output_arguments,
    print_csv,
    print_json,
    smiles_of,
    without_logarithm,
)
from gcadd.cli.terminal import aligned, report, wrapped
from gcadd.errors import UsageError
from gcadd.models.solvation import Screening, screen
from gcadd.models.solvation.screening import ANIONS, CATIONS, RANKINGS

_SHOWN = 20
_EXAMPLES = """examples:
  gcadd screen hexane benzene --temperature 313.15
  gcadd screen heptane thiophene --rank-by performance --format csv > liquids.csv
  gcadd screen CCO O --cation C2mim --cation P4444 --anion OAc --anion '[O-]C(=O)CC'

Selectivity is γ∞(FIRST) / γ∞(SECOND), and capacity is 1 / γ∞(SECOND)."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    usual = (textwrap.fill(f"{kind}: {' '.join(ions)}", 78, subsequent_indent="  ") for kind, ions in
             (("default cations", CATIONS), ("default anions", ANIONS)))  # fmt: skip
    parser.epilog = "\n".join([*usual, "", _EXAMPLES])
    add = parser.add_argument
    add("first", metavar="FIRST", help="the solute to leave behind: SMILES, name or CAS number")
    add("second", metavar="SECOND", help="the solute that the liquid is to take up")
    add(
        "-t",
        "--temperature",
        type=temperature_argument,
        metavar="T",
        default=298.15,
        help="such as 313.15 or 40C; 298.15 by default",
    )
    add_model_argument(parser)
    for kind in ("cation", "anion"):
        add(f"--{kind}", metavar="ION", action="append", help="abbreviation or SMILES; repeat it for several")
    add(
        "--solvent",
        metavar="X",
        action="append",
        default=[],
        help="an ordinary solvent beside them, or 'common'",
    )
    add("--liquids-only", action="store_true", help="leave out those that are probably solid")
    add("--rank-by", choices=RANKINGS, default=RANKINGS[0], help="performance is selectivity times capacity")
    add("--top", type=int, metavar="N", help=f"keep the best N; by default {_SHOWN} in a table, else all")
    add_output_arguments(parser, breakdown=False)


def run(args: argparse.Namespace) -> int:
    if args.top is not None and args.top < 1:
        raise UsageError(f"--top cannot be {args.top}", "Give 1 or more.")
    (first, first_notes), (second, second_notes) = smiles_of(args.first), smiles_of(args.second)
    ranking = screen(
        first,
        second,
        args.temperature,
        args.model,
        cations=args.cation,
        anions=args.anion,
        rank_by=args.rank_by,
        solvents=args.solvent,
        liquids_only=args.liquids_only,
    )
    notes = [*first_notes, *second_notes]
    if args.format == "table":
        print("\n".join(_lines(ranking, args.top or _SHOWN, notes, args.rank_by)))
        return 0
    (print_json if args.format == "json" else print_csv)(ranking.to_rows()[: args.top])
    for note in notes:
        report(f"note: {note}")
    return 0


def _lines(ranking: Screening, shown: int, notes: list[str], rank_by: str) -> list[str]:
    marks: dict[str, int] = {}
    rows = [["", "Cation", "Anion", "Selectivity", "95%", "Capacity", "95%", "mPa·s", "g/cm³", "Notes"]]
    for place, one in enumerate(ranking[:shown], 1):
        density = "none" if one.density.value is None else f"{one.density.value:.2f}"
        numbers = [
            *without_logarithm(one.log_selectivity),
            *without_logarithm(one.log_capacity),
            without_logarithm(one.log_viscosity_at_temperature)[0],
            density,
        ]
        own = "".join(f"[{marks.setdefault(text, len(marks) + 1)}]" for text in one.warnings)
        rows.append([str(place), one.cation or one.name, one.anion, *numbers, own])
    heading = (
        f"The best {len(rows) - 1} of {len(ranking)} liquids by {rank_by}, at infinite dilution and "
        f"{ranking.temperature:g} K ({ranking.model} model). The density is at room temperature."
    )
    above = [*notes, heading, *(f"Warning: {warning}" for warning in ranking.warnings)]
    below = [line for text, mark in marks.items() for line in wrapped(f"[{mark}] {text}")]
    table = aligned(rows, right={0, 3, 5, 7, 8})
    return [*(line for text in above for line in wrapped(text)), "", *table, *[""] * bool(below), *below]
