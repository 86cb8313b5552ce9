/** OpenChemLib's layout and depiction. It is large, so import this module with `await import()`. */
import { Molecule } from "openchemlib";

/** @typedef {{ x: number, y: number }} Point */
/**
 * @typedef {object} Depiction
 * @property {number[]} box the SVG's viewBox
 * @property {Element[]} marks its lines and labels
 * @property {Map<number, Point>} atoms
 * @property {number[][]} bonds the two atoms of each
 * @property {Point[]} letters the middle of each label
 */

const BOND_LENGTH = 40;
const ROOM = 20_000; // so that nothing is shrunk to fit, and every drawing has the same bond length
const OPTIONS = {
  autoCrop: true,
  autoCropMargin: 24,
  maxAVBL: BOND_LENGTH,
  factorTextSize: 0.72,
  strokeWidth: 1.6,
  noImplicitAtomLabelColors: true,
  noStereoProblem: true,
  suppressChiralText: true,
  suppressCIPParity: true,
  suppressESR: true,
};

/**
 * Atoms are keyed by their atom map less one, which is gcadd's index.
 * @param {string} smiles
 * @returns {Depiction}
 */
export function depict(smiles) {
  const molecule = Molecule.fromSmiles(smiles, { noStereo: true });
  const picture = new DOMParser().parseFromString(molecule.toSVG(ROOM, ROOM, "m", OPTIONS), "image/svg+xml");
  const indexOf = (/** @type {number} */ atom) => molecule.getAtomMapNo(atom) - 1;
  const atoms = new Map();
  for (const circle of picture.querySelectorAll("circle.event")) {
    const [x, y] = ["cx", "cy"].map((name) => Number(circle.getAttribute(name)));
    const index = indexOf(Number(circle.id.split(":").at(-1)));
    if (index >= 0) atoms.set(index, { x, y });
  }
  const marks = [":not(style, .event, text)", "text"].flatMap((kind) => [
    ...picture.querySelectorAll(`svg > ${kind}`),
  ]);
  const letters = [];
  for (const mark of marks) {
    for (const paint of ["fill", "stroke"]) {
      if (mark.getAttribute(paint)?.startsWith("rgb")) mark.setAttribute(paint, "currentColor");
    }
    if (mark.localName !== "text") continue;
    mark.setAttribute("data-symbol", mark.textContent ?? "");
    if (mark.textContent === "-") mark.textContent = "−";
    const [x, y, size] = ["x", "y", "font-size"].map((name) => Number(mark.getAttribute(name)));
    letters.push({ x: x + size / 3, y: y - size / 3 });
  }
  return {
    box: (picture.documentElement.getAttribute("viewBox") ?? "").split(" ").map(Number),
    marks,
    letters,
    atoms,
    bonds: Array.from({ length: molecule.getAllBonds() }, (_, bond) => [
      indexOf(molecule.getBondAtom(0, bond)),
      indexOf(molecule.getBondAtom(1, bond)),
    ]),
  };
}
