"""The SMILES reader."""
