"""Fit group contributions to measurements: gcadd's own models, and users'."""
