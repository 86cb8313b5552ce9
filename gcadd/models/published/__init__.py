"""Naef and Acree's tables, as printed."""
