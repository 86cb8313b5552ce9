"""Curates measurements, fits the models and renders the site."""
