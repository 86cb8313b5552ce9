"""Results of other toolkits for each structure, kept in .cache/ between builds."""

import inspect
import json
from collections.abc import Callable, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import TypeVar

from gcadd.files.output import open_output
from gcadd_build.checkout import ROOT, digest

CACHE = ROOT / ".cache" / "pages"

Value = TypeVar("Value")


def for_each(compute: Callable[[str], Value], structures: Sequence[str]) -> list[Value]:
    """`compute` of each SMILES. It runs anew if its module, RDKit or thermo has changed."""
    path = CACHE / f"{compute.__name__}.json"
    inputs = digest([Path(inspect.getfile(compute)), version("rdkit"), version("thermo")])
    try:
        known: dict[str, Value] = json.loads(path.read_bytes())[inputs]
    except (OSError, ValueError, KeyError):
        known = {}
    if new := {smiles: compute(smiles) for smiles in set(structures) - known.keys()}:
        known |= new
        CACHE.mkdir(parents=True, exist_ok=True)
        with open_output(str(path)) as file:
            file.write(json.dumps({inputs: known}).encode())
    return [known[smiles] for smiles in structures]
