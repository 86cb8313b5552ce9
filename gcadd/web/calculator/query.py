"""What the visitor asks for, and the library's answer to it."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import gcadd
from gcadd.errors import UsageError
from gcadd.models.estimate import Estimate
from gcadd.models.given import DESCRIPTOR_IDS
from gcadd.models.prediction import Prediction
from gcadd.models.selection import MODELS


class Query(NamedTuple):
    """`given` holds what was measured, by `predict`'s argument or by a descriptor's letter.

    A link can name any `model`, so a path counts only as `model_file`, which the page itself sets.
    """

    smiles: str
    model: str = "auto"
    model_file: str | None = None
    given: Mapping[str, float] = {}
    with_descriptors: bool = False

    def predict(self) -> Prediction:
        if self.model not in MODELS and not self.model_file:
            raise UsageError(f"There is no model {self.model[:60]!r}", "Choose one from the list.")
        return gcadd.predict(self.smiles, None, self.model_file or self.model, **self._arguments())

    def published(self, shown: Prediction) -> dict[str, Estimate]:
        """The papers' estimates, for the properties that they have a model of."""
        if self.model_file:
            return {}
        if self.model != "published":
            shown = gcadd.predict(self.smiles, None, "published", **self._arguments())
        return {
            property_id: estimate
            for property_id, estimate in shown.items()
            if estimate.model == "published" and (estimate.value is not None or estimate.terms)
        }

    def descriptors(self) -> Mapping[str, Estimate]:
        if not self.with_descriptors or self.model_file:
            return {}
        given = self._arguments()
        return gcadd.descriptors(
            self.smiles, descriptors=given["descriptors"], retention_index=given.get("retention_index")
        )

    def _arguments(self) -> dict[str, Any]:
        descriptors = {name: value for name, value in self.given.items() if name in DESCRIPTOR_IDS}
        others = {name: value for name, value in self.given.items() if name not in DESCRIPTOR_IDS}
        return {**others, "descriptors": descriptors or None}
