import csv
from pathlib import Path

import pytest
from rdkit import Chem
from rdkit.Chem import Descriptors, rdMolDescriptors

import gcadd
from support.compounds import nci_compounds, refractivity_paper_rows, respellings

with open(Path(__file__).with_name("cases.csv"), encoding="utf-8") as file:
    CASES = list(csv.DictReader(file))

# What the message must hold, for each way the table words it.
MESSAGE_WORDS = {
    "the space": "space",
    "ring 1 and where it opens": "Ring 1 is opened and never closed (character 2)",
    "the bracket's position": "(character 3)",
    "the carbon and its valence": "carbon has a valence of 5",
    "that [nH] may be meant": "[nH]",
    "that [n+] may be meant": "[n+]",
    "that H is implied or goes in brackets": "implied",
    "that Na goes in brackets": "[Na]",
    "that it looks like a formula": "formula",
    "that it is an InChI": "InChI",
    "that it is a mixture": "mixture",
    "the net charge": "net charge",
    "the radical atom": "carbon is a radical",
    "the wildcard": "wildcard",
    "that it is a reaction": "reaction",
    "Pb": "Pb",
    "that nothing was entered": "Nothing was entered",
    "that it is a mixture and how to write the salt": "[NH3+]",
    "the hydroxide": "Hydroxide",
    "the iodide": "Iodide",
    "C sp3/HCl3": "C sp3/HCl3",
    "that the sum is not physical": "not physical",
}

MORE_OF_THE_SAME = [
    ("C1=CC2=C(C=C1)C1=C2C=CC=C1", "C1=CC2=C3C=CC=CC3=C2C=C1"),  # biphenylene, doubles in the small ring
    ("ClC1=C(N)C=CC=CC=C1", "ClC1=CC=CC=CC=C1N"),  # bond shift in a large ring
    ("N1=CC2=CC=CC=CC2=C1Cl", "N1=C(Cl)C2=CC=CC=CC2=C1"),  # an azaazulene
    ("C1=CC2=CC=C3C=CC=C4C=CC(=C1)C2=C43", "c1cc2ccc3cccc4ccc(c1)c2c34"),
    ("CC=N#N", "CC=[N+]=[N-]"),
    ("C[CH-][N+]#N", "CC=[N+]=[N-]"),
    ("CC#N=O", "CC#[N+][O-]"),
    ("CN(C)(C)=O", "C[N+](C)(C)[O-]"),
    ("CC([O-])=[N+](C)C", "CC(=O)N(C)C"),
    ("[O-]c1cc[n+](C)cc1", "O=c1ccn(C)cc1"),
    ("C[P+](C)(C)[CH2-]", "CP(C)(C)=C"),
    ("C[P+](C)(C)[S-]", "CP(C)(C)=S"),
    ("C[N+](C)(C)C.[O-][Cl+3]([O-])([O-])[O-]", "C[N+](C)(C)C.[O-]Cl(=O)(=O)=O"),
    ("C[N+](C)(C)C.[F-].FB(F)F", "C[N+](C)(C)C.F[B-](F)(F)F"),
    ("C[N+](C)(C)C.[B+3].[F-].[F-].[F-].[F-]", "C[N+](C)(C)C.F[B-](F)(F)F"),
    ("C[N+](C)(C)C.[F-][P+5]([F-])([F-])([F-])([F-])[F-]", "C[N+](C)(C)C.F[P-](F)(F)(F)(F)F"),
    ("C[N+](C)(C)C.[O-]N(=O)=O", "C[N+](C)(C)C.[O-][N+](=O)[O-]"),
    ("C[N+](C)(C)C.O=C1[CH-]C=CC=C1", "C[N+](C)(C)C.[O-]c1ccccc1"),
    ("C[N+](C)(C)C.CC([O-])=CC(=O)CC", "C[N+](C)(C)C.CC(=O)C=C([O-])CC"),
    ("CN(C)C(=[NH2+])N(C)C.[Cl-]", "C[N+](C)=C(N)N(C)C.[Cl-]"),
    ("Cc1cc(C)n(C)[n+]1-c1ccccc1.[Br-]", "Cc1cc(C)[n+](C)n1-c1ccccc1.[Br-]"),
    ("CN1C=C[S+]=C1.[Br-]", "C[n+]1ccsc1.[Br-]"),
    ("[NH3+]CCS([O-])(=O)=O", "NCCS(O)(=O)=O"),
    ("C[N+](CC([O-])=O)=C(N)N", "CN(CC(O)=O)C(N)=N"),  # creatine
    ("OC1=NCCC1", "O=C1NCCC1"),
    ("[NH3]->[BH3]", "[NH3+][BH3-]"),
    ("[H][H]", "[HH]"),
]


