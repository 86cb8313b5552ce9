"""The flags for conditions and for what is known, which `predict` and `curve` share."""

import argparse
import os
from collections.abc import Callable

from gcadd.display import Units, read_units
from gcadd.errors import UsageError
from gcadd.units import read_pressure, read_temperature


def _typed(read: Callable[[str], float]) -> Callable[[str], float]:
    def argument(text: str) -> float:
        try:
            return read(text)
        except UsageError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return argument


temperature_argument, pressure_argument = _typed(read_temperature), _typed(read_pressure)


def add_knowledge_arguments(group: "argparse._ActionsContainer") -> None:
    add = group.add_argument
    add(
        "-k",
        "--known",
        metavar="ID=X[@T]",
        action="append",
        help="your own value, such as boiling_point=78C or log_viscosity=0.08@20C; repeat it for several",
    )
    add("--measured", action="store_true", help="use our data's measurements where there are any")
    add("--parent", action="store_true", help="take a salt or solvate as its neutral organic parent")


def add_units_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--units",
        metavar="LIST",
        help="for a table, any of C, kPa, mbar, bar, mmHg, kcal and g/L; by default those in GCADD_UNITS",
    )


def units_of(args: argparse.Namespace) -> Units:
    return read_units((os.environ.get("GCADD_UNITS", "") if args.units is None else args.units).split(","))
