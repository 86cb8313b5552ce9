"""What the visitor asks for, and the library's answer to it."""

from collections.abc import Mapping
from typing import Any

from gcadd.api import predict_subject, property_ids
from gcadd.errors import UsageError
from gcadd.models.estimate import Estimate
from gcadd.models.given import DESCRIPTOR_IDS, check_given
from gcadd.models.properties import PROPERTIES
from gcadd.models.resolver import estimate
from gcadd.models.routes import MODELS
from gcadd.models.solvation.solute import solute_descriptors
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
        ids = property_ids(None, model_file or model)
        self.prediction = predict_subject(subject, smiles, ids, model_file or model)
        self.descriptors: Mapping[str, Estimate] = {}
        if with_descriptors and not model_file and not subject.compound.is_salt:
            self.descriptors = subject.shared(solute_descriptors)

    def published(self) -> dict[str, Estimate]:
        """The papers' estimates, for the properties that they have a model of."""
        ids = () if self.model_file else PROPERTIES
        estimates = (estimate(self.subject, property_id, "published") for property_id in ids)
        return {
            found.property: found
            for found in estimates
            if found.model == "published" and (found.value is not None or found.terms)
        }
