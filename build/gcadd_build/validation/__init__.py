"""How each model does on what it has not seen, and the intervals that follow from that."""
