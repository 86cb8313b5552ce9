"""What the visitor asks for, and the library's answer to it."""

from collections.abc import Mapping
from typing import Any

import gcadd
from gcadd.errors import UsageError
from gcadd.models.estimate import Estimate
from gcadd.models.given import DESCRIPTOR_IDS, check_given
from gcadd.models.prediction import Prediction
from gcadd.models.properties import PROPERTIES
from gcadd.models.selection import MODELS, estimate
from gcadd.models.subject import read_subject


class Query:
    """`given` holds what was measured, by `predict`'s argument or by a descriptor's letter.

    A link can name any `model`, so a path counts only as `model_file`, which the page itself sets.
    """

    def __init__(
        self,
        smiles: str,
        model: str = "auto",
        model_file: str | None = None,
        given: Mapping[str, float] = {},
        with_descriptors: bool = False,
    ) -> None:
        if model not in MODELS and not model_file:
            raise UsageError(f"There is no model {model[:60]!r}", "Choose one from the list.")
        arguments: dict[str, Any] = {name: given[name] for name in given if name not in DESCRIPTOR_IDS}
        arguments["descriptors"] = {name: given[name] for name in given if name in DESCRIPTOR_IDS}
        self.model_file = model_file
        self.given = given
        self.subject = subject = read_subject(smiles, check_given(**arguments))
        if given or model_file:
            self.prediction = gcadd.predict(smiles, None, model_file or model, **arguments)
        else:
            # The same as `predict`, but `published` can reuse the work, which halves a keystroke's time.
            estimates = {property_id: estimate(subject, property_id, model) for property_id in PROPERTIES}
            self.prediction = Prediction(smiles, subject.compound, estimates)
        self.descriptors: Mapping[str, Estimate] = {}
        if with_descriptors and not model_file and not subject.compound.is_salt:
            self.descriptors = gcadd.descriptors(
                smiles, descriptors=arguments["descriptors"], retention_index=given.get("retention_index")
            )

    def published(self) -> dict[str, Estimate]:
        """The papers' estimates, for the properties that they have a model of."""
        ids = () if self.model_file else PROPERTIES
        estimates = (estimate(self.subject, property_id, "published") for property_id in ids)
        return {
            found.property: found
            for found in estimates
            if found.model == "published" and (found.value is not None or found.terms)
        }