def cases(kind):
    rows = [row for row in CASES if row["expect"] == kind]
    return pytest.mark.parametrize(
        ("smiles", "outcome"),
        [(row["input"].replace("\\r\\n", "\r\n"), row["same_as_or_message_names"]) for row in rows],
        ids=[row["case"] for row in rows],
    )


def values(smiles, model="auto"):
    return {property_id: e.value for property_id, e in gcadd.predict(smiles, model=model).items()}


def assert_same(first, second):
    assert gcadd.atom_groups(first) == gcadd.atom_groups(second), (first, second)
    assert gcadd.identity_key(first) == gcadd.identity_key(second), (first, second)
    if "[2H]" not in first:  # an isotope changes what depends on the mass
        assert values(first) == pytest.approx(values(second), abs=1e-9), (first, second)


@cases("same")
def test_spellings_of_one_compound(smiles, outcome):
    assert_same(smiles, outcome)


@pytest.mark.parametrize(("first", "second"), MORE_OF_THE_SAME)
def test_other_compounds_of_the_same_kinds(first, second):
    assert_same(first, second)


@cases("refuse")
def test_refusals(smiles, outcome):
    with pytest.raises(gcadd.StructureError) as caught:
        gcadd.predict(smiles)
    assert MESSAGE_WORDS[outcome] in str(caught.value)
    assert caught.value.position is not None


@cases("no published value")
def test_no_published_value(smiles, outcome):
    estimate = gcadd.predict(smiles, model="published")["refractivity"]
    assert estimate.value is None
    assert MESSAGE_WORDS[outcome] in estimate.reason


@pytest.mark.parametrize(
    ("smiles", "words"),
    [
        ("C[N+](C)(C)C.[NH4+].[Cl-].[Br-]", "mixture of salts"),
        ("[NH4+].[NH4+].[Cl-].[Cl-]", "formula unit"),
        ("CC[NH3+].[Cl-].O", "mixture"),
        ("CCN.[H+].[Cl-]", "bare hydrogen"),
        ("CN(C)(C)C", r"\[N\+\]"),
        ("CB(C)(C)C", r"\[B-\]"),
        ("CC1(C)CCCC(C)(C)N1[O]", "radical"),
        ("[CH2]", "radical"),
        ("[H]", "radical"),
        ("C[H]C", "too many bonds"),
        ("[Na+].[Cl-]", "Na"),
    ],
)
def test_more_refusals(smiles, words):
    with pytest.raises(gcadd.StructureError, match=words):
        gcadd.predict(smiles)


@pytest.mark.slow
def test_random_spellings_change_nothing():
    ionic_liquids = [row["smiles"] for row in refractivity_paper_rows() if row["class"] == "ionic liquid"]
    for smiles in nci_compounds() + ionic_liquids:
        expected = values(smiles)
        for spelling in respellings(smiles):
            assert values(spelling) == pytest.approx(expected, abs=1e-9), (smiles, spelling)


def test_formula_and_mass_agree_with_rdkit():
    for smiles in nci_compounds()[::5]:
        result, molecule = gcadd.predict(smiles, "refractivity"), Chem.MolFromSmiles(smiles)
        assert result.molar_mass == pytest.approx(Descriptors.MolWt(molecule), rel=3e-4)
        if "C" in {atom.GetSymbol() for atom in molecule.GetAtoms()}:
            assert result.formula == rdMolDescriptors.CalcMolFormula(molecule)


def test_the_user_is_told_what_was_redrawn():
    result = gcadd.predict("[NH3+]CC(=O)[O-]")
    assert Chem.CanonSmiles(result.smiles) == Chem.CanonSmiles("NCC(=O)O")
    assert "zwitterion" in result.notes[0]
    assert not gcadd.predict("NCC(=O)O").notes
