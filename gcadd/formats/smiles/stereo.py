"""The stereochemistry in a valid SMILES. The parser passes over it, since only measurements need it."""

import re

from gcadd.formats.smiles.parser import TOKEN
from gcadd.formats.smiles.text import trim
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import DOUBLE
from gcadd.structure.stereo import IMPLIED, Stereo

_SLOPES = {"/": 1, "\\": -1}


def read_stereo(compound: Compound) -> Stereo:
    """The marks in the text that the compound was read from."""
    if not re.search(r"[@/\\]", compound.text):
        return Stereo({}, {})
    tokens, neighbours, slopes = _written_order(trim(compound.text)[1])
    centres, double_bonds = {}, {}
    for atom in compound.atoms:
        listed = neighbours[atom.index]
        if mark := re.search(r"@(@|TH2)?", tokens[atom.index]):
            if len(listed) == 5:
                listed.remove(IMPLIED)
            centres[atom.index] = listed if mark[1] else [*listed[1::-1], *listed[2:]]
        for other, order in atom.bonds.items():
            if order == DOUBLE and atom.index < other.index:
                ends = atom.index, other.index
                marked = [[n for n in neighbours[end] if (end, n) in slopes] for end in ends]
                if all(marked):
                    left, right = marked[0][0], marked[1][0]
                    double_bonds[ends] = (left, right, slopes[ends[0], left] == slopes[ends[1], right])
    return Stereo(centres, double_bonds)


def _written_order(body: str) -> tuple[list[str], list[list[int]], dict[tuple[int, int], int]]:
    """Each atom's token, its neighbours with a place for a hydrogen, and the slopes of the marked bonds."""
    tokens: list[str] = []
    neighbours: list[list[int]] = []
    slopes: dict[tuple[int, int], int] = {}
    branches: list[int] = []
    rings: dict[int, tuple[int, int, int]] = {}
    previous, slope = IMPLIED, 0

    def mark(start: int, end: int, rise: int) -> None:
        if rise:
            slopes[start, end], slopes[end, start] = rise, -rise

    for token in TOKEN.findall(body):
        if token[0] in "[*" or token.isalpha():
            neighbours.append([previous] * (previous != IMPLIED) + [IMPLIED])
            if previous != IMPLIED:
                neighbours[previous].append(len(tokens))
                mark(previous, len(tokens), slope)
            previous = len(tokens)
            tokens.append(token)
        elif token[0] == "%" or token.isdigit():
            if (number := int(token.strip("%()"))) in rings:
                partner, place, opening = rings.pop(number)
                neighbours[partner][place] = previous
                neighbours[previous].append(partner)
                mark(partner, previous, opening or -slope)
            else:
                rings[number] = (previous, len(neighbours[previous]), slope)
                neighbours[previous].append(IMPLIED)
        elif token == "(":
            branches.append(previous)
        elif token in ").":
            previous = branches.pop() if token == ")" else IMPLIED
        slope = _SLOPES.get(token, 0)
    return tokens, neighbours, slopes
