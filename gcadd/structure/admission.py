"""Refuse what is not one neutral compound or one balanced salt of the supported elements."""

from collections import Counter
from collections.abc import Callable
from math import gcd

from gcadd.errors import UnsupportedStructureError, ValenceError
from gcadd.structure.elements import ATOMIC_MASS, NAMES, SUPPORTED, closed_shell_valences
from gcadd.structure.molecule import Atom, Molecule

_HEAVIEST = dict.fromkeys(SUPPORTED, 1.7) | {"H": 3.0}  # of an isotope, in standard atomic weights


def check_elements(molecule: Molecule) -> None:
    for atom in molecule.irregular:
        if atom.element == "*":
            message = "The wildcard * stands for no definite atom"
            hint = "Enter a whole molecule: polymer units and R groups have no value."
        elif atom.element not in SUPPORTED:
            message = f"There are no groups for the element {atom.element}"
            hint = "The supported elements are H, B, C, N, O, F, Si, P, S, Cl, Br and I."
        elif atom.isotope and not 0.6 < atom.isotope / ATOMIC_MASS[atom.element] < _HEAVIEST[atom.element]:
            message = f"There is no isotope of {NAMES[atom.element]} with the mass number {atom.isotope}"
            hint = "A number before the element is its mass. An atom's label goes after a colon: [CH3:1]."
        else:
            continue
        raise UnsupportedStructureError(message, hint, molecule.text, atom.position)


def check_valences(atoms: list[Atom], text: str) -> None:
    for atom in atoms:
        valence = sum(atom.bonds.values()) + atom.hydrogens
        allowed = closed_shell_valences(atom.element, atom.charge)
        if valence in allowed and not (atom.element == "H" and atom.charge):
            continue
        name = NAMES[atom.element] + (f" of charge {atom.charge:+d}" if atom.charge else "")
        if atom.element == "H" and atom.charge and not valence:
            message = "A bare hydrogen ion belongs to no molecule"
            hint = "Put the proton on its atom, as in CC[NH3+].[Cl-]."
            raise UnsupportedStructureError(message, hint, text, atom.position)
        if allowed and valence < allowed[-1]:
            message = f"This {name} is a radical: it has a valence of {valence}"
            hint = "In brackets, hydrogens and charge must be written out. Radicals have no groups."
            raise UnsupportedStructureError(message, hint, text, atom.position)
        hint = "Remove a bond or correct the charge."
        if atom.element in ("N", "B") and not atom.charge:
            hint = f"With four bonds it is charged: write {'[N+]' if atom.element == 'N' else '[B-]'}."
        raise ValenceError(f"This {name} has too many bonds for its valence", hint, text, atom.position)


def check_composition(parts: list[list[Atom]], text: str, identify: Callable[[list[Atom]], str]) -> None:
    charges = [sum(atom.charge for atom in part) for part in parts]
    if net := sum(charges):
        culprit = next(atom for part in parts for atom in part if atom.charge * net > 0)
        raise UnsupportedStructureError(
            f"The structure has a net charge of {net:+d}",
            "Add counter-ions after a dot until the charges balance, as in C[N+](C)(C)C.[Cl-].",
            text,
            culprit.position,
        )
    if len(parts) == 1:
        return
    if 0 in charges:
        raise UnsupportedStructureError(
            f"This is a mixture of {len(parts)} components, and their values do not add",
            "Enter one compound at a time. For a salt of an acid and a base, move the proton and write "
            "the ions, as in CC[NH3+].CC(=O)[O-].",
            text,
            parts[charges.index(0, 0 if any(charges) else 1)][0].position,
        )
    cations = [part for part, charge in zip(parts, charges, strict=True) if charge > 0]
    anions = [part for part, charge in zip(parts, charges, strict=True) if charge < 0]
    if len(cations) > 1 and len(anions) > 1:
        kinds = Counter(map(identify, parts))
        if len(kinds) > 2 or gcd(*kinds.values()) > 1:
            raise UnsupportedStructureError(
                "This is a mixture of salts, or more than one formula unit",
                "Enter one salt, with the fewest ions that balance.",
                text,
                cations[1][0].position,
            )
