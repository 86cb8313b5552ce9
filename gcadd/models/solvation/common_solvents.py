"""The solvents that most laboratories have, and which of them mix."""

from functools import cache

from gcadd.formats.smiles.compounds import identity_key

COMMON = {
    "water": "O", "methanol": "CO", "ethanol": "CCO", "1-propanol": "CCCO", "2-propanol": "CC(C)O",
    "1-butanol": "CCCCO", "1-octanol": "CCCCCCCCO", "ethylene glycol": "OCCO", "acetic acid": "CC(=O)O",
    "acetone": "CC(C)=O", "2-butanone": "CCC(C)=O", "4-methyl-2-pentanone": "CC(C)CC(C)=O",
    "methyl acetate": "COC(C)=O", "ethyl acetate": "CCOC(C)=O", "butyl acetate": "CCCCOC(C)=O",
    "diethyl ether": "CCOCC", "methyl tert-butyl ether": "COC(C)(C)C", "tetrahydrofuran": "C1CCOC1",
    "2-methyltetrahydrofuran": "CC1CCCO1", "1,4-dioxane": "C1COCCO1", "acetonitrile": "CC#N",
    "N,N-dimethylformamide": "CN(C)C=O", "N-methylpyrrolidone": "CN1CCCC1=O", "dimethyl sulfoxide": "CS(C)=O",
    "pyridine": "c1ccncc1", "dichloromethane": "ClCCl", "chloroform": "ClC(Cl)Cl",
    "chlorobenzene": "Clc1ccccc1", "toluene": "Cc1ccccc1", "cyclohexane": "C1CCCCC1", "hexane": "CCCCCC",
    "heptane": "CCCCCCC",
}  # fmt: skip

_ALKANES = ("cyclohexane", "hexane", "heptane")
_MIX_WITH_WATER = {
    "methanol", "ethanol", "1-propanol", "2-propanol", "ethylene glycol", "acetic acid", "acetone",
    "tetrahydrofuran", "1,4-dioxane", "acetonitrile", "N,N-dimethylformamide", "N-methylpyrrolidone",
    "dimethyl sulfoxide", "pyridine",
}  # fmt: skip
_APART_FROM_ALKANES = {
    "methanol", "ethylene glycol", "acetonitrile", "N,N-dimethylformamide", "N-methylpyrrolidone",
    "dimethyl sulfoxide",
}  # fmt: skip
# These two form two phases with some weakly polar solvents and not with others.
_UNCERTAIN = {"ethylene glycol", "dimethyl sulfoxide"}


@cache
def _names() -> dict[str, str]:
    return {identity_key(smiles): name for name, smiles in COMMON.items()}


def common_name(key: str) -> str:
    return _names().get(key, "")


def known_to_mix(first_key: str, second_key: str) -> bool | None:
    """At room temperature and in all proportions. None where that is not common knowledge."""
    names = {common_name(first_key), common_name(second_key)}
    if "" in names:
        return None
    if "water" in names:
        return not names.isdisjoint(_MIX_WITH_WATER)
    if not names.isdisjoint(_ALKANES) and not names.isdisjoint(_APART_FROM_ALKANES):
        return False
    return True if names <= _MIX_WITH_WATER or names.isdisjoint(_UNCERTAIN) else None
