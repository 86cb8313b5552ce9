"""The `gcadd-build` command."""

import argparse
import sys
from importlib import import_module
from typing import NamedTuple

from gcadd.cli.terminal import drop_unwritten_output
from gcadd.errors import GcaddError
from gcadd.version import __version__

_NEEDS_CHECKOUT = "Run it in a checkout of gcadd, in the environment that `python3 build/dev.py` makes."


class _Command(NamedTuple):
    module: str
    summary: str
    if_missing: str = _NEEDS_CHECKOUT


_COMMANDS = {
    "fit": _Command(
        "gcadd_build.own_data.command",
        "fit a model to your own measurements",
        'Install gcadd with its extra "fit": pip install ".[fit]" in a checkout, or add [fit] to the '
        "wheel's file name.",
    ),
    "site": _Command("gcadd_build.site", "build the site"),
    "refit": _Command("gcadd_build.refit.command", "fit gcadd's own models again"),
    "data": _Command("gcadd_build.datasets.command", "regenerate or download the measured data"),
}


def main(argv: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if argv is None else argv
    parser = argparse.ArgumentParser(prog="gcadd-build", description="Fit models and build gcadd's site.")
    parser.add_argument("--version", action="version", version=f"gcadd-build {__version__}")
    subparsers = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    parsers = {
        name: subparsers.add_parser(name, help=command.summary, description=command.summary.capitalize())
        for name, command in _COMMANDS.items()
    }
    # Only the command that is called is imported: each has dependencies that the others lack.
    name = arguments[0] if arguments else ""
    if name not in _COMMANDS:
        parser.parse_args(arguments[:1])
        return 2
    try:
        module = import_module(_COMMANDS[name].module)
        module.add_arguments(parsers[name])
        return int(module.run(parser.parse_args(arguments)))
    except ModuleNotFoundError as error:
        package = (error.name or "gcadd").partition(".")[0]
        if package.startswith("gcadd"):
            raise
        problem = f"{package} is not installed. {_COMMANDS[name].if_missing}"
    except GcaddError as error:
        problem = str(error)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        drop_unwritten_output()
        return 141
    print(f"gcadd-build {name}: {problem}", file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main())
