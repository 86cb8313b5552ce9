"""thermo's modified UNIFAC (Dortmund), as a peer, with the groups that the Dortmund Data Bank assigns."""

import math
from functools import cache
from itertools import permutations

from rdkit import Chem


@cache
def _groups(smiles: str) -> dict[int, int] | None:
    from thermo import unifac

    unifac.load_group_assignments_DDBST()
    found: dict[int, int] | None = unifac.DDBST_MODIFIED_UNIFAC_assignments.get(
        Chem.MolToInchiKey(Chem.MolFromSmiles(smiles))
    )
    return found


def log_gamma(solute: str, solvent: str, temperature: float = 298.15) -> float | None:
    """At infinite dilution. None where a group or an interaction is missing."""
    from thermo import unifac

    first, second = _groups(solute), _groups(solvent)
    if not first or not second or not {*first, *second} <= unifac.DOUFSG.keys():
        return None
    mains = {unifac.DOUFSG[group].main_group_id for group in (*first, *second)}
    if any(b not in unifac.DOUFIP2016.get(a, {}) for a, b in permutations(mains, 2)):
        return None
    gammas = unifac.UNIFAC_gammas(
        temperature, [1e-9, 1 - 1e-9], [first, second], subgroup_data=unifac.DOUFSG,
        interaction_data=unifac.DOUFIP2016, modified=True,
    )  # fmt: skip
    return math.log10(gammas[0])
