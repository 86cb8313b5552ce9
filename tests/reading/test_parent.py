import pytest
from hypothesis import given
from hypothesis import strategies as st
from rdkit import Chem
from rdkit.Chem.MolStandardize import rdMolStandardize

import gcadd
from gcadd.reading import read

SALTS = [
    "CN(C)c1ccccc1.Cl", "C[NH+](C)c1ccccc1.[Cl-]", "Cl.Cl.NCCN", "CN.[H+].[Cl-]", "[Na+].[O-]C(=O)c1ccccc1",
    "CC(=O)O[Na]", "O.O.O.CC(=O)[O-].[Na+]", "CC(=O)O.[Na]", "CCC(=O)[O-].CCC(=O)[O-].[Ca+2]", "CC[O-].[Na+]",
    "O=C1O[Ca]OC1=O", "[O-]c1ccc(cc1)[N+](=O)[O-].[K+]", "OC(=O)C(=O)O.O.O", "c1cc[nH+]cc1.F[B-](F)(F)F",
    "CN(C)CCC(c1ccc(Cl)cc1)c1ccccn1.OC(=O)/C=C\\C(=O)O", "[NH3+]CCCCC([NH3+])C(=O)[O-].[Cl-]", "CC(=O)[O-]",
    "NC(=[NH2+])c1ccccc1.[Cl-].O", "CCCCCCCCCCCCOS(=O)(=O)[O-].[NH4+]",
    "CC(O)C(=O)[O-].CC(O)C(=O)[O-].[Fe+2]",
    "O=C1[N-]S(=O)(=O)c2ccccc12.[Na+]", "Cn1cnc2c1c(=O)n(C)c(=O)n2C.CCO", "C[N+]([H])([H])[H].[Cl-]",
]  # fmt: skip


@pytest.mark.parametrize("smiles", SALTS)
def test_the_parent_is_rdkits(smiles):
    compound = read(smiles, parent=True).compound
    expected = Chem.MolToSmiles(rdMolStandardize.ChargeParent(Chem.MolFromSmiles(smiles)))
    assert compound.key == gcadd.identity_key(expected)
    assert compound.text == smiles
    assert compound.notes[0].startswith("The parent")


@pytest.mark.parametrize(
    ("smiles", "parent"),
    [
        ("C[n+]1cc[nH]c1.[Cl-]", "Cn1ccnc1"),
        ("CN(C)C(N)=[N+](C)C.[Cl-]", "CN(C)C(=N)N(C)C"),
        ("NCCS.OC(=O)C(O)C(O)C(=O)O", "NCCS"),  # cysteamine bitartrate: the larger part is the counter-ion
        ("C1CNCCN1.OC(=O)CCCCC(=O)O", "C1CNCCN1"),
    ],
)
def test_parents_that_rdkit_misses(smiles, parent):
    assert read(smiles, parent=True).compound.key == gcadd.identity_key(parent)


def test_atoms_keep_their_places_and_what_is_dropped_weighs_nothing():
    compound = read("[2H]Cl.O.CCN", parent=True).compound
    assert [atom.index for atom in compound.atoms] == [3, 4, 5]
    assert compound.molar_mass == pytest.approx(45.08, abs=0.01)
    assert "hydrochloride and water were dropped" in compound.notes[0]


@pytest.mark.parametrize(
    "salt", ["CCCCn1cc[n+](C)c1.[Cl-]", "C[N+](C)(C)CCO.CC(=O)[O-]", "C[n+]1ccc(N)cc1.[I-]", "C[S+](C)C.[I-]"]
)
@pytest.mark.parametrize("solvent", ["", ".O"])
def test_a_permanent_salt_stays_whole(salt, solvent):
    compound = read(salt + solvent, parent=True).compound
    assert compound.key == gcadd.identity_key(salt)
    assert "stays whole" in compound.notes[0]


