"""Measured data: the committed tables, the external files, and the curation that makes the tables."""
