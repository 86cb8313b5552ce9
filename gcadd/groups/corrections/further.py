"""What the set "extended-2" adds: strain, crowding, inner hydrogen bonds, and how ions suit each other."""

import math

from gcadd.groups.corrections.functions import Functions
from gcadd.groups.corrections.tally import Tally
from gcadd.groups.corrections.whole import KIND_OF
from gcadd.structure.compound import Compound
from gcadd.structure.molecule import SINGLE, Atom

_STRAINED_BELOW = 7
_ACCEPTORS = frozenset({"pyridine N", "azole N", "imine N", "amine N", "azo or hydrazone N"})
_MORE_KINDS = {"silicon": "Si", "sulfide": "S", "thiol": "S", "thiophene S": "S"}
_LARGE = 25  # atoms besides hydrogen


def add_further(tally: Tally, compound: Compound, functions: Functions, flat: set[Atom]) -> None:
    size = len(compound.atoms)
    if compound.rings:
        _add_strain(tally, compound, flat)
    _add_crowding(tally, compound, flat)
    _add_inner_bonds(tally, functions, flat)
    _add_dipoles_apart(tally, functions)
    for kind in {_MORE_KINDS[name] for name in functions.values() if name in _MORE_KINDS}:
        atoms = [atom for atom, name in functions.items() if _MORE_KINDS.get(name) == kind]
        tally.add("Repeated: " + kind, atoms, len(atoms) - math.sqrt(len(atoms)))
        tally.add("Share: " + kind, atoms, 3 * len(atoms) / (size + 3))
    tally.add("Share: aromatic", flat, 3 * len(flat) / (size + 3))
    if compound.is_salt:
        _add_ion_pair(tally, compound, functions)
    else:
        tally.add("Size: excess", (), max(0, size - _LARGE) / 10)


def _add_strain(tally: Tally, compound: Compound, flat: set[Atom]) -> None:
    sizes: dict[Atom, list[int]] = {}
    for ring in compound.rings:
        if len(ring) < _STRAINED_BELOW and not flat.issuperset(ring):
            for atom in ring:
                sizes.setdefault(atom, []).append(len(ring))
    for atom, around in sizes.items():
        smallest, *others = sorted(around)
        if others and sum(atom.shares_ring_with(n) for n in atom.bonds) > 2:
            tally.add(f"Strain: junction of rings of {smallest} and {others[0]}", (atom,))
        if smallest < 5 and max(atom.bonds.values()) != SINGLE:
            tally.add(f"Strain: unsaturated atom in a ring of {smallest}", (atom,))
        elif smallest < 5 and len(atom.bonds) > 2:
            tally.add(f"Strain: branched atom in a ring of {smallest}", (atom,))


def _add_crowding(tally: Tally, compound: Compound, flat: set[Atom]) -> None:
    branched = [atom for atom in compound.atoms if len(atom.bonds) > 2]
    halogens = {a: n for a in compound.atoms if (n := _halogens(a))} if _has_halogen(compound) else {}
    for atom, own in halogens.items():
        for other in atom.bonds:
            if other.index > atom.index and other in halogens:
                for first in own:
                    for second in halogens[other]:
                        pair = " and ".join(sorted((first, second)))
                        tally.add(f"Crowding: {pair} on neighbouring atoms", (atom, other), 0.25)
    for atom in branched:
        if atom in flat:
            for other in atom.bonds:
                if not atom.shares_ring_with(other) and len(other.bonds) > 2:
                    flanks = [n for n in atom.bonds if n is not other and len(n.bonds) > 2]
                    kind = "an aryl" if other in flat else "a bulky" if other.degree > 3 else "a flat"
                    tally.add(f"Crowding: neighbours of {kind} substituent", (other, *flanks), len(flanks))
                    if len(flanks) == 2:
                        tally.add(f"Crowding: both sides of {kind} substituent", (other, *flanks))
        elif len(atom.bonds) == 4 and atom.element == "C" and atom not in halogens:
            for middle in atom.bonds:
                for far in middle.bonds if not atom.shares_ring_with(middle) else ():
                    if far is not atom and far.element == "C" and far.degree == 4 and len(far.bonds) > 2:
                        kind = "quaternary" if len(far.bonds) == 4 else "tertiary"
                        tally.add(f"Crowding: quaternary and {kind} carbon, 1,3", (atom, far))


