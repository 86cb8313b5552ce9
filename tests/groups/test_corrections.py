"""The corrections of "extended-1", counted from their definitions. Users' model files depend on these."""

from math import log, sqrt

import pytest

from gcadd.groups.corrections.words import describe_correction
from gcadd.models.fitted.features import extended_features
from gcadd.models.subject import read_subject
from support.compounds import nci_compounds, refractivity_paper_rows, respellings


def corrections(smiles):
    return extended_features(read_subject(smiles)).corrections


def test_every_correction_of_ethanol():
    assert corrections("CCO") == pytest.approx(
        {
            "Function: alcohol": 1,
            "Size: logarithm": log(3),
            "Size: smallness": 3 / 6,
            "Share: OH": 3 / 6,
            "Small: any": 9 / 16,
            "Small: OH": 9 / 16,
            "First member: C sp3/H2CO + C sp3/H3C + O/HC": 1,
        }
    )


def test_every_correction_of_salicylic_acid():
    assert corrections("OC(=O)c1ccccc1O") == pytest.approx(
        {
            "Ring: benzene": 1,
            "Function: acid, on an aromatic ring": 1,
            "Function: phenol, on an aromatic ring": 1,
            "Pair: COOH and OH, ortho": 1,
            "Link: C=O to aryl": 1,
            "Size: logarithm": log(10),
            "Size: smallness": 3 / 13,
            "Shape: rings": 1,
            "Share: acid": 3 / 13,
            "Share: OH": 3 / 13,
            "Together: OH and acid": 1 / 2,
            "Share: aromatic": 18 / 13,
            "Crowding: neighbours of a flat substituent": 1,
            "Inner bond: OH to O, ring of 6": 1,
        }
    )


@pytest.mark.parametrize(
    ("smiles", "name", "count"),
    [
        ("c1ccc2ccccc2c1", "Shared atom: aromatic rings", 2),
        ("c1ccc2ccccc2c1", "Shape: symmetry", log(10 / 3)),
        ("c1ccc2CCCc2c1", "Shared atom: an aromatic and another ring", 2),
        ("C1CCC2(C1)CCCC2", "Shared atom: spiro rings", 1),
        ("C1CC2CCC1C2", "Shared atom: a bridge", 1),
        ("C1CCCCCCCC1", "Ring: saturated carbocycle of 8 or more", 1),
        ("C1CCOC1", "Ring: saturated heterocycle of 5", 1),
        ("C1CCOC1", "In ring: O/C2", 1),
        ("c1cscn1", "Ring: thiazole", 1),
        ("c1ccsc1", "Heteroaromatic: C sp2/H=CS", 2),
        ("c1ccccc1-c1ccccc1", "Link: aryl to aryl", 1),
        ("CC(C)C(C)C", "Link: CH to CH", 1),
        ("O=C1C=CCC1", "Ring bond: C= to C=O", 1),
        ("OCC(O)CO", "Pair: OH and OH, 1,2", 2),
        ("OCC(O)CO", "Pair: OH and OH, 1,3", 1),
        ("OCC(O)CO", "Repeated: OH", 3 - sqrt(3)),
        ("Nc1ccc(cc1)[N+](=O)[O-]", "Pair: NH and NO2, para", 1),
        ("CC(=O)NC", "Function: amide NH", 1),
        ("COC(=O)OC", "Function: carbonate", 1),
        ("NCC(=O)O", "Ion: zwitterion", 1),
        ("CCCCCCCCCCO", "Shape: flexibility", sqrt(8)),
        ("CCCCCCCCCCO", "Shape: alkyl tail", log(9)),
        ("CCCCCCCCCCO", "Shape: long tail", sqrt(3)),
        ("CCCCCC", "Shape: saturated hydrocarbon", log(7)),
        ("FC(F)(F)C(F)(F)F", "Shape: no hydrogen", 1),
        ("[BMIM][BF4]", "Ion: cation size", log(10)),
        ("[BMIM][BF4]", "Ion: anion smallness", 3 / 8),
        ("[BMIM][BF4]", "Ion: anion symmetry", log(5 / 2)),
        ("CC[NH3+].[O-][N+](=O)[O-]", "Ion: protic cation", 1),
    ],
)
def test_a_correction_counts_what_it_says(smiles, name, count):
    assert corrections(smiles)[name] == pytest.approx(count)


def test_no_spelling_changes_a_correction_and_each_has_words():
    salts = [row["smiles"] for row in refractivity_paper_rows() if "." in row["smiles"]]
    cages = ["C12C3C4C1C5C2C3C45", "C1C2CC3CC1CC(C2)C3", "C1CC2CCC1CC2", "c1cc2ccc3cccc4ccc(c1)c2c34"]
    for smiles in [*nci_compounds()[::4], *salts, *cages]:
        counts = corrections(smiles)
        assert all(map(describe_correction, counts)), smiles
        for spelling in respellings(smiles):
            assert corrections(spelling) == pytest.approx(counts), (smiles, spelling)
