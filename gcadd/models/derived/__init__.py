"""Formulas that give one property from others."""
