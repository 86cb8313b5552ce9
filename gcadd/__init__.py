"""Physical properties from SMILES by group additivity."""
