import subprocess
import sys

import pandas
import pytest
from rdkit import Chem

import gcadd
from gcadd.reading import read

ETHANOL = Chem.MolFromSmiles("CCO")


def test_a_molecule_goes_wherever_a_structure_does():
    assert read(ETHANOL).input == gcadd.resolve(ETHANOL).smiles == gcadd.identity_key(ETHANOL) == "CCO"
    assert gcadd.predict(ETHANOL, "log_p").to_dict() == gcadd.predict("CCO", "log_p").to_dict()
    assert [one.input for one in gcadd.predict_many([ETHANOL], "log_p")] == ["CCO"]
    assert gcadd.measurements(ETHANOL)["boiling_point"].value == pytest.approx(351.4, abs=0.5)
    salt = "CCCCn1cc[n+](C)c1.F[B-](F)(F)F"
    assert (
        gcadd.partition(ETHANOL, Chem.MolFromSmiles(salt)).to_dict() == gcadd.partition("CCO", salt).to_dict()
    )


def test_a_column_of_molecules_is_found_and_read():
    frame = pandas.DataFrame({"lot": ["a1", "b2"], "ROMol": [Chem.AddHs(ETHANOL), None]})
    values = gcadd.add_predictions(frame, properties="log_p")["log_p"]
    assert values[0] == pytest.approx(gcadd.predict("CCO")["log_p"].value)
    assert pandas.isna(values[1])


@pytest.mark.parametrize(
    "molecule", [Chem.MolFromSmarts("[C,N]CO"), Chem.MolFromSmiles("OCCO |Sg:n:1,2,3::ht|"), Chem.Mol()]
)
def test_a_query_a_polymer_and_an_empty_molecule_are_refused(molecule):
    with pytest.raises(gcadd.StructureError):
        read(molecule)


@pytest.mark.parametrize(
    "smiles",
    [
        "CC(N)=O", "CC(N)=S", "O=c1cccc[nH]1", "NC(N)=O", "Nc1ccncc1", "CC(=O)Nc1ccc(O)cc1",
        "O=c1cc[nH]c(=O)[nH]1",
        "Nc1ccc(cc1)S(=O)(=O)Nc1ncccn1", "CCCn1nnnc1N", "CCCC[n+]1ccn(C)c1.[Cl-]", "C[C@H](N)C(=O)O",
    ],
)  # fmt: skip
def test_an_inchi_gives_the_tautomer_that_dominates(smiles):
    reading = read(Chem.MolToInchi(Chem.MolFromSmiles(smiles)), names=True)
    assert (reading.compound.key, reading.resolved.kind) == (gcadd.identity_key(smiles), "inchi")


@pytest.mark.parametrize("text", ["InChI=", "InChI=1S/C2H6O", "InChI=1S/C2H6O/c1-2", "InChI=1S/\ud800"])
def test_a_damaged_inchi_is_refused(text):
    with pytest.raises(gcadd.SmilesError, match="cannot read this InChI"):
        gcadd.resolve(text)


def test_without_rdkit_the_message_says_how(monkeypatch):
    monkeypatch.setitem(sys.modules, "rdkit.Chem", None)
    with pytest.raises(gcadd.SmilesError, match=r"gcadd\[rdkit\]"):
        gcadd.resolve("InChI=1S/CH4/h1H4")


def test_a_valid_smiles_imports_no_other_reader():
    code = "import sys; from gcadd.reading import read; read('C[NH3+].[Cl-]'); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "gcadd.reading" in modules
    assert not any(word in modules for word in ("rdkit", "gcadd.reading.", "ionic_liquids", "evidence"))
