"""`gcadd-build refit`: fit gcadd's own models again, or check that the committed ones are current."""

import argparse
import sys

from gcadd_build.checkout import ROOT, BuildError
from gcadd_build.refit.steps import load_results, refit_all


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--check",
        action="store_true",
        help="change nothing, and fail if a committed file differs from a fresh fit beyond rounding",
    )
    parser.add_argument("--force", action="store_true", help="fit even if data and code are unchanged")


def run(args: argparse.Namespace) -> int:
    if not (ROOT / "build" / "data").is_dir():
        raise BuildError("The models are refitted in a checkout of gcadd, which has the measured data.")
    print("Fitting the models ...", flush=True)
    differences = refit_all(check=args.check, force=args.force)
    _print_statistics()
    if args.check and differences:
        print(
            *differences,
            "Run `gcadd-build refit` and commit gcadd/data and build/results.",
            sep="\n",
            file=sys.stderr,
        )
        return 1
    print(f"Files updated: {len(differences)}" if differences else "gcadd/data is up to date.")
    return 0


def _print_statistics() -> None:
    print(f"\n{'Mean errors':28}{'compounds':>10}{'new family':>12}{'in interval':>13}{'a relative':>12}")
    for name, result in load_results().items():
        hard, near = result.statistics["all"], result.statistics["compound"]
        print(
            f"{name:28}{hard['compounds']:10}{hard['mae']:12.4g}{hard['coverage']:13.1%}{near['mae']:12.4g}"
        )
    print()
