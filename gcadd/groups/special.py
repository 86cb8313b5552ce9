"""The papers' special groups, which describe the molecule rather than one atom."""

from gcadd.groups.counting import Groups
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import AROMATIC, DOUBLE, SINGLE, Atom

ALKANE = "Alkane"
UNSATURATED_HYDROCARBON = "Unsaturated HC"
POLYOL = "(COH)n"
HYDROGEN_BOND = "H Acceptor"
SPECIAL_GROUPS = (ALKANE, UNSATURATED_HYDROCARBON, POLYOL, HYDROGEN_BOND)

SpecialGroups = dict[str, tuple[int, list[Atom]]]  # name → count, and the atoms concerned


def count_special_groups(compound: Compound, groups: Groups) -> SpecialGroups:
    special: SpecialGroups = {}
    if compound.elements.keys() == {"C", "H"}:
        saturated = all(name.startswith("C sp3") for name in groups)
        special[ALKANE if saturated else UNSATURATED_HYDROCARBON] = (len(compound.atoms), compound.atoms)
    hydroxyls = groups.get("O/HC", [])
    if len(hydroxyls) > 1:
        special[POLYOL] = (len(hydroxyls) - 1, hydroxyls)
    if bonds := internal_hydrogen_bonds(compound):
        special[HYDROGEN_BOND] = (len(bonds), [atom for bond in bonds for atom in bond])
    return special


def internal_hydrogen_bonds(compound: Compound) -> list[tuple[Atom, Atom]]:
    """Donors and acceptors that a flat six-membered ring holds together, as in salicylaldehyde.

    The papers give no rule. Ours: an OH or NH on an aromatic ring, next to a ring atom that carries a
    carbonyl or nitro group. Each donor counts once.
    """
    pairs = []
    for donor in compound.atoms if compound.aromatic_rings else ():
        if donor.hydrogens and donor.element in ("N", "O") and not donor.aromatic and not donor.charge:
            acceptors = [
                oxygen
                for ipso in donor.bonds
                for ortho, ring_order in ipso.bonds.items()
                if ring_order == AROMATIC
                for carrier, order in ortho.bonds.items()
                if order == SINGLE and carrier.element in ("C", "N")
                for oxygen, oxygen_order in carrier.bonds.items()
                if oxygen_order == DOUBLE and oxygen.element == "O"
            ]
            if acceptors:
                pairs.append((donor, acceptors[0]))
    return pairs
