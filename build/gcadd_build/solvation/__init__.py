"""Fits, checks and pages of the solvation models: Liu's enthalpies, and solutes in ionic liquids."""
