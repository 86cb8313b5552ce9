"""What the commands other than `predict` share."""

import argparse
import sys
from collections.abc import Mapping, Sequence
from typing import Any

from gcadd.cli.predict import descriptor_argument
from gcadd.display import figures
from gcadd.files.flat_csv import rows_as_csv
from gcadd.models.estimate import Estimate
from gcadd.models.prediction import Prediction
from gcadd.reading import read


def add_output_arguments(parser: argparse.ArgumentParser, breakdown: bool = True) -> None:
    parser.add_argument("-f", "--format", choices=("table", "csv", "json"), default="table")
    if breakdown:
        parser.add_argument("--breakdown", action="store_true", help="show the terms of each sum")


def add_model_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-m", "--model", choices=("auto", "fitted", "published"), default="auto")


def add_descriptor_arguments(group: "argparse._ArgumentGroup") -> None:
    add = group.add_argument
    add("--descriptor", type=descriptor_argument, metavar="L=X", action="append", help="E, S, A, B, V or L")
    add("--retention-index", type=float, metavar="X", help="of an acyclic alkane, on OV-1; gives L")


def descriptor_options(args: argparse.Namespace) -> dict[str, Any]:
    return {"descriptors": args.descriptor and dict(args.descriptor), "retention_index": args.retention_index}


def smiles_of(text: str, *, parent: bool = False) -> tuple[str, list[str]]:
    """With a note on what a name or an abbreviation was understood as."""
    compound, resolved, _ = read(text, names=True, parent=parent)
    return resolved.smiles, compound.notes[: bool(resolved.name)]


def without_logarithm(estimate: Estimate) -> list[str]:
    """The value and its interval."""
    if estimate.value is None or estimate.low is None or estimate.high is None:
        return ["none", ""]
    value, low, high = (
        figures(10 ** max(-300, min(x, 300)), 2) for x in (estimate.value, estimate.low, estimate.high)
    )
    return [value, f"{low} to {high}" * bool(estimate.half_width)]


def flat(result: Prediction) -> dict[str, Any]:
    row: dict[str, Any] = {}
    for name, estimate in result.items():
        row |= {name: estimate.value, f"{name}_low": estimate.low, f"{name}_high": estimate.high}
    reasons = dict.fromkeys(estimate.reason for estimate in result.values() if estimate.reason)
    return row | {"warnings": " ".join([*reasons, *result.warnings])}


def print_csv(rows: Sequence[Mapping[str, Any]]) -> None:
    """In UTF-8 whatever the locale, as a file would be."""
    sys.stdout.flush()
    sys.stdout.buffer.write(rows_as_csv(rows).encode())


def print_json(data: object) -> None:
    import json

    print(json.dumps(data, indent=2))
