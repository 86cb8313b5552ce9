import gzip
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rdkit import Chem

import gcadd
from support.compounds import nci_compounds


def hydrogens(smiles):
    return [atom.hydrogens for atom in gcadd.parse(smiles).atoms]


@pytest.mark.parametrize(
    "smiles",
    [
        "CCO", "[13CH4]", "[2H]O[2H]", "[Na+].[Cl-]", "[Fe++]", "[Cu+2]", "C1.C1", "C%12CC%12",
        "C%(123)CC%(123)", "C=1CC1", "C1CC=1", "C0CC0", "F/C=C\\F", "N[C@@H](C)C(=O)O", "[C@TH1H](F)(Cl)Br",
        "F[P@TB5](Cl)(Br)(I)O", "c1cc[se]c1", "c1cc[te]c1", "c1cc[as]cc1", "[cH-]1cccc1", "[cH+]1cccccc1",
        "c1cc[o+]cc1", "C:1:C:C:C:C:C1", "c1ccc2cccc2cc1", "[Mo]$[Mo]", "*C", "[*:1]C", "CS(C)=O", "CP(=O)O",
        "C(C)1CC1", "[NH3]->[Pt]<-[NH3]", "c12c3c4c5c1c1c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11c7c2c2c7c8c3"
        "c3c8c9c4c4c9c%10c5c5c1c1c6c6c%11c2c2c7c3c3c8c4c4c9c5c1c1c6c2c3c41",
    ],
)  # fmt: skip
def test_atoms_and_hydrogens_agree_with_rdkit(smiles):
    options = Chem.SmilesParserParams()
    options.removeHs = False
    expected = [(a.GetSymbol(), a.GetTotalNumHs()) for a in Chem.MolFromSmiles(smiles, options).GetAtoms()]
    assert [(atom.element, atom.hydrogens) for atom in gcadd.parse(smiles).atoms] == expected


def test_a_dot_inside_a_branch():
    assert hydrogens("C(.O)C") == [3, 2, 3]  # valid OpenSMILES, though RDKit refuses it


@pytest.mark.slow
def test_ring_systems_of_chembl(outside_tests):
    with gzip.open(outside_tests / "smiles_hydrogens.tsv.gz", "rt") as file:
        rows = [line.rstrip("\n").split("\t") for line in file][1:]
    right = 0
    for smiles, counts in rows:
        try:
            right += hydrogens(smiles) == [int(count) for count in counts.split()]
        except gcadd.GcaddError:
            continue
    assert len(rows) > 90_000
    assert right / len(rows) >= 0.999


def test_ring_atoms_and_ring_counts_agree_with_rdkit():
    for smiles in nci_compounds()[::3]:
        ours, theirs = gcadd.parse(smiles), Chem.MolFromSmiles(smiles)
        if len(ours.atoms) == theirs.GetNumAtoms():
            assert [a.ring_system > 0 for a in ours.atoms] == [a.IsInRing() for a in theirs.GetAtoms()]
            assert ours.ring_count == len(Chem.GetSSSR(theirs)), smiles


@pytest.mark.parametrize(
    ("smiles", "sizes"),
    [
        ("C12C3C4C1C5C2C3C45", [4] * 6),  # cubane
        ("C1C2CC3CC1CC(C2)C3", [6] * 4),  # adamantane
        ("C1CC2CCC1C2", [5, 5]),  # norbornane
        ("C1CCC2(C1)CCCCC2", [5, 6]),
        ("C1" + "C" * 20 + "1", [21]),
    ],
)
def test_smallest_rings(smiles, sizes):
    rings = gcadd.parse(smiles).rings
    assert sorted(map(len, rings)) == sizes
    assert all(ring[place - 1] in atom.bonds for ring in rings for place, atom in enumerate(ring))