def _has_halogen(compound: Compound) -> bool:
    return not compound.elements.keys().isdisjoint(("F", "Cl", "Br", "I"))


def _halogens(atom: Atom) -> list[str]:
    if atom.element != "C" or atom.aromatic:
        return []
    return ["F" if n.element == "F" else "Cl/Br/I" for n in atom.bonds if n.element in ("F", "Cl", "Br", "I")]


def _add_inner_bonds(tally: Tally, functions: Functions, flat: set[Atom]) -> None:
    """An OH or NH that reaches an acceptor across a rigid bond, closing a ring of five or six."""
    for donor in functions:
        if not donor.hydrogens or donor.element not in ("N", "O") or donor.charge or donor.ring_system:
            continue
        for first in donor.bonds:
            for second in first.bonds if first.degree == 3 else ():
                if second is donor or second.degree != 3:
                    continue
                for third in second.bonds:
                    ends = [
                        (5, third, second),
                        *((6, end, third) for end in third.bonds if third.degree == 3),
                    ]
                    for size, end, before in ends if third is not first else ():
                        # With the whole path in one ring, the acceptor points away.
                        inside = first.shares_ring_with(before) and first.shares_ring_with(end) and size == 6
                        is_acceptor = functions.get(end) in _ACCEPTORS or (end.element, end.degree) == (
                            "O",
                            1,
                        )
                        meta = (
                            size == 6
                            and end.degree == 1
                            and first.shares_ring_with(before)
                            and before in flat
                        )
                        if (
                            is_acceptor
                            and end is not second
                            and not meta
                            and not (inside and len(second.bonds) < 3)
                        ):
                            name = f"Inner bond: {donor.element}H to {end.element}, ring of {size}"
                            tally.add(name, (donor, end))


def _add_dipoles_apart(tally: Tally, functions: Functions) -> None:
    """On one carbon or one conjugated system, two nitriles weaken each other. Apart, each counts in full."""
    for kind in {"nitrile", "nitro"}.intersection(functions.values()):
        own = [atom for atom, name in functions.items() if name == kind]
        carriers = {n for atom in own for n in atom.bonds if n.element == "C" and n.degree == 4}
        tally.add("Apart: " + kind, own, max(0, len(carriers) - 1))


def _add_ion_pair(tally: Tally, compound: Compound, functions: Functions) -> None:
    for side, ions in (("cation", compound.cations), ("anion", compound.anions)):
        for atom in (atom for ion in ions for atom in ion):
            if (kind := KIND_OF.get(functions.get(atom, ""))) and kind not in ("F", "Cl/Br/I"):
                tally.add(f"On an ion: {kind} in the {side}", (atom,))
    cation, anion = compound.cations[0], compound.anions[0]
    partner = anion_kind(anion, functions)
    tally.add(f"Ion pair: {cation_kind(cation, functions)} with {partner}", cation + anion)
    tally.add(f"Ion pair: size of the cation with {partner}", cation + anion, math.log(len(cation) / 10))


def cation_kind(cation: list[Atom], functions: Functions) -> str:
    charged = [a for a in cation if a.charge > 0 and functions.get(a) != "nitro"]
    sites = {n for atom in charged for n in (atom, *atom.bonds) if n.element == "N"}
    is_flat = any(atom.degree == 3 and atom.element != "S" for atom in charged)
    protons = sum(atom.hydrogens for atom in sites)
    if protons:
        return "protic flat cation" if is_flat else "tertiary ammonium" if protons == 1 else "protic ammonium"
    if any(atom.hydrogens and atom.element == "O" for atom in cation):
        return "hydroxy cation"
    return "flat cation" if is_flat else "onium"


def anion_kind(anion: list[Atom], functions: Functions) -> str:
    elements, names = {atom.element for atom in anion}, {functions.get(atom) for atom in anion}
    if len(anion) == 1:
        return "halide"
    if "carboxylate" in names:
        return "carboxylate"
    if "F" in elements:
        return "fluorinated imide" if "N" in elements else "fluorinated anion"
    if "O" in elements and not elements.isdisjoint("SP"):
        return "sulfur oxyanion" if "S" in elements else "phosphorus oxyanion"
    return "cyano anion" if "nitrile" in names else "other anion"
