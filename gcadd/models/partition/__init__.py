"""Solutes in ionic liquids: log K and γ∞ at a temperature, and the screening of liquids for a separation."""

from gcadd.models.partition.calculation import Partition, partition
from gcadd.models.partition.screening import Candidate, Screening, screen

__all__ = ["Candidate", "Partition", "Screening", "partition", "screen"]
