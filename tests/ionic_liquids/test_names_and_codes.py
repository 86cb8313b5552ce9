import csv
import os
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rdkit import Chem

import gcadd
from gcadd.evidence.store import compounds
from gcadd.formats.ionic_liquids import expand_abbreviation, expand_ion, expand_name
from gcadd.reading import read

NTF2 = "O=S(=O)([N-]S(=O)(=O)C(F)(F)F)C(F)(F)F"


def inchi(smiles):
    molecule = Chem.MolFromSmiles(smiles)
    Chem.RemoveStereochemistry(molecule)
    return Chem.MolToInchi(molecule, logLevel=None)


@pytest.mark.parametrize(
    "text",
    [
        "1-hexyl-3-methylimidazolium bis(trifluoromethylsulfonyl)imide",
        "3-Hexyl-1-methyl-1H-imidazol-3-ium bis[(trifluoromethyl)sulfonyl]azanide",
        "1-n-hexyl-3-methyl imidazolium bis{(trifluoromethane)sulphonyl}amide, ≥98%",
        "[1-hexyl-3-methylimidazolium][NTf2]",
        "1H-Imidazolium, 1-hexyl-3-methyl-, bis(trifluoromethylsulfonyl)imide (1:1)",
        "bis(trifluoromethylsulfonyl)azanide;1-hexyl-3-methylimidazol-3-ium",
        "[C1C6im][NTf2]",
        "[im-6,1][ntf2]",
        "im-6,1 ntf2",
    ],
)
def test_every_spelling_is_one_liquid(text):
    assert inchi(gcadd.resolve(text).smiles) == inchi(f"CCCCCCn1cc[n+](C)c1.{NTF2}")


IONS = {
    "CCCCCC[P+](CCCCCC)(CCCCCC)CCCCCCCCCCCCCC": ["trihexyltetradecylphosphonium", "P666(14)", "P(66614)"],
    "COCC[N+](C)(CC)CC": [
        "N,N-diethyl-N-methyl-N-(2-methoxyethyl)ammonium", "N,N-diethyl-2-methoxy-N-methylethanaminium",
        "N122(2O1)", "N1,2,2,2O1", "N(2O1)122", "n-2o1,2,2,1",
    ],
    "CCOCC[N+](C)(C)CC": ["N112(2O2)", "(2-ethoxyethyl)ethyldimethylammonium"],
    "COCCOCC[N+]1(C)CCCC1": [
        "Pyr1(2O2O1)", "pyr-[2o]21,1", "N-[2-(2-methoxyethoxy)ethyl]-N-methylpyrrolidinium",
    ],
    "OCC[NH2+]CCO": ["bis(2-hydroxyethyl)ammonium", "diethanolammonium"],
    "CCCCC(CC)C[NH3+]": ["2-ethylhexylammonium"],
    "CCCC[n+]1cccc(C)c1": ["N-butyl-3-methylpyridinium", "py-4,1[3]"],
    "Cn1cc[nH+]c1": ["H-MIM", "[MIMH]", "1-methylimidazolium"],
    "CCCCCCCCCCCCCCCCCCCCCC[N+](C)(C)C": ["N11122"],
    "CCCCC(CC)COP(=O)([O-])OCC(CC)CCCC": ["bis(2-ethylhexyl) phosphate"],
    "FC(F)C(F)(F)S(=O)(=O)[O-]": ["1,1,2,2-tetrafluoroethanesulfonate"],
    "FC(F)(F)C(F)(F)C(F)(F)C(=O)[O-]": ["perfluorobutanoate", "heptafluorobutyrate"],
    "CC(O)C(=O)[O-]": ["(S)-2-hydroxypropanoate", "L-lactate"],
    "N#C[N-]C#N": ["DCN"],
}  # fmt: skip


@pytest.mark.parametrize(("text", "smiles"), [(t, smiles) for smiles, texts in IONS.items() for t in texts])
def test_ions_with_their_chains(text, smiles):
    assert inchi(expand_ion(text, Chem.GetFormalCharge(Chem.MolFromSmiles(smiles)))) == inchi(smiles)


