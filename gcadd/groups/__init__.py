"""Molecule to group counts, with the atoms behind each."""
