/** OpenChemLib's editor. It is large, so import this module with `await import()`. */
import { CanvasEditor, Molecule } from "openchemlib";

/**
 * @param {HTMLElement} container
 * @param {(smiles: string) => void} onDraw
 * @returns {(smiles: string) => void} puts a structure in the editor, or empties it if that is none
 */
export function startEditor(container, onDraw) {
  const editor = new CanvasEditor(container);
  keepFocusInTextBoxes(container);
  const drawn = () => editor.getMolecule().getCompactCopy().toIsomericSmiles({ kekulizedOutput: true });
  let last = "";
  editor.setOnChangeListener(({ type, isUserEvent }) => {
    // Moving an atom is a change too, and must not rewrite what was typed.
    if (type === "molecule" && isUserEvent && drawn() !== last) onDraw((last = drawn()));
  });
  return (smiles) => {
    try {
      editor.setMolecule(Molecule.fromSmiles(smiles));
    } catch {
      editor.setMolecule(new Molecule(0, 0));
    }
    last = drawn();
  };
}

/**
 * The editor takes the focus whenever the pointer is over it, even if the page only moved beneath the
 * pointer. What is being typed would then change the drawing. A click still focuses it.
 * @param {HTMLElement} container
 */
function keepFocusInTextBoxes(container) {
  for (const canvas of container.firstElementChild?.shadowRoot?.querySelectorAll("canvas") ?? []) {
    const focus = canvas.focus.bind(canvas, { preventScroll: true });
    canvas.focus = () => document.activeElement instanceof HTMLInputElement || focus();
    canvas.addEventListener("pointerdown", focus);
  }
}
