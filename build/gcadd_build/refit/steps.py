"""Refit everything under gcadd/data that comes from measurements, skipping what has not changed."""

import os
import shutil
import time
from collections.abc import Callable
from pathlib import Path

from filelock import FileLock

from gcadd.models.fitted import shipped
from gcadd_build.checkout import ROOT, digest, files_in
from gcadd_build.datasets import external
from gcadd_build.refit.differences import first_difference
from gcadd_build.refit.evidence import write_evidence
from gcadd_build.refit.solvation import write_parameters
from gcadd_build.validation.results import TABLES, Result, read_results, write_fits

DATA = ROOT / "gcadd" / "data"
CACHE = ROOT / ".cache" / "fit"

_BUILD = ROOT / "build" / "gcadd_build"
_MEASUREMENTS = [ROOT / "build" / "data", _BUILD / "datasets"]
_PREDICTOR = [
    ROOT / "gcadd" / name for name in ("structure", "groups", "models", "formats", "data/published")
]
_STAGES = [_BUILD / name for name in ("fit", "validation", "refit")]
_STAMP = ".inputs"


def refit_all(*, check: bool = False, force: bool = False) -> list[str]:
    """Bring gcadd/data up to date, and say what differed. With `check`, change nothing there."""
    with_external = external.available()
    if not with_external:
        _report("the external data is not at hand, so the models fitted to it stay as committed")
    inputs: list[Path | str] = [*_MEASUREMENTS, *_PREDICTOR, *_STAGES, str(with_external)]
    if not with_external:
        inputs.append(DATA / TABLES)

    def step(name: str, make: Callable[[Path], object], *more_inputs: Path, only: str = "") -> list[str]:
        folder = _made(name, make, digest([*inputs, *more_inputs]), force)
        return _adopt(folder / only, DATA / only, check)

    CACHE.mkdir(parents=True, exist_ok=True)
    with FileLock(CACHE.with_name("refit.lock")):
        differences = step("tables", lambda folder: write_fits(folder, with_external, _report), only=TABLES)
        shipped.shipped_model.cache_clear()
        shipped.comparison.cache_clear()
        differences += step(
            "evidence", lambda folder: write_evidence(load_results(), folder), ROOT / "gcadd" / "evidence"
        )
        differences += step("solvation", write_parameters, DATA / TABLES)
    return differences


def load_results() -> dict[str, Result]:
    """The last refit by table, and "refractive_index". Refits only if there has been none."""
    if not (CACHE / "tables" / _STAMP).exists():
        refit_all(check=True)
    return read_results(CACHE / "tables")


def _made(name: str, make: Callable[[Path], object], key: str, force: bool) -> Path:
    """A folder in the cache. An interrupted step leaves the earlier one whole."""
    folder, draft = CACHE / name, CACHE / f".{name}"
    if not force and (folder / _STAMP).exists() and (folder / _STAMP).read_text() == key:
        _report(f"{name}: unchanged")
        return folder
    start = time.perf_counter()
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir()
    make(draft)
    (draft / _STAMP).write_text(key)
    shutil.rmtree(folder, ignore_errors=True)
    draft.rename(folder)
    _report(f"{name}: done in {time.perf_counter() - start:.0f} s")
    return folder


def _adopt(fresh: Path, committed: Path, check: bool) -> list[str]:
    """Copy the files that differ by more than rounding noise, so that a refit leaves a checkout clean."""
    differences = []
    for name, path in files_in(fresh).items():
        target = committed / name
        if difference := first_difference(target, path):
            differences.append(f"{os.path.relpath(target, ROOT)} {difference}")
            if not check:
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, target.with_name(".new")).replace(target)
    return differences


def _report(text: str) -> None:
    print(f"  {text}", flush=True)
