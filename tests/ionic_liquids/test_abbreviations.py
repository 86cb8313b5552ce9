import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rdkit import Chem

import gcadd
from gcadd.formats.ionic_liquids import expand_abbreviation, expand_ion, explain_ambiguity
from gcadd_build.datasets.measured import load_names

BMIM_NTF2 = "CCCC[n+]1ccn(C)c1.O=S(=O)([N-]S(=O)(=O)C(F)(F)F)C(F)(F)F"


def canonical(smiles):
    return Chem.MolToInchi(Chem.MolFromSmiles(smiles), logLevel=None)


@pytest.mark.parametrize(
    "text",
    [
        "[BMIM][NTf2]", "[C4mim][Tf2N]", "bmim TFSI", "[C₄mim]⁺[Tf₂N]⁻", "[bmim]+ [NTf2]-", "BMIM-TFSI",
        "BMIMNTf2", "[BMIM+][NTf2-]", "[C4C1im][N(SO2CF3)2]", "(bmim)(ntf2)", " [Bmim] [TFSA] ", "BMI/TFSI",
        "[C4-mim][(CF3SO2)2N]", "bmim bis(trifluoromethylsulphonyl)imide", "[C_4mim][NTf_2]", "BMIm·BTA",
    ],
)  # fmt: skip
def test_every_spelling_is_one_liquid(text):
    assert gcadd.identity_key(expand_abbreviation(text)) == gcadd.identity_key(BMIM_NTF2)


@pytest.mark.parametrize(
    ("text", "smiles"),
    [
        ("EMIMBF4", "CCn1cc[n+](C)c1.F[B-](F)(F)F"),
        ("[HMIM]Cl", "CCCCCCn1cc[n+](C)c1.[Cl-]"),
        ("[C16mim]Br", "CCCCCCCCCCCCCCCCn1cc[n+](C)c1.[Br-]"),
        ("[MMIM][DMP]", "Cn1cc[n+](C)c1.COP([O-])(=O)OC"),
        ("[BMMIM][PF6]", "CCCCn1cc[n+](C)c1C.F[P-](F)(F)(F)(F)F"),
        ("[AMIM]Cl", "C=CCn1cc[n+](C)c1.[Cl-]"),
        ("[BzMIM]I", "c1ccccc1Cn1cc[n+](C)c1.[I-]"),
        ("[C2OHmim][OAc]", "OCCn1cc[n+](C)c1.CC([O-])=O"),
        ("[C3CNmim][DCA]", "N#CCCCn1cc[n+](C)c1.N#C[N-]C#N"),
        ("[BPy][NO3]", "CCCC[n+]1ccccc1.[O-][N+]([O-])=O"),
        ("[B3MPy][SCN]", "CCCC[n+]1cc(C)ccc1.[S-]C#N"),
        ("Pyr14 FSI", "CCCC[N+]1(C)CCCC1.FS(=O)(=O)[N-]S(F)(=O)=O"),
        ("[Pyr1,10][TCB]", "CCCCCCCCCC[N+]1(C)CCCC1.N#C[B-](C#N)(C#N)C#N"),
        ("[Pip13][OTf]", "CCC[N+]1(C)CCCCC1.[O-]S(=O)(=O)C(F)(F)F"),
        ("[N1888][C8SO4]", "C[N+](CCCCCCCC)(CCCCCCCC)CCCCCCCC.CCCCCCCCOS([O-])(=O)=O"),
        ("N11116Br", "C[N+](C)(C)CCCCCCCCCCCCCCCC.[Br-]"),
        ("[N2220][HSO4]", "CC[NH+](CC)CC.OS([O-])(=O)=O"),
        ("[P14,6,6,6]Cl", "CCCCCC[P+](CCCCCC)(CCCCCC)CCCCCCCCCCCCCC.[Cl-]"),
        ("P66614Cl", "CCCCCC[P+](CCCCCC)(CCCCCC)CCCCCCCCCCCCCC.[Cl-]"),
        ("[S222][MeSO3]", "CC[S+](CC)CC.CS([O-])(=O)=O"),
        ("ChCl", "C[N+](C)(C)CCO.[Cl-]"),
        ("[EMIM][ESO4]", "CCn1cc[n+](C)c1.CCOS([O-])(=O)=O"),
        ("[EMI][MeSO4]", "CCn1cc[n+](C)c1.COS([O-])(=O)=O"),
    ],
)
def test_families(text, smiles):
    assert canonical(expand_abbreviation(text)) == canonical(smiles)


@pytest.mark.parametrize("text", ["[DMIM][DMP]", "[PMIM]I", "[BMPy][BF4]", "[EMIM][MS]", "TEA Cl"])
def test_what_the_literature_uses_twice_is_refused_with_a_way_out(text):
    assert expand_abbreviation(text) is None
    with pytest.raises(gcadd.SmilesError, match=r"ambiguous.*write"):
        gcadd.partition("CCO", text)


@pytest.mark.parametrize(
    "text", ["", "BMIM", "CHCl", "[BMIM][SO4]", "EMIMeSO4", "[C99mim]Cl", "[C14mpy]Cl", "[P0444]Cl", "HPy Br"]
)
def test_nothing_is_guessed(text):
    assert expand_abbreviation(text) is None


def test_no_name_in_our_data_is_taken_for_another_compound():
    for compound in load_names():
        for name in (compound.name, *compound.synonyms):
            if smiles := expand_abbreviation(name):
                assert gcadd.identity_key(smiles) == gcadd.identity_key(compound.smiles), name


def test_each_ion_in_the_manual_is_understood():
    manual = (Path(__file__).parents[2] / "site" / "input.md").read_text("utf-8")
    cations, anions = manual.split("| Cations |")[1].split("Chains have")[0].split("| Anions |")
    for table, charge in ((cations, 1), (anions, -1)):
        ions = re.findall("`([^`]+)`", table)
        assert len(ions) > 20
        for ion in ions:
            assert Chem.GetFormalCharge(Chem.MolFromSmiles(expand_ion(ion, charge))) == charge


def test_predict_takes_them_and_says_what_it_understood():
    result = gcadd.predict("[BMIM][BF4]", "refractivity", "published")
    assert result["refractivity"].value == pytest.approx(47.83, abs=0.005)
    assert "CCCCn1cc[n+](C)c1.F[B-](F)(F)F" in result.notes[0]


PIECES = [*"[]() +-,0123456789nNpPsScC₄⁺²", "mim", "pyr", "im", "Cl", "BF4", "SO4", "bm", "Ch", "py"]


@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_gives_a_salt_or_nothing(text):
    smiles = expand_abbreviation(text)
    assert smiles is None or gcadd.identity_key(smiles).count(".") == 1
    assert explain_ambiguity(text) is None or smiles is None
