"""Naef and Acree's way of fitting atom groups."""
