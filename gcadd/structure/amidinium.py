"""Imidazolium, amidinium and guanidinium: the charge sits on the central carbon, between aromatic bonds."""

from gcadd.structure.molecule import AROMATIC, DOUBLE, SINGLE, Atom, set_bond


def delocalize_amidinium(atoms: list[Atom]) -> None:
    centres = {}
    for iminium in atoms:
        if iminium.charge == 1 and _is_amino(iminium) and not any(n.charge < 0 for n in iminium.bonds):
            for carbon, order in iminium.bonds.items():
                if order == DOUBLE and carbon.element == "C" and carbon.degree == 3:
                    amines = [n for n in carbon.bonds if _is_amino(n) and not n.charge]
                    if amines:
                        centres[carbon] = [iminium, *amines]
    for carbon, nitrogens in centres.items():
        carbon.charge = 1
        carbon.aromatic = True
        for nitrogen in nitrogens:
            nitrogen.charge = 0
            nitrogen.aromatic = True
            set_bond(carbon, nitrogen, AROMATIC)


def localize_amidinium(atoms: list[Atom], ranks: dict[Atom, int]) -> None:
    """Back to the iminium form, which other programs can read."""
    centres = [atom for atom in atoms if is_amidinium_carbon(atom)]
    for carbon in sorted(centres, key=ranks.__getitem__):
        nitrogens = [n for n, order in carbon.bonds.items() if order == AROMATIC]
        for nitrogen in nitrogens:
            nitrogen.aromatic = False
            set_bond(carbon, nitrogen, SINGLE)
        carbon.aromatic = False
        free = [n for n in nitrogens if not n.charge]
        if free:
            iminium = min(free, key=lambda n: (sum(m in centres for m in n.bonds), ranks[n]))
            carbon.charge, iminium.charge = 0, 1
            set_bond(carbon, iminium, DOUBLE)


def is_amidinium_carbon(atom: Atom) -> bool:
    return atom.charge == 1 and atom.element == "C" and atom.aromatic and atom.degree == 3


def _is_amino(atom: Atom) -> bool:
    return atom.element == "N" and atom.degree == 3 and not atom.aromatic
