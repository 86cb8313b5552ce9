"""Abraham's descriptors of a solute."""
