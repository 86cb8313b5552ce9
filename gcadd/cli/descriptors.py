"""`gcadd descriptors`: a solute's Abraham descriptors."""

import argparse

from gcadd.cli import solvation
from gcadd.cli.readable import prediction_text
from gcadd.cli.terminal import report_error
from gcadd.errors import StructureError, UsageError
from gcadd.models.given import check_given
from gcadd.models.solvation.solute import descriptors_of
from gcadd.models.subject import Subject
from gcadd.reading import read

_EXAMPLES = """examples:
  gcadd descriptors 'CC(=O)OCC' --breakdown
  gcadd descriptors phenol toluene --format csv
  gcadd descriptors 'CC(C)CCC' --retention-index 561.31"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    parser.add_argument("structures", nargs="+", metavar="STRUCTURE", help="SMILES, name or CAS number")
    solvation.add_output_arguments(parser)
    solvation.add_descriptor_arguments(parser.add_argument_group("what you have measured, for one structure"))


def run(args: argparse.Namespace) -> int:
    given = check_given(**solvation.descriptor_options(args))
    if len(args.structures) > 1 and given.names():
        raise UsageError("A measured value belongs to one compound", "Give exactly one structure with it.")
    results = []
    for text in args.structures:
        try:
            results.append(descriptors_of(Subject(read(text, names=True).compound, given), text))
        except StructureError as error:
            report_error(error)
    if args.format == "json":
        solvation.print_json([result.to_dict() for result in results])
    elif args.format == "csv":
        solvation.print_csv(
            [{"input": result.input, "smiles": result.smiles} | solvation.flat(result) for result in results]
        )
    elif results:
        print("\n\n".join(prediction_text(result, args.breakdown) for result in results))
    return int(len(results) < len(args.structures))
