"""Abraham's solvation model: a solute's descriptors, and the enthalpies that follow from them."""

from gcadd.models.abraham.solute import descriptors
from gcadd.models.derived.enthalpies import published_enthalpy

__all__ = ["descriptors", "published_enthalpy"]
