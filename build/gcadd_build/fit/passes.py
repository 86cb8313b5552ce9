"""Fit the whole catalogue with some compounds left out. Each fit is kept in .cache, by all that went into it.

Tables learn from their donors, so a compound is left out of all of them at once.
"""

import hashlib
import pickle
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path

from gcadd.errors import FileError
from gcadd.models.fitted.model import Model
from gcadd_build.checkout import ROOT, digest
from gcadd_build.fit.catalogue import PLANS
from gcadd_build.fit.labels import FEWEST_COMPOUNDS
from gcadd_build.fit.measurements import Data
from gcadd_build.fit.table import Sample, fit_table

CACHE = ROOT / ".cache" / "fit" / "models"

_OWN_CODE = [Path(__file__).with_name(f"{name}.py") for name in ("table", "hierarchy", "ridge", "posterior")]
_FITTED = [ROOT / "gcadd" / "models" / "fitted" / f"{name}.py" for name in ("features", "form", "parts")]


@cache
def _code() -> str:
    return digest([*_OWN_CODE, *_FITTED, ROOT / "gcadd" / "groups"])


class Pass:
    """`used` collects the cache's files that it has read or written."""

    def __init__(self, data: Data, left_out: Callable[[Sample], bool] | None = None) -> None:
        self._data, self._left_out = data, left_out
        self._fits: dict[tuple[str, bool], tuple[str, Model]] = {}
        self.used: set[str] = set()

    def tables(self, names: Iterable[str]) -> dict[str, Model]:
        return {table: self._fit(table, PLANS[table].external)[1] for table in names}

    def committed(self, table: str) -> Model:
        """The table as it is without the external rows."""
        return self._fit(table, False)[1]

    def _fit(self, table: str, with_external: bool) -> tuple[str, Model]:
        if (table, with_external) not in self._fits:
            plan, is_final = PLANS[table], self._left_out is None
            rows = [
                row for row in self._data.values.get(table, {}).values() if with_external or not row.external
            ]
            if len(rows) < FEWEST_COMPOUNDS:
                raise FileError(
                    f"build/data has {len(rows)} compounds for the table {table}, too few to fit",
                    f"It takes {FEWEST_COMPOUNDS}. A property without that many salts needs for_salts=False.",
                )
            samples = [row.sample for row in rows if not (self._left_out and self._left_out(row.sample))]
            donors = [self._fit(donor, False) for donor in plan.donors]
            recipe = (plan.recipe.form, *plan.recipe[2:], plan.recipe.spec.logarithm)
            numbers = [(sample.key, sample.value, sample.noise) for sample in samples]
            inputs = repr((_code(), recipe, is_final, [key for key, _ in donors], numbers))
            path = CACHE / hashlib.sha256(inputs.encode()).hexdigest()[:32]
            if not path.exists():
                model = fit_table(samples, plan.recipe, [one for _, one in donors], standard_errors=is_final)
                CACHE.mkdir(parents=True, exist_ok=True)
                draft = path.with_suffix(f".{id(self)}")
                draft.write_bytes(pickle.dumps(model))
                draft.replace(path)
            self.used.add(path.name)
            model = pickle.loads(path.read_bytes())._replace(spec=plan.recipe.spec)
            self._fits[table, with_external] = path.name, model
        return self._fits[table, with_external]