@pytest.mark.parametrize(
    ("smiles", "position", "words"),
    [
        ("CC)C", 2, "closes no branch"), ("C()C", 2, "empty"), ("(C)C", 0, "follows no atom"),
        ("C((C))", 2, "follows no atom"), ("CC=", 2, "ends in"), ("CC.", 2, "ends in"),
        ("C==C", 1, "no atom"),
        ("C(=)C", 2, "no atom"), ("C..C", 2, "follows no atom"), ("C11", 2, "its own atom"),
        ("C1C1", 3, "bonded neighbour"), ("C=1CC#1", 6, "opens with"), ("C%1CC", 1, "two-digit"),
        ("C[NH3", 1, "never closed"), ("C[Xx]", 2, "not an element"), ("C[]", 2, "no element"),
        ("[N+H4]", 3, "out of place"), ("CN+", 2, "outside brackets"), ("CC]", 2, "closes nothing"),
        ("CCL", 2, "Letter case"), ("CSiC", 1, "[Si]"), ("C~C", 1, "not a SMILES character"),
        ("  CcC", 3, "outside any ring"), ("C٣CC٣", 1, "not a SMILES character"),
        ("CCO\nCC", 3, "line break"),
        ("C[CH2] |^1:1|", 8, "radical"), ("CC |Sg:n:0,1:n:ht|", 4, "polymer"), ("FO(F)F", 1, "valence"),
    ],
)  # fmt: skip
def test_errors_point_at_the_character(smiles, position, words):
    with pytest.raises(gcadd.StructureError) as caught:
        gcadd.parse(smiles)
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.position == position
    assert words in str(error)
    assert error.hint
    assert error.pointer().splitlines()[-1] == " " * position + "^"


@pytest.mark.parametrize("text", ["C" * 5_001, "[CH4]" + " " * 100_000])
def test_limits(text):
    with pytest.raises(gcadd.TooLargeError):
        gcadd.predict(text)


@pytest.mark.parametrize(
    ("smiles", "carbons"),
    [
        ("C" * 5_000, 5_000),
        ("C(" * 4_999 + "C" + ")" * 4_999, 5_000),
        ("c1ccc2c(c1)" + "cc1c(c2)cc2c(c1)" * 600 + "cccc2", 4_810),
    ],
    ids=["chain", "nested branches", "acene"],
)
def test_the_largest_structures_need_no_recursion(smiles, carbons):
    assert sum(gcadd.atom_groups(gcadd.identity_key(smiles)).values()) == carbons
    assert pickle.loads(pickle.dumps(gcadd.predict(smiles))).formula.startswith(f"C{carbons}H")


@pytest.mark.parametrize("value", [None, 5, b"CCO", ["CCO"]])
def test_only_text_is_read(value):
    with pytest.raises(gcadd.SmilesError, match="text"):
        gcadd.predict(value)


TOKENS = (
    "C C C c c n N O o S s P B F Cl I ( ) ( ) = # : - / . 1 1 2 2 %10 [nH] [n+] [N+] [N-] [O-] [O+] [C-] "
    "[CH+] [S+] [P+] [B-] [H] [H+] [F-] [Cl-] [NH3+] [2H] [Si] [S+2] [ ] * $ -> |"
)
nearly_smiles = st.lists(st.sampled_from(TOKENS.split()), max_size=14).map("".join)


@st.composite
def mutated_compounds(draw):
    smiles = draw(st.sampled_from(nci_compounds()[:400]))
    place = draw(st.integers(0, len(smiles)))
    return smiles[:place] + draw(st.sampled_from(TOKENS.split())) + smiles[place + draw(st.integers(0, 2)) :]


@settings(max_examples=1_500)
@given(st.text(max_size=30) | nearly_smiles | mutated_compounds())
def test_any_text_gives_a_result_or_a_gcadd_error(text):
    try:
        result = gcadd.predict(text)
    except gcadd.GcaddError as error:
        assert error.hint
        assert error.position is None or 0 <= error.position <= len(text)
    else:
        for estimate in result.to_dict()["properties"].values():
            assert estimate["reason"] or estimate["low"] <= estimate["value"] <= estimate["high"]
        assert gcadd.atom_groups(result.smiles) == gcadd.atom_groups(text)
