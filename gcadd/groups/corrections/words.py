"""Corrections in plain words."""


def describe_correction(name: str) -> str:
    return name
