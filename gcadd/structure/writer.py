"""Write atoms as SMILES, without stereochemistry."""

from collections.abc import Iterator
from heapq import heappop, heappush

from gcadd.structure.elements import ORGANIC_VALENCES
from gcadd.structure.molecule import AROMATIC, SINGLE, Atom

_BOND_SYMBOLS = {1: "", 2: "=", 3: "#", 4: "$", AROMATIC: ""}


def write_smiles(atoms: list[Atom], *, mapped: bool = False) -> str:
    """Earlier atoms are written first. An atom with an `AROMATIC` bond is written in lower case."""
    rank = {atom: place for place, atom in enumerate(atoms)}
    children: dict[Atom, list[Atom]] = {}
    closures: dict[Atom, list[Atom]] = {atom: [] for atom in atoms}
    parts = []
    for root in atoms:
        if root not in children:
            _grow_tree(root, rank, children, closures)
            parts.append("".join(_tokens(root, children, closures, mapped)))
    return ".".join(parts)


def _grow_tree(
    root: Atom, rank: dict[Atom, int], children: dict[Atom, list[Atom]], closures: dict[Atom, list[Atom]]
) -> None:
    children[root] = []
    path = [(root, root, iter(sorted(root.bonds, key=rank.__getitem__)))]
    while path:
        atom, parent, neighbours = path[-1]
        for neighbour in neighbours:
            if neighbour not in children:
                children[atom].append(neighbour)
                children[neighbour] = []
                path.append((neighbour, atom, iter(sorted(neighbour.bonds, key=rank.__getitem__))))
                break
            if neighbour is not parent:
                closures[atom].append(neighbour)
        else:
            path.pop()


def _tokens(
    root: Atom, children: dict[Atom, list[Atom]], closures: dict[Atom, list[Atom]], mapped: bool
) -> Iterator[str]:
    open_rings: dict[tuple[Atom, Atom], int] = {}
    spare_numbers: list[int] = []
    highest = 0
    pending: list[Atom | str] = [root]
    while pending:
        atom = pending.pop()
        if isinstance(atom, str):
            yield atom
            continue
        yield _atom_text(atom, mapped)
        closed = []
        for partner in closures[atom]:
            if (partner, atom) in open_rings:
                number = open_rings.pop((partner, atom))
                closed.append(number)
            else:
                number = heappop(spare_numbers) if spare_numbers else (highest := highest + 1)
                open_rings[atom, partner] = number
                yield _bond_text(atom, partner)
            yield str(number) if number < 10 else f"%{number}" if number < 100 else f"%({number})"
        for number in closed:
            heappush(spare_numbers, number)
        for place, child in enumerate(reversed(children[atom])):
            bond = _bond_text(atom, child)
            pending += [")", child, "(" + bond] if place else [child, bond]


def _is_aromatic(atom: Atom) -> bool:
    return AROMATIC in atom.bonds.values()


def _bond_text(first: Atom, second: Atom) -> str:
    order = first.bonds[second]
    return "-" if order == SINGLE and _is_aromatic(first) and _is_aromatic(second) else _BOND_SYMBOLS[order]


def _atom_text(atom: Atom, mapped: bool) -> str:
    aromatic = _is_aromatic(atom)
    symbol = atom.element.lower() if aromatic else atom.element
    if not (mapped or atom.charge or atom.isotope) and atom.hydrogens == _implied_hydrogens(atom, aromatic):
        return symbol
    hydrogens = {0: "", 1: "H"}.get(atom.hydrogens, f"H{atom.hydrogens}")
    charge = {0: "", 1: "+", -1: "-"}.get(atom.charge, f"{atom.charge:+d}")
    atom_map = f":{atom.index + 1}" if mapped else ""
    return f"[{atom.isotope or ''}{symbol}{hydrogens}{charge}{atom_map}]"


def _implied_hydrogens(atom: Atom, aromatic: bool) -> int | None:
    valence = sum([1 if order == AROMATIC else order for order in atom.bonds.values()])
    for limit in ORGANIC_VALENCES.get(atom.element, ()):
        if limit >= valence:
            return max(0, limit - valence - aromatic)
    return None
