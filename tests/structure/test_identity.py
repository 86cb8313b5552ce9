import csv
from collections import defaultdict
from pathlib import Path

import pytest
from rdkit import Chem

import gcadd
from support.compounds import nci_compounds, respellings

DATA = Path(__file__).parents[2] / "build" / "data"


def all_our_structures():
    found = set()
    for path in [*DATA.glob("*.csv"), *DATA.glob("papers/*.csv")]:
        with open(path, encoding="utf-8") as file:
            found.update(row["smiles"] for row in csv.DictReader(file) if row.get("smiles"))
    return sorted(found)


def rdkit_key(smiles):
    molecule = Chem.MolFromSmiles(smiles)
    for atom in molecule.GetAtoms():
        atom.SetIsotope(0)
    Chem.RemoveStereochemistry(molecule)
    return Chem.MolToSmiles(Chem.RemoveHs(molecule))


def skeleton(smiles):
    """Atoms, hydrogens and connections: what all resonance forms share."""
    molecule = Chem.MolFromSmiles(smiles)
    for atom in molecule.GetAtoms():
        atom.SetAtomMapNum(atom.GetTotalNumHs() + 1)
    for atom in molecule.GetAtoms():
        atom.SetFormalCharge(0)
        atom.SetIsAromatic(False)
        atom.SetNumExplicitHs(0)
        atom.SetNoImplicit(True)
    for bond in molecule.GetBonds():
        bond.SetBondType(Chem.BondType.SINGLE)
        bond.SetIsAromatic(False)
    return Chem.MolToSmiles(molecule, isomericSmiles=False)


@pytest.mark.slow
def test_the_key_tells_compounds_apart_as_rdkit_does_on_all_our_data():
    structures = all_our_structures()
    assert len(structures) > 15_000
    merged = defaultdict(set)
    for smiles in structures:
        key, theirs = gcadd.identity_key(smiles), rdkit_key(smiles)
        assert gcadd.identity_key(theirs) == key, smiles
        merged[key].add(theirs)
    for key, spellings in merged.items():
        as_drawn = [smiles for smiles in spellings if len(spellings) > 1 and not redrawn(smiles)]
        assert len({skeleton(smiles) for smiles in as_drawn}) <= 1, key


def redrawn(smiles):
    return bool(gcadd.predict(smiles, "refractivity").notes)


def test_the_key_is_a_smiles_of_the_same_compound():
    for smiles in nci_compounds()[::4]:
        if not redrawn(smiles):
            assert skeleton(gcadd.identity_key(smiles)) == skeleton(smiles), smiles


@pytest.mark.parametrize(
    "smiles",
    [
        "C12C3C4C1C5C2C3C45",  # cubane
        "C12C3C1C4C5C2C3C45",
        "C12C3C1C1C4C2C3C14",  # every atom has the same neighbours, yet they are not all symmetric
        "C12C3C4C5C1C1C6C2C2C3C3C4C4C5C1C1C6C2C3C41",  # dodecahedrane
        "C1CCCCCCCCC1C1CCCC1",
        "c1cc2cc3ccc(cc4ccc(cc5ccc(cc1n2)[nH]5)n4)[nH]3",  # porphine
        "c1ccc2c(c1)c1nc2nc2[nH]c(nc3nc(nc4[nH]c(n1)c1ccccc41)c1ccccc31)c1ccccc21",  # phthalocyanine
    ],
)
def test_cages_and_macrocycles_have_one_key(smiles):
    keys = {gcadd.identity_key(spelling) for seed in range(10) for spelling in respellings(smiles, seed)}
    assert keys == {gcadd.identity_key(smiles)}


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("CCCC(C)CCCC", "CCC(C)CCCCC"),  # the same groups
        ("Cc1ccccc1C", "Cc1cccc(C)c1"),
        ("C1CCC2CCCCC2C1", "C1CCC(C1)C1CCCC1"),  # the same neighbours at every distance of bonds walked
        ("CC(=O)CC(C)=O", "CC(=O)C=C(C)O"),  # neither tautomer dominates
    ],
)
def test_isomers_differ(first, second):
    assert gcadd.identity_key(first) != gcadd.identity_key(second)
