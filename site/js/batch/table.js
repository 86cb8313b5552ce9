/** The results, sorted and filtered as a whole but drawn a page at a time, which keeps any number quick. */
import { fill, h, withAttributes } from "../shared/dom.js";
import { rangeText, trustLegend, trustSign } from "../shared/estimate.js";
import { parseNumber, typeset } from "../shared/format.js";

/** @import { Property, Row } from "./types.js" */
/** @typedef {(row: Row) => number | string | null} Key */

const PAGE = 50;
const collator = new Intl.Collator(undefined, { numeric: true });
/** @type {Record<string, (row: Row) => boolean>} */
const FILTERS = {
  "All rows": () => true,
  "With warnings": (row) => row.remarks !== "",
  Refused: (row) => row.error !== "",
};

export class ResultTable {
  /** @type {Row[]} */
  rows = [];
  /** @type {{ key: Key, sign: number } | null} */
  #order = null;
  /**
   * The rows in that order. It is kept, since sorting what is nearly sorted is quick.
   * @type {{ row: Row, value: ReturnType<Key> }[]}
   */
  #ranked = [];
  #page = 0;
  /** @type {Row[]} */
  #drawn = [];
  #properties;
  #columnCount;
  #open;
  #head = h("tr");
  #body = h("tbody");
  #place = h("span", { class: "batch-place" });
  #previous = this.#turner("Previous", -1);
  #next = this.#turner("Next", 1);
  #filter = h(
    "select",
    { class: "ui-field", onchange: () => this.#turnTo(0) },
    Object.keys(FILTERS).map((name) => h("option", {}, name)),
  );
  #scroller = h("div", { class: "batch-scroller", role: "region", "aria-label": "Results", tabindex: 0 });

  /**
   * @param {HTMLElement} container
   * @param {string[]} columns the visitor's own
   * @param {Property[]} properties
   * @param {(row: Row, place: number) => void} open shows a row's breakdown, for the property at that place
   */
  constructor(container, columns, properties, open) {
    this.#properties = properties;
    this.#columnCount = columns.length;
    this.#open = open;
    fill(
      this.#head,
      this.#heading("Line", (row) => row.line, "batch-number"),
      this.#heading("Structure", (row) => row.structure || null),
      columns.map((name, i) => this.#heading(name || "(no name)", ({ cells }) => sortValue(cells[i]))),
      properties.map(({ name, unit, conditions }, i) =>
        this.#heading(name, (row) => row.values[3 * i], "batch-number", [unit, conditions]),
      ),
    );
    const legend = "Under each value is its 95% interval. Select a row for its breakdown.";
    fill(
      container,
      h(
        "div",
        { class: "batch-bar" },
        h("label", {}, "Show ", this.#filter),
        this.#previous,
        this.#next,
        this.#place,
        h("span", { class: "ui-muted" }, legend),
      ),
      fill(this.#scroller, h("table", { class: "batch-table" }, h("thead", {}, this.#head), this.#body)),
      trustLegend(),
    );
    this.draw();
  }

  /** @param {Row[]} rows the next ones of the file */
  add(rows) {
    for (const row of rows) this.rows.push({ ...row, index: this.rows.length });
    this.draw();
  }

  draw() {
    const rows = this.#sorted().filter(FILTERS[this.#filter.value]);
    const first = this.#page * PAGE;
    const shown = rows.slice(first, first + PAGE);
    // Rows that are left alone keep the focus and the selection while more arrive.
    if (shown.length !== this.#drawn.length || shown.some((row, i) => row !== this.#drawn[i])) {
      this.#drawn = shown;
      fill(
        this.#body,
        shown.map((row) => this.#rowView(row)),
      );
    }
    const [from, to, total] = [first + 1, first + shown.length, rows.length].map((n) => n.toLocaleString("en"));
    this.#place.textContent = rows.length ? `${from} to ${to} of ${total}` : "No rows";
    this.#previous.disabled = first === 0;
    this.#next.disabled = first + PAGE >= rows.length;
  }

  #sorted() {
    if (!this.#order) return this.rows;
    const { key, sign } = this.#order;
    for (const row of this.rows.slice(this.#ranked.length)) this.#ranked.push({ row, value: key(row) });
    return this.#ranked.sort((a, b) => compare(a.value, b.value, sign)).map(({ row }) => row);
  }

  /** @param {number} page */
  #turnTo(page) {
    this.#page = page;
    this.#scroller.scrollTop = 0;
    this.draw();
  }

  /**
   * @param {string} label
   * @param {number} by
   */
  #turner(label, by) {
    return h("button", { type: "button", class: "ui-button", onclick: () => this.#turnTo(this.#page + by) }, label);
  }

  /**
   * @param {string} name
   * @param {Key} key
   * @param {string} [kind]
   * @param {string[]} [captions]
   */
  #heading(name, key, kind, captions = []) {
    const cell = h("th", { scope: "col", class: kind });
    const sort = () => {
      const sign = this.#order?.key === key ? -this.#order.sign : 1;
      this.#order = { key, sign };
      this.#ranked = [];
      for (const other of this.#head.children) other.removeAttribute("aria-sort");
      withAttributes(cell, { "aria-sort": sign > 0 ? "ascending" : "descending" });
      this.#turnTo(0);
    };
    return fill(
      cell,
      h("button", { type: "button", onclick: sort }, name),
      captions.map((caption) => caption && h("small", {}, caption)),
    );
  }

  /** @param {Row} row */
  #rowView(row) {
    const text = (/** @type {string} */ cell) => h("td", { class: "batch-text", title: cell }, cell);
    const onclick = (/** @type {MouseEvent} */ { target }) => {
      const cell = /** @type {Element} */ (target).closest("td");
      this.#open(row, Math.max(0, (cell?.cellIndex ?? 0) - 2 - this.#columnCount));
    };
    const structure = row.error ? row.structure : h("button", { type: "button" }, row.structure);
    return h(
      "tr",
      { "data-line": row.line, class: row.error ? "is-refused" : null, onclick: !row.error && onclick },
      h("td", { class: "batch-number ui-muted" }, row.line),
      h("td", { class: "batch-text batch-structure", title: row.structure }, structure),
      row.cells.map(text),
      row.error
        ? h("td", { class: "batch-error", colspan: this.#properties.length }, h("p", {}, `Refused: ${row.error}`))
        : row.shown.split("|").map((shown, place) => valueCell(this.#properties[place].id, row.values[3 * place], shown)),
    );
  }
}

/**
 * @param {string} id
 * @param {number | null} value
 * @param {string} shown
 */
function valueCell(id, value, shown) {
  const attributes = { class: "batch-number", "data-property": id, "data-value": value };
  if (value === null) return h("td", attributes, h("span", { class: "ui-muted" }, "none"));
  const [trust, text, low, high] = shown.split(" ");
  return h("td", attributes, trustSign(trust), typeset(text), h("small", {}, rangeText({ low, high })));
}

/** @param {string} cell */
function sortValue(cell) {
  const number = parseNumber(cell);
  return Number.isNaN(number) ? cell : number;
}

/**
 * Numbers, then texts, then empty cells, whichever the direction.
 * @param {number | string | null} a
 * @param {number | string | null} b
 * @param {number} sign
 */
function compare(a, b, sign) {
  if (typeof a === "number" && typeof b === "number") return sign * (a - b);
  if (typeof a === "string" && typeof b === "string") return sign * collator.compare(a, b);
  const rank = (/** @type {unknown} */ value) => (value === null ? 2 : Number(typeof value === "string"));
  return rank(a) - rank(b);
}
