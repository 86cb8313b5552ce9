"""Solutes in ionic liquids: log K and γ∞ at a temperature, and the screening of liquids for a separation."""

from gcadd.models.solvation.calculation import Partition, partition
from gcadd.models.solvation.screening import Candidate, Screening, screen

__all__ = ["Candidate", "Partition", "Screening", "partition", "screen"]
