/** A structure whose atoms can be highlighted, pointed at and coloured. */
import { afterPaint, fill, h, svg } from "./dom.js";
import { signed } from "./format.js";

/** @import { Depiction, Point } from "./depict.js" */

/** Laying out more atoms than this would freeze the page, and they could not be told apart. */
const MOST_ATOMS = 250;
const ATOM = /\[[^\]]*\]|Cl|Br|[A-Za-z]/g;
const ENLARGEMENT = 1.2;

/** @param {string} smiles */
export function isDrawable(smiles) {
  return (smiles.match(ATOM)?.length ?? 0) <= MOST_ATOMS;
}

export class Drawing {
  /**
   * Told which atom the pointer is on, or null.
   * @type {(atom: number | null) => void}
   */
  onPoint = () => {};

  #container;
  #smiles = "";
  /** @type {Depiction | undefined} */
  #depiction;
  #colours = svg("g");
  #highlights = svg("g", { class: "ui-highlights" });
  #flags = svg("g", { class: "ui-flags" });
  #numbers = svg("g", { class: "ui-atom-numbers" });
  /** @type {{ highlighted: number[], flagged: number[], values: Map<number, number> | null, decimals: number }} */
  #marked = { highlighted: [], flagged: [], values: null, decimals: 2 };

  /** @param {HTMLElement} container give it a height: the structure shrinks to fit */
  constructor(container) {
    this.#container = container;
    container.classList.add("ui-drawing");
  }

