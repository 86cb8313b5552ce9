import gzip
import os
import random
import re
import subprocess
import sys

import pytest

import gcadd
from support.command import gcadd_command
from support.own_data import EXAMPLE, example_rows, fit_command, write_table
from support.tables import sd_record, workbook

METHODS = ["ridge", "papers"]
ROWS = example_rows()[::3]
PAPERS = ("--method", "papers")
ALKANES = [("C" * n, 3.0 + 2 * n) for n in range(3, 28)]


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


def printed(finished, label):
    return float(re.search(rf"{label} +([\d.]+)", finished.out)[1])


@pytest.mark.parametrize("method", METHODS)
def test_fit_then_predict_compounds_that_are_not_in_the_table(tmp_path, method):
    data = write_table(tmp_path, [row for row in example_rows() if row[0] != "CCCCCCCC"])
    labels = ["--name", "Boiling point", "--unit", "K", "--conditions", "1 atm"]
    finished = fit_command(data, "--method", method, *labels)
    assert (finished.status, finished.err) == (0, "")
    assert "Warning" not in finished.out
    assert ("H  Standard deviation S" in finished.out) == (method == "papers")
    assert printed(finished, "Mean absolute error") < 8 < 25 < printed(finished, "guessing the mean")
    assert names_in(tmp_path) == ["data.csv", "model.json", "model.report.html"]

    measured = {"CCCCCCCO": 451.1, "CCCCCCCC": 398.8}  # CRC Handbook
    (tmp_path / "new.csv").write_text("smiles\n" + "\n".join(measured))
    table = gcadd_command("predict", "--model", tmp_path / "model.json", "--input", tmp_path / "new.csv").rows
    for (smiles, value), row in zip(measured.items(), table, strict=True):
        estimate = gcadd.predict(smiles, model=tmp_path / "model.json")["tb"]
        assert value - 40 < estimate.low < value < estimate.high < value + 40
        assert (estimate.spec.name, estimate.unit, estimate.conditions) == ("Boiling point", "K", "1 atm")
        assert sum(term.total for term in estimate.terms) == pytest.approx(estimate.value)
        assert float(row["tb"]) == pytest.approx(estimate.value)


@pytest.mark.parametrize("method", METHODS)
def test_exactly_additive_data_are_reproduced(tmp_path, method):
    assert fit_command(write_table(tmp_path, ALKANES[:10] + ALKANES[11:]), "--method", method).status == 0
    smiles, value = ALKANES[10]
    assert gcadd.predict(smiles, model=tmp_path / "model.json")["tb"].value == pytest.approx(value, abs=0.05)


def test_every_unused_row_is_listed_with_its_line_and_reason(tmp_path):
    bad = [("C1CC", 1), ("CCO", "n/a"), ("CCO", ""), ("CCO.O", 2), ("", 3), ("CCO", "1e300"), ("CCO", "nan")]
    finished = fit_command(write_table(tmp_path, bad + ROWS), *PAPERS)
    reasons = [
        "never closed",
        "not a number",
        "no value",
        "mixture",
        "no structure",
        "too large",
        "not a number",
    ]
    assert finished.status == 1
    for line, (text, reason) in enumerate(zip(finished.err.splitlines(), reasons, strict=True), 2):
        assert text.startswith(f"not used: line {line}")
        assert reason in text
    assert f"from {len(ROWS)} of {len(ROWS) + len(bad)} rows" in finished.out
    assert "never closed" in (tmp_path / "model.report.html").read_text("utf-8")


def test_an_empty_value_is_no_refusal(tmp_path):
    assert fit_command(write_table(tmp_path, [*ROWS, ("CCO", "")]), *PAPERS).status == 0


@pytest.mark.parametrize("method", METHODS)
def test_repeats_and_the_order_of_rows_change_nothing(tmp_path, method):
    fit_command(write_table(tmp_path, [("CCC(O)CCCCC", 450), *ROWS]), "--method", method, output="once.json")
    repeats = [("CC[C@H](O)CCCCC", 449), ("CC[C@@H](O)CCCCC", 450), ("[2H]OC(CC)CCCCC", 650)]
    finished = fit_command(write_table(tmp_path, repeats + ROWS[::-1] * 2), "--method", method)
    assert (tmp_path / "model.json").read_bytes() == (tmp_path / "once.json").read_bytes()
    assert "in one fold" in finished.out
    assert (
        "repeats of 1 compound differ by far more than the model's error, first on lines 2, 3, 4"
        in finished.out
    )


def test_other_formats_give_the_same_model(tmp_path):
    fit_command(write_table(tmp_path, ROWS), *PAPERS, output="plain.json")
    european = "Messwerte\nTB;SMILES\n" + "".join(f"{v};{s}\n".replace(".", ",") for s, v in ROWS)
    files = {
        "data.txt.gz": (gzip.compress(european.encode("utf-16")), []),
        "data.sdf": ("".join(sd_record(s, tb=v) for s, v in ROWS).encode(), []),
        "data.xlsx": (
            workbook(a=[("smiles", "tb"), *ALKANES], b=[("smiles", "tb"), *ROWS]),
            ["--sheet", "b"],
        ),
    }
    for name, (content, flags) in files.items():
        (tmp_path / name).write_bytes(content)
        assert fit_command(tmp_path / name, *PAPERS, *flags).status == 0
        assert (tmp_path / "model.json").read_bytes() == (tmp_path / "plain.json").read_bytes()


