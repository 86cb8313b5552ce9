"""`gcadd partition`: a solute in a solvent, or between two."""

import argparse

from gcadd.cli.conditions import temperature_argument
from gcadd.cli.estimates import estimate_lines
from gcadd.cli.solvation import (
    add_descriptor_arguments,
    add_model_argument,
    add_output_arguments,
    descriptor_options,
    flat,
    print_csv,
    print_json,
    smiles_of,
)
from gcadd.cli.terminal import aligned, wrapped
from gcadd.errors import UsageError
from gcadd.models.solvation import Partition, partition
from gcadd.models.solvation.conversion import Measured

_EXAMPLES = """examples:
  gcadd partition benzene '[BMIM][NTf2]' --temperature 313.15
  gcadd partition caffeine dichloromethane --second-solvent water
  gcadd partition CCO 'CCn1cc[n+](C)c1.F[B-](F)(F)F' --model published --breakdown
  gcadd partition thiophene 'C4mpyrr DCA' -t 298.15 -t 323.15 -t 348.15 --format csv

In an ionic liquid, the atoms in the breakdown of the model's sum are the liquid's."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add("solute", metavar="SOLUTE", help="a neutral compound: SMILES, name or CAS number")
    add("solvent", metavar="SOLVENT", help="any solvent or ionic liquid: SMILES, code or name")
    add("--second-solvent", metavar="X", help="also give the partition between SOLVENT and this one")
    add(
        "-t",
        "--temperature",
        type=temperature_argument,
        metavar="T",
        action="append",
        help="such as 313.15 or 40C; 298.15 by default; may be repeated",
    )
    add_model_argument(parser)
    add_output_arguments(parser)
    group = parser.add_argument_group("what you have measured, at the temperature")
    add_descriptor_arguments(group)
    group.add_argument("--vapor-pressure", type=float, metavar="X", help="of the solute, in Pa")
    for whose in ("solute", "solvent"):
        group.add_argument(f"--{whose}-volume", type=float, metavar="X", help="molar volume in cm³/mol")
        group.add_argument(f"--{whose}-density", type=float, metavar="X", help="in g/cm³")


def run(args: argparse.Namespace) -> int:
    temperatures = args.temperature or [298.15]
    measured = {name: getattr(args, name) for name in Measured._fields}
    if len(temperatures) > 1 and any(value is not None for value in measured.values()):
        raise UsageError("A vapour pressure, volume or density holds at one temperature", "Give only one.")
    (solute, solute_notes), (solvent, solvent_notes) = smiles_of(args.solute), smiles_of(args.solvent)
    second, second_notes = (None, []) if args.second_solvent is None else smiles_of(args.second_solvent)
    results = [
        partition(
            solute,
            solvent,
            temperature,
            args.model,
            second_solvent=second,
            **descriptor_options(args),
            **measured,
        )
        for temperature in temperatures
    ]
    for result in results:
        result.input, result.notes = (
            args.solute,
            (*solute_notes, *solvent_notes, *second_notes, *result.notes),
        )
    if args.format == "json":
        print_json([result.to_dict() for result in results])
    elif args.format == "csv":
        print_csv([_conditions(result) | flat(result) for result in results])
    else:
        print("\n\n".join("\n".join(_lines(result, args.breakdown)) for result in results))
    return 0


def _conditions(result: Partition) -> dict[str, object]:
    model = result["log_gamma"].model
    return {
        "solute": result.smiles,
        "solvent": result.solvent,
        "temperature": result.temperature,
        "model": model,
    }


def _lines(result: Partition, breakdown: bool) -> list[str]:
    lines = wrapped(f"{result.smiles} in {result.solvent}")
    lines += [line for note in result.notes for line in wrapped(note)]
    lines += ["", *estimate_lines({"": list(result.values())}, breakdown)]
    if breakdown:
        return [
            *lines,
            "",
            "The solute's descriptors",
            "",
            *estimate_lines({"": list(result.descriptors.values())}, True),
        ]
    inputs = {i.name: i for one in result.values() for i in one.inputs if not i.name.startswith(("log", "T"))}
    rows = [[i.name, f"{i.value:.5g}", i.unit, i.source] for i in inputs.values()]
    return [*lines, "", *aligned([["Input", "Value", "Unit", "From"], *rows], right={1})] if rows else lines