@pytest.mark.parametrize(
    "smiles",
    [
        "CCO.O", "CCO.CC(C)=O", "c1ccccc1.Cc1ccccc1", "CCCCCC.CC(=O)O", "Clc1ccccc1.Cl", "CCO.[Na+].[Cl-]",
        "Nc1ccccc1.Oc1ccccc1", "CCCCCCCC.O", "Nc1ccccc1.CCO", "C[N+](C)(C)CCO.[Cl-].NC(N)=O", "CCOCC.FB(F)F",
        "CCCC[Li]", "C[Mg]Br", "[Li+].[CH2-]CCC", "[Fe+2].[cH-]1cccc1.[cH-]1cccc1", "CC(=O)O[Hg]c1ccccc1",
        "N.N.[Pt+2].[O-]C(=O)C([O-])=O", "[Na+].[Cl-]", "[K+].F[B-](F)(F)c1ccccc1", "CCCC.[Li]", "*CN.Cl",
    ],
)  # fmt: skip
def test_mixtures_and_organometallics_are_refused_with_no_offer(smiles):
    with pytest.raises(gcadd.UnsupportedStructureError):
        read(smiles, parent=True)
    with pytest.raises(gcadd.UnsupportedStructureError) as caught:
        read(smiles)
    assert "parent" not in caught.value.hint


@pytest.mark.parametrize("text", ["CN(C)c1ccccc1.Cl", "[Na+].CC(=O)[O-]", "aniline hydrochloride"])
def test_without_the_option_the_refusal_offers_it(text):
    with pytest.raises(gcadd.UnsupportedStructureError, match=r"parent=True, --parent.*Take the parent"):
        read(text, names=True)


def test_without_the_option_a_protic_salt_is_a_salt():
    assert read("C[NH+](C)c1ccccc1.[Cl-]").compound.is_salt


NAMES = {
    "Nc1ccccc1": ["aniline hydrochloride", "Aniline·HCl, 99%", "anilinium chloride", "aniline sulphate"],
    "OC(=O)c1ccccc1": ["sodium benzoate", "Benzoic acid, sodium salt", "ammonium benzoate"],
    "OC(=O)CC(O)(CC(=O)O)C(=O)O": ["citric acid monohydrate", "trisodium citrate dihydrate"],
    "OC(=O)c1ccccc1C(=O)O": ["potassium hydrogen phthalate"],
    "CCCCCCCCCCCCOS(=O)(=O)O": ["sodium dodecyl sulfate"],
    "OCC(=O)O": ["sodium glycolate"],
    "Oc1ccccc1": ["sodium phenoxide"],
    "NCCN": ["ethylenediamine dihydrochloride"],
}  # fmt: skip


@pytest.mark.parametrize(("name", "parent"), [(n, parent) for parent, names in NAMES.items() for n in names])
def test_salts_by_name(name, parent):
    assert read(name, names=True, parent=True).compound.key == gcadd.identity_key(parent)


def test_a_salts_name_resolves_to_the_salt():
    found = Chem.CanonSmiles(gcadd.resolve("calcium acetate monohydrate").smiles)
    assert found == Chem.CanonSmiles("CC(=O)[O-].CC(=O)[O-].[Ca+2].O")


@pytest.mark.parametrize(
    "name", ["menthol citrate", "adenosine phosphate", "serine phosphate", "phenol sulfate"]
)
def test_what_may_be_an_ester_is_not_taken_for_a_salt(name):
    with pytest.raises(gcadd.SmilesError):
        read(name, names=True, parent=True)


def test_a_hydrogen_with_two_bonds_is_no_proton():
    with pytest.raises(gcadd.StructureError):
        read("[2H]O[C@@H][S+][H+]C=C/O", parent=True)


PARTS = (
    "O Cl [Cl-] [Na+] [H+] [Ca+2] CN C[NH3+] CC(=O)[O-] CC(=O)O[K] C[N+](C)(C)C c1cc[nH+]cc1 [H][H] [CH3-]"
)


@given(st.lists(st.sampled_from(PARTS.split()), min_size=1, max_size=4))
def test_the_order_of_the_parts_does_not_matter(parts):
    def outcome(order):
        try:
            return read(".".join(order), parent=True).compound.key
        except gcadd.StructureError:
            return None

    assert outcome(parts) == outcome(reversed(parts))


def test_a_property_that_a_salt_lacks_offers_the_parent_only_where_there_is_one():
    assert "--parent" in gcadd.predict("C[NH+](C)c1ccccc1.[Cl-]", "log_p")["log_p"].reason
    assert "--parent" not in gcadd.predict("[BMIM][BF4]", "log_p")["log_p"].reason
