"""What the visitor asks for, and the library's answer to it."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from gcadd.api import predict_subject, property_ids
from gcadd.display import read_units
from gcadd.errors import UsageError
from gcadd.models.estimate import Estimate
from gcadd.models.given import DESCRIPTOR_IDS, check_given
from gcadd.models.prediction import Prediction
from gcadd.models.properties import PROPERTIES
from gcadd.models.resolver import answer
from gcadd.models.routes import MODELS
from gcadd.models.solvation.solute import solute_descriptors
from gcadd.models.subject import read_subject
from gcadd.web.conditions import read_conditions


class Query:
    """`given` holds what was measured, by `predict`'s argument or by a descriptor's letter.

    `conditions` are as `read_conditions` takes them.

    A link can name any `model`, so a path counts only as `model_file`, which the page itself sets.
    """

    def __init__(
        self,
        smiles: str,
        model: str = "auto",
        model_file: str | None = None,
        given: Mapping[str, float] = {},
        with_descriptors: bool = False,
        conditions: dict[str, Any] | None = None,
        units: Sequence[str] = (),
    ) -> None:
        if model not in MODELS and not model_file:
            raise UsageError(f"There is no model {model[:60]!r}", "Choose one from the list.")
        arguments: dict[str, Any] = {name: given[name] for name in given if name not in DESCRIPTOR_IDS}
        arguments["descriptors"] = {name: given[name] for name in given if name in DESCRIPTOR_IDS}
        self.model_file = model_file
        self.model, self.units, self._text = model_file or model, read_units(units), smiles
        self.given = {**given, **{name: text for name, text in (conditions or {}).items() if text}}
        self.subject = subject = read_subject(
            smiles, read_conditions(conditions or {}, check_given(**arguments))
        )
        self.descriptors: Mapping[str, Estimate] = {}
        if with_descriptors and not model_file and not subject.compound.is_salt:
            self.descriptors = subject.shared(solute_descriptors)

    @cached_property
    def prediction(self) -> Prediction:
        return predict_subject(self.subject, self._text, property_ids(None, self.model), self.model)

    def published(self, property_id: str) -> Estimate | None:
        """The papers' estimate, if they have a model of the property."""
        if self.model_file or property_id not in PROPERTIES:
            return None
        found = answer(self.subject, property_id, "published")
        return found if found.model == "published" and (found.value is not None or found.terms) else None
