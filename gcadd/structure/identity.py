"""SMILES of a structure in normal form: canonical, or in the order it was typed."""

from gcadd.structure.amidinium import is_amidinium_carbon, localize_amidinium
from gcadd.structure.molecule import Atom, Ring
from gcadd.structure.ranking import canonical_ranks
from gcadd.structure.writer import write_smiles


def part_key(part: list[Atom], rings: list[Ring]) -> str:
    """The canonical SMILES of one molecule or ion."""
    ranks = canonical_ranks(part, rings)
    first_to_last = sorted(part, key=lambda atom: (len(atom.bonds) > 1, atom.element != "C", ranks[atom]))
    return write_smiles(_readable_copy(first_to_last))


def compound_key(parts: list[list[Atom]], rings: list[Ring]) -> str:
    """The canonical SMILES of a compound, cations first."""
    keyed = sorted((-sum(atom.charge for atom in part), part_key(part, rings)) for part in parts)
    return ".".join(key for _, key in keyed)


def smiles_as_used(atoms: list[Atom], *, mapped: bool = False) -> str:
    """The normal form in input order. With `mapped`, each atom has its input index plus one as atom map."""
    return write_smiles(_readable_copy(atoms), mapped=mapped)


def _readable_copy(atoms: list[Atom]) -> list[Atom]:
    """The atoms without isotopes or delocalised amidinium, which no other program would read."""
    copies = {a: Atom(a.element, a.index, a.position, a.aromatic, a.charge, a.hydrogens) for a in atoms}
    for atom, copy in copies.items():
        copy.bonds = {copies[neighbour]: order for neighbour, order in atom.bonds.items()}
    result = list(copies.values())
    if any(map(is_amidinium_carbon, result)):
        localize_amidinium(result, {atom: rank for rank, atom in enumerate(result)})
    return result
