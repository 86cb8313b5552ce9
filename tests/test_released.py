"""What a program written against the first release uses. released.json was recorded from that release."""

import inspect
import json
import re
from pathlib import Path

import pytest

import gcadd
from support.command import gcadd_command

RELEASED = json.loads(Path(__file__).with_name("released.json").read_bytes())
SITE = Path(__file__).parents[1] / "site"


@pytest.mark.parametrize(("name", "arguments"), RELEASED["functions"].items())
def test_a_name_is_exported_and_takes_its_arguments_in_their_places(name, arguments):
    assert name in gcadd.__all__
    exported = getattr(gcadd, name)
    now = list(inspect.signature(exported).parameters) if arguments else []
    positional = [one for one in arguments.split() if not one.startswith("*")]
    assert now[: len(positional)] == positional
    assert set(now) >= set(arguments.replace("*", "").split())


def test_results_keep_their_attributes():
    result = gcadd.predict("CCO")
    screening = gcadd.screen("CCO", "O", cations=["C2mim"], anions=["BF4"])
    objects = {
        "prediction": result,
        "estimate": result["density"],
        "term": result["log_p"].terms[0],
        "input": result["refractive_index"].inputs[0],
        "property": gcadd.PROPERTIES["density"],
        "resolved": gcadd.resolve("ethanol"),
        "measurement": gcadd.measurements("CCO")["density"],
        "neighbour": gcadd.similar("CCCF", "density")[0],
        "partition": gcadd.partition("CCO", "[BMIM][BF4]"),
        "screening": screening,
        "candidate": screening[0],
    }
    for kind, names in RELEASED["attributes"].items():
        assert [name for name in names.split() if not hasattr(objects[kind], name)] == [], kind


@pytest.mark.parametrize(("command", "flags"), RELEASED["flags"].items())
def test_a_command_keeps_its_flags(command, flags):
    assert set(re.findall(r"--?[a-z][a-z-]*", gcadd_command(command, "--help").out)) >= set(flags.split())


@pytest.mark.parametrize(("call", "columns"), RELEASED["columns"].items())
def test_columns_keep_their_names_and_order(call, columns):
    now = gcadd_command(*call.split(), "--format", "csv").rows[0]
    assert [name for name in now if name in columns.split()] == columns.split()


def test_pages_keep_their_addresses():
    assert [name for name in RELEASED["pages"].split() if not (SITE / f"{name}.md").exists()] == []
