"""Naef and Acree's way of fitting atom groups, and what it gives on gcadd's data."""
