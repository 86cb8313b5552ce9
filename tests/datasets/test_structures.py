"""The rules for structures and names, on small inputs."""

import pytest
from rdkit import Chem

from gcadd.evidence.spelling import uninvert
from gcadd_build.datasets.curate import registry as rules
from gcadd_build.datasets.curate.names import is_cas_number, without_clashes
from gcadd_build.datasets.curate.opsin import read_answers
from gcadd_build.datasets.curate.registry import Entry, Registry
from gcadd_build.datasets.curate.shorthand import expand
from gcadd_build.datasets.curate.spelling import is_readable, restore_capitals
from gcadd_build.datasets.drawing import redraw
from gcadd_build.datasets.measured import Name


@pytest.mark.parametrize(
    ("drawn", "usual"),
    [
        ("CC(O)=NC", "CC(=O)NC"),
        ("NC(=N)S", "NC(N)=S"),
        ("Oc1ncc(C)c(O)n1", "Cc1c[nH]c(=O)[nH]c1=O"),
        ("Oc1ccncc1", "O=c1cc[nH]cc1"),
        ("N=c1nc(O)c2c([nH]1)[nH]cn2", "Nc1nc2[nH]cnc2c(=O)[nH]1"),
        ("CCCC[NH+]1C=CN(C)C1", "CCCC[n+]1ccn(C)c1"),
        ("C[NH+]1C=CN=C1", "Cn1cc[nH+]c1"),
        ("[2H]O[C@H](C)CC", "CCC(C)O"),
        ("Oc1cccnc1", "Oc1cccnc1"),
        ("CC(C)=NO", "CC(C)=NO"),
        ("COC(C)=N", "COC(C)=N"),
    ],
)
def test_redrawing(drawn, usual):
    assert redraw(drawn) == Chem.CanonSmiles(usual)


@pytest.mark.parametrize("text", ["", "C(", "O=[O]=O"])
def test_unreadable_structures(text):
    assert redraw(text) is None


@pytest.fixture
def registry():
    entries = {
        "1": Entry("CCO", ["ethanol", "alcohol"]),
        "2": Entry("O=c1cccc2[nH]cccc1-2", []),
        "3": Entry("CCN.Cl", []),
        "4": Entry("CC[Pb](CC)(CC)CC", []),
        "5": Entry("[2H]C(Cl)(Cl)Cl", []),
        "6": Entry("N", []),
        "7": Entry("C=CCC", []),
        "8": Entry("CC[NH3+].[Cl-]", []),
    }
    parsed = {"ethanol": "CCO", "methanol": "CO", "5-quinolinol": "Oc1cccc2ncccc12", "2-butene": "CC=CC"}
    return Registry(entries, parsed, [{"CAS": "9", "Name": "methanol"}])


@pytest.mark.parametrize(
    ("cas", "name", "smiles"),
    [
        ("1", "ethanol", "CCO"),
        ("1", "spirit of wine", "CCO"),
        ("99", "methanol", "CO"),
        ("99", "Alcohol", "CCO"),
        ("9", "", "CO"),
        ("2", "5-quinolinol", "Oc1cccc2ncccc12"),
    ],
)
def test_a_structure_comes_from_the_number_or_the_name(registry, cas, name, smiles):
    assert registry.resolve(cas, name) == (smiles, None)


@pytest.mark.parametrize(
    ("cas", "name", "rule"),
    [
        ("1", "methanol", rules.CONFLICT),
        ("7", "2-butene", rules.CONFLICT),
        ("1", "spirit, monohydrate", rules.CONFLICT),
        ("3", "", rules.REFUSED),
        ("4", "", rules.REFUSED),
        ("5", "", rules.LABELLED),
        ("6", "", rules.INORGANIC),
        ("8", "", rules.SALT),
        ("99", "elixir", rules.NO_STRUCTURE),
    ],
)
def test_a_doubtful_structure_drops_the_row(registry, cas, name, rule):
    assert registry.resolve(cas, name)[1] == rule


def test_an_ambiguous_name_has_no_structure():
    output = (
        "CO\tmethanol\nAPPEARS_AMBIGUOUS: chloro\nClCCC\tchloropropane\nxyz is unparsable\n\txyz\nO\twater\n"
    )
    readings = read_answers(output)
    assert (readings, readings.ambiguous) == ({"methanol": "CO", "water": "O"}, {"chloropropane"})


@pytest.mark.parametrize(
    ("short", "long"),
    [
        ("Quinazoline-2,4-dione,6-Me", "Quinazoline-2,4-dione, 6-methyl-"),
        ("Phenol,26-diCL-4-NO2-", "Phenol, 2,6-dichloro-4-nitro-"),
        ("2-Oxazolidinone derivative", ""),
        ("Benzeneacetic acid,a-Me-3-NO2-4(2thiazol", ""),
    ],
)
def test_shorthand(short, long):
    assert expand(short) == long


@pytest.mark.parametrize(
    ("filed", "written"),
    [
        ("Phenol, 2-chloro-", "2-chlorophenol"),
        ("2-Octanol, (±)-", "2-octanol"),
        ("1-Phenyl-2-propylamine, (S)-", "(S)-1-phenyl-2-propylamine"),
        ("Dipropylcarbamothioic acid, S-ethyl ester", "dipropylcarbamothioic acid S-ethyl ester"),
        ("N,N-Dimethylformamide", "N,N-dimethylformamide"),
        ("1H-Indole", "1H-indole"),
    ],
)
def test_index_names_are_uninverted(filed, written):
    assert uninvert(filed) == written


@pytest.mark.parametrize("name", ["N,N-diethylaniline", "n-butyl acetate", "1H-indole", "(2R,3S)-butanediol"])
def test_capitals_are_restored(name):
    assert restore_capitals(name.lower()) == name
    assert is_readable(name)


@pytest.mark.parametrize(
    "text", ["nsc 147337", "ac1nr2oa", "67-68-5", "tetrahydrofuraan [dutch]", "pyran deriv", "a|b", "=1+x"]
)
def test_codes_and_notes_are_no_names(text):
    assert not is_readable(text)


def test_cas_numbers_are_checked():
    assert [is_cas_number(n) for n in ("7732-18-5", "7732-18-4", "900000-45-5", "")] == [True] + 3 * [False]


def test_a_name_or_number_of_two_compounds_is_given_to_neither():
    names = {
        "a": [Name("CCCO", "propanol", "71-23-8", ("1-propanol",))],
        "b": [Name("CC(C)O", "Propanol", "71-23-8", ())],
    }
    assert without_clashes(names) == {"a": [Name("CCCO", "1-propanol", "", ())]}
