import csv
import itertools
import os
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rdkit import Chem, RDConfig

import gcadd
from gcadd.errors import MolfileError, StructureError
from gcadd.files import open_table
from support.tables import CASES, molfile

COMPOUNDS = [
    "CCO",
    "CCCCn1cc[n+](C)c1.F[B-](F)(F)F",
    "CCn1cc[n+](C)c1.F[P-](F)(F)(F)(F)F",
    "C[S+](C)C.[Br-]",
    "O=[N+]([O-])c1ccc2ccccc2c1",
    "[2H]C([2H])([2H])[18OH]",
    "[13CH3][81Br]",
    "CS(=O)(=O)c1ccsc1",
    "CO[PH](=O)OC",
    "C[SiH2]C#N",
    "CB",
    "C[CH2]",
    "[Na+].CC(=O)[O-]",
    "c1cc[nH]c1",
    "c1c[nH]cn1",
    "c1ccc2[nH]ccc2c1",
    "Cn1c(=O)c2c(ncn2C)n(C)c1=O",
    "c1ccc2nc3ccccc3nc2c1",
    "O=c1cc[nH]c(=O)[nH]1",
    "[O-][n+]1ccccc1",
    "c1cc[nH+]cc1.[Cl-]",
    "c1ccc(cc1)-c1ccccc1",
    "c1cc[cH+]ccc1",
    "[CH3][CH2]" + "C" * 120,
]
STYLES = [{"forceV3000": v3000, "kekulize": kekule} for v3000 in (False, True) for kekule in (True, False)]
PROPANE = molfile("CCC")
PROPANE_V3000 = molfile("CCC", forceV3000=True)


def converted(text):
    return Chem.CanonSmiles(gcadd.molfile_to_smiles(text))


def case(name):
    return (CASES / name).read_text()


def with_properties(*lines):
    return PROPANE.replace("M  END", "\n".join([*lines, "M  END"]))


def with_v3000(*lines):
    return PROPANE_V3000.replace(
        "M  V30 END CTAB", "\n".join(f"M  V30 {line}" for line in [*lines, "END CTAB"])
    )


def with_first_atom(text):
    start = PROPANE.index(" C   0")
    return PROPANE[: start + 1] + text + PROPANE[start + 1 + len(text) :]


@pytest.mark.parametrize("style", STYLES, ids=str)
@pytest.mark.parametrize("smiles", COMPOUNDS)
def test_what_rdkit_writes_is_the_same_structure(smiles, style):
    assert converted(molfile(smiles, **style)) == Chem.CanonSmiles(smiles)


def test_the_nci_compounds_of_the_supported_elements():
    supported = {1, 5, 6, 7, 8, 9, 14, 15, 16, 17, 35, 53}
    with open(os.path.join(RDConfig.RDDataDir, "NCI", "first_5K.smi")) as lines:
        molecules = [Chem.MolFromSmiles(line.split()[0]) for line in itertools.islice(lines, 0, None, 12)]
    molecules = [m for m in molecules if m and {a.GetAtomicNum() for a in m.GetAtoms()} <= supported]
    assert len(molecules) > 350
    for molecule, style in zip(molecules, itertools.cycle(STYLES[::2])):
        assert converted(Chem.MolToMolBlock(molecule, **style)) == Chem.MolToSmiles(
            molecule, isomericSmiles=False
        )


def test_every_record_of_the_cdk_files_gives_the_values_of_its_smiles(outside_tests):
    with open(outside_tests / "molfiles.csv") as listing:
        expected = list(csv.DictReader(listing))
    assert len(expected) >= 24
    for name, records in itertools.groupby(expected, lambda record: record["file"]):
        with open_table(outside_tests / "molfiles" / name) as table:
            for row, record in zip(table, records, strict=True):
                unlabelled = re.sub(r"\[\d+", "[", row.smiles())  # the listing has no isotopes
                ours, theirs = gcadd.predict(unlabelled), gcadd.predict(record["smiles"])
                assert gcadd.identity_key(row.smiles()) == gcadd.identity_key(record["smiles"]), name
                assert [e.value for e in ours.values()] == pytest.approx([e.value for e in theirs.values()])


