"""gcadd installed as a user would, away from the checkout and with nothing else beside it."""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check", "--no-cache-dir"]
# Hatchling comes from this environment, so that the test needs no network.
OFFLINE = ["--no-index", "--no-build-isolation"]


def run(*command, cwd, check=True):
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "GIT_"))
    }
    finished = subprocess.run(
        list(map(str, command)), cwd=cwd, env=environment, capture_output=True, text=True
    )
    assert not check or finished.returncode == 0, finished.stderr
    return finished


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a repository of its own, so that uncommitted work is tested too."""
    folder = tmp_path_factory.mktemp("repository")
    for name in ("gcadd", "build/gcadd_build"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    git = [
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ]
    for step in (["init"], ["add", "."], ["commit", "--no-verify", "-m", "Test"]):
        run(*git, *step, cwd=folder)
    return folder


@pytest.mark.parametrize("origin", ["folder", "git URL"])
def test_the_installed_command_needs_no_dependency(repository, tmp_path, origin):
    source = repository if origin == "folder" else f"git+{repository.as_uri()}"
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, source, cwd=tmp_path)
    [wheel] = tmp_path.glob("*.whl")
    venv.create(tmp_path / "env", symlinks=True)
    python, command = tmp_path / "env/bin/python", tmp_path / "env/bin/gcadd"
    run(*PIP, "--python", python, "install", "--no-index", "--no-compile", wheel, cwd=tmp_path)
    assert len(list(tmp_path.glob("env/lib/*/site-packages/*.dist-info"))) == 1

    assert "47.83" in run(command, "predict", "[BMIM][BF4]", "--model", "published", cwd=tmp_path).stdout
    (tmp_path / "in.csv").write_text("name\ntoluene\n")
    header, row = run(command, "predict", "--input", "in.csv", cwd=tmp_path).stdout.splitlines()
    assert float(row.split(",")[header.split(",").index("density")]) == pytest.approx(0.867, abs=0.03)

    refused = run(command, "predict", "--input", "in.csv", "--output", "out.xlsx", cwd=tmp_path, check=False)
    assert (refused.returncode, "gcadd[excel]" in refused.stderr) == (2, True)
