"""Where a molecule or ion, as it was drawn, can give or take a proton."""

from gcadd.structure.molecule import DOUBLE, SINGLE, Atom, set_bond

_LONGEST_SHIFT = 7  # atoms between a charge and the N–H that it is shared with


def net_charge(part: list[Atom]) -> int:
    return sum([atom.charge for atom in part])


def hydrogen_count(atom: Atom) -> int:
    return atom.hydrogens + sum(map(_is_plain_hydrogen, atom.bonds))


def _is_plain_hydrogen(atom: Atom) -> bool:
    return (
        atom.element == "H" and not atom.charge and not atom.hydrogens and [*atom.bonds.values()] == [SINGLE]
    )


def is_acyl(atom: Atom) -> bool:
    """A carbonyl, sulfonyl or phosphoryl centre, or its sulfur analogue."""
    return any(order == DOUBLE and n.element in ("O", "S") for n, order in atom.bonds.items())


def is_basic(atom: Atom) -> bool:
    """The nitrogen of an amine, an imine or an azine."""
    return (
        atom.element == "N"
        and not atom.charge
        and max(atom.bonds.values(), default=SINGLE) <= DOUBLE
        and not is_acyl(atom)
        and not any(map(is_acyl, atom.bonds))
    )


def acidity(atom: Atom) -> int:
    """3 for an oxoacid's OH, 2 for a phenol, thiol, imide or the like, 1 for an alcohol or amide, else 0."""
    if atom.element not in ("N", "O", "S") or atom.charge or not hydrogen_count(atom):
        return 0
    acyls = [n for n in atom.bonds if is_acyl(n)]
    if atom.element == "N":
        return 2 if len(acyls) > 1 or any(n.element == "S" for n in acyls) or atom.aromatic else len(acyls)
    if acyls:
        return 3
    return 2 if atom.element == "S" or any(DOUBLE in n.bonds.values() for n in atom.bonds) else 1


def neutralize(part: list[Atom]) -> bool:
    """Add or remove protons until there is no net charge. False if some of it is permanent."""
    while net := net_charge(part):
        # The charges of a nitro group or an N-oxide cancel, and come last.
        sites = sorted(
            (atom for atom in part if atom.charge * net > 0),
            key=lambda atom: any(n.charge * net < 0 for n in atom.bonds),
        )
        if not any(_take_proton(atom, part) if net > 0 else _give_proton(atom) for atom in sites):
            return False
    return True


def _give_proton(atom: Atom) -> bool:
    if atom.element not in ("C", "N", "O", "S"):
        return False
    atom.charge += 1
    atom.hydrogens += 1
    return True


def _take_proton(charged: Atom, part: list[Atom]) -> bool:
    if charged.element not in ("N", "O", "P", "S") or any(n.charge < 0 for n in charged.bonds):
        return False
    path = [charged] if hydrogen_count(charged) else _path_to_proton([charged])
    if not path:
        return False
    for place in range(len(path) - 1):
        set_bond(path[place], path[place + 1], DOUBLE if place % 2 else SINGLE)
    charged.charge -= 1
    if path[-1].hydrogens:
        path[-1].hydrogens -= 1
    else:
        proton = next(filter(_is_plain_hydrogen, path[-1].bonds))
        del path[-1].bonds[proton]
        part.remove(proton)
    return True


def _path_to_proton(path: list[Atom]) -> list[Atom] | None:
    """A protonated imidazole or amidine may be drawn with its charge on the other nitrogen.

    An amino group on an N-alkyl ring, as in thiamine, is no such partner: that salt is permanent.
    """
    last = path[-1]
    is_partner = len(path) % 2 and last.element == "N" and not last.charge and hydrogen_count(last)
    if is_partner and (last.ring_system or (len(path) == 3 and not path[0].ring_system)):
        return path
    for atom, order in last.bonds.items() if len(path) < _LONGEST_SHIFT else ():
        alternates = order == (DOUBLE if len(path) % 2 else SINGLE)
        if alternates and atom not in path and (found := _path_to_proton([*path, atom])):
            return found
    return None