@pytest.mark.parametrize(
    "text",
    [
        "P222(252)", "P222(212)", "P222(101)", "P222201", "P222252", "N112(1O2)", "im-14",
        "tetradecylammonium",
        "tridecylmethylammonium", "phenylethylammonium", "1,1,1-trimethylpyrrolidinium", "7-methylpyridinium",
        "1-hydroxypropyl-3-methylimidazolium", "1,3-butylimidazolium",
    ],
)  # fmt: skip
def test_a_cation_with_two_readings_or_none_is_refused(text):
    assert expand_ion(text, 1) is None


def test_hmim_with_an_acids_anion_names_the_other_reading():
    compound = read("[HMIM][HSO4]").compound
    assert compound.formula == "C10H20N2O4S"
    assert "1-methylimidazolium" in compound.notes[1]
    assert len(read("[HMIM][NTf2]").compound.notes) == 1
    assert {read(text).compound.formula for text in ("[H-MIM][HSO4]", "[H][mim][HSO4]")} == {"C4H8N2O4S"}


def test_an_anion_may_be_that_of_any_listed_acid():
    assert read("cholinium nicotinate", names=True).compound.formula == "C11H18N2O3"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1-butyl-3-methylimidazolium quuxate", "anion 'quuxate' is not known"),
        ("1-butylquuxium chloride", "cation '1-butylquuxium' is not known"),
        ("[N112(1O2)][NTf2]", "either direction"),
    ],
)
def test_the_ion_at_fault_is_named(text, words):
    with pytest.raises(gcadd.SmilesError, match=words):
        gcadd.resolve(text)


def test_predict_takes_no_names():
    with pytest.raises(gcadd.SmilesError, match=r"gcadd\.resolve"):
        gcadd.predict("1-butyl-3-methylimidazolium chloride")


@pytest.mark.slow
def test_composed_names_agree_with_the_salts_in_our_data():
    salts = [(name, c.smiles) for c in compounds() if "." in c.smiles for name in (c.name, *c.synonyms)]
    composed = [(name, found, smiles) for name, smiles in salts if (found := expand_name(name))]
    assert len(composed) > 0.7 * len(salts)
    # Of two acid groups, the data sometimes ionises the weaker, which an InChI does not see.
    differing = [(name, a, b) for name, a, b in composed if gcadd.identity_key(a) != gcadd.identity_key(b)]
    assert [name for name, a, b in differing if inchi(a) != inchi(b)] == []


@pytest.mark.slow
def test_the_codes_of_a_viscosity_table_give_its_structures():
    path = Path(os.environ.get("GCADD_EXTERNAL_DATA", "")) / "viscosity_P.csv"
    if not path.is_file():
        pytest.skip("set GCADD_EXTERNAL_DATA to a folder with viscosity_P.csv")
    with path.open(encoding="utf-8", newline="") as file:
        liquids = {f"[{row['Cation']}][{row['Anion']}]": row["IL SMILES"] for row in csv.DictReader(file)}
    found = {code: smiles for code in liquids if (smiles := expand_abbreviation(code))}
    assert len(found) > 0.7 * len(liquids)
    wrong = [code for code, smiles in found.items() if inchi(smiles) != inchi(liquids[code])]
    # For two ions, the table's structure has another number of carbons than its code.
    assert [code for code in wrong if "[p-4i,4i,4i,1]" not in code and "[po2-1,o1]" not in code] == []


PIECES = [*"()[]-, 123N", "di", "tri", "methyl", "decyl", "oxy", "hydroxy", "phenyl", "amino", "fluoro"]


@given(
    st.lists(st.sampled_from(PIECES), max_size=9),
    st.sampled_from(["ammonium", "imidazolium", "ethanaminium"]),
)
def test_any_name_gives_one_cation_or_nothing(pieces, core):
    smiles = expand_ion("".join(pieces) + core, 1)
    assert smiles is None or (Chem.GetFormalCharge(Chem.MolFromSmiles(smiles)), smiles.count(".")) == (1, 0)
