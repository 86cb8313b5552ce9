"""What every fit asks of its rows, be they ours or a user's."""

from typing import NamedTuple

FEWEST_COMPOUNDS = 20


class Label(NamedTuple):
    smiles: str
    name: str = ""
    source: str = ""
