"""Liu's equations on measured enthalpies: their intervals, and their errors with measured descriptors."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from gcadd.models.derived.enthalpies import (
    STRONG_ASSOCIATION,
    enthalpy_doubts,
    enthalpy_terms,
)
from gcadd.models.resolver import estimate
from gcadd.models.solvation.solute import descriptor_inputs, values_of
from gcadd.models.subject import Subject
from gcadd_build.datasets.measured import load_measurements
from gcadd_build.fit.points import Reader, with_descriptors
from gcadd_build.validation.calibration import calibrate_named
from gcadd_build.validation.outcomes import Outcome, summarize


class Enthalpies:
    """Each measured compound with gcadd's descriptors and, if it is in `known`, with measured ones."""

    def __init__(self, property_id: str, reader: Reader, known: Mapping[str, Mapping[str, float]]) -> None:
        self.property_id = property_id
        self.own = [(reader.read(row.smiles), row.value) for row in load_measurements(property_id)]
        self.new = [(subject, value) for subject, value in self.own if subject.compound.key not in known]
        self.measured = [
            (twin, value) for subject, value in self.own if (twin := with_descriptors(subject, known))
        ]

    def weights(self) -> dict[str, float]:
        """Our descriptors count only for compounds that they were not fitted to."""
        doubts, errors = [], []
        for subject, measured in self.new + self.measured:
            inputs = descriptor_inputs(subject)
            value = sum(term.total for term in enthalpy_terms(subject, self.property_id, inputs))
            doubts.append(enthalpy_doubts(self.property_id, inputs, value))
            errors.append(value - measured)
        return calibrate_named(doubts, np.array(errors))

    def statistics(self) -> dict[str, Any]:
        def scored(cases: list[tuple[Subject, float]]) -> dict[str, Any]:
            return summarize(
                Outcome.of(value, estimate(s, self.property_id, "published")) for s, value in cases
            )

        associated = [
            (s, value)
            for s, value in self.measured
            if values_of(s)["A"] * values_of(s)["B"] > STRONG_ASSOCIATION
        ]
        return {"measured": scored(self.measured), "associated": scored(associated), "new": scored(self.new)}
