"""Turn aromatic bonds as written into single and double ones."""

from gcadd.errors import ValenceError
from gcadd.structure.matching import complete_matching, match_greedily
from gcadd.structure.molecule import AROMATIC, DOUBLE, SINGLE, Atom, Molecule


def kekulize(molecule: Molecule, aromatic: list[Atom], unsaturated: set[Atom]) -> None:
    """Give each `unsaturated` atom one double bond along an aromatic ring bond. Rings must be known."""
    graph: dict[Atom, list[Atom]] = {}
    for atom in aromatic:
        system = atom.ring_system
        if not system:
            raise ValenceError(
                "An aromatic atom lies outside any ring",
                f"Write it in capitals, as {atom.element}, with its double bond if it has one.",
                molecule.text,
                atom.position,
            )
        bonds = atom.bonds
        partners = []
        for neighbour, order in bonds.items():
            if order == AROMATIC:
                bonds[neighbour] = SINGLE
                if neighbour.ring_system == system and neighbour in unsaturated:
                    partners.append(neighbour)
        if atom in unsaturated:
            graph[atom] = partners
    mate = match_greedily(graph)
    if len(mate) < len(graph):
        stranded = complete_matching(graph.__getitem__, mate, graph)
        if stranded is not None:
            raise _no_kekule_form(molecule, aromatic, stranded)
    for atom, partner in mate.items():
        atom.bonds[partner] = DOUBLE


def _no_kekule_form(molecule: Molecule, aromatic: list[Atom], stranded: Atom) -> ValenceError:
    nitrogens = [
        atom
        for atom in aromatic
        if atom.element == "N" and atom.ring_system == stranded.ring_system and not atom.charge
    ]
    bare = [atom for atom in nitrogens if atom.degree == 2]
    substituted = [atom for atom in nitrogens if len(atom.bonds) == 3]
    hints = []
    if bare:
        hints.append("If a ring nitrogen carries a hydrogen, as in pyrrole, write it as [nH].")
    if substituted:
        hints.append("If the ring is a cation, as in imidazolium or pyridinium, write one nitrogen as [n+].")
    return ValenceError(
        "This aromatic ring cannot be drawn with alternating double bonds",
        " ".join(hints) or "Check its charges and hydrogens, or write it with explicit double bonds.",
        molecule.text,
        (bare or substituted or [stranded])[0].position,
    )
