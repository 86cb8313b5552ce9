import pytest

from gcadd_build.bundle.steps import cached, mirror, read_folder, write


def test_a_step_runs_again_only_when_an_input_changes(tmp_path):
    sources = tmp_path / "sources"
    runs = []

    def runs_after(change):
        change()
        cached("Step", tmp_path / "out", [sources], runs.append)
        return len(runs)

    assert runs_after(lambda: write(sources / "a", "1")) == 1
    assert runs_after(lambda: write(sources / "a", "1")) == 1
    assert runs_after(lambda: write(sources / "__pycache__" / "a.pyc", "")) == 1
    assert runs_after(lambda: write(sources / "a", "2")) == 2
    assert runs_after(lambda: (sources / "a").rename(sources / "b")) == 3


def test_a_step_that_failed_is_not_taken_as_done(tmp_path):
    def fail(folder):
        write(folder / "half", "")
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cached("Step", tmp_path / "out", ["input"], fail)
    folder = cached("Step", tmp_path / "out", ["input"], lambda folder: write(folder / "whole", ""))
    assert read_folder(folder) == {"whole": b""}


def test_mirroring_removes_what_is_stale_but_not_hidden_files(tmp_path):
    for name in ("kept", "old/deep/page", ".git/HEAD"):
        write(tmp_path / name, "before")
    mirror({"kept": b"after", "old": b"now a file"}, tmp_path)
    assert read_folder(tmp_path) == {"kept": b"after", "old": b"now a file"}
    assert (tmp_path / ".git/HEAD").read_text() == "before"
