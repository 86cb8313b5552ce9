"""`gcadd-build fit` in this process, and tables to give it."""

import csv
import io
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from gcadd_build.cli import main
from support.command import Finished

EXAMPLE = Path(__file__).parents[2] / "site" / "examples" / "boiling.csv"
MARKUP = "<img src=x onerror=alert(1)></title></svg><script>alert(2)</script>"


def example_rows():
    with EXAMPLE.open(encoding="utf-8") as file:
        return [(row["smiles"], float(row["tb"])) for row in csv.DictReader(file)]


def write_table(folder, rows, column="tb"):
    with (folder / "data.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("smiles", column), *rows])
    return folder / "data.csv"


def fit_command(data, *flags, column="tb", output="model.json"):
    """The model goes beside the data."""
    arguments = ["fit", data, f"--column={column}", "--output", data.parent / output, *flags]
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main([str(argument) for argument in arguments])
    return Finished(status, out.getvalue(), err.getvalue())
