import runpy

import pytest

from gcadd_build.checkout import ROOT


@pytest.mark.parametrize(
    ("system", "machine", "tag", "named"),
    [
        ("darwin", "x86_64", "macosx-10.9-universal2", "Intel Mac"),
        ("win32", "ARM64", "win-arm64", "x64 Python"),
        ("win32", "AMD64", "win32", "x64 Python"),
        ("darwin", "arm64", "macosx-10.9-universal2", None),
        ("win32", "ARM64", "win-amd64", None),
        ("linux", "x86_64", "linux-x86_64", None),
    ],
)
def test_a_platform_without_rdkit_is_told_before_anything_is_installed(
    monkeypatch, system, machine, tag, named
):
    set_up = runpy.run_path(str(ROOT / "build" / "dev.py"))["set_up"]
    steps = []
    with monkeypatch.context() as patch:
        patch.setitem(set_up.__globals__, "once", lambda title, *_, **__: steps.append(title))
        patch.setattr("sys.platform", system)
        patch.setattr("platform.machine", lambda: machine)
        patch.setattr("sysconfig.get_platform", lambda: tag)
        if named:
            with pytest.raises(SystemExit, match=f"RDKit.*{named}"):
                set_up()
        else:
            set_up()
    assert bool(steps) == (named is None)
