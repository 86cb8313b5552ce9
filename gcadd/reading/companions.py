"""What a compound is sold with: counter-ions and solvents of crystallisation, by name and neutral SMILES."""

from functools import cache

from gcadd.formats.smiles.compounds import identity_key

METALS = {
    "Li": ("lithium", 1), "Na": ("sodium", 1), "K": ("potassium", 1), "Rb": ("rubidium", 1),
    "Cs": ("caesium", 1), "Ag": ("silver", 1), "Mg": ("magnesium", 2), "Ca": ("calcium", 2),
    "Sr": ("strontium", 2), "Ba": ("barium", 2), "Zn": ("zinc", 2), "Al": ("aluminium", 3),
}  # fmt: skip
# Counter-ions only where they are drawn as ions. With bonds they are the centres of complexes.
HEAVY_METALS = frozenset({"Fe", "Cu", "Mn", "Co", "Ni", "Cr", "Cd", "Pb", "Sn", "Bi", "Hg", "Tl", "La", "Ce"})

MINERAL_ACIDS = {
    "hydrochloride": "Cl", "hydrobromide": "Br", "hydroiodide": "I", "hydrofluoride": "F",
    "sulfate": "OS(=O)(=O)O", "nitrate": "O[N+](=O)[O-]", "phosphate": "OP(=O)(O)O",
    "perchlorate": "OCl(=O)(=O)=O", "carbonate": "OC(=O)O", "thiocyanate": "SC#N", "isothiocyanate": "S=C=N",
    "sulfamate": "NS(=O)(=O)O",
}  # fmt: skip
STRONG_ACIDS = {
    "mesylate": "CS(=O)(=O)O", "esylate": "CCS(=O)(=O)O", "besylate": "OS(=O)(=O)c1ccccc1",
    "tosylate": "Cc1ccc(cc1)S(=O)(=O)O", "triflate": "OS(=O)(=O)C(F)(F)F", "isethionate": "OCCS(=O)(=O)O",
    "edisylate": "OS(=O)(=O)CCS(=O)(=O)O", "napsylate": "OS(=O)(=O)c1ccc2ccccc2c1",
    "napadisylate": "OS(=O)(=O)c1cccc2c1cccc2S(=O)(=O)O", "camsylate": "CC1(C)C2CCC1(CS(=O)(=O)O)C(=O)C2",
    "methyl sulfate": "COS(=O)(=O)O", "trifluoroacetate": "OC(=O)C(F)(F)F", "oxalate": "OC(=O)C(=O)O",
    "bistriflimide": "FC(F)(F)S(=O)(=O)NS(=O)(=O)C(F)(F)F",
    "picrate": "Oc1c(cc(cc1[N+](=O)[O-])[N+](=O)[O-])[N+](=O)[O-]",
}  # fmt: skip
WEAK_ACIDS = {
    "formate": "OC=O", "acetate": "CC(=O)O", "propionate": "CCC(=O)O", "lactate": "CC(O)C(=O)O",
    "glycolate": "OCC(=O)O", "malonate": "OC(=O)CC(=O)O", "succinate": "OC(=O)CCC(=O)O",
    "maleate": "OC(=O)/C=C\\C(=O)O", "fumarate": "OC(=O)/C=C/C(=O)O", "malate": "OC(=O)CC(O)C(=O)O",
    "tartrate": "OC(=O)C(O)C(O)C(=O)O", "citrate": "OC(=O)CC(O)(CC(=O)O)C(=O)O",
    "adipate": "OC(=O)CCCCC(=O)O",
    "benzoate": "OC(=O)c1ccccc1", "salicylate": "OC(=O)c1ccccc1O", "mandelate": "OC(=O)C(O)c1ccccc1",
    "hippurate": "OC(=O)CNC(=O)c1ccccc1", "gluconate": "OCC(O)C(O)C(O)C(O)C(=O)O",
    "mucate": "OC(=O)C(O)C(O)C(O)C(O)C(=O)O", "xinafoate": "OC(=O)c1ccc2ccccc2c1O",
    "stearate": "CCCCCCCCCCCCCCCCCC(=O)O", "lactobionate": "OCC(O)C(OC1OC(CO)C(O)C(O)C1O)C(O)C(O)C(=O)O",
    "pamoate": "OC(=O)c1cc2ccccc2c(Cc2c(O)c(cc3ccccc23)C(=O)O)c1O",
}  # fmt: skip
BASES = {
    "tromethamine": "NC(CO)(CO)CO", "meglumine": "CNCC(O)C(O)C(O)C(O)CO", "ethanolamine": "NCCO",
    "diethanolamine": "OCCNCCO", "triethanolamine": "OCCN(CCO)CCO", "dimethylamine": "CNC",
    "diethylamine": "CCNCC", "triethylamine": "CCN(CC)CC", "isopropylamine": "CC(C)N",
    "tert-butylamine": "CC(C)(C)N", "cyclohexylamine": "NC1CCCCC1", "dicyclohexylamine": "C1CCCCC1NC1CCCCC1",
    "ethylenediamine": "NCCN", "piperazine": "C1CNCCN1", "benzathine": "c1ccccc1CNCCNCc1ccccc1",
    "lysine": "NCCCCC(N)C(=O)O", "arginine": "NC(=N)NCCCC(N)C(=O)O", "epolamine": "OCCN1CCCC1",
}  # fmt: skip
SOLVENTS = {
    "water": "O", "methanol": "CO", "ethanol": "CCO", "1-propanol": "CCCO", "2-propanol": "CC(C)O",
    "1-butanol": "CCCCO", "tert-butanol": "CC(C)(C)O", "propylene glycol": "CC(O)CO", "acetone": "CC(C)=O",
    "ethyl acetate": "CCOC(C)=O", "diethyl ether": "CCOCC", "tetrahydrofuran": "C1CCOC1",
    "dioxane": "C1COCCO1", "acetonitrile": "CC#N", "dimethylformamide": "CN(C)C=O",
    "dimethyl sulfoxide": "CS(C)=O", "dichloromethane": "ClCCl", "chloroform": "ClC(Cl)Cl",
    "benzene": "c1ccccc1", "toluene": "Cc1ccccc1", "hexane": "CCCCCC",
}  # fmt: skip

# Of two components, the one with the lower rank is there for the other's sake.
SOLVENT, MINERAL, STRONG, WEAK, SOLD_ITSELF, UNLISTED = range(6)


@cache
def companions() -> dict[str, tuple[str, int]]:
    """Name and rank by identity key."""
    tables = (
        (SOLVENTS, SOLVENT),
        (MINERAL_ACIDS | {"ammonia": "N"}, MINERAL),
        (STRONG_ACIDS, STRONG),
        (WEAK_ACIDS | BASES, WEAK),
        ({name: BASES[name] for name in ("piperazine", "lysine", "arginine")}, SOLD_ITSELF),
    )
    found = {identity_key(smiles): (name, rank) for table, rank in tables for name, smiles in table.items()}
    # The key has no stereochemistry.
    return found | {identity_key(WEAK_ACIDS["maleate"]): ("maleate or fumarate", WEAK)}
