import pytest
from hypothesis import given
from hypothesis import strategies as st
from rdkit import Chem

import gcadd
from gcadd.evidence import names
from gcadd.evidence.spelling import fold_name, fold_names, plain
from gcadd.evidence.store import Known, compounds
from gcadd.reading import read

SPELLINGS = {
    "Clc1ccccc1": ["Benzene, chloro-", "BENZENE, CHLORO-", "benzene, chloro"],
    "Cc1ccc(O)cc1": ["Phenol, 4-methyl-", "para-cresol", "p cresol"],
    "CCOC(C)=O": ["Acetic acid, ethyl ester", "acetic acid ethyl ester", "Ethyl acetate (HPLC grade)"],
    "CCO": ["000064-17-5", "CAS 64-17-5", "64–17–5", "Ethanol, absolute, ≥99.8%", "anhydrous ethanol"],
    "CC(C)O": ["i-propanol", "iso-Propanol", "i-propyl alcohol", "propan-2-ol", "2-Propanol, 99.5+%"],
    "CC(C)(C)O": ["t-butanol", "tert.-Butanol", "tertiary butyl alcohol", "2-methylpropan-2-ol"],
    "CCC(C)O": ["s-butanol", "sec-butanol", "(±)-2-butanol", "2-Butanol, (+/-)-"],
    "CCCCO": ["n-butanol", "N-BUTANOL", "n-butyl alcohol"],
    "CCCCOCCCC": ["di-n-butyl ether"],
    "CCCCc1ccc(N)cc1": ["4-n-butylaniline"],
    "CCCCNc1ccccc1": ["N-butylaniline", "N-n-butylaniline"],
    "O=C1CCCO1": ["γ-butyrolactone", ".gamma.-Butyrolactone", "gamma butyrolactone"],
    "c1ccc2c(c1)cc1ccc3cccc4ccc2c1c34": ["benzo(a)pyrene", "benzo{a}pyrene", "Benzo[a]pyrene"],
    "ClCCOCCCl": ["bis[2-chloroethyl] ether", "bis(2-chloroethyl)ether"],
    "C=Cc1ccccc1": ["Styrene, ReagentPlus®, contains 4-tert-butylcatechol as stabilizer, ≥99%"],
}


def flat(smiles):
    return Chem.MolToSmiles(Chem.MolFromSmiles(smiles), isomericSmiles=False)


@pytest.mark.parametrize(("text", "smiles"), [(t, s) for s, texts in SPELLINGS.items() for t in texts])
def test_names_as_people_write_them(text, smiles):
    assert flat(gcadd.resolve(text).smiles) == flat(smiles)


def test_a_purity_is_left_out_with_a_note():
    assert "'99%' was left out" in read("Ethanol, 99%", names=True).compound.notes[1]


@pytest.mark.parametrize(
    "text",
    ["formaldehyde, 37%", "Ethanol 70%", "methylamine in water", "phenol, 95% in water", "aq. ethanol"],
)
def test_a_solution_is_not_the_compound(text):
    with pytest.raises(gcadd.SmilesError, match="solution"):
        gcadd.resolve(text)


@pytest.mark.parametrize(
    ("text", "meant"),
    [("tolune", "toluene"), ("etanol", "ethanol"), ("napthalene", "naphthalene"), ("acteone", "acetone")],
)
def test_a_slip_gets_a_suggestion_and_no_value(text, meant):
    with pytest.raises(gcadd.SmilesError, match=rf"Did you mean (\S+ or )*{meant}"):
        gcadd.resolve(text)


@pytest.fixture
def listed(monkeypatch):
    def use(*entries):
        known = [Known(smiles, name, "", ()) for name, smiles in entries]
        monkeypatch.setattr(names, "compounds", lambda: known)
        monkeypatch.setattr(names, "_index", names._index.__wrapped__)

    return use


@pytest.mark.parametrize(
    ("name", "other"),
    [
        ("methyl phenylacetate", "methylphenyl acetate"),
        ("trichloromethylsilane", "(trichloromethyl)silane"),
        ("dichloro(phenyl)phosphine", "(dichlorophenyl)phosphine"),
        ("methylaniline", "m-ethylaniline"),
        ("4-methylthiophenol", "4-(methylthio)phenol"),
        ("butylaniline", "N-butylaniline"),
        ("sec-butyl thioacetate", "S-butyl thioacetate"),
        ("(+)-menthol", "(-)-menthol"),
        ("12-crown-4", "1-2-crown-4"),
    ],
)
def test_a_name_is_not_taken_for_a_like_one(listed, name, other):
    listed((name, "C"))
    assert names.look_up(name) and not names.look_up(other)


def test_letter_case_tells_a_place_from_a_chain_and_the_first_of_one_name_wins(listed):
    listed(("n-butylurea", "C"), ("N-butylurea", "N"), ("menthol", "O"), ("Menthol", "S"))
    found = [names.look_up(text) for text in ("n-Butylurea", "N-Butylurea", "N-BUTYLUREA", "MENTHOL")]
    assert [one and one.smiles for one in found] == ["C", "N", None, "O"]


@pytest.mark.slow
def test_every_listed_name_gives_a_compound_listed_under_it():
    owners = {}
    for compound in compounds():
        for name in filter(None, (compound.name, compound.cas, *compound.synonyms)):
            owners.setdefault(name.lower(), (name, set()))[1].add(compound.smiles)
    wrong = [n for n, smiles in owners.values() if not (one := names.look_up(n)) or one.smiles not in smiles]
    assert wrong == []


@given(st.lists(st.text("it-. 12(+)butα\u2013ortho", max_size=12).map(plain), min_size=1))
def test_names_fold_together_as_they_do_alone(texts):
    assert fold_names(texts) == [fold_name(text) for text in texts]
