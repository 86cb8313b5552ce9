"""Turns the manual, the scripts and gcadd itself into a static site that works offline."""
