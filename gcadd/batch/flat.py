"""Predictions as flat rows, which are cheap to send between processes and need no terms."""

import os
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from gcadd.api import Model, predict_entry, property_ids
from gcadd.errors import FileError, GcaddError
from gcadd.formats.molfile import is_molfile
from gcadd.models.given import NOTHING_GIVEN, Given
from gcadd.models.prediction import Prediction
from gcadd.models.routes import MODELS


class Outcome(NamedTuple):
    """`values` has the value, the low end and the high end for each property in turn."""

    values: Sequence[float | None]
    warnings: str = ""
    error: str = ""
    smiles: str = ""  # of a molfile
    detail: object = None


def portable(model: Model) -> str:
    """A model's name, or the path of its file as a worker in another folder would find it."""
    return str(model) if model in MODELS else os.path.abspath(model)


def _remarks(prediction: Prediction) -> str:
    """The notes, warnings and reasons for missing values, each once and after the ids it concerns."""
    concerning: dict[str, list[str]] = {}
    for property_id, estimate in prediction.items():
        if estimate.value is None and estimate.reason:
            concerning.setdefault(estimate.reason, []).append(property_id)
        for warning in estimate.warnings:
            concerning.setdefault(warning, []).append(property_id)
    return " | ".join([*prediction.notes, *(f"{', '.join(ids)}: {text}" for text, ids in concerning.items())])


class Job:
    """What to predict for every entry. Calling it does a chunk; it can be pickled if `describe` can.

    `describe` gives an outcome's `detail`. `given` are measured values, as for `predict`.
    """

    def __init__(
        self,
        properties: str | Iterable[str] | None = None,
        model: Model = "auto",
        describe: Callable[[Prediction], object] | None = None,
        given: Given = NOTHING_GIVEN,
    ) -> None:
        self.ids = property_ids(properties, model)
        self.model = portable(model)
        self.describe = describe
        self.given = given

    @property
    def columns(self) -> list[str]:
        # A model file's id can be any text, that of another column too.
        names = [f"predicted_{i}" if i in ("smiles", "warnings", "error") else i for i in self.ids]
        numbers = [f"{name}{end}" for name in names for end in ("", "_low", "_high")]
        return [*numbers, "warnings", "error"]

    def refusal(self, error: str) -> Outcome:
        return Outcome([None] * (3 * len(self.ids)), error=error)

    def __call__(self, entries: list[str]) -> list[Outcome]:
        return [self._outcome(entry) for entry in entries]

    def _outcome(self, entry: str) -> Outcome:
        if not entry.strip():
            return self.refusal("The structure is empty.")
        try:
            prediction = predict_entry(entry, self.ids, self.model, self.given)
            return Outcome(
                [number for e in prediction.values() for number in (e.value, e.low, e.high)],
                _remarks(prediction),
                smiles=prediction.input if is_molfile(entry) else "",
                detail=self.describe and self.describe(prediction),
            )
        except FileError:
            raise  # the model's file, which every row needs
        except GcaddError as error:
            return self.refusal(str(error))
        except Exception as fault:  # one row must not cost a run of hours
            return self.refusal(f"gcadd failed on this structure, which is a fault in gcadd: {fault!r}")
