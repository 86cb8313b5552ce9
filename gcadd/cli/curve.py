"""`gcadd curve`: properties of one compound over a range of temperature."""

import argparse

from gcadd.antoine import EQUATION, antoine, antoine_text
from gcadd.api import curve_of, property_ids
from gcadd.cli.conditions import add_knowledge_arguments, add_units_argument, temperature_argument, units_of
from gcadd.cli.solvation import add_output_arguments, print_csv, print_json
from gcadd.cli.terminal import aligned, report, wrapped
from gcadd.curve_tables import curve_rows, liquid_range, steps
from gcadd.display import Units, scale_of, shown, temperature_text
from gcadd.errors import UsageError
from gcadd.models.arguments import FOLLOW_TEMPERATURE, check_arguments, read_known
from gcadd.models.estimate import Estimate
from gcadd.models.properties import CURVES, THEMES
from gcadd.models.routes import MODELS
from gcadd.models.subject import Subject
from gcadd.reading import read

_USUAL = ("log_vapor_pressure", "density", "log_viscosity", "surface_tension")
_EXAMPLES = f"""properties:
  {", ".join(FOLLOW_TEMPERATURE)}

examples:
  gcadd curve toluene log_vapor_pressure --from 0C --to 150C --step 25 --units C,mbar
  gcadd curve '[BMIM][NTf2]' density log_viscosity --format csv
  gcadd curve 'CCCCOC(C)=O' --known boiling_point=126C --antoine"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add("structure", metavar="STRUCTURE", help="SMILES, name, CAS number or ionic liquid code")
    add(
        "ids",
        nargs="*",
        metavar="ID",
        help="by default vapour pressure, density, viscosity and surface tension",
    )
    add("-p", "--property", metavar="ID", action="append", help="the same as ID")
    add(
        "--from",
        dest="first",
        type=temperature_argument,
        metavar="T",
        help="by default near the melting point",
    )
    add(
        "--to", dest="last", type=temperature_argument, metavar="T", help="by default near the critical point"
    )
    add("--step", type=float, metavar="K", help="by default for about twenty rows")
    add("-m", "--model", choices=MODELS, default="auto")
    add("--antoine", action="store_true", help="give the vapour pressure as Antoine constants instead")
    add_knowledge_arguments(parser)
    add_output_arguments(parser, breakdown=False)
    add_units_argument(parser)


def run(args: argparse.Namespace) -> int:
    given = check_arguments(
        known=args.known and read_known(args.known), measured=args.measured, parent=args.parent
    )
    subject = Subject(read(args.structure, names=True, parent=args.parent).compound, given)
    notes = subject.compound.notes
    if args.antoine and args.format == "table":
        print("\n".join([*notes, antoine_text(subject, args.first, args.last)]), end="")
        return 0
    for note in notes * (args.format != "table"):
        report(f"note: {note}")
    if args.antoine:
        constants = antoine(subject, args.first, args.last)._asdict() | {"equation": EQUATION}
        print_json(constants) if args.format == "json" else print_csv([constants])
        return 0
    asked = [part.strip() for text in (*args.ids, *(args.property or ())) for part in text.split(",")]
    own = [i for i, salts in CURVES if salts == subject.compound.is_salt]
    ids = [i for one in asked for i in property_ids(one) if one not in THEMES or i in own]
    if asked and not ids:
        raise UsageError("None of these properties follows the temperature", f"Choose from {', '.join(own)}.")
    ids = list(dict.fromkeys(ids)) or [i for i in _USUAL if i in own]
    first, last = liquid_range(subject, ids[0])
    first = first if args.first is None else args.first
    temperatures = steps(first, max(last, first + 50) if args.last is None else args.last, args.step)
    curves = {i: curve_of(subject, i, temperatures, args.model) for i in ids}
    if args.format == "table":
        print("\n".join([*notes, *_lines(temperatures, curves, units_of(args))]))
        return 0
    (print_json if args.format == "json" else print_csv)(curve_rows(temperatures, curves))
    return 0


def _lines(temperatures: list[float], curves: dict[str, list[Estimate]], units: Units) -> list[str]:
    scales = [scale_of(estimates[0].spec, units) for estimates in curves.values()]
    rows = [
        ["T", *(cell for scale in scales for cell in (scale.name, "")), "Notes"],
        ["", *(cell for scale in scales for cell in (scale.unit, "95% interval")), ""],
    ]
    notes: dict[str, int] = {}
    for temperature, *estimates in zip(temperatures, *curves.values(), strict=True):
        row = [temperature_text(temperature, units)]
        marks: dict[str, None] = {}
        for estimate in estimates:
            text = shown(estimate, units)
            row += [text.value or "none", text.low and f"{text.low} to {text.high}"]
            for remark in filter(None, [estimate.reason, *estimate.warnings]):
                # The same remark at each temperature is one note.
                remark = remark.replace(f"at {temperature:g} K", "at this temperature").replace(
                    "at room temperature", "at this temperature"
                )
                marks[f"[{notes.setdefault(remark, len(notes) + 1)}]"] = None
        rows.append([*row, "".join(marks)])
    below = [line for text, number in notes.items() for line in wrapped(f"[{number}] {text}")]
    return [*aligned(rows, right={0, *range(1, 2 * len(scales), 2)}), *[""] * bool(below), *below]
