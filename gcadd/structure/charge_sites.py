"""Which atom of a conjugated ion carries the charge. Only the skeleton decides, never the form typed."""

from gcadd.structure.molecule import Atom

_ANION_ELEMENTS = ("C", "N", "O", "S")  # from least to most preferred


def anion_preference(atom: Atom, placed: dict[Atom, int]) -> tuple[int, ...]:
    """Higher is better. `placed` holds the charges settled so far."""
    centre = next(iter(atom.bonds))
    on_nitrogen = atom.degree == 1 and centre.element == "N" and atom.element in ("N", "O")
    return (
        on_nitrogen and not any(placed.get(sibling, 0) < 0 for sibling in centre.bonds),  # nitro, azide
        atom.element == "N" and atom.degree == 2,  # bistriflimide, dicyanamide
        atom.element == "C" and sum(map(_is_carbonyl_or_nitrile, atom.bonds)) > 1,  # tricyanomethanide
        atom.element == "N" and any(n.element == "S" for n in centre.bonds),  # thiocyanate
        _ANION_ELEMENTS.index(atom.element),
    )


def cation_preference(atom: Atom, zwitterion: bool) -> tuple[int, ...]:
    """Higher is better. In a zwitterion an N–H is preferred, so that its proton can be given back."""
    is_nitrogen = atom.element == "N"
    return (
        atom.element in ("P", "S") and atom.degree > 2,
        is_nitrogen,
        is_nitrogen and atom.degree == 3,
        zwitterion and atom.hydrogens > 0,
        is_nitrogen and any(map(_is_amidine_centre, atom.bonds)),
        {"S": 2, "O": 1}.get(atom.element, 0),
        atom.ring_system > 0,
        sum(n.element == "C" and n.degree == 4 for n in atom.bonds),  # the alkylated N of a pyrazolium
    )


def is_nitro_part(atom: Atom) -> bool:
    """Whether the atom is the N⁺ or O⁻ of a nitro group, whose charges have nowhere to go."""
    nitrogen = atom if atom.charge > 0 or len(atom.bonds) != 1 else next(iter(atom.bonds))
    if nitrogen.element != "N" or nitrogen.charge != 1 or nitrogen.degree != 3:
        return False
    oxygens = [n for n in nitrogen.bonds if n.element == "O" and n.degree == 1]
    return sorted(n.charge for n in oxygens) == [-1, 0] and (atom is nitrogen or atom in oxygens)


def _is_carbonyl_or_nitrile(atom: Atom) -> bool:
    return atom.element == "C" and any(n.degree == 1 and n.element in ("N", "O") for n in atom.bonds)


def _is_amidine_centre(atom: Atom) -> bool:
    if atom.element != "C" or atom.degree != 3:
        return False
    return sum(n.element == "N" and n.degree == 3 for n in atom.bonds) > 1
