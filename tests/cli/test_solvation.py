import json

import pytest

from gcadd.files.flat_csv import rows_as_csv
from support.command import gcadd_command

HEXANE_IN_TRIFLATE = ("partition", "hexane", "[EMIM][OTf]", "--model", "published", "--temperature", 313.15)


def test_partition_says_what_it_understood_and_where_each_input_came_from():
    status, out, _ = gcadd_command(*HEXANE_IN_TRIFLATE, "--solute-density", 0.641)
    assert status == 0
    for text in (
        "read as CCCCCC",
        "0.96",
        "vapour pressure, measured",
        "given density",
        "Liu's table of alkanes",
    ):
        assert text in out
    assert "CH ring" in gcadd_command(*HEXANE_IN_TRIFLATE, "--breakdown").out


def test_partition_as_csv_and_json():
    rows = gcadd_command(*HEXANE_IN_TRIFLATE, "-t", 400, "--format", "csv").rows
    assert float(rows[0]["log_k_solute_volume"]) == pytest.approx(0.959, abs=0.003)
    assert ["293 to 396 K" in row["warnings"] for row in rows] == [False, True]
    [result] = json.loads(gcadd_command(*HEXANE_IN_TRIFLATE, "--format", "json").out)
    assert 10 ** result["properties"]["log_gamma"]["value"] == pytest.approx(57.2, rel=0.03)


def test_descriptors_goes_on_after_a_refusal():
    finished = gcadd_command("descriptors", "[BMIM][BF4]", "hexane", "--format", "csv")
    assert (finished.status, [row["L"] for row in finished.rows]) == (1, ["2.668"])
    assert "neutral" in finished.err
    assert "2.459" in gcadd_command("descriptors", "CC(C)CCC", "--retention-index", 561.31).out


def test_screen_as_a_table_and_as_csv():
    call = ("screen", "hexane", "benzene", "--cation", "P66614", "--cation", "EMIM", "--anion", "BF4")
    table = gcadd_command(*call, "--top", 1).out
    assert "EMIM" in table
    assert "P66614" not in table
    rows = gcadd_command(*call, "--rank-by", "capacity", "--format", "csv").rows
    assert [row["cation"] for row in rows] == ["P66614", "EMIM"]
    assert float(rows[1]["log_capacity"]) < 0 < float(rows[0]["log_capacity"])


def test_text_never_becomes_a_formula_and_negative_numbers_stay_numbers():
    assert (
        rows_as_csv([{"cation": "=1+1", "value": -0.5, "none": None}]) == "cation,value,none\n'=1+1,-0.5,\n"
    )


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (("partition", "bmim bf4", "CCO"), 1, "neutral compound"),
        (("partition", "CCO", "[DMIM][DMP]"), 1, "C10mim"),
        (("partition", "CCO", "bmim bf4", "-t", 25), 2, "25 °C?"),
        (("partition", "CCO", "bmim bf4", "-t", 900), 2, "200 to 600 K"),
        (
            ("partition", "CCO", "bmim bf4", "-t", 300, "-t", 310, "--vapor-pressure", 8000),
            2,
            "one temperature",
        ),
        (("descriptors", "CCO", "CCC", "--descriptor", "L=1"), 2, "one compound"),
        (("descriptors", "CCO", "--retention-index", 500), 2, "acyclic alkane"),
        (("screen", "CCO", "O", "--top", 0), 2, "--top"),
    ],
)
def test_refusals(arguments, status, message):
    finished = gcadd_command(*arguments)
    assert (finished.status, finished.out) == (status, "")
    assert message in finished.err
