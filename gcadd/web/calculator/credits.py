"""Which version gave a result, and what to cite for it."""

import os
from binascii import crc32
from collections.abc import Iterable
from functools import cache

from gcadd.models.derived.enthalpies import EQUATIONS
from gcadd.models.estimate import Estimate
from gcadd.models.published.tables import PAPERS
from gcadd.tables import DATA_DIR
from gcadd.version import __version__

_LIU = (
    "G. Liu et al., Abraham solvation parameter model: prediction of enthalpies of vaporization and "
    "sublimation of mono-methyl branched alkanes using measured gas chromatographic data, 2020"
)
_ZHAO = "Y. H. Zhao, M. H. Abraham and A. M. Zissimos, J. Org. Chem. 2003, 68, 7368"


@cache
def version(model_file: str | None = None) -> str:
    """The release, and a checksum of the parameters, since anyone who builds the site may refit them."""
    if model_file:
        return f"gcadd {__version__}, model file {os.path.basename(model_file)} ({_checksum([model_file])})"
    folder = os.path.join(DATA_DIR, "fitted")
    files = [os.path.join(folder, name) for name in sorted(os.listdir(folder))]
    return f"gcadd {__version__}, fitted parameters {_checksum(files)}"


def _checksum(paths: list[str]) -> str:
    checksum = 0
    for path in paths:
        with open(path, "rb") as file:
            checksum = crc32(file.read(), checksum)
    return f"{checksum:08x}"


def citations(estimates: Iterable[Estimate]) -> list[str]:
    """The papers behind these estimates, each once."""
    cited = (citation for estimate in estimates if estimate.value is not None for citation in _cite(estimate))
    return list(dict.fromkeys(cited))


def _cite(estimate: Estimate) -> list[str]:
    atom_groups = PAPERS["refractivity"].citation  # every other model counts this paper's groups
    if estimate.model == "volume":
        return [atom_groups, _ZHAO]
    if estimate.model == "published" and estimate.property in EQUATIONS:
        return [_LIU]
    if estimate.model == "published" and estimate.property in PAPERS:
        return [PAPERS[estimate.property].citation]
    return [] if estimate.model in ("given", "measured") else [atom_groups]
