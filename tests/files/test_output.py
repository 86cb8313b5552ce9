import gzip
import os

import pytest

from gcadd.errors import FileError
from gcadd.files.output import open_output, refuse_overwriting


@pytest.mark.parametrize(
    ("fault", "raised"), [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(28, "No space left"), FileError)]
)
def test_a_failure_leaves_the_old_file_and_nothing_else(tmp_path, fault, raised):
    (path := tmp_path / "out.csv").write_text("old")
    with pytest.raises(raised), open_output(str(path)) as stream:
        stream.write(b"new" * 10_000)
        raise fault
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("out.csv", "old")]


def test_a_link_and_the_permissions_of_a_replaced_file_stay(tmp_path):
    (real := tmp_path / "real.csv").write_text("old")
    real.chmod(0o600)
    (link := tmp_path / "link.csv").symlink_to(real)
    with open_output(str(link)) as stream:
        stream.write(b"new")
    assert (link.is_symlink(), real.read_text(), real.stat().st_mode & 0o777) == (True, "new", 0o600)


def test_gzip_by_the_name(tmp_path):
    with open_output(str(tmp_path / "out.csv.GZ")) as stream:
        stream.write(b"rows")
    assert gzip.decompress((tmp_path / "out.csv.GZ").read_bytes()) == b"rows"


def test_a_missing_folder_is_named(tmp_path):
    with (
        pytest.raises(FileError, match=r"Cannot write .*nowhere"),
        open_output(str(tmp_path / "nowhere/a.csv")),
    ):
        pass


def test_the_input_is_known_under_any_name(tmp_path):
    (source := tmp_path / "in.csv").write_text("CCO")
    (tmp_path / "soft.csv").symlink_to(source)
    os.link(source, tmp_path / "hard.csv")
    for name in ("in.csv", "./in.csv", "soft.csv", "hard.csv"):
        with pytest.raises(FileError, match="would overwrite"):
            refuse_overwriting(str(source), f"{tmp_path}/{name}")


def test_a_file_that_is_opened_in_excel_meanwhile_loses_no_results(tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Access is denied")  # as on Windows

    for name in ("out.csv.gz", "out-2.csv.gz"):
        (tmp_path / name).write_text("old")
    monkeypatch.setattr(os, "replace", locked)
    told = pytest.raises(FileError, match=r"another program.*whole output is in .*out-3\.csv\.gz")
    with told, open_output(str(tmp_path / "out.csv.gz")) as stream:
        stream.write(b"new")
    files = {file.name: file.read_bytes() for file in tmp_path.iterdir()}
    assert gzip.decompress(files.pop("out-3.csv.gz")) == b"new"
    assert files == {"out.csv.gz": b"old", "out-2.csv.gz": b"old"}


def test_a_file_that_is_open_in_excel_is_refused_before_the_work(tmp_path, monkeypatch):
    def locked(name, mode):
        if name == str(path):
            raise PermissionError(13, "Permission denied")
        return open(name, mode)

    (path := tmp_path / "out.csv").write_text("old")
    monkeypatch.setattr("gcadd.files.output.open", locked, raising=False)
    with pytest.raises(FileError, match="another program"), open_output(str(path)):
        pytest.fail("the work began")