@pytest.mark.parametrize(
    "column", ["γ∞ (25 °C)", "log_p", "density", "error", "=1+1", "-x", 'a,"b"', "two\nlines"]
)
def test_any_column_name_is_an_id(tmp_path, column):
    assert fit_command(write_table(tmp_path, ALKANES, column), *PAPERS, column=column).status == 0
    property_id = column.replace("\n", " ")
    assert gcadd.predict("CCCCCC", model=tmp_path / "model.json")[property_id].value == pytest.approx(15)
    header, row = gcadd_command(
        "predict", "CCCCCC", "--model", tmp_path / "model.json", "--format", "csv"
    ).out.splitlines()
    assert float(row.split(",")[1]) == pytest.approx(15)
    assert not re.search(r"(^|,)[=-]", header)


@pytest.mark.parametrize(
    ("rows", "column", "message"),
    [
        (ROWS[:19], "tb", "Too little data"),
        (ROWS[:5] * 10, "tb", "values of 5 compounds"),
        ([(smiles, "high") for smiles, _ in ROWS], "tb", "No row has both a structure and a number"),
        ([(smiles, 7.5) for smiles, _ in ROWS], "tb", "Every compound has the value 7.5"),
        ([(smiles, value * 1e-200) for smiles, value in ROWS], "tb", "too small to fit"),
        (ROWS, "tm", "Its columns are 'smiles', 'tb'"),
        (ROWS, "smiles", "holds the structures"),
    ],
)
def test_unusable_data_gets_a_message_and_no_file(tmp_path, rows, column, message):
    finished = fit_command(write_table(tmp_path, rows), column=column)
    assert (finished.status, finished.out, names_in(tmp_path)) == (2, "", ["data.csv"])
    assert message in finished.err


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("noise", ["gauss", "lognormvariate"])
def test_a_model_of_noise_is_said_to_be_useless(tmp_path, method, noise):
    draw = getattr(random.Random(0), noise)
    finished = fit_command(
        write_table(tmp_path, [(s, draw(0, 2)) for s, _ in example_rows()]), "--method", method
    )
    for text in (finished.out, (tmp_path / "model.report.html").read_text("utf-8")):
        assert "better than the mean of the measurements" in text


def test_the_papers_outliers_are_listed_and_still_count_as_errors(tmp_path):
    rows = [(smiles, value + 0.1 * (-1) ** len(smiles)) for smiles, value in ALKANES]
    rows[12] = (rows[12][0], rows[12][1] + 100)
    finished = fit_command(write_table(tmp_path, rows), *PAPERS)
    assert re.search(r"Outliers removed\n.*\n.*\n +14 +C{15} ", finished.out)
    assert "One compound makes most of the error. Check line 14." in finished.out
    assert printed(finished, "Mean absolute error") == pytest.approx(100 / 25 + 0.1, abs=0.05)
    assert gcadd.predict("C" * 15, model=tmp_path / "model.json")["tb"].value == pytest.approx(33, abs=0.1)


@pytest.mark.parametrize("method", METHODS)
def test_a_sum_that_the_data_do_not_fix_gets_a_warning(tmp_path, method):
    alcohols = [row for row in example_rows() if "O/HC" in gcadd.atom_groups(row[0])]
    fit_command(write_table(tmp_path, alcohols), "--method", method)
    for smiles, warns in {"CCCCCCCO": False, "CCCCCCCC": True, "OCCCCO": True}.items():
        warnings = gcadd.predict(smiles, model=tmp_path / "model.json")["tb"].warnings
        assert any("do not fix" in warning for warning in warnings) == warns


@pytest.mark.parametrize(
    ("output", "link", "message"),
    [
        ("data.csv", None, "would overwrite"),
        ("model.json", "model.json", "would overwrite"),
        ("model.json", "model.report.html", "would overwrite"),
        ("model.csv", None, "ends in .json"),
        ("absent/model.json", None, "no folder"),
    ],
)
def test_a_bad_destination_is_refused(tmp_path, output, link, message):
    data = write_table(tmp_path, ROWS)
    before = data.read_bytes()
    if link:
        os.link(data, tmp_path / link)
    finished = fit_command(data, output=output)
    assert (finished.status, data.read_bytes()) == (2, before)
    assert message in finished.err


def test_the_old_model_stays_if_the_report_cannot_be_written(tmp_path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "model.json").write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)
    finished = fit_command(write_table(tmp_path, ROWS), *PAPERS)
    assert (finished.status, names_in(tmp_path)) == (2, ["data.csv", "model.json"])
    assert "model.report.html: No space left" in finished.err
    assert (tmp_path / "model.json").read_text() == "old"


def test_it_needs_nothing_but_the_fit_extra(tmp_path):
    script = """
import sys
from importlib.metadata import packages_distributions
from gcadd_build.cli import main

before = set(sys.modules)
assert [main([*sys.argv[1:], "--method", method]) for method in ("ridge", "papers")] == [0, 0]
assert "gcadd_build.datasets" not in sys.modules
print(*{name.partition(".")[0] for name in set(sys.modules) - before} & set(packages_distributions()))
"""
    arguments = ["fit", EXAMPLE, "--column", "tb", "--output", tmp_path / "model.json"]
    out = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, check=True).stdout
    imported = set(out.decode().splitlines()[-1].split())
    # NumPy imports charset_normalizer if it happens to be there.
    assert imported - {"gcadd", "gcadd_build", "charset_normalizer"} == {
        "numpy",
        "scipy",
        "jinja2",
        "markupsafe",
    }