  /**
   * Never rejects: what cannot be drawn is said in its place. The first call loads OpenChemLib.
   * @param {string} smiles from `Compound.smiles(mapped=True)`, or any SMILES if no atom is to be marked
   * @param {string} label for screen readers
   */
  async show(smiles, label) {
    if (smiles === this.#smiles) return;
    this.clear();
    this.#smiles = smiles;
    if (!isDrawable(smiles)) {
      return this.#say(`Structures of more than ${MOST_ATOMS} atoms are not drawn.`);
    }
    await afterPaint(); // the numbers come first
    const library = await import("./depict.js").catch(() => null);
    if (smiles !== this.#smiles) return;
    if (!library) return this.#say("The drawing could not be loaded. Check the connection and reload.");
    try {
      this.#place(library.depict(smiles), label);
    } catch {
      this.#say("This structure could not be drawn.");
    }
  }

  clear() {
    this.#smiles = "";
    this.#depiction = undefined;
    this.reset();
    fill(this.#container);
  }

  /** Take away every mark, and the link to a breakdown. */
  reset() {
    this.onPoint = () => {};
    this.#marked = { highlighted: [], flagged: [], values: null, decimals: 2 };
    this.#paint();
  }

  /** @param {number[]} atoms as in a term; none to end the highlight */
  highlight(atoms) {
    this.#marked.highlighted = atoms;
    this.#paint();
  }

  /** @param {number[]} atoms to ring with a dashed line, as those of a group that a model lacks */
  flag(atoms) {
    this.#marked.flagged = atoms;
    this.#paint();
  }

  /**
   * Shade each atom by a number, and write the number beside it.
   * @param {Map<number, number> | null} values by atom
   */
  colour(values, decimals = 2) {
    Object.assign(this.#marked, { values, decimals });
    this.#paint();
  }

  /** @param {string} message */
  #say(message) {
    fill(this.#container, h("p", {}, message));
  }

  /**
   * @param {Depiction} depiction
   * @param {string} label
   */
  #place(depiction, label) {
    this.#depiction = depiction;
    const [width, height] = depiction.box.slice(2).map((size) => size * ENLARGEMENT);
    const targets = [...depiction.atoms].map(([atom, { x, y }]) =>
      svg("circle", {
        cx: x,
        cy: y,
        r: 19,
        "data-atom": atom,
        onpointerenter: () => this.onPoint(atom),
        onpointerleave: (event) => event.pointerType === "touch" || this.onPoint(null),
      }),
    );
    fill(
      this.#container,
      svg(
        "svg",
        { viewBox: depiction.box.join(" "), width, height, role: "img", "aria-label": label },
        this.#highlights,
        this.#colours,
        this.#flags,
        svg("g", { class: "ui-skeleton" }, depiction.marks),
        this.#numbers,
        svg("g", { class: "ui-targets" }, targets),
      ),
    );
    this.#paint();
  }

  #paint() {
    const depiction = this.#depiction;
    if (!depiction) return;
    const { highlighted, flagged, values, decimals } = this.#marked;
    const drawn = (/** @type {Iterable<number>} */ atoms) => [...atoms].filter((a) => depiction.atoms.has(a));
    const disc = (/** @type {number} */ atom, /** @type {number} */ r, attributes = {}) => {
      const { x, y } = /** @type {Point} */ (depiction.atoms.get(atom));
      return svg("circle", { cx: x, cy: y, r, ...attributes });
    };
    const number = (/** @type {number} */ atom, /** @type {string} */ text) =>
      svg("text", freeSpot(depiction, atom), text);

    fill(
      this.#highlights,
      drawn(highlighted).map((atom) => disc(atom, 14, { "data-highlighted": atom })),
    );
    fill(
      this.#flags,
      drawn(flagged).map((atom) => disc(atom, 16.5)),
    );
    const shaded = drawn(values?.keys() ?? []).map((atom) => ({ atom, value: values?.get(atom) ?? 0 }));
    const largest = Math.max(...shaded.map(({ value }) => Math.abs(value)), Number.MIN_VALUE);
    fill(
      this.#colours,
      shaded.map(({ atom, value }) =>
        disc(atom, 11, {
          class: value < 0 ? "ui-lowers" : "ui-raises",
          "fill-opacity": Math.abs(value) / largest,
          "data-contribution": value,
        }),
      ),
    );
    // Messages name atoms by number, so a highlighted or flagged atom shows its own.
    const numbered = drawn(new Set([...highlighted, ...flagged])).map((atom) =>
      number(atom, String(atom + 1)),
    );
    fill(
      this.#numbers,
      values ? shaded.map(({ atom, value }) => number(atom, signed(value, decimals))) : numbered,
    );
    this.#container.classList.toggle("is-coloured", values !== null);
  }
}

/**
 * Beside an atom, in the direction that is farthest from its bonds, the other atoms and its own hydrogens.
 * @param {Depiction} depiction
 * @param {number} atom
 */
function freeSpot({ atoms, bonds, letters }, atom) {
  const centre = /** @type {Point} */ (atoms.get(atom));
  const isNear = (/** @type {Point} */ { x, y }) =>
    Math.abs(x - centre.x) < 70 && Math.abs(y - centre.y) < 70;
  const midpoints = bonds
    .filter((ends) => ends.includes(atom))
    .flatMap((ends) => atoms.get(ends[0] === atom ? ends[1] : ends[0]) ?? [])
    .map(({ x, y }) => ({ x: (x + centre.x) / 2, y: (y + centre.y) / 2 }));
  const obstacles = [...atoms.values(), ...midpoints, ...letters].filter(
    (point) => isNear(point) && Math.hypot(point.x - centre.x, point.y - centre.y) > 6,
  );
  const spots = Array.from({ length: 12 }, (_, step) => {
    const angle = (step * Math.PI) / 6 - Math.PI / 2;
    const spot = { x: centre.x + 25 * Math.cos(angle), y: centre.y + 18 * Math.sin(angle) };
    const crowding = obstacles.reduce(
      (sum, { x, y }) => sum + Math.hypot((x - spot.x) / 1.4, y - spot.y) ** -3,
      0,
    );
    return { spot, crowding };
  });
  return spots.reduce((best, next) => (next.crowding < best.crowding ? next : best)).spot;
}
