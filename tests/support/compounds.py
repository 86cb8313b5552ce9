"""Real compounds, and RDKit's other spellings of them."""

import csv
import random
from functools import cache
from pathlib import Path

from rdkit import Chem, RDConfig, rdBase

import gcadd

PAPER_TABLES = Path(__file__).parents[2] / "build" / "data" / "papers"


@cache
def refractivity_paper_rows():
    with open(PAPER_TABLES / "refractivity_compounds.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file))


@cache
def nci_compounds():
    """The NCI compounds bundled with RDKit that both toolkits take."""
    accepted = []
    for line in Path(RDConfig.RDDataDir, "NCI", "first_5K.smi").read_text().splitlines():
        smiles = line.split()[0]
        try:
            gcadd.atom_groups(smiles)
        except gcadd.StructureError:
            continue
        with rdBase.BlockLogs():
            if Chem.MolFromSmiles(smiles) is not None:
                accepted.append(smiles)
    return accepted


def respellings(smiles, seed=0):
    """The compound with its atoms shuffled: aromatic, in a Kekulé form, and with explicit hydrogens."""
    shuffle = random.Random(f"{seed}{smiles}").shuffle

    def shuffled(molecule):
        order = list(range(molecule.GetNumAtoms()))
        shuffle(order)
        return Chem.RenumberAtoms(molecule, order)

    molecule = Chem.MolFromSmiles(smiles)
    kekule = shuffled(molecule)
    Chem.Kekulize(kekule, clearAromaticFlags=True, canonical=False)
    forms = [shuffled(molecule), kekule, shuffled(Chem.AddHs(molecule))]
    return [Chem.MolToSmiles(form, canonical=False) for form in forms]
