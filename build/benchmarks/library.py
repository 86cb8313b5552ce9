"""The library's speed beside RDKit and thermo, on RDKit's bundled NCI compounds."""

import os
import statistics
import subprocess
import sys
import time
import warnings
from collections.abc import Callable, Sequence
from contextlib import suppress
from math import inf
from pathlib import Path

from rdkit import Chem, RDConfig, rdBase
from rdkit.Chem import Crippen
from thermo import Joback

import gcadd
from gcadd.batch.flat import FIRST_RELEASED

BLOCK = 100  # compounds that one contender gets before the other's turn, so that both meet the same load
STARTS = 15

_FIRST_PREDICTION = "import gcadd; print(gcadd.predict('CCO')['refractivity'].value)"
_FIRST_CRIPPEN = (
    "from rdkit import Chem; from rdkit.Chem import Crippen; print(Crippen.MolMR(Chem.MolFromSmiles('CCO')))"
)


def measure() -> list[dict[str, object]]:
    compounds = nci_compounds()
    published, crippen = rates(compounds, published_refractivity, crippen_refractivity)
    first, everything, thermo = rates(compounds, first_properties, all_properties, joback)
    started, rdkit_started = start_up_ms()
    return [
        _row("SMILES to published refractivity", "a second", published, crippen, "RDKit", lowest=3),
        _row("The first 14 properties, with all warnings", "a second", first, thermo, "Joback", 1.25),
        _row("Every property, the same way", "a second", everything, thermo, "Joback"),
        _row("A new process, to its first prediction", "ms", started, rdkit_started, "RDKit", highest=1),
    ]


def _row(
    name: str, unit: str, ours: float, peer: float, peer_name: str, lowest: float = 0, highest: float = inf
) -> dict[str, object]:
    target = f"≥ {lowest}" if lowest else f"≤ {highest}" if highest < inf else ""
    figures = {"gcadd": ours, "peer": peer, "peer_name": peer_name, "ratio": ours / peer}
    return {
        "measure": name,
        "unit": unit,
        **figures,
        "target": target,
        "met": lowest <= ours / peer <= highest,
    }


def nci_compounds() -> list[str]:
    """Those that both toolkits accept, each once."""
    accepted = {}
    for line in Path(RDConfig.RDDataDir, "NCI", "first_5K.smi").read_text().splitlines():
        smiles = line.split()[0]
        with suppress(gcadd.StructureError), rdBase.BlockLogs():
            if Chem.MolFromSmiles(smiles) is not None:
                accepted[gcadd.identity_key(smiles)] = smiles
    return list(accepted.values())


def published_refractivity(smiles: str) -> object:
    return gcadd.predict(smiles, ["refractivity"], model="published")["refractivity"].value


def crippen_refractivity(smiles: str) -> object:
    return Crippen.MolMR(Chem.MolFromSmiles(smiles))


def all_properties(smiles: str, ids: Sequence[str] | None = None) -> object:
    return [(one.value, one.low, one.high, one.warnings) for one in gcadd.predict(smiles, ids).values()]


def first_properties(smiles: str) -> object:
    return all_properties(smiles, FIRST_RELEASED)


def joback(smiles: str) -> object:
    with warnings.catch_warnings(), suppress(Exception):  # it raises for compounds that lack a group
        warnings.simplefilter("ignore")
        return Joback(smiles).estimate()
    return None


def rates(compounds: list[str], *contenders: Callable[[str], object]) -> list[float]:
    """Compounds a second for each contender."""
    seconds = [0.0] * len(contenders)
    for contender in contenders:
        contender("CCO")  # loads the tables
    for start in range(0, len(compounds), BLOCK):
        for place, contender in enumerate(contenders):
            began = time.perf_counter()
            for smiles in compounds[start : start + BLOCK]:
                contender(smiles)
            seconds[place] += time.perf_counter() - began
    return [len(compounds) / total for total in seconds]


def start_up_ms() -> list[float]:
    """The median time from starting Python to the printed value: gcadd's, then RDKit's."""
    times = [[_run_ms(program) for program in (_FIRST_PREDICTION, _FIRST_CRIPPEN)] for _ in range(STARTS + 1)]
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]


def _run_ms(program: str) -> float:
    # An installed package has its byte code; the first, uncounted round writes gcadd's.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    began = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, "-u", "-c", program], stdout=subprocess.PIPE, env=environment
    ) as process:
        assert process.stdout is not None
        float(process.stdout.readline())
        return 1000 * (time.perf_counter() - began)
