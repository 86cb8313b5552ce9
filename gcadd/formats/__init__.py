"""Text to molecule: SMILES, molfiles and the codes of ionic liquids."""
