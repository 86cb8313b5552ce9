"""An InChI, read through RDKit."""

from typing import Any

from gcadd.errors import SmilesError, StructureError, UsageError
from gcadd.extras import import_extra
from gcadd.formats.smiles.compounds import read_compound

_MOST_TAUTOMERS = 60


def inchi_to_smiles(inchi: str) -> str:
    try:
        chem = _rdkit("Chem")
    except UsageError:
        hint = (
            "Install it with `pip install rdkit`, or install gcadd with its extra: gcadd[rdkit]. "
            "In the browser, enter a SMILES or a name."
        )
        raise SmilesError("This is an InChI, which gcadd reads only through RDKit", hint, inchi) from None
    with _rdkit("rdBase").BlockLogs():
        is_plain = inchi.isascii() and inchi.isprintable() and " " not in inchi
        molecule = chem.MolFromInchi(f"InChI={inchi[6:]}", logLevel=None) if is_plain else None
        written = _inchi(molecule) if molecule is not None else ""
        # The InChI library makes what it can of a text that was cut short, such as a radical or a formula.
        if not written or _skeleton(written) != _skeleton(inchi):
            raise SmilesError("RDKit cannot read this InChI", "Check that it was copied whole.", inchi)
        if "(H" in inchi and "/f" not in inchi and _keeps_ring_imine(molecule):
            molecule = _best_tautomer(molecule, written)
    return str(chem.MolToSmiles(molecule))


def _rdkit(module: str) -> Any:
    return import_extra(f"rdkit.{module}", "rdkit", "An InChI")


def _inchi(molecule: Any) -> str:
    return str(_rdkit("Chem").MolToInchi(molecule, logLevel=None) or "")


def _skeleton(inchi: str) -> list[str]:
    """The formula and the connections."""
    return [layer for place, layer in enumerate(inchi.split("/")[1:3]) if not place or layer.startswith("c")]


def _keeps_ring_imine(molecule: Any) -> bool:
    """Whether the normal form, which settles most tautomers, leaves an imine on a ring."""
    chem = _rdkit("Chem")
    try:
        settled = chem.MolFromSmiles(read_compound(molecule).smiles())
    except StructureError:
        return False
    return settled is not None and bool(settled.HasSubstructMatch(chem.MolFromSmarts("a=[#7]")))


def _best_tautomer(molecule: Any, inchi: str) -> Any:
    """A standard InChI leaves mobile hydrogens open, and RDKit puts them anywhere, even at a ring's cost."""
    enumerator = _rdkit("Chem.MolStandardize.rdMolStandardize").TautomerEnumerator()
    enumerator.SetMaxTautomers(_MOST_TAUTOMERS)
    enumerator.SetRemoveSp3Stereo(False)
    enumerator.SetRemoveBondStereo(False)
    imine_on_ring = _rdkit("Chem").MolFromSmarts("a=[#7]")
    forms = sorted(
        [molecule, *enumerator.Enumerate(molecule)],
        key=lambda form: (-len(form.GetAromaticAtoms()), len(form.GetSubstructMatches(imine_on_ring))),
    )
    return next(form for form in forms if form is molecule or _inchi(form) == inchi)
