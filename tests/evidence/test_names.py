import pytest
from hypothesis import given
from hypothesis import strategies as st

import gcadd
from gcadd.evidence.names import suggest


@pytest.mark.parametrize(
    ("text", "smiles", "kind"),
    [
        ("water", "O", "name"),
        ("  Acetic Acid ", "CC(=O)O", "name"),
        ("ETHANOL", "CCO", "name"),
        ("DMSO", "CS(C)=O", "name"),
        ("dimethyl sulphoxide", "CS(C)=O", "name"),
        ("1–butanol", "CCCCO", "name"),
        ("aspirin", "CC(=O)Oc1ccccc1C(=O)O", "name"),
        ("108-88-3", "Cc1ccccc1", "cas"),
        ("CO", "CO", "smiles"),  # methanol, not carbon monoxide
        ("[BMIM][BF4]", "CCCCn1cc[n+](C)c1.F[B-](F)(F)F", "abbreviation"),
    ],
)
def test_what_a_text_is_understood_as(text, smiles, kind):
    resolved = gcadd.resolve(text)
    assert (gcadd.identity_key(resolved.smiles), resolved.kind) == (gcadd.identity_key(smiles), kind)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("unobtainium", "no compound in our data has this name"),
        ("tetrahydrofu", "Did you mean tetrahydrofuran"),
        ("9999999-99-9", "CAS number"),
        ("C1CC", "Ring 1"),
        ("C2H5OH", "formula"),
        ("", "Nothing"),
    ],
)
def test_what_is_not_understood_is_refused(text, words):
    with pytest.raises(gcadd.StructureError, match=words):
        gcadd.resolve(text)


def test_suggestions_start_with_the_text_and_repeat_no_compound():
    suggestions = suggest("tolu", 5)
    assert suggestions[0].name == "toluene"
    assert len({suggestion.smiles for suggestion in suggestions}) == len(suggestions) == 5
    assert suggest("t") == []


@given(st.text(max_size=20))
def test_any_text_is_understood_or_refused(text):
    try:
        resolved = gcadd.resolve(text)
    except gcadd.StructureError as error:
        assert error.message
    else:
        assert gcadd.parse(resolved.smiles).atoms
