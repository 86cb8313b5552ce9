"""The entry point: picks the subcommand, and turns what goes wrong into a message and an exit status."""

import argparse
import importlib
import re
import sys
from collections.abc import Sequence

from gcadd.cli.terminal import drop_unwritten_output, prepare_streams, report, report_error
from gcadd.errors import GcaddError, StructureError
from gcadd.version import __version__

_COMMANDS = {
    "predict": "estimate the properties of structures, typed or in a file",
    "curve": "properties of one compound over a range of temperature",
    "solvents": "order solvents by how well they dissolve a compound",
    "groups": "list the atom groups of a structure",
    "descriptors": "Abraham descriptors of a neutral compound",
    "partition": "log K and the activity coefficient of a solute in a solvent",
    "screen": "rank ionic liquids and other solvents for separating two solutes",
}
_EPILOG = """examples:
  gcadd predict CCO
  gcadd predict --input solvents.xlsx --output predicted.xlsx
  gcadd curve toluene log_vapor_pressure --from 0C --to 150C
  gcadd solvents aspirin
  gcadd groups 'CC(=O)OCC'
  gcadd partition benzene '[BMIM][NTf2]' --temperature 313.15
  gcadd predict --help

exit status:
  0 on success, 1 if a structure was refused, 2 if the call or a file was"""
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # what a shell reports for SIGINT and SIGPIPE


def _parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="gcadd",
        description="Physical properties of organic compounds and ionic liquids, by group additivity.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,  # an abbreviation that works today would break with the next flag
    )
    parser.add_argument("--version", action="version", version=f"gcadd {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    if not arguments or arguments[0] not in _COMMANDS:
        for name, purpose in _COMMANDS.items():
            commands.add_parser(name, help=purpose)
        if not arguments:
            parser.print_help(sys.stderr)
            parser.exit(2)
        parser.parse_args(arguments)
        parser.error("the command comes first")
    name = arguments[0]
    module = importlib.import_module(f"gcadd.cli.{name}")
    purpose = _COMMANDS[name]
    command = argparse.ArgumentParser(
        prog=f"gcadd {name}",
        description=f"{purpose[0].upper()}{purpose[1:]}.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    module.add_arguments(command)
    command.set_defaults(run=module.run)
    return command.parse_intermixed_args(_with_cold_joined(arguments[1:]))


def _with_cold_joined(arguments: list[str]) -> list[str]:
    """argparse would take -20C for a flag."""
    joined: list[str] = []
    for argument in arguments:
        if (
            joined
            and joined[-1] in ("-t", "--temperature", "--from", "--to")
            and re.match(r"-[\d.]", argument)
        ):
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)
    return joined


def _run(arguments: list[str]) -> int:
    try:
        args = _parse(arguments)
        return int(args.run(args))
    except GcaddError as error:
        report_error(error)
        return 1 if isinstance(error, StructureError) else 2
    finally:
        sys.stdout.flush()


def main(arguments: Sequence[str] | None = None) -> int:
    prepare_streams()
    try:
        return _run(list(sys.argv[1:] if arguments is None else arguments))
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        drop_unwritten_output()
        return _PIPE_CLOSED
    except OSError as fault:
        drop_unwritten_output()
        report(f"error: {fault}")
        return 2
