"""Structures drawn by RDKit as inline SVG, in the colours of the page."""

import re
from collections.abc import Mapping

from markupsafe import Markup, escape
from rdkit import Chem
from rdkit.Chem import rdDepictor
from rdkit.Chem.Draw import rdMolDraw2D

_WIDTH, _HEIGHT = 300, 150
_GAP = 2.6  # between ions, where a bond is 1.5 long
_NOTE_COLOUR = (0.0, 0.0, 1.0)


def drawing(smiles: str, notes: Mapping[int, str], description: str) -> Markup:
    """`notes` are written beside atoms, by their indices in the SMILES."""
    molecule = Chem.MolFromSmiles(smiles)
    for index, note in notes.items():
        molecule.GetAtomWithIdx(index).SetProp("atomNote", note)
    _lay_out_in_a_row(molecule)
    drawer = rdMolDraw2D.MolDraw2DSVG(_WIDTH, _HEIGHT)
    options = drawer.drawOptions()
    options.useBWAtomPalette()
    options.clearBackground = False
    options.fixedBondLength = 34
    options.annotationFontScale = 0.85
    options.bondLineWidth = 1.5
    options.setAtomNoteColour(_NOTE_COLOUR)
    rdMolDraw2D.PrepareAndDrawMolecule(drawer, molecule)
    drawer.FinishDrawing()
    shapes = drawer.GetDrawingText().partition("<!-- END OF HEADER -->")[2]
    shapes = re.sub(r" class='[^']*'", "", " ".join(shapes.split()))
    shapes = shapes.replace("fill='#0000FF'", "class='letter'").replace("#000000", "currentColor")
    opening = f'<svg viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" aria-label="{escape(description)}">'
    return Markup(opening + shapes)


def _lay_out_in_a_row(molecule: Chem.Mol) -> None:
    """RDKit would stack the ions of a salt, which makes them small."""
    rdDepictor.Compute2DCoords(molecule)
    conformer = molecule.GetConformer()
    positions = conformer.GetPositions()
    left = 0.0
    for ion in map(list, Chem.GetMolFrags(molecule)):
        positions[ion] += (left - positions[ion, 0].min(), -positions[ion, 1].mean(), 0)
        left = positions[ion, 0].max() + _GAP
    conformer.SetPositions(positions)
