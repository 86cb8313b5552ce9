"""The examples in the README, the manual and the docstrings do what they show."""

import doctest
import importlib
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import gcadd
from gcadd.models.fitted.shipped import table_name

ROOT = Path(__file__).parents[1]
BLOCK = re.compile(r"^```(python|console)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def text_of(path):
    return path.read_text(encoding="utf-8")


PAGES = [
    page for page in (ROOT / "README.md", *sorted(ROOT.glob("site/*.md"))) if BLOCK.search(text_of(page))
]
MODULES = [path for path in sorted(ROOT.glob("gcadd/**/*.py")) if ">>> " in text_of(path)]


def run_console(block):
    """Each command succeeds, and each line shown under it is part of what it prints; … is any text."""
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    assert block.startswith("$ ")
    for example in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, *shown = example.splitlines()
        finished = subprocess.run(command, shell=True, capture_output=True, encoding="utf-8", env=environment)
        assert finished.returncode == 0, (command, finished.stderr)
        printed = " ".join((finished.stdout + finished.stderr).split())
        for line in shown:
            pattern = ".*".join(map(re.escape, " ".join(line.split()).split("…")))
            assert re.search(pattern, printed), (command, finished.stdout)


def run_python(block, names, page):
    test = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
    outcome = doctest.DocTestRunner(optionflags=FLAGS).run(test, clear_globs=False)
    assert outcome.attempted and not outcome.failed
    names.update(test.globs)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_of_a_page_run_in_order(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "site" / "examples", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, block in BLOCK.findall(text_of(page)):
        if language == "console":
            run_console(block)
        else:
            run_python(block, names, page)


@pytest.mark.parametrize("path", MODULES, ids=lambda path: str(path.relative_to(ROOT)))
def test_docstring_examples(path):
    name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    outcome = doctest.testmod(importlib.import_module(name), optionflags=FLAGS)
    assert outcome.attempted and not outcome.failed


def test_the_readme_gives_the_errors_of_the_shipped_models():
    ids = {spec.name: spec.id for spec in gcadd.PROPERTIES.values()}
    statistics = json.loads((ROOT / "build" / "results" / "statistics.json").read_bytes())
    rows = re.findall(r"^\| ([^|]+) \|((?: ?[\d.]* \|){4})$", text_of(ROOT / "README.md"), re.M)
    assert len(rows) >= 12
    for name, cells in rows:
        property_id = ids.get(name) or ids[name.rpartition(", ")[0]]
        tests = [
            (table_name(property_id, salts), test) for salts in (False, True) for test in ("all", "compound")
        ]
        for (table, test), figure in zip(tests, cells[:-1].split("|"), strict=True):
            if figure.strip():
                assert float(figure) == float(f"{statistics[table][test]['mae']:.2g}"), name
