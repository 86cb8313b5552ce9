"""The organic parent of a salt or solvate: no counter-ions, no solvent, and no net charge."""

from typing import NamedTuple

from gcadd.errors import StructureError, UnsupportedStructureError
from gcadd.formats.smiles.compounds import identity_key
from gcadd.formats.smiles.parser import parse
from gcadd.reading.companions import HEAVY_METALS, METALS, MINERAL, SOLVENT, UNLISTED, companions
from gcadd.structure.admission import check_elements
from gcadd.structure.elements import SUPPORTED
from gcadd.structure.molecule import SINGLE, TRIPLE, Atom, Molecule, connected_parts
from gcadd.structure.normal_form import normalize
from gcadd.structure.protons import acidity, is_acyl, is_basic, net_charge, neutralize
from gcadd.structure.rings import perceive_rings
from gcadd.structure.writer import write_smiles

_OFFER = (
    "For the neutral compound without counter-ions and solvent, use parent=True, --parent, or the page's "
    'switch "Take the parent of a salt".'
)
_SMALLEST_SOLVATE = 12  # atoms other than hydrogen. A smaller compound beside a solvent is a solution
_MOST_PARTS = 100


class _Component(NamedTuple):
    atoms: list[Atom]
    charge: int
    key: str  # of its neutral form, or empty if it has none
    name: str
    rank: int

    @property
    def is_metal(self) -> bool:
        return any(atom.element not in SUPPORTED for atom in self.atoms)


def offer_parent(smiles: str) -> str:
    """A sentence on the option, if it would turn this SMILES into a compound that it is not without."""
    try:
        molecule = parse(smiles)
        changed = _reduce(molecule)[1]
        normalize(molecule)
    except StructureError:
        return ""
    return _OFFER if changed else ""


def take_parent(molecule: Molecule) -> list[str]:
    """Redraws the molecule as its parent, and says what was done. What has none is left as it is."""
    return _reduce(molecule)[0]


def _reduce(molecule: Molecule) -> tuple[list[str], bool]:
    _ionize_metals(molecule)
    parts = connected_parts(molecule.atoms)
    if len(parts) > _MOST_PARTS or (len(parts) == 1 and not net_charge(parts[0])):
        return [], False
    components = [_describe(part, molecule) for part in parts]
    _refuse_complexes(components, molecule)
    if parent := _choose(components):
        dropped = [one for one in components if one.key != parent.key]
        _keep(molecule, [parent], neutral=True)
        done = [f"{_listed(dropped)} dropped"] if dropped else []
        done += (
            ["the rest was neutralised" if dropped else "the ion was neutralised"] if parent.charge else []
        )
        note = f"The parent {parent.key} was taken: {', and '.join(done) or 'repeats were dropped'}."
        return [f"{note} The values are the parent's."], True
    ions = [one for one in components if one.charge]
    dropped = [one for one in components if not one.charge]
    if not ions or any(one.rank > MINERAL for one in dropped):
        return [], False
    is_permanent = any(not one.key and one.rank == UNLISTED for one in ions)
    reason = "is permanently charged" if is_permanent else "has no single organic parent"
    if metal := next((one for one in ions if one.is_metal), None):
        hint = "There are no groups for its metal."
        raise UnsupportedStructureError(f"This salt {reason}", hint, molecule.text, metal.atoms[0].position)
    _keep(molecule, ions, neutral=False)
    only = f" Only {_listed(dropped)} dropped." if dropped else ""
    return [f"This salt {reason}, and stays whole.{only}"], bool(dropped)


def _ionize_metals(molecule: Molecule) -> None:
    """A salt is often drawn with a bond from the acid to its metal."""
    for metal in molecule.irregular:
        if metal.element in METALS and all(
            order == SINGLE and n.element in ("O", "S", "N", "F", "Cl", "Br", "I") and not n.charge
            for n, order in metal.bonds.items()
        ):
            for neighbour in metal.bonds:
                del neighbour.bonds[metal]
                neighbour.charge -= 1
                metal.charge += 1
            metal.bonds = {}


def _describe(part: list[Atom], molecule: Molecule) -> _Component:
    charge = net_charge(part)
    is_organic = any(atom.element == "C" for atom in part)
    if foreign := [atom for atom in part if atom.element not in SUPPORTED]:
        element = foreign[0].element
        is_ion = len(part) == 1 and (element in METALS or (element in HEAVY_METALS and charge > 0))
        if not is_ion and (is_organic or charge >= 0 or element == "*"):
            _refuse_metal(foreign[0], molecule)
        return _Component(
            part, charge, "", METALS[element][0] if is_ion and element in METALS else element, MINERAL
        )
    copies = {a: Atom(a.element, a.index, a.position, False, a.charge, a.hydrogens) for a in part}
    for atom, copy in copies.items():
        copy.bonds = {copies[n]: order for n, order in atom.bonds.items()}
        copy.ring_system = atom.ring_system
    neutral = list(copies.values())
    drawn = write_smiles(neutral)
    if len(part) == 1 and charge == -1 and part[0].element in ("F", "Cl", "Br", "I"):
        neutral[0].charge, neutral[0].hydrogens = 0, 1
    try:
        key = identity_key(write_smiles(neutral)) if neutralize(neutral) else ""
    except StructureError:
        # Such a component is never dropped, so `normalize` will say what is wrong with it, and where.
        return _Component(part, 0, "", drawn, UNLISTED)
    name, rank = companions().get(key, (drawn, MINERAL if charge and not is_organic else UNLISTED))
    if charge:
        name = drawn if rank == SOLVENT or not is_organic else name
        rank = rank if rank != SOLVENT else UNLISTED if is_organic else MINERAL
    return _Component(part, charge, key, name, rank)


