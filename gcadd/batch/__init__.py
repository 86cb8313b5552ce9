"""Many structures at once: in order, streaming, on one core, on all, or on a cluster."""
