import pytest

import gcadd
from gcadd.groups.describe import describe
from gcadd.models.published.tables import PAPERS, published_table


@pytest.mark.parametrize(
    ("smiles", "groups"),
    [
        ("CCO", {"C sp3/H3C": 1, "C sp3/H2CO": 1, "O/HC": 1}),
        ("CC(=O)OC", {"C sp3/H3C": 1, "C sp2/CO=O": 1, "O/C2(pi)": 1, "C sp3/H3O": 1}),
        ("c1ccsc1", {"C sp2/HC=C": 2, "C sp2/H=CS": 2, "S2/C2(2pi)": 1}),
        ("c1ccccc1c1ccccc1", {"C aromatic/H:C2": 10, "C aromatic/C:C2": 2}),
        ("c1ccc2ccccc2c1", {"C aromatic/H:C2": 8, "C aromatic/:C3": 2}),
        ("O=C1C=CC(=O)C=C1", {"C sp2/C2=O": 2, "C sp2/HC=C": 4}),
        ("CN=[N+]=[N-]", {"C sp3/H3N": 1, "N sp2/C=N(+)": 1, "N(+) sp/=N2(-)": 1}),
        ("CS(=O)(=O)OC", {"C sp3/H3S": 1, "S4/CO=O2": 1, "O/CS": 1, "C sp3/H3O": 1}),
        ("CI", {"C sp3/H3J": 1}),
        ("Cl", {"HCl": 1}),
        ("BrBr", {"Br2": 1}),
        ("[NH4+].[C-]#N", {"N(+) sp3/H4": 1, "Cyanide": 1}),
        (
            "Cn1cc[n+](C)c1.[S-]C#N",
            {"C sp3/H3N": 2, "N aromatic/C2:C(+)": 2, "C sp2/H=CN": 2, "C(+) aromatic/H:N2": 1,
             "C sp/=N=S(-)": 1},
        ),
    ],
)  # fmt: skip
def test_groups_in_the_papers_notation(smiles, groups):
    assert gcadd.atom_groups(smiles) == groups


def test_every_published_group_has_plain_words():
    names = {name for property_id in PAPERS for name in published_table(property_id)}
    assert len(names) > 562
    assert [name for name in names if not describe(name)] == []


def test_plain_words_tell_the_groups_apart():
    table = published_table("refractivity")
    assert len({describe(name) for name in table}) == len(table)
    assert describe("N(+) sp2/CO=O(-)") == (
        "Positive nitrogen with a single bond to carbon, a single bond to oxygen and a double bond to "
        "oxygen, next to a negative charge (nitro)"
    )