@pytest.mark.parametrize(
    ("text", "smiles"),
    [
        (with_first_atom("N   0  3"), "[NH3+]CC"),
        (with_first_atom("O   0  5"), "[O-]CC"),
        (with_first_atom("C   0  4"), "[CH2]CC"),
        (with_first_atom("C   1"), "[13CH3]CC"),
        (with_first_atom("Cl  2"), "[37Cl]CC"),
        (with_first_atom("C  -1"), "[11CH3]CC"),
        (with_first_atom("CL "), "ClCC"),
        (with_first_atom("D  "), "[2H]CC"),
        (with_first_atom("S   0  0  0  0  0  4"), "[SH3]CC"),
        (with_first_atom("N   0  3").replace("M  END", "M  CHG  1   3  -1\nM  END"), "NC[CH2-]"),
        (with_properties("M  ISO  1   1  13", "M  ISO  1   3  14"), "[13CH3]C[14CH3]"),
        (with_properties("A    1", "CH3", "V    2 a comment"), "CCC"),
        (with_properties("M  STY  1   1 SUP", "M  SAL   1  2   1   2", "M  SMT   1 Et"), "CCC"),
        (with_properties("M  STY  1   1 SUP", "M  SAL   1  1   1", "M  SMT   1 Me"), "CCC"),
        (
            with_properties("M  STY  1   1 SUP", "M  SAL   1  1   1", "M  SAL   1  1   2", "M  SMT   1 Et"),
            "CCC",
        ),
        (with_first_atom("N").replace("M  END", "A    1\nNH3+\nM  CHG  1   1   1\nM  END"), "[NH3+]CC"),
        (with_v3000("BEGIN SGROUP", "1 GEN 0 ATOMS=(1 2)", "END SGROUP"), "CCC"),
        (with_properties("S  SKP  3", "", "M  CHG  1   1   1", "> x", "M  ISO  1   1  13"), "[13CH3]CC"),
        (with_properties("    1.0000    2.0000", "a caption"), "CCC"),
        (case("25_generic_group.mol"), "CCO"),
        (case("26_skipped_lines.mol"), "CCO"),
        (
            PROPANE_V3000.replace("V30 1 C ", "V30 1 N -\nM  V30 ").replace(
                " 0\nM  V30 2", " 0 CH-\nM  V30 G=1\nM  V30 2", 1
            ),
            "[NH3+]CC",
        ),
        (PROPANE.strip(), "CCC"),
        ("\n".join(line.strip() for line in PROPANE.splitlines()), "CCC"),
        ("\n".join("   " + line for line in PROPANE.splitlines()), "CCC"),
        (PROPANE.replace(".", ","), "CCC"),
        (PROPANE.replace(" V2000", ""), "CCC"),
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_the_older_and_rarer_ways_to_say_things(text, smiles):
    assert converted(text) == Chem.CanonSmiles(smiles)


@pytest.mark.parametrize("smiles", ["O=c1[nH]c2ccccc2[nH]1", "O=c1[nH][nH]c(=O)[nH]1", "S=c1[nH][nH]c(=S)s1"])
def test_a_ring_with_two_unsaid_hydrogens_is_not_read_as_the_oxidised_compound(smiles):
    with pytest.raises(MolfileError, match="which ring nitrogen"):
        gcadd.molfile_to_smiles(molfile(smiles, kekulize=False))


def test_an_unsaid_tautomer_is_not_guessed():
    text = molfile("Cc1c[nH]cn1", kekulize=False)
    with pytest.raises(MolfileError, match="which ring nitrogen"):
        gcadd.molfile_to_smiles(text)
    marked = text.replace("M  END", "M  STY  1   1 DAT\nM  SAL   1  1   4\nM  SED   1 IMPL_H1\nM  END")
    assert converted(marked) == Chem.CanonSmiles("Cc1c[nH]cn1")


@pytest.mark.parametrize(
    ("text", "named"),
    [
        *[(with_first_atom(symbol), "query atom") for symbol in ("A ", "Q ", "* ", "L ", "X ")],
        *[(with_first_atom(symbol), "R group") for symbol in ("R ", "R#", "R1")],
        (with_properties("M  ALS   1  2 F N   O"), "query atom"),
        (with_properties("M  SUB  1   1   2"), "query atom"),
        (with_properties("M  RGP  1   1   1"), "R group"),
        (with_properties("A    1", "R2"), "R group"),
        (with_properties("A    1", "OMe"), "labelled 'OMe'"),
        (case("06_label_only.mol"), "labelled 'CF3'"),
        (with_properties("M  SMT   1 C12", "M  STY  1   1 SUP", "M  SAL   1  1   1"), "labelled 'C12'"),
        (with_v3000("BEGIN SGROUP", '1 SUP 0 ATOMS=(1 3) LABEL="CO2H"', "END SGROUP"), "labelled 'CO2H'"),
        (with_properties("M  STY  1   1 GEN", "M  SAL   1  1   2", "M  SMT   1 n"), "polymer"),
        (case("27_query_hydrogens.mol"), "hydrogen count"),
        (PROPANE_V3000.replace(" 0\nM  V30 2", " 0 HCOUNT=-1\nM  V30 2", 1), "hydrogen count"),
        (PROPANE.replace("  1  2  1  0", "  1  2  1  0  0  1"), "only in a ring"),
        (PROPANE_V3000.replace("V30 1 1 1 2", "V30 1 1 1 2 TOPO=2"), "only in a chain"),
        (with_properties("M  STY  1   1 DAT", f"M  SDT   1 {'':52}SMARTSQ ="), "SMARTS"),
        (case("28_triplet.mol"), "radical"),
        (molfile("CP(C)C", forceV3000=True).replace(" 0\nM  V30 3", " 0 RAD=1\nM  V30 3", 1), "radical"),
        (with_properties("M  STY  1   1 SRU", "M  SAL   1  1   2"), "polymer"),
        (with_properties("M  STY  2   1 SUP   2 COP"), "polymer"),
        (with_properties("M  STY  1   1 MIX"), "mixture"),
        (with_first_atom("Ph "), "'Ph', which is not an element"),
        (PROPANE.replace("  1  2  1", "  1  2  8"), "query bond"),
        (PROPANE.replace("  1  2  1", "  1  9  1"), "atom 9"),
        (PROPANE.replace("  1  2  1", "  3  2  1"), "twice"),
        (PROPANE.replace("  3  2  0", "  3  1  0"), "end of its 3 atoms and 1 bonds"),
        (PROPANE.replace("  3  2  0", "  4  2  0"), "atom 4 of 4"),
        (PROPANE[: PROPANE.index("  2  3  1")], "bond 2 of 2"),
        (molfile(""), "no atoms"),
        (PROPANE + "$$$$\n" + PROPANE, "more than one structure"),
        ("$RXN\n\n\n\n  1  1\n$MOL\n" + PROPANE, "reaction"),
        ("CCO", "not a molfile"),
        (molfile("c1ccccc1", kekulize=False).replace(" C ", " O ", 1), "cannot be drawn"),
        (PROPANE_V3000.replace("V30 1 C", "V30 1 [N,O]"), "query atom"),
        (PROPANE_V3000.replace("V30 1 C", 'V30 1 "NOT [N,O]"'), "query atom"),
        (PROPANE_V3000.replace("V30 1 C", "V30 1 R#"), "R group"),
        (PROPANE_V3000.replace("COUNTS 3 2", "COUNTS 3 3"), "announces 3 atoms and 3 bonds"),
        (PROPANE_V3000[: PROPANE_V3000.index("M  V30 END BOND")], "incomplete"),
        (with_v3000("BEGIN SGROUP", "1 SRU 0 ATOMS=(1 2) LABEL=n", "END SGROUP"), "polymer"),
        (with_v3000("LINKNODE 1 4 2 2 1 2 3"), "link node"),
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_what_is_not_one_definite_structure_is_refused_by_name(text, named):
    with pytest.raises(MolfileError, match=named):
        gcadd.molfile_to_smiles(text)


@given(smiles=st.sampled_from(COMPOUNDS), style=st.sampled_from(STYLES), data=st.data())
def test_atom_order_and_drawn_hydrogens_change_nothing(smiles, style, data):
    molecule = Chem.AddHs(Chem.MolFromSmiles(smiles))
    shuffled = Chem.RenumberAtoms(molecule, data.draw(st.permutations(range(molecule.GetNumAtoms()))))
    assert converted(Chem.MolToMolBlock(shuffled, **style)) == Chem.CanonSmiles(smiles)


@given(smiles=st.sampled_from(COMPOUNDS[:-1]), style=st.sampled_from(STYLES), data=st.data())
def test_a_lost_line_is_noticed_or_harmless(smiles, style, data):
    lines = molfile(smiles, **style).splitlines()
    # Charges and isotopes are optional lines, whose loss no reader can see.
    del lines[
        data.draw(st.sampled_from([i for i, line in enumerate(lines) if line[3:6] not in "CHG ISO RAD"]))
    ]
    try:
        assert converted("\n".join(lines)) == Chem.CanonSmiles(smiles)
    except MolfileError as error:
        assert error.message


@given(
    smiles=st.sampled_from(COMPOUNDS[:-1]),
    style=st.sampled_from(STYLES),
    edits=st.lists(
        st.tuples(st.floats(0, 1), st.integers(0, 4), st.text('0149 -\nCM=("².', max_size=4)), max_size=4
    ),
)
def test_damage_raises_only_gcadd_errors(smiles, style, edits):
    text = molfile(smiles, **style)
    for share, length, new in edits:
        start = int(share * len(text))
        text = text[:start] + new + text[start + length :]
    try:
        assert gcadd.predict(gcadd.molfile_to_smiles(text), ["refractivity"]).smiles
    except StructureError as error:
        assert error.message


@pytest.mark.parametrize("place", [4, 5])
def test_an_atom_line_of_endless_digits_is_refused_and_does_not_hang(place):
    lines = PROPANE.split("\n")
    lines[place] = ("1." + "1" * 100_000) * 3
    with pytest.raises(MolfileError, match="line of atom"):
        gcadd.molfile_to_smiles("\n".join(lines))
