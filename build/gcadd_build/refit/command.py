"""`gcadd-build refit`: fit gcadd's own models again, or check that the committed ones are current."""

import argparse
import sys

from gcadd_build.checkout import ROOT, BuildError
from gcadd_build.refit.steps import load_results, refit_all


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--check",
        action="store_true",
        help="change nothing, and fail if a file in gcadd/data differs from a fresh fit beyond rounding",
    )
    parser.add_argument("--force", action="store_true", help="fit even if data and code are unchanged")


def run(args: argparse.Namespace) -> int:
    if not (ROOT / "build" / "data").is_dir():
        raise BuildError("The models are refitted in a checkout of gcadd, which has the measured data.")
    print("Fitting the models ...", flush=True)
    differences = refit_all(check=args.check, force=args.force)
    _print_statistics()
    if args.check and differences:
        print(*differences, "Run `gcadd-build refit` and commit gcadd/data.", sep="\n", file=sys.stderr)
        return 1
    print(f"Files updated in gcadd/data: {len(differences)}" if differences else "gcadd/data is up to date.")
    return 0


def _print_statistics() -> None:
    print(
        f"\n{'Left-out errors':24}{'compounds':>10}{'mean':>10}{'rms':>10}{'in interval':>13}{'if rare':>9}"
    )
    for table, result in load_results().items():
        overall, rare = result.statistics["all"], result.statistics.get("rare", {})
        line = f"{table:24}{overall['compounds']:10}{overall['mae']:10.4g}{overall['rmse']:10.4g}"
        print(
            f"{line}{overall['coverage']:13.1%}" + (f"{rare['coverage']:9.1%}" if "coverage" in rare else "")
        )
    print()
