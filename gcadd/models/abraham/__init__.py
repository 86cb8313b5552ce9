"""Abraham's solvation model: a solute's descriptors, and the enthalpies that follow from them."""

from gcadd.models.abraham.enthalpy import published_enthalpy
from gcadd.models.abraham.solute import descriptors

__all__ = ["descriptors", "published_enthalpy"]
