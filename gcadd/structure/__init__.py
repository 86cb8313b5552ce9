"""The molecule: rings, the normal form and the identity key."""
