"""The estimates for one structure."""

from collections.abc import Iterator, Mapping
from typing import Any

from gcadd.formats.smiles import as_text
from gcadd.models.caution import STANDING, Cause, causes
from gcadd.models.estimate import Estimate
from gcadd.models.given import NOTHING_GIVEN, Given
from gcadd.structure.compound import Compound


class Prediction(Mapping[str, Estimate]):
    """Estimates by id. `input` is what was asked, and `notes` say where that was redrawn or not used."""

    def __init__(
        self,
        text: str,
        compound: Compound,
        estimates: dict[str, Estimate],
        notes: tuple[str, ...] = (),
        given: Given = NOTHING_GIVEN,
    ) -> None:
        self.input: str = as_text(text)
        self.is_salt = compound.is_salt
        self.given = given
        self.notes = (*compound.notes, *notes)
        self._structure: Compound | tuple[str, str, float] = compound
        self._estimates = estimates

    def _facts(self) -> tuple[str, str, float]:
        if isinstance(self._structure, Compound):
            self._structure = (self._structure.smiles(), self._structure.formula, self._structure.molar_mass)
        return self._structure

    @property
    def smiles(self) -> str:
        """The structure that was used: the normal form, without stereochemistry or isotopes."""
        return self._facts()[0]

    @property
    def formula(self) -> str:
        return self._facts()[1]

    @property
    def molar_mass(self) -> float:
        return self._facts()[2]

    @property
    def warnings(self) -> tuple[str, ...]:
        """The notes and every estimate's warnings, each once.

        Of several properties, a remark that says nothing of this compound stays with its own estimate.
        """
        texts = dict.fromkeys([*self.notes, *(w for e in self.values() for w in e.warnings)])
        return tuple(text for text in texts if len(self) == 1 or getattr(text, "cause", "") not in STANDING)

    @property
    def causes(self) -> list[Cause]:
        """The warnings by cause: each told once, with its atoms and the properties that it bears on."""
        return causes({property_id: estimate.warnings for property_id, estimate in self.items()})

    def __getitem__(self, property_id: str) -> Estimate:
        return self._estimates[property_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._estimates)

    def __len__(self) -> int:
        return len(self._estimates)

    def to_dict(self) -> dict[str, Any]:
        """Plain data, ready for JSON."""
        return {
            "input": self.input,
            "smiles": self.smiles,
            "formula": self.formula,
            "molar_mass": self.molar_mass,
            "notes": list(self.notes),
            "properties": {property_id: estimate.to_dict() for property_id, estimate in self.items()},
        }

    def __getstate__(self) -> dict[str, Any]:
        self._facts()  # pickling a chain of atoms would recurse once for each
        return self.__dict__

    def __repr__(self) -> str:
        return "\n  ".join([f"<Prediction for {self.smiles}", *map(repr, self.values())]) + ">"

    def _repr_html_(self) -> str:
        from gcadd.models.notebook import prediction_html

        return prediction_html(self.to_dict(), [e.spec.decimals for e in self.values()])
