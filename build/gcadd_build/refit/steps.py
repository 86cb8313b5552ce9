"""Refit everything under gcadd/data that comes from measurements, skipping what has not changed."""

import os
import pickle
import shutil
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from filelock import FileLock

from gcadd.models.fitted import shipped
from gcadd.models.properties import SPECS
from gcadd_build.checkout import ROOT, digest, files_in
from gcadd_build.datasets import external
from gcadd_build.fit import passes
from gcadd_build.fit.derived_rows import add_derived_rows
from gcadd_build.fit.measurements import Data, load_data
from gcadd_build.refit.differences import first_difference
from gcadd_build.refit.evidence import write_evidence, write_transitions
from gcadd_build.refit.solvation import write_parameters
from gcadd_build.validation.results import (
    COMMITTED,
    FOLD_TABLES,
    RESULTS,
    TABLES,
    Result,
    read_results,
    write_fits,
)
from gcadd_build.validation.tables import workers

DATA = ROOT / "gcadd" / "data"
CACHE = ROOT / ".cache" / "fit"

_BUILD = ROOT / "build" / "gcadd_build"
_READER = [ROOT / "gcadd" / name for name in ("structure", "groups", "formats/smiles")]
_MEASUREMENTS = [ROOT / "build" / "data", _BUILD / "datasets", *_READER]
_PREDICTOR = [ROOT / "gcadd" / name for name in ("models", "evidence", "data/published")]
_STAGES = [_BUILD / name for name in ("fit", "validation", "refit")]
_STAMP = ".inputs"
_FITTED_FROM = COMMITTED / _STAMP  # a hash of the data and code behind the committed files


def refit_if_changed() -> None:
    """With the external files, a fit is needed once all the same, for the plots of their rows."""
    is_current = _FITTED_FROM.exists() and _FITTED_FROM.read_text().strip() == _inputs()
    if is_current and (_external_rows() or not external.available()):
        _report("the committed fit is that of these data and this code")
    else:
        refit_all()


def refit_all(*, check: bool = False, force: bool = False) -> list[str]:
    """Bring gcadd/data and build/results up to date, and say what differed. With `check`, change nothing."""
    with_external = external.available()
    if not with_external:
        _report("the external data is not at hand, so the models fitted to it stay as committed")
    inputs = _inputs()

    def made(name: str, make: Callable[[Path], object], *more_inputs: Path) -> Path:
        return _made(name, make, digest([inputs, str(with_external), *more_inputs]), force)

    def fit(folder: Path) -> None:
        write_fits(folder, load_rows(with_external, force), with_external, _report)

    CACHE.mkdir(parents=True, exist_ok=True)
    with FileLock(CACHE.with_name("refit.lock")):
        if force:
            shutil.rmtree(passes.CACHE, ignore_errors=True)
        # First, since a test of the predictor reads them.
        differences = _adopt(made("transitions", write_transitions), DATA, check)
        tables = made("tables", fit, *([] if with_external else [DATA / TABLES]))
        differences += _adopt(tables / TABLES, DATA / TABLES, check) + _adopt(
            tables / RESULTS, COMMITTED, check
        )
        shipped.use_instead({}, {})
        evidence = made("evidence", lambda folder: write_evidence(read_results(tables / RESULTS), folder))
        differences += _adopt(evidence, DATA, check)
        solvation = made(
            "solvation", lambda folder: write_parameters(folder, tables / FOLD_TABLES), DATA / TABLES
        )
        differences += _adopt(solvation, DATA, check)
    if not check:
        _FITTED_FROM.write_bytes(f"{inputs}\n".encode())
    return differences


def load_rows(with_external: bool, force: bool = False) -> Data:
    def count(folder: Path) -> None:
        with workers() as pool:
            data = load_data(with_external, partial(pool.map, chunksize=500))
        (folder / "rows.pickle").write_bytes(pickle.dumps(data))

    counting = [_BUILD / "fit" / "measurements.py", ROOT / "gcadd" / "models" / "fitted" / "features.py"]
    key = digest(
        [
            *_MEASUREMENTS,
            *counting,
            repr([spec[:6] + spec[-1:] for spec in SPECS.values()]),
            str(with_external),
        ]
    )
    data: Data = pickle.loads((_made("rows", count, key, force) / "rows.pickle").read_bytes())
    add_derived_rows(data)
    return data


def load_results() -> dict[str, Result]:
    """The committed results by name, with the external rows of the last refit if it had them."""
    return read_results(COMMITTED, _external_rows())


def _inputs() -> str:
    return digest([*_MEASUREMENTS, *_PREDICTOR, *_STAGES])


def _external_rows() -> Path | None:
    stamp = CACHE / "tables" / _STAMP
    return stamp.parent if external.available() and stamp.exists() else None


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
