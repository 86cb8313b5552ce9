/** The structure that was used: its drawing, what the input was taken for, and the colours' legend. */
import { linkTo } from "../shared/breakdown.js";
import { byId, fill, h, spoken } from "../shared/dom.js";
import { Drawing } from "../shared/drawing.js";
import { fixed, signed, subscripted } from "../shared/format.js";

/** @import { Cause, Group, Resolved, Row, Shares, Structure } from "./answers.js" */

/** @type {Record<string, string>} */
const READINGS = {
  smiles: "Read as SMILES",
  name: "Read as a name",
  cas: "Read as a CAS number",
  abbreviation: "Read as an abbreviation",
  molfile: "Read from a molfile",
  sketch: "As drawn",
};

const MOST_NAMED = 2;

export class Figure {
  /** Beside the results on a wide screen, and above them on a narrow one. */
  #drawing = new Drawing(byId("drawing"));
  /** On a narrow screen, a second drawing stays in view inside the unfolded row. */
  #inset = h("div", { class: "inset" });
  #insetDrawing = new Drawing(this.#inset.appendChild(h("div")));
  #legend = byId("legend");
  #scale = byId("scale");
  #checkbox = byId("colour", HTMLInputElement);
  /** @type {Shares | null} */
  #shares = null;

  narrow = matchMedia("screen and (width < 60em)");

  constructor() {
    byId("causes", HTMLDetailsElement).open = !this.narrow.matches;
    this.#checkbox.addEventListener("change", () => this.colour(this.#shares));
  }

  /** The drawing that a breakdown is linked to. */
  get linked() {
    return this.narrow.matches ? this.#insetDrawing : this.#drawing;
  }

  /** What an unfolded row must hold for `linked` to be seen. */
  inset() {
    if (this.narrow.matches) return [this.#inset, this.#legend];
    byId("drawing").after(this.#legend);
    return [];
  }

  /**
   * @param {Structure} structure
   * @param {Resolved} resolved what the input was taken for
   * @param {string} name
   */
  describe({ smiles, formula, molar_mass, notes }, { kind, notes: ofName = [] }, name) {
    const facts = [name && subscripted(formula), `${fixed(molar_mass, 2)} g/mol`, READINGS[kind]];
    fill(
      byId("identity"),
      h("strong", {}, name || subscripted(formula)),
      h("span", { class: "ui-muted" }, facts.filter(Boolean).join(" · ")),
      h("span", { class: "used-smiles", title: "The structure that was used" }, smiles),
      [...ofName, ...notes].map((note) => h("p", { class: "note" }, note)),
    );
  }

  /**
   * @param {Structure} structure
   * @param {boolean} isUnfolded
   */
  draw({ mapped, smiles }, isUnfolded) {
    const label = `Structure of ${smiles}`;
    for (const drawing of [this.#drawing, this.#insetDrawing]) drawing.reset();
    this.#drawing.show(mapped, label);
    if (isUnfolded && this.narrow.matches) this.#insetDrawing.show(mapped, label);
  }

  /**
   * Pointing at a cause lights up its atoms.
   * @param {Cause[]} causes
   * @param {Row[]} rows
   */
  listCauses(causes, rows) {
    byId("causes").hidden = !causes.length;
    fill(byId("cause-count"), causes.length === 1 ? "1 cause for doubt" : `${causes.length} causes for doubt`);
    const items = causes.map(({ text, atoms, properties }) => {
      const names = rows.filter((row) => properties.includes(row.property)).map((row) => row.shown.name);
      const which = names.length > MOST_NAMED ? `${names.length} properties` : names.join("; ");
      const [on, off] = [atoms, []].map((lit) => () => this.#drawing.highlight(lit));
      const pointing = atoms.length ? { tabindex: 0, onpointerenter: on, onfocus: on, onmouseleave: off, onblur: off } : {};
      return h("li", pointing, text, " ", h("small", { title: names.join("; ") }, which));
    });
    fill(byId("cause-list"), items);
  }

  /** @param {Group[]} groups none while a breakdown has the drawing */
  listGroups(groups) {
    byId("groups").hidden = !groups.length;
    const link = linkTo(this.#drawing);
    const items = groups.map(({ name, count, atoms, description }) => {
      const item = h(
        "li",
        { title: description, "data-group": name },
        `${count}\u00a0×\u00a0`,
        h("span", { class: "ui-term-name" }, name),
        spoken(`. ${description}`),
      );
      link(item, atoms);
      return item;
    });
    fill(byId("group-list"), items);
  }

  /** @param {Shares | null} shares */
  colour(shares) {
    this.#shares = shares;
    this.#legend.hidden = !shares;
    const shown = this.#checkbox.checked ? shares : null;
    this.linked.colour(shown && new Map(shown.atoms), shown ? decimalsOf(shown) : 0);
    fill(this.#scale, shown && scale(shown));
  }

  clear() {
    this.#drawing.clear();
    fill(byId("identity"));
  }
}

/** @param {Shares} shares */
function largest({ atoms }) {
  return Math.max(...atoms.map(([, value]) => Math.abs(value)));
}

/**
 * Two or three digits fit beside an atom.
 * @param {Shares} shares
 */
function decimalsOf(shares) {
  const magnitude = Math.floor(Math.log10(largest(shares) || 1));
  return magnitude >= 2 ? 0 : Math.min(6, Math.max(1, 1 - magnitude));
}

/** @param {Shares} shares */
function scale(shares) {
  const { of, rest } = shares;
  const [end, decimals] = [largest(shares), decimalsOf(shares)];
  const unit = of.unit && !of.logarithm ? ` in ${of.unit}` : "";
  const remainder = rest ? ` Another ${signed(rest, of.decimals ?? 2)} belongs to no atom.` : "";
  return [
    h("div", { class: "scale" }, signed(-end, decimals), h("span"), signed(end, decimals)),
    h("p", {}, `${of.name}${unit}, each term shared equally among its atoms.${remainder}`),
  ];
}