def _refuse_metal(atom: Atom, molecule: Molecule) -> None:
    if atom.element in ("*", "Se", "Te", "As", "He", "Ne", "Ar", "Kr", "Xe"):
        check_elements(molecule)
    raise UnsupportedStructureError(
        f"This is an organometallic compound or a complex of {atom.element}, and has no organic parent",
        "There are no groups for metals.",
        molecule.text,
        atom.position,
    )


def _refuse_complexes(components: list[_Component], molecule: Molecule) -> None:
    """Ferrocene, butyllithium and metal porphyrins are often drawn as ions too."""
    for metal in (one.atoms[0] for one in components if one.is_metal and len(one.atoms) == 1):
        for other in components:
            anionic = [atom for atom in other.atoms if atom.charge < 0]
            has_carbanion = any(
                a.element == "C" and not any(is_acyl(n) or n.charge > 0 for n in a.bonds) for a in anionic
            )
            if has_carbanion or (metal.charge > 1 and sum(a.element == "N" for a in anionic) > 1):
                _refuse_metal(metal, molecule)


def _choose(components: list[_Component]) -> _Component | None:
    """The one compound that all other components are companions of."""
    organic = [one for one in components if one.rank != MINERAL and one.key != "O"]
    highest = max((one.rank for one in organic), default=0)
    candidates = [one for one in organic if one.rank == highest]
    if len({one.key for one in candidates}) != 1 or not candidates[0].key:
        return None
    parent = max(candidates, key=lambda one: abs(one.charge))
    others = [one for one in components if one.key != parent.key]
    partners = [one for one in others if one.rank != SOLVENT]
    if not parent.charge and not _forms_salt(parent, partners):
        return None
    solvents = {one.key for one in others if one.rank == SOLVENT}
    if solvents and not (parent.charge or partners) and not _forms_solvate(parent, solvents):
        return None
    return parent


def _forms_salt(parent: _Component, partners: list[_Component]) -> bool:
    """Hexane beside acetic acid, or ethanol beside sodium chloride, is a mixture."""
    bases: list[_Component] = []
    acids: list[_Component] = []
    for one in partners:
        is_proton = one.atoms[0].element == "H" and len(one.atoms) == 1
        is_base = one.key == "O" or (one.charge > 0 and not is_proton) or (one.is_metal and not one.charge)
        is_amine = not one.charge and one.name != "thiocyanate" and any(map(is_basic, one.atoms))
        (bases if is_base or is_amine else acids).append(one)
    if bases:
        return not acids and max(map(acidity, parent.atoms)) > 1
    if all(one.rank == MINERAL for one in acids):  # these make salts even of amides and inner salts
        takers = [a for a in parent.atoms if a.element == "N" and TRIPLE not in a.bonds.values()]
        return not acids or any(not is_acyl(atom) for atom in takers)
    return any(map(is_basic, parent.atoms))


def _forms_solvate(parent: _Component, solvents: set[str]) -> bool:
    if parent.rank == SOLVENT or parent.name in ("formate", "acetate", "propionate"):
        return False
    is_polar = any(atom.element in ("N", "O") for atom in parent.atoms)
    is_large = len(parent.atoms) >= _SMALLEST_SOLVATE and any(atom.ring_system for atom in parent.atoms)
    return is_polar and (solvents == {"O"} or is_large)


def _keep(molecule: Molecule, kept: list[_Component], *, neutral: bool) -> None:
    charged = {atom for one in kept for atom in one.atoms if atom.charge}
    if neutral:
        neutralize(kept[0].atoms)
    atoms = {atom for one in kept for atom in one.atoms}
    irregular = (charged | set(molecule.irregular)) & atoms
    molecule.atoms = [atom for atom in molecule.atoms if atom in atoms]
    molecule.irregular = [atom for atom in molecule.atoms if atom in irregular]
    molecule.rings, molecule.ring_count = [], 0
    for atom in atoms:
        atom.ring_system = 0
    perceive_rings(molecule)


def _listed(components: list[_Component]) -> str:
    *others, last = dict.fromkeys(one.name for one in components)
    return f"{', '.join(others)} and {last} were" if others else f"{last} was"
