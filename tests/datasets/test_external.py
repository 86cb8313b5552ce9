"""The external files: download from a loopback server, checksums, absence, and what the parsers give."""

import argparse
import hashlib
import subprocess
import sys
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest
from rdkit import Chem

import gcadd
from gcadd_build.datasets import command, external
from gcadd_build.datasets.curate import packages
from gcadd_build.datasets.external import ExternalDataError, ExternalFile

CONTENT = b"smiles,value\nCCO,1\n"
LOADERS = [
    external.load_descriptors,
    external.load_solvent_pairs,
    external.load_il_activity_coefficients,
]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("GCADD_EXTERNAL_DATA", str(tmp_path / "external"))
    return tmp_path / "external"


@pytest.fixture
def served(tmp_path, monkeypatch):
    """A file on a loopback server."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    (tmp_path / "table.csv").write_bytes(CONTENT)
    with HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/table.csv"
        yield ExternalFile("table.csv", url, hashlib.sha256(CONTENT).hexdigest())
        server.shutdown()


def run_command(*arguments):
    parser = argparse.ArgumentParser()
    command.add_arguments(parser)
    return command.run(parser.parse_args(arguments))


def test_the_command_downloads_once(folder, served, monkeypatch, capsys):
    monkeypatch.setattr(external, "FILES", (served,))
    assert (run_command("download"), run_command("download")) == (0, 0)
    assert [path.read_bytes() for path in folder.iterdir()] == [CONTENT]
    first, second = capsys.readouterr().out.splitlines()
    assert "downloaded" in first
    assert "already there" in second


def test_a_download_with_another_checksum_is_not_kept(folder, served, monkeypatch, capsys):
    monkeypatch.setattr(external, "FILES", (served._replace(sha256="0" * 64),))
    assert run_command("download") == 2
    assert "SHA-256" in capsys.readouterr().err
    assert not folder.exists()


def test_a_failed_download_names_the_address(folder, served):
    with pytest.raises(ExternalDataError, match=r"table\.csv\.gone.*404"):
        external.download(served._replace(url=f"{served.url}.gone"))


def test_a_users_own_file_is_not_overwritten(folder, served):
    folder.mkdir()
    (folder / served.name).write_bytes(b"mine")
    with pytest.raises(ExternalDataError, match="SHA-256"):
        external.download(served)
    assert (folder / served.name).read_bytes() == b"mine"


def test_the_cache_is_used_when_no_folder_is_named(monkeypatch):
    monkeypatch.delenv("GCADD_EXTERNAL_DATA", raising=False)
    assert external.folder().parts[-2:] == (".cache", "external")


@pytest.mark.parametrize("load", LOADERS)
def test_absent_files_are_unavailable_and_say_how_to_get_them(folder, load):
    assert not external.available()
    with pytest.raises(ExternalDataError, match="data download"):
        load()


@pytest.mark.parametrize("load", LOADERS)
def test_damaged_files_fail_aloud(folder, load):
    folder.mkdir()
    for file in external.FILES:
        (folder / file.name).write_bytes(CONTENT)
    assert external.available()
    with pytest.raises(ExternalDataError, match="SHA-256"):
        load()


def test_the_loaders_import_no_other_package():
    script = (
        "import sys, gcadd_build.datasets.command, gcadd_build.datasets.measured;"
        "print(sorted({'rdkit', 'openpyxl', 'numpy', 'chemicals'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


@pytest.mark.parametrize(
    ("package", "complaint"), [("pytest", "0.0, not"), ("absent-package", "not installed")]
)
def test_curation_refuses_a_package_that_is_not_the_pinned_one(monkeypatch, package, complaint):
    monkeypatch.setattr(packages, "pins", lambda: {package: "0.0"})
    with pytest.raises(packages.CurationError, match=complaint):
        packages.package_path(package, "data.csv")


def test_descriptors(external_data):
    solutes = external.load_descriptors()
    assert len(solutes) > 4870
    (hexane,) = [solute for solute in solutes if solute.smiles == "CCCCCC"]
    assert (0, 0, 0, 0, pytest.approx(2.668, abs=0.005)) == (hexane.E, hexane.S, hexane.A, hexane.B, hexane.L)
    imidic_acid = Chem.MolFromSmarts("[OH]C=[NX2]")
    assert not any(Chem.MolFromSmiles(solute.smiles).HasSubstructMatch(imidic_acid) for solute in solutes)


@pytest.mark.slow
def test_the_collections_have_our_units(external_data):
    values, curves = external.load_collections()
    bmim_bf4 = "CCCCn1cc[n+](C)c1.F[B-](F)(F)F"
    for name, smiles, handbook, within in [
        ("surface_tension", bmim_bf4, 44.8, 1.5),
        ("density", bmim_bf4, 1.202, 0.005),
        ("log_viscosity", bmim_bf4, 2.13, 0.1),
        ("log_viscosity", "CCCCCC", -0.5, 0.03),
        ("log_vapor_pressure", "CCCCCC", 4.305, 0.02),
        ("log_p", "c1ccccc1", 2.13, 0.02),
    ]:
        alike = [row for row in values[name] if len(row.smiles) < len(smiles) + 3]
        (found,) = [
            row.value for row in alike if gcadd.identity_key(row.smiles) == gcadd.identity_key(smiles)
        ]
        assert found == pytest.approx(handbook, abs=within), name
    assert len(curves["log_viscosity"]) > 900


def test_activity_coefficients(external_data):
    points = external.load_il_activity_coefficients()
    assert len(set(points)) == len(points) > 7300
    assert len({point.solvent_smiles for point in points}) == 46
    assert len({point.solute_smiles for point in points}) == 69
    hexane_in_triflate = [
        point.gamma
        for point in points
        if (point.solute_name, point.temperature) == ("hexane", 298.15)
        and point.solvent_name == "1-butyl-3-methylimidazolium trifluoromethanesulfonate"
    ]
    assert 41.6 in hexane_in_triflate
