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
