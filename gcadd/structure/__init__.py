"""Text to molecule: SMILES, molfiles, rings, the normal form and the identity key."""
