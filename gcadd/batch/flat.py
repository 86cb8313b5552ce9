"""Predictions as flat rows, which are cheap to send between processes and need no terms."""

import os
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

from gcadd.api import Model, predict_entry, property_ids
from gcadd.errors import FileError, GcaddError
from gcadd.formats.molfile import is_molfile
from gcadd.models.caution import NO_CRYSTAL, SAFETY, STATE, causes
from gcadd.models.given import NOTHING_GIVEN, Given
from gcadd.models.prediction import Prediction
from gcadd.models.properties import PROPERTIES, THEMES, applies_to
from gcadd.models.routes import MODELS

Entry = str | tuple[str, float]  # a structure, perhaps with its own temperature

FIRST_RELEASED = tuple(PROPERTIES)[:14]

_TEXT_COLUMNS = ("smiles", "warnings", "error")
_MOST_IDS = 3  # before a remark; more are told by their themes
_SAY_WHICH = (STATE, "sublimes", NO_CRYSTAL)  # causes whose words say what they concern


class Outcome(NamedTuple):
    """`values` has the value, the low end and the high end for each property in turn."""

    values: Sequence[float | None]
    warnings: str = ""
    error: str = ""
    smiles: str = ""  # of a molfile
    detail: object = None
    measured: str | None = None  # the ids of the values that are measurements, if those were asked for

    def texts(self) -> list[str]:
        return [self.warnings, self.error, *([] if self.measured is None else [self.measured])]


def portable(model: Model) -> str:
    """A model's name, or the path of its file as a worker in another folder would find it."""
    return str(model) if model in MODELS else os.path.abspath(model)


def _remarks(prediction: Prediction) -> str:
    """The notes, then each cause for doubt or for a missing value once, after what it concerns."""
    asked = [i for i, estimate in prediction.items() if applies_to(estimate.spec, prediction.is_salt)]
    texts = {i: [*filter(None, [prediction[i].reason]), *prediction[i].warnings] for i in asked or prediction}
    told, found = [], {cause.kind or cause.text: cause for cause in causes(texts)}
    if "thin" in found and (unlike := found.pop("unlike", None)):  # which says the same, less exactly
        both = dict.fromkeys(found["thin"].properties + unlike.properties)
        found["thin"] = found["thin"]._replace(properties=tuple(both))
    if SAFETY in found:  # the lower end has a column of its own
        found[SAFETY] = found[SAFETY]._replace(text="No basis for a safety classification.")
    for cause in found.values():
        ids = cause.properties
        if len(ids) > _MOST_IDS and all(i in PROPERTIES for i in ids):
            themes = [theme for theme, members in THEMES.items() if not set(ids).isdisjoint(members)]
            ids = ("most",) if len(ids) > len(texts) / 2 else tuple(themes)
        says_which = cause.kind in _SAY_WHICH and len(cause.properties) > 1
        told.append(cause.text if says_which else f"{', '.join(ids)}: {cause.text}")
    # Of all properties, some are always for the other kind of compound. Only a salt lacks enough to say so.
    if asked and (others := [i for i in prediction if i not in asked]):
        if len(others) <= _MOST_IDS < len(prediction) and not prediction.is_salt:
            others = []
        which = ", ".join(others) if len(others) <= _MOST_IDS else "the empty columns"
        told += [f"{which}: {prediction[i].reason}" for i in others[:1]]
    return " | ".join([*prediction.notes, *told])


class Job:
    """What to predict for every entry. Calling it does a chunk; it can be pickled if `describe` can.

    `describe` gives an outcome's `detail`. `given` are the other arguments of `predict`.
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

    def columns(self, taken: Collection[object] = ()) -> list[str]:
        """A property that came after the first release gives way to a column that is `taken`."""
        ends = ("", "_low", "_high")

        def name(property_id: str) -> str:
            # A model file's id can be any text, that of another column too.
            is_new = self.model in MODELS and property_id not in FIRST_RELEASED
            clashes = is_new and any(property_id + end in taken for end in ends)
            return f"predicted_{property_id}" if clashes or property_id in _TEXT_COLUMNS else property_id

        numbers = [name(property_id) + end for property_id in self.ids for end in ends]
        measured = "measured_values" if "measured" in taken else "measured"
        return [*numbers, "warnings", "error", *[measured] * self.given.measured]

    def refusal(self, error: str) -> Outcome:
        return Outcome(
            [None] * (3 * len(self.ids)), error=error, measured="" if self.given.measured else None
        )

    def __call__(self, entries: list[Entry]) -> list[Outcome]:
        return [self._outcome(entry) for entry in entries]

    def _outcome(self, entry: Entry) -> Outcome:
        entry, given = (
            (entry, self.given)
            if isinstance(entry, str)
            else (entry[0], self.given._replace(temperature=entry[1]))
        )
        if not entry.strip():
            return self.refusal("The structure is empty.")
        try:
            prediction = predict_entry(entry, self.ids, self.model, given)
            return Outcome(
                [number for e in prediction.values() for number in (e.value, e.low, e.high)],
                _remarks(prediction),
                smiles=prediction.input if is_molfile(entry) else "",
                detail=self.describe and self.describe(prediction),
                measured=" ".join(i for i, e in prediction.items() if e.model == "measured")
                if given.measured
                else None,
            )
        except FileError:
            raise  # the model's file, which every row needs
        except GcaddError as error:
            return self.refusal(str(error))
        except Exception as fault:  # one row must not cost a run of hours
            return self.refusal(f"gcadd failed on this structure, which is a fault in gcadd: {fault!r}")
