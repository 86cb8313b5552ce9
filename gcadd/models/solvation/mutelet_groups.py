"""Cut an ionic liquid into the groups of Mutelet et al., J. Chem. Eng. Data 2011."""

from functools import cache
from typing import NamedTuple

from gcadd.formats.smiles.compounds import read_compound
from gcadd.groups.counting import Groups
from gcadd.models.subject import Subject
from gcadd.structure.identity import part_key
from gcadd.structure.molecule import SINGLE, Atom
from gcadd.tables import read_rows

COEFFICIENTS = ("c", "e", "s", "a", "b", "l")
MEANINGS = {
    "CH3": "Methyl in a side chain",
    "CH2": "Methylene in a side chain",
    "O": "Ether oxygen in a side chain",
    "O-N": "Oxygen on a ring nitrogen",
    "OH": "Hydroxyl in a side chain",
    "CH2 ring": "Methylene in a pyrrolidinium or piperidinium ring",
    "CH ring": "CH in an imidazolium or pyridinium ring",
    "C ring": "Substituted carbon in an imidazolium or pyridinium ring",
    "N ring": "Nitrogen in the cation's ring",
    "N ammonium": "Quaternary nitrogen outside a ring",
    "S sulfonium": "Sulfonium sulfur",
    "P phosphonium": "Phosphonium phosphorus",
    "NTf2": "Bis(trifluoromethylsulfonyl)imide",
    "PF6": "Hexafluorophosphate",
    "BF4": "Tetrafluoroborate",
    "EtSO4": "Ethyl sulfate",
    "OcSO4": "Octyl sulfate",
    "SCN": "Thiocyanate",
    "CF3SO3": "Trifluoromethanesulfonate",
    "CF3CO2": "Trifluoroacetate",
    "MeSO4": "Methyl sulfate",
    "MeOEtSO4": "2-Methoxyethyl sulfate",
}
_ONIUM = {("N", 4): "N ammonium", ("S", 3): "S sulfonium", ("P", 4): "P phosphonium"}


class Entry(NamedTuple):
    """A row of the paper's Table 3: c, e, s, a, b and l in kelvin, and the points behind them."""

    part: str
    anion_smiles: str
    coefficients: tuple[float, ...]
    standard_errors: tuple[float, ...]
    occurrences: int


@cache
def table() -> dict[str, Entry]:
    return {
        row["group"]: Entry(
            row["part"],
            row["anion_smiles"],
            tuple(float(row[name]) for name in COEFFICIENTS),
            tuple(float(row[f"{name}_se"]) for name in COEFFICIENTS),
            int(row["occurrences"]),
        )
        for row in read_rows("solvation", "mutelet_groups.csv")
    }


def cut(liquid: Subject) -> Groups:
    """The atoms of each group. What the table lacks keeps the name of its atom group, or is a whole anion."""
    compound, groups = liquid.compound, Groups()
    atom_group = {atom: name for name, centres in liquid.groups.items() for atom in centres}
    for cation in compound.cations:
        ring = _cation_ring(cation)
        for atom in cation:
            name = (
                _ring_group(atom) if atom in ring else None if atom.ring_system else _chain_group(atom, ring)
            )
            if name is None:
                centre = atom if atom in atom_group else next(iter(atom.bonds), atom)
                name = atom_group.get(centre, atom.element) + " in a ring" * bool(centre.ring_system)
            groups.setdefault(name, []).append(atom)
    for anion in compound.anions:
        key = part_key(anion, compound.rings)
        groups.setdefault(_anion_names().get(key, f"anion {key}"), []).extend(anion)
    return groups


@cache
def _anion_names() -> dict[str, str]:
    salts = {name: read_compound(f"[NH4+].{e.anion_smiles}") for name, e in table().items() if e.anion_smiles}
    return {part_key(salt.anions[0], salt.rings): name for name, salt in salts.items()}


def _cation_ring(cation: list[Atom]) -> set[Atom]:
    """The charged ring, if it is an imidazolium, pyridinium, pyrrolidinium or piperidinium on its own.

    The paper's large contributions cancel only in these: a fused or a second ring would give nonsense.
    """
    system = next(atom for atom in cation if atom.charge > 0).ring_system
    ring = {atom for atom in cation if system and atom.ring_system == system}
    if any(sum(neighbour in ring for neighbour in atom.bonds) != 2 for atom in ring):
        return set()
    nitrogens = [atom for atom in ring if atom.element == "N"]
    unsaturated = [_is_unsaturated(atom) for atom in ring if atom.element == "C"]
    if len(nitrogens) == 2:
        known = len(ring) == 5 and all(unsaturated) and nitrogens[0] not in nitrogens[1].bonds
    else:
        sizes = (6,) if all(unsaturated) else () if any(unsaturated) else (5, 6)
        known = len(nitrogens) == 1 and len(ring) in sizes
    return ring if known else set()


def _is_unsaturated(atom: Atom) -> bool:
    return any(order != SINGLE and atom.shares_ring_with(other) for other, order in atom.bonds.items())


def _ring_group(atom: Atom) -> str | None:
    if atom.element == "N":
        return None if atom.hydrogens else "N ring"
    if atom.element != "C":
        return None
    if _is_unsaturated(atom):
        return "CH ring" if atom.hydrogens else "C ring"
    return "CH2 ring" if atom.hydrogens == 2 else None


def _chain_group(atom: Atom, ring: set[Atom]) -> str | None:
    if any(order != SINGLE for order in atom.bonds.values()):
        return None
    if atom.charge:
        on_carbons = atom.charge == 1 and all(other.element == "C" for other in atom.bonds)
        return _ONIUM.get((atom.element, len(atom.bonds))) if on_carbons else None
    if atom.element == "C":
        return {3: "CH3", 2: "CH2"}.get(atom.hydrogens)
    if atom.element != "O":
        return None
    others = [other for other in atom.bonds if other.element != "C" or other.degree < 4]
    if not others:
        return "OH" if atom.hydrogens else "O"
    on_nitrogen = len(others) == 1 and others[0] in ring and others[0].element == "N"
    return "O-N" if on_nitrogen and not atom.hydrogens else None
