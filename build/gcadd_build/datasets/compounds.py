"""Whether gcadd accepts a structure, and which compound it is to gcadd."""

from functools import cache

import gcadd


@cache
def compound_key(smiles: str) -> str | None:
    """gcadd's identity key, or None for a structure that gcadd refuses."""
    try:
        return gcadd.identity_key(smiles)
    except gcadd.StructureError:
        return None
