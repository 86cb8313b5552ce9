"""Chemical classes for the tables of errors. A compound belongs to the first class that it matches."""

from functools import cache

from rdkit import Chem

_NEUTRAL = {
    "boron compounds": "[#5]",
    "silicon compounds": "[#14]",
    "phosphorus compounds": "[#15]",
    "sulfur compounds": "[#16]",
    "nitro compounds and nitrates": "[N+](=O)[O-]",
    "carboxylic acids": "[CX3](=O)[OH]",
    "amides, ureas and carbamates": "[#7][#6X3]=O",
    "nitriles": "[#6]C#N",
    "aromatic nitrogen rings": "n",
    "amines": "[NX3;!$(N~[!#6])]",
    "other nitrogen compounds": "[#7]",
    "alcohols and phenols": "[#6][OH]",
    "esters": "[#6][#8][#6X3]=O",
    "aldehydes and ketones": "[#6X3;!$(*[!#6])]=O",
    "ethers": "[#6][#8][#6]",
    "other oxygen compounds": "[#8]",
    "halogen compounds": "[F,Cl,Br,I]",
    "aromatic hydrocarbons": "c",
    "alkenes and alkynes": "C=,#C",
    "alkanes": "C",
}
_SALTS = {
    "imidazolium salts": "[n+]1cncc1",
    "pyridinium salts": "[n+]1ccccc1",
    "phosphonium salts": "[P+]",
    "sulfonium salts": "[SX3+]",
    "cyclic ammonium salts": "[NX4+;R]",
    "ammonium salts": "[NX4+]",
}


def chemical_class(smiles: str) -> str:
    is_salt = "." in smiles
    molecule = Chem.MolFromSmiles(smiles)
    for name, smarts in (_SALTS if is_salt else _NEUTRAL).items():
        if molecule is not None and molecule.HasSubstructMatch(_pattern(smarts)):
            return name
    return "other salts" if is_salt else "other compounds"


@cache
def _pattern(smarts: str) -> Chem.Mol:
    return Chem.MolFromSmarts(smarts)
