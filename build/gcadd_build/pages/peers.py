"""Other open estimators, run on the compounds that gcadd is scored on."""

import math
from collections.abc import Callable, Sequence
from importlib.metadata import version
from typing import NamedTuple

from rdkit import Chem
from rdkit.Chem import Crippen

from gcadd.models.properties import PROPERTIES
from gcadd_build.pages.memo import for_each

Estimates = dict[str, float | None]


class Peer(NamedTuple):
    name: str
    package: str
    estimate: Callable[[str], Estimates]

    @property
    def title(self) -> str:
        return f"{self.name} ({self.package} {version(self.package)})"

    def values(self, property_id: str, structures: Sequence[str]) -> list[float | None]:
        """None where the peer has no value."""
        return [estimates.get(property_id) for estimates in for_each(self.estimate, structures)]


def crippen(smiles: str) -> Estimates:
    molecule = Chem.MolFromSmiles(smiles)
    if molecule is None:
        return {}
    return {"refractivity": Crippen.MolMR(molecule), "log_p": Crippen.MolLogP(molecule)}


def joback(smiles: str) -> Estimates:
    """Nothing for a salt, or unless Joback's groups cover every atom exactly once."""
    from thermo.group_contribution.joback import Joback  # slow to import, and mostly not needed

    molecule = Chem.MolFromSmiles(smiles)
    if molecule is None or "." in smiles or not (groups := Joback(molecule)).success:
        return {}
    has_viscosity = Joback.mul_coeffs(groups.counts) is not None
    pascal_seconds = groups.mul(PROPERTIES["log_viscosity"].liquid_at) if has_viscosity else None
    return {
        "boiling_point": Joback.Tb(groups.counts),
        "melting_point": Joback.Tm(groups.counts),
        "log_viscosity": math.log10(1000 * pascal_seconds) if pascal_seconds else None,
    }


CRIPPEN = Peer("Crippen", "RDKit", crippen)
JOBACK = Peer("Joback", "thermo", joback)
PEERS = {
    "refractivity": CRIPPEN,
    "log_p": CRIPPEN,
    "log_viscosity": JOBACK,
    "boiling_point": JOBACK,
    "melting_point": JOBACK,
}
