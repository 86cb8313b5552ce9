"""The one form that every spelling of a compound is put in before its groups are counted."""

from gcadd.structure import admission, spellings
from gcadd.structure.amidinium import delocalize_amidinium
from gcadd.structure.aromaticity import mark_aromatic_rings
from gcadd.structure.compound import Compound
from gcadd.structure.identity import part_key
from gcadd.structure.molecule import Molecule, connected_parts
from gcadd.structure.resonance import place_charges
from gcadd.structure.tautomers import neutralize_zwitterion, settle_chains, settle_rings


def normalize(molecule: Molecule) -> Compound:
    """Redraws the molecule in place. Raises a `StructureError` for anything but one compound or one salt."""
    notes: list[str] = []
    labels = [atom for atom in molecule.irregular if atom.isotope]
    charged = bool(molecule.irregular) and _respell(molecule, notes)
    parts = connected_parts(molecule.atoms) if "." in molecule.text else [molecule.atoms]
    for part in parts if charged else ():
        place_charges(molecule, part)
        if neutralize_zwitterion(part):
            notes.append("The zwitterion was taken as its neutral form.")
    heteroatoms = [atom for atom in molecule.atoms if atom.element in ("N", "O", "S")]
    if heteroatoms and molecule.ring_count:
        notes += settle_rings(molecule, heteroatoms)
    aromatic_rings = mark_aromatic_rings(molecule) if molecule.ring_count else []
    if heteroatoms:
        notes += settle_chains(molecule, heteroatoms)
    if charged:
        delocalize_amidinium(molecule.atoms)
    if charged or len(parts) > 1:
        admission.check_composition(parts, molecule.text, lambda part: part_key(part, molecule.rings))
    return Compound(molecule, parts, aromatic_rings, list(dict.fromkeys(notes)), labels)


def _respell(molecule: Molecule, notes: list[str]) -> bool:
    """Deal with the atoms that are out of the ordinary. True if any charge is left."""
    admission.check_elements(molecule)
    spellings.fold_hydrogens(molecule)
    spellings.respell_polar_bonds(molecule.irregular)
    if spellings.join_loose_fluorides(molecule):
        notes.append("The loose fluoride was joined to its boron or phosphorus.")
    admission.check_valences(molecule.irregular, molecule.text)
    return any(atom.charge for atom in molecule.atoms)
