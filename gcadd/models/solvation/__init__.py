"""Solutes in solvents: log K and γ∞, screening for a separation, and the choice of a solvent."""

from gcadd.models.solvation.calculation import Partition, partition
from gcadd.models.solvation.ranking import RankedSolvent, SolventRanking, rank_solvents
from gcadd.models.solvation.screening import Candidate, Screening, screen

__all__ = [
    "Candidate", "Partition", "RankedSolvent", "Screening", "SolventRanking", "partition", "rank_solvents",
    "screen",
]  # fmt: skip
