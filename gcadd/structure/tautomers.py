"""The two proton shifts of the normal form. Other tautomers are taken as drawn."""

from gcadd.structure.molecule import DOUBLE, SINGLE, Atom, set_bond


def neutralize_zwitterion(part: list[Atom]) -> bool:
    """Give ammonium protons back to the anionic sites, if that leaves the molecule without charges."""
    isolated = [a for a in part if a.charge and not any(n.charge * a.charge < 0 for n in a.bonds)]
    donors = [a for a in isolated if a.charge == 1 and a.element == "N" and a.hydrogens]
    acceptors = [a for a in isolated if a.charge == -1 and a.element in ("N", "O", "S")]
    if not donors or len(donors) != len(acceptors) or sum(atom.charge for atom in part) != 0:
        return False
    for atom in donors + acceptors:
        atom.hydrogens -= atom.charge
        atom.charge = 0
    return True


def amides_from_imidic_acids(atoms: list[Atom]) -> bool:
    """HO–C=N becomes O=C–NH. Aromatic bonds must be marked already, so hydroxypyridines stay."""
    changed = False
    for oxygen in atoms:
        if oxygen.element == "O" and oxygen.hydrogens == 1 and len(oxygen.bonds) == 1 and not oxygen.charge:
            (carbon,) = oxygen.bonds
            for nitrogen, order in carbon.bonds.items():
                if order == DOUBLE and nitrogen.element == "N" and carbon.element == "C":
                    if not nitrogen.charge and not carbon.charge:
                        set_bond(carbon, nitrogen, SINGLE)
                        set_bond(carbon, oxygen, DOUBLE)
                        oxygen.hydrogens = 0
                        nitrogen.hydrogens += 1
                        changed = True
                    break
    return changed
