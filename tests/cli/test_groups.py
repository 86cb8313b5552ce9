import json
import re

from support.command import gcadd_command


def test_each_group_has_its_count_atoms_and_words():
    status, out, _ = gcadd_command("groups", "CCCCCO")
    assert status == 0
    assert re.search(r"C sp3/H2C2 +3 +2-4 +.*methylene", out)
    assert re.search(r"O/HC +1 +6 +.*alcohol", out)


def test_csv_and_json():
    rows = gcadd_command("groups", "CCOCC", "--format", "csv").rows
    assert {row["group"]: (row["count"], row["atoms"]) for row in rows} == {
        "C sp3/H3C": ("2", "1 5"),
        "C sp3/H2CO": ("2", "2 4"),
        "O/C2": ("1", "3"),
    }
    [result] = json.loads(gcadd_command("groups", "CCO", "--format", "json").out)
    assert {g["name"]: g["atoms"] for g in result["groups"]} == {
        "C sp3/H3C": [0],
        "C sp3/H2CO": [1],
        "O/HC": [2],
    }


def test_a_name_works_and_a_mixture_is_status_1():
    status, out, err = gcadd_command("groups", "CCO.CCO", "ethanol")
    assert (status, "mixture" in err) == (1, True)
    assert "'ethanol' was read as" in out
