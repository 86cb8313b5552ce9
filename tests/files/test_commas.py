"""Punctuation inside a structure is no delimiter: a piece of a name is often another compound."""

import pytest
from rdkit import Chem

from gcadd.errors import StructureError
from support.tables import case, read, structures, table_of

ETHANOL = "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3"
PROPANE = "InChI=1S/C3H8/c1-3-2/h3H2,1-2H3"


def compounds(content, name="data.csv"):
    """Each row's SMILES as RDKit spells it, or None if the row is refused."""
    found = []
    with table_of(content, name) as table:
        for row in table:
            try:
                found.append(Chem.CanonSmiles(row.smiles()))
            except StructureError:
                found.append(None)
    return found


@pytest.mark.parametrize("name", ["a.txt", "a.csv", ""])
@pytest.mark.parametrize("header", [[], ["Name"]])
@pytest.mark.parametrize(
    "lines",
    [
        ["Benzene, nonesuchyl-", "Phenol, 4-nonesuchyl-"],
        ["Benzene,chloro-", "Phenol,4-methyl-"],
        ["BENZENE, CHLORO-", "PHENOL, 4-METHYL-"],
        ["Benzene, 1,2-dichloro-", "Benzene, 1,3-dichloro-", "ethanol"],
        ["Acetic acid, nonesuchyl ester", "Benzoic acid, sodium salt (1:1)"],
        ["Benzene, chloro", "Phenol, 4-nitro"],
        ["N,N-dimethylformamide", "N,N-dimethylacetamide", "Benzene, chloro-"],
        ["(2R,3R)-butanediol", "(2S,3S)-butanediol"],
        ["[N1,8,8,8][NTf2]", "[P6,6,6,14]Cl"],
        [ETHANOL, PROPANE, "InChI=1S/ClH.Na/h1H;/q;+1/p-1"],
    ],
    ids=lambda lines: lines[0],
)
def test_a_list_of_names_is_not_split_whether_they_are_known_or_not(lines, header, name):
    assert structures("\n".join(header + lines), name) == lines


@pytest.mark.parametrize("name", ["a.txt", "a.csv", "a.tsv"])
@pytest.mark.parametrize("mark", "\t;|")
@pytest.mark.parametrize("header", [[], [["name", "lot"]]])
@pytest.mark.parametrize("second", ["Benzene, chloro-", "Methanol, from the cellar"])
def test_another_delimiter_outranks_the_commas_of_names(second, header, mark, name):
    rows = [["ethanol", "A0"], ["Ethanol, ours", "A1"], [second, "B2"]]
    assert read("\n".join(map(mark.join, header + rows)), name)[1:] == rows


@pytest.mark.parametrize(
    "text",
    [
        "ethanol, 0.789\nmethanol, 0.792",
        "ethanol,dry; old\nmethanol,wet; new",
        "ethanol;0,789\nmethanol;0,792",
        "ethanol,solvent\nmethanol,solvent",
        "name, use\nethanol, solvent\nmethanol, solvent",
        "lot one, ethanol\nlot two, methanol",
        "name,class\nethanol,no ester\nmethanol,no ether",
        "Stoff,Reinheit\nethanol,99%\nmethanol,98%",
    ],
)
def test_a_table_of_names_is_still_split(text):
    assert structures(text) == ["ethanol", "methanol"]


@pytest.mark.parametrize(
    ("cells", "smiles"),
    [
        ("N,N-dimethylformamide,B2", "CN(C)C=O"),
        ("1,2-dichloroethane,B2", "ClCCCl"),
        ("N,N-dimethylnothing,B2", None),
        ("Benzene, nonesuchyl-,B2", None),
        ("Benzene, nonesuchyl-", None),
        ("Acetic acid, nonesuchyl ester,B2", None),
        ("Ethanol, 70% in water,B2", None),
        ("Benzene, 1,2-dichloro-,B2", "Clc1ccccc1Cl"),
    ],
)
def test_a_name_without_its_quotes_is_joined_again_or_refused(cells, smiles):
    assert compounds(f"name,lot\nethanol,A1\n{cells}\nmethanol,C3\n") == ["CCO", smiles, "CO"]


def test_index_names_give_their_own_compounds():
    expected = [Chem.CanonSmiles(smiles) for smiles in ("Clc1ccccc1", "Cc1ccc(O)cc1", "CCOC(C)=O")]
    assert compounds(*case("00_index_names.txt")) == expected


def test_a_name_in_a_smi_file_is_not_cut_at_its_space():
    names = ["Benzene, nonesuchyl-", "benzene nonesuchic acid", "acetic acid"]
    text = "\n".join(["CCO ethanol", "64-17-5 ethanol", "ethanol A1", *names])
    assert structures(text, "a.smi") == ["CCO", "64-17-5", "ethanol", *names]


def test_grades_stay_with_their_names():
    tabs = case("08_tabs_and_commas.tsv")
    assert read(*tabs) == [["name", "lot"], ["Ethanol, 99%", "A1"], ["Methanol, 98%", "B2"]]
    assert compounds(*tabs) == ["CCO", "CO"]
    assert structures("Ethanol, 99%\nMethanol, anhydrous\n") == ["Ethanol, 99%", "Methanol, anhydrous"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f'name,InChI\nethanol,"{ETHANOL}"\nours,"{PROPANE}"', [ETHANOL, PROPANE]),
        (f"1\t{ETHANOL}\n2\t{PROPANE}", [ETHANOL, PROPANE]),
        (f'InChI,structure\n"{ETHANOL}",CCO', ["CCO"]),
        ("id,StdInChI,InChIKey\n1,,x\n2,none,y", ["", "none"]),
    ],
)
def test_a_column_of_inchis_goes_before_names_and_after_smiles(text, expected):
    assert structures(text) == expected


def test_the_bars_of_cxsmiles_are_no_delimiter():
    content, name = case("18_pipes.cxsmiles")
    for called in (name, "a.txt", "a.csv"):
        assert compounds(content, called) == ["CCO", "CC[C@H](C)O", None, None]
    assert [row[1] for row in read(content, name)[1:]] == ["ethanol", "butanol", "ethyl radical", "PEG"]
    assert compounds("CC |^1:1|\nOCCO |Sg:n:1,2,3::ht|\n", "") == [None, None]
    assert compounds("CCO |$;;$| solvent\nCC |^1:1| solute\n", "") == ["CCO", None]
    assert compounds("CCO\t|$;;$|\ta\nCC\t|^1:1|\tb\n", "a.smi") == ["CCO", None]


def test_a_suffix_that_changes_the_structure_is_refused():
    refused = [smiles is None for smiles in compounds(*case("19_suffix.cxsmiles"))]
    assert refused == [True, False, True, True, True]
    assert compounds("CO |H:1.0|\nCO |rb:0:2|\nCO |s:0:2|\nCO |u:0|\nCO |$;OMe$|", "a.smi") == [None] * 5


@pytest.mark.parametrize("suffix", ["$C1;OH$", "$_AV:first;second$", "(0,0,;1.5,0,)", "lp:1:2", "Sg:gen:0::"])
def test_a_suffix_that_only_comments_is_passed_over(suffix):
    assert compounds(f"CO |{suffix}| methanol", "a.cxsmiles") == ["CO"]
