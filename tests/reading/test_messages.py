import pytest

import gcadd
from gcadd.reading import read

KINDS = {
    "probably was the CAS number 75-09-2": [
        "1975-09-02", "1975-09-02 00:00:00", "9/2/1975", "02.09.1975", "2-Sep-75", "Sep 2, 1975", "75-09-02",
    ],
    "probably was the CAS number 7440-09-7": ["7440-09-07"],
    "This is a date, not": ["2024-03-15"],
    "no structure": ["N/A", "n/a", "-", "—", "null", "#N/A", "NaN", "None", "NA", "?", "#REF!", "n.d."],
    "is a number": ["27639", "3.5"],
    "not a valid CAS number": ["64-17-6"],
    "anion 'XYZ' is not known": ["[EMIM][XYZ]", "EMIM XYZ", "[EMIM]+[XYZ]-", "emim-XYZ"],
    "cation 'Qmim' is not known": ["[Qmim][BF4]", "[Qmim]Cl"],
    "Neither the cation": ["[Qmim][XYZ]"],
    "cation without its anion": ["[BMIM]"],
    "ambiguous": ["[dmim][DMP]"],
    "name": ["unobtainium", "2,4-Q", "QZT", "n-QuOH", "Coropol", "n hexanium", "苯", "PCB-999", "N,N-DQA"],
    "like a name|this name": ["pH 7 buffer", "1-Qutanol", "Quxene, chloro-"],
}  # fmt: skip


@pytest.mark.parametrize("names", [False, True])
@pytest.mark.parametrize(("text", "words"), [(t, words) for words, texts in KINDS.items() for t in texts])
def test_the_message_fits_what_was_given(text, words, names):
    with pytest.raises(gcadd.SmilesError, match=words) as caught:
        read(text, names=names)
    assert caught.value.position is None


@pytest.mark.parametrize(
    "text", ["C1CC", "CCX", "CC(=O)ONa", "[Na+][Cl-", "[NH4+]Cl-", "c1ccccc1 CL", "CCO ethanol", "[CH3][Xx]"]
)
def test_a_slip_in_a_smiles_is_still_pointed_at(text):
    with pytest.raises(gcadd.SmilesError) as caught:
        gcadd.resolve(text)
    assert caught.value.position is not None


@pytest.mark.parametrize("text", ["ethanol", "64-17-5", "THF", "InChI=1S/CH4/h1H4"])
def test_predict_looks_nothing_up_and_says_what_does(text):
    with pytest.raises(gcadd.SmilesError, match=r"gcadd\.resolve"):
        gcadd.predict(text)
