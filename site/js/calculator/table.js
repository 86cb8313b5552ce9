/** Estimates under their themes. The main ones show, the rest unfold or are found, and one row may be open. */
import { fill, h } from "../shared/dom.js";
import { rangeText, trustSign, valueText } from "../shared/estimate.js";
import { typeset } from "../shared/format.js";

/** @import { Shown } from "../shared/estimate.js" */
/** @import { Measured, Row } from "./answers.js" */

const COLUMNS = ["Property", "Value", "95% interval"];

export class ResultTable {
  #container;
  #attribute;
  #onToggle;
  /** @type {Map<Row, { body: HTMLElement, line: HTMLElement }>} */
  #drawn = new Map();
  /** @type {Map<string, HTMLElement>} */
  #headings = new Map();
  /** @type {Set<string>} */
  #unfolded = new Set();
  #opened = "";
  #sought = "";
  #nothingFound = h("p", { class: "without-value" }, "No property has that in its name.");

  /**
   * @param {HTMLElement} container
   * @param {"data-property" | "data-descriptor"} attribute names each row
   * @param {(id: string) => void} onToggle
   */
  constructor(container, attribute, onToggle) {
    this.#container = container;
    this.#attribute = attribute;
    this.#onToggle = onToggle;
  }

  /**
   * @param {Row[]} rows
   * @param {{ id: string, panel: HTMLElement } | null} opened
   */
  show(rows, opened) {
    const focused = this.#container.contains(document.activeElement) && document.activeElement?.id;
    const listed = rows.filter((row) => !row.only_mentioned);
    this.#drawn.clear();
    this.#headings.clear();
    this.#opened = opened?.id ?? "";
    const bodies = listed.flatMap((row) => {
      const panel = row.property === opened?.id && opened.panel;
      const line = this.#line(row, Boolean(panel));
      const body = h(
        "tbody",
        { [this.#attribute]: row.property, "data-value": row.value, class: panel && "is-open" },
        line,
        panel && h("tr", { class: "result-panel" }, h("td", { colspan: COLUMNS.length }, panel)),
      );
      this.#drawn.set(row, { body, line });
      if (!row.section || this.#headings.has(row.section)) return [body];
      this.#headings.set(row.section, h("tbody", { class: "result-theme" }));
      return [/** @type {HTMLElement} */ (this.#headings.get(row.section)), body];
    });
    const head = h("thead", {}, h("tr", {}, COLUMNS.map((text) => h("th", { scope: "col" }, text))));
    this.#fold();
    fill(
      this.#container,
      listed.length > 0 && h("table", { class: "results" }, head, bodies),
      this.#nothingFound,
      this.#withoutValue(rows.filter((row) => row.only_mentioned)),
    );
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }

  /** @param {string} text in a property's name, id or theme */
  find(text) {
    this.#sought = text;
    this.#fold();
  }

  /**
   * A measurement of this very compound leads its row, and the estimate moves beside it.
   * @param {Measured["measurements"]} measurements
   */
  showMeasured(measurements) {
    for (const [row, { line }] of this.#drawn) {
      const found = measurements[row.property];
      if (!found?.same_isomer) continue;
      const [, value, interval] = line.children;
      const cell = valueCell(found.shown, found.doubt ? "poor" : "exact", found.doubt ? "measured, in doubt" : "measured");
      cell.dataset.measured = String(found.value);
      value.replaceWith(cell);
      const kind = row.model === "published" ? "published" : "estimate";
      if (row.value === null) fill(interval, h("small", {}, "No estimate"));
      else fill(interval, trustSign(row.trust), `${kind} ${typeset(row.shown.value)}`, h("small", {}, rangeText(row.shown)));
    }
  }

  /** The values belong to an input that is gone. */
  withdraw() {
    for (const row of this.#container.querySelectorAll("[data-value]")) row.removeAttribute("data-value");
  }

  clear() {
    this.#drawn.clear();
    fill(this.#container);
  }

  #fold() {
    const words = spelled(this.#sought).split(" ").filter(Boolean);
    const rows = [...this.#drawn.keys()];
    for (const [row, { body }] of this.#drawn) {
      const text = words.length ? spelled(`${row.shown.name} ${row.name} ${row.property} ${row.section}`) : "";
      const isShown = !row.section || row.is_main || row.property === this.#opened || this.#unfolded.has(row.section);
      body.hidden = words.length ? !words.every((word) => text.includes(word)) : !isShown;
    }
    const isVisible = (/** @type {Row} */ row) => !this.#drawn.get(row)?.body.hidden;
    for (const [section, heading] of this.#headings) {
      const own = rows.filter((row) => row.section === section);
      heading.hidden = words.length > 0 && !own.some(isVisible);
      const more = words.length ? 0 : own.filter((row) => !row.is_main).length;
      fill(heading, h("tr", {}, h("th", { scope: "rowgroup", colspan: COLUMNS.length }, this.#heading(section, more, own.length))));
    }
    this.#nothingFound.hidden = !words.length || rows.some(isVisible);
  }

  /**
   * @param {string} section
   * @param {number} more how many of its rows fold away
   * @param {number} all
   */
  #heading(section, more, all) {
    if (!more) return h("span", {}, section);
    const id = `theme-${section.replace(/\W/g, "-")}`;
    const isUnfolded = this.#unfolded.has(section);
    const onclick = () => {
      this.#unfolded[isUnfolded ? "delete" : "add"](section);
      this.#fold();
      document.getElementById(id)?.focus();
    };
    const count = isUnfolded ? "fewer" : more < all ? `${more} more` : `show ${more}`;
    const attributes = { type: "button", id, "aria-expanded": String(isUnfolded), onclick };
    return h("button", attributes, section, " ", h("span", {}, count));
  }

  /**
   * @param {Row} row
   * @param {boolean} isOpen
   */
  #line(row, isOpen) {
    const { property, shown, conditions, model, remark, reason } = row;
    const button = h("button", { type: "button", id: `toggle-${property}`, "aria-expanded": String(isOpen) }, shown.name);
    const toggle = (/** @type {Event} */ event) => {
      if (event.target === button || !getSelection()?.toString()) this.#onToggle(property);
    };
    const mark = model === "given" ? "your value" : model === "fitted" || model === "exact" ? "" : model;
    return h(
      "tr",
      { class: "result-line", onclick: toggle },
      h("th", { scope: "row" }, button, h("small", {}, remark || conditions)),
      row.value === null ? h("td", { class: "result-value" }, "No estimate") : valueCell(shown, row.trust, mark),
      h("td", { class: "result-interval" }, reason ? h("small", {}, reason) : rangeText(shown)),
    );
  }

  /**
   * Properties that the model does not cover share a line for each reason.
   * @param {Row[]} rows
   */
  #withoutValue(rows) {
    return [...new Set(rows.map((row) => row.reason))].map((reason) => {
      const own = rows.filter((row) => row.reason === reason);
      const names = own.map((row) => h("span", { [this.#attribute]: row.property, title: reason }, row.shown.name));
      return h(
        "details",
        { class: "ui-fold without-value" },
        h("summary", {}, `No estimate of ${own.length === 1 ? own[0].shown.name.toLowerCase() : `${own.length} more`}`),
        h("p", {}, names.flatMap((name, place) => (place ? [", ", name] : [name])), `. ${reason}`),
      );
    });
  }
}

/**
 * @param {Shown} shown
 * @param {string} trust
 * @param {string} mark where the value is from, unless that is the usual model
 */
function valueCell(shown, trust, mark) {
  const origin = mark && h("span", { class: "result-model" }, mark);
  return h(
    "td",
    { class: "result-value" },
    trustSign(trust),
    h("strong", {}, valueText({ ...shown, unit: "" })),
    shown.unit && ` ${shown.unit}`,
    h("small", {}, origin, origin && shown.also && " · ", typeset(shown.also)),
  );
}

/**
 * So that "vapor" finds "vapour", and "heat of" an enthalpy.
 * @param {string} text
 */
function spelled(text) {
  return text.toLowerCase().replaceAll("vapour", "vapor").replace("heat of", "enthalpy").replace("dielectric", "permittivity").replaceAll("_", " ");
}
