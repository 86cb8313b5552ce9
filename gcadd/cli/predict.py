"""`gcadd predict`: its arguments, and the short way for typed structures."""

import argparse
import os
import textwrap

from gcadd.api import predict_entry, property_ids
from gcadd.cli.conditions import (
    add_knowledge_arguments,
    add_units_argument,
    pressure_argument,
    temperature_argument,
    units_of,
)
from gcadd.cli.readable import prediction_text
from gcadd.cli.reading import READING_OPTIONS, add_reading_arguments
from gcadd.cli.terminal import report_error
from gcadd.errors import SmilesError, StructureError, UsageError
from gcadd.models.arguments import check_arguments, read_known
from gcadd.models.given import Given, check_given
from gcadd.models.properties import THEMES
from gcadd.models.routes import MODELS

FORMATS = ("table", "csv", "tsv", "json", "jsonl", "xlsx", "sdf")
_MEASURED = ("density", "volume", "retention_index", "vapor_pressure")
_EXAMPLES = """examples:
  gcadd predict CCO
  gcadd predict toluene 67-64-1 '[BMIM][BF4]' --property density --property log_viscosity
  gcadd predict 'COc1ccccc1' --model published --property surface_tension --breakdown
  gcadd predict toluene --temperature 80C --pressure 100mmHg --measured --property phases
  gcadd predict 'CC(C)O' --known density=0.786@20C --property refractive_index
  gcadd predict --input solvents.xlsx --output predicted.xlsx
  gcadd predict --input library.sdf.gz --output predicted.sdf --jobs 8

Put quotes around SMILES: the shell has its own use for ( ) [ ] # and \\.

exit status:
  0 on success, 1 if a structure was refused, 2 if the call or a file was"""


def descriptor_argument(text: str) -> tuple[str, float]:
    letter, _, number = text.partition("=")
    try:
        return letter.strip().upper(), float(number)
    except ValueError:
        raise argparse.ArgumentTypeError(f"write a letter and a number, as in L=2.5, not '{text}'") from None


def add_arguments(parser: argparse.ArgumentParser) -> None:
    themes = (
        textwrap.fill(f"  {theme}: {', '.join(ids)}", 100, subsequent_indent="    ")
        for theme, ids in THEMES.items()
    )
    parser.epilog = "\n".join(["themes and their properties:", *themes, "", _EXAMPLES])
    parser.usage = "%(prog)s (STRUCTURE ... | --input FILE) [options]"
    add = parser.add_argument
    add(
        "structures",
        nargs="*",
        metavar="STRUCTURE",
        help="SMILES, name, CAS number, InChI or ionic liquid code",
    )
    add(
        "-i",
        "--input",
        metavar="FILE",
        help="CSV, TSV, .smi, .xlsx, molfile or SD file; - for standard input",
    )
    add(
        "-p",
        "--property",
        metavar="ID",
        action="append",
        help="or a theme; repeat it for several; all by default",
    )
    add(
        "-m", "--model", default="auto", help="auto (the default), fitted, published, volume, or a model file"
    )
    add(
        "-f",
        "--format",
        choices=FORMATS,
        metavar="FORMAT",
        help="%(choices)s; by default table, or csv with --input",
    )
    add("-o", "--output", metavar="FILE", help="write to a file, in the format of its extension")
    add("--breakdown", action="store_true", help="show the terms of each sum under the table")
    add_units_argument(parser)

    group = parser.add_argument_group("conditions, and what is known")
    add = group.add_mutually_exclusive_group().add_argument
    add("-t", "--temperature", type=temperature_argument, metavar="T", help="such as 350, 80C or 176F")
    add("--temperature-column", metavar="NAME", help="the column that gives each row of a file its own")
    group.add_argument(
        "--pressure",
        type=pressure_argument,
        metavar="P",
        help="for the boiling point, such as 1333, 10mmHg or 20mbar",
    )
    add_knowledge_arguments(group)

    add = parser.add_argument_group("what you have measured, for one structure").add_argument
    add("--density", type=float, metavar="X", help="in g/cm³, for the refractive index")
    add("--volume", type=float, metavar="X", help="van der Waals volume in Å³, for --model volume")
    add(
        "--descriptor",
        type=descriptor_argument,
        metavar="L=X",
        action="append",
        help="Abraham E, S, A, B, V or L",
    )
    add("--retention-index", type=float, metavar="X", help="of an alkane, on OV-1")
    add("--vapor-pressure", type=float, metavar="X", help="in Pa at 298.15 K")

    add_reading_arguments(parser)
    add = parser.add_argument_group("large files").add_mutually_exclusive_group().add_argument
    add("-j", "--jobs", type=int, metavar="N", help="processes; by default all cores once the file is large")
    add("--scheduler", metavar="ADDRESS", help="run on the workers of this Dask scheduler")


def _check_call(args: argparse.Namespace) -> None:
    if (args.input is None) == (not args.structures):
        problem = "Give structures or --input, not both" if args.structures else "No structure was given"
        raise UsageError(problem, "Try `gcadd predict CCO` or `gcadd predict --input FILE`.")
    if args.jobs is not None and not 1 <= args.jobs <= 1024:
        raise UsageError(f"--jobs cannot be {args.jobs}", "Give a number from 1 to 1024.")
    for option in (*READING_OPTIONS, "temperature_column"):
        if args.input is None and getattr(args, option) is not None:
            raise UsageError(
                f"--{option.replace('_', '-')} says how to read a file", "Give one with --input."
            )


def _given(args: argparse.Namespace) -> Given:
    given = {name: getattr(args, name) for name in _MEASURED if getattr(args, name) is not None}
    if args.descriptor:
        given["descriptors"] = dict(args.descriptor)
    if (given or args.known) and len(args.structures) != 1:
        raise UsageError("A measured value belongs to one compound", "Give exactly one structure with it.")
    return check_arguments(
        check_given(**given),
        temperature=args.temperature,
        pressure=args.pressure,
        known=args.known and read_known(args.known),
        measured=args.measured,
        parent=args.parent,
    )


def _with_file_hint(text: str, error: StructureError) -> StructureError:
    if isinstance(error, SmilesError) and (text == "-" or os.path.isfile(text)):
        return SmilesError(f"{text} is a file, not a structure", f"Read it with --input {text}")
    return error


def run(args: argparse.Namespace) -> int:
    _check_call(args)
    asked = args.property
    if asked and args.model in MODELS:  # a model file's id may hold a comma
        asked = [part.strip() for text in asked for part in text.split(",")]
    ids = property_ids(asked, args.model)
    given = _given(args)
    if args.input is not None or args.output or args.scheduler or args.format not in (None, "table"):
        from gcadd.cli.predict_table import predict_table

        return predict_table(args, ids, given)
    units, status = units_of(args), 0
    gap = ""
    for text in args.structures:
        try:
            print(gap + prediction_text(predict_entry(text, ids, args.model, given), args.breakdown, units))
            gap = "\n"
        except StructureError as error:
            report_error(_with_file_hint(text, error))
            status = 1
    return status
