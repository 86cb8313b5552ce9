"""Feeds one reader with inputs that atheris mutates towards code not yet reached.

Any exception but gcadd's own stops the run, as does an input that takes too long or too much memory. That
input is saved in .cache/fuzz/TARGET: make it a test. Give its path after the target to run it again.
"""

import argparse
import contextlib
import io
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import atheris

with atheris.instrument_imports(include=["gcadd"]):
    # By name, since gcadd itself imports these on first use, which would be too late to trace them.
    import gcadd.files.sd
    import gcadd.formats.molfile.conversion
    from gcadd.errors import GcaddError
    from gcadd.files import open_table
    from gcadd.files.output_formats import writer_for

ROOT = Path(__file__).resolve().parents[1]
CASES = ROOT / "tests" / "files" / "cases"
SECONDS_AN_INPUT = 10
MEGABYTES = 1500
LONGEST_INPUT = 4096


class Target(NamedTuple):
    read: Callable[[bytes], object]
    seeds: Callable[[], list[bytes]]
    words: tuple[str, ...] = ()  # what a mutation may insert, since a regular expression gives no hints


def cases(*extensions: str) -> list[bytes]:
    return [path.read_bytes() for path in sorted(CASES.iterdir()) if path.suffix in extensions]


def molfile(data: bytes) -> None:
    gcadd.identity_key(gcadd.molfile_to_smiles(data.decode(errors="replace")))


def table(data: bytes) -> None:
    name = ("a.csv", "a.tsv", "a.smi", "a.txt")[len(data) % 4]
    with open_table(io.BytesIO(data), name=name) as opened:
        writer = writer_for("sdf" if opened.structure_column is None else "csv")(io.BytesIO(), opened, ["x"])
        for row in opened:
            assert len(row.cells) == len(opened.columns)
            writer.write(row, [1.0])
            with contextlib.suppress(GcaddError):
                opened.number(row, len(row.cells) - 1)


TARGETS = {
    "molfile": Target(
        molfile,
        lambda: cases(".mol"),
        (
            *(f"\nM  {kind}  1   1   2" for kind in ("CHG", "RAD", "ISO", "HYD", "SAL", "SMT", "SED", "SUB")),
            *("\nM  V30 ", " CHG=", " RAD=", " MASS=", " VAL=", " HCOUNT=", "\nA    1\n", "\nS  SKP  1"),
        ),
    ),
    "table": Target(
        table,
        lambda: cases(".csv", ".tsv", ".txt", ".smi", ".cxsmiles", ".sdf"),
        ("smiles", "name", "CCO", "ethanol", "64-17-5", "sep=", '""', " |$;$|", "1,2-", "\n$$$$\n", "> <a>"),
    ),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("inputs", nargs="*", help="saved inputs to run again")
    parser.add_argument("--seconds", type=int, default=120)
    args = parser.parse_args()
    target = TARGETS[args.target]
    folder = ROOT / ".cache" / "fuzz" / args.target
    (corpus := folder / "corpus").mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(target.seeds()):
        (corpus / f"seed-{number}").write_bytes(seed)
    escaped = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in target.words)
    (folder / "words").write_text("".join(f'"{word}"\n' for word in escaped) or "#\n")

    def attempt(data: bytes) -> None:
        with contextlib.suppress(GcaddError):
            target.read(data)

    flags = {
        "max_total_time": args.seconds,
        "timeout": SECONDS_AN_INPUT,
        "rss_limit_mb": MEGABYTES,
        "max_len": LONGEST_INPUT,
        "dict": folder / "words",
        "artifact_prefix": f"{folder}/",
    }
    options = [f"-{flag}={value}" for flag, value in flags.items()]
    atheris.Setup([sys.argv[0], *options, *(args.inputs or [str(corpus)])], attempt)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
