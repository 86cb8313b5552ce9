/** A table of estimates, in which one row may be unfolded. */
import { fill, h, spoken } from "../shared/dom.js";
import { everydayIntervalText, everydayText, intervalText } from "../shared/estimate.js";
import { fixed } from "../shared/format.js";

/** @import { Measured, Row } from "./answers.js" */

export class ResultTable {
  #container;
  #attribute;
  #onToggle;
  /** @type {Map<Row, HTMLElement>} */
  #measuredCells = new Map();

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
   * @param {boolean} compares whether there are columns for the published and the measured value
   */
  show(rows, opened, compares) {
    const focused = this.#container.contains(document.activeElement) && document.activeElement?.id;
    const headings = ["Property", "Estimate", "95% interval", ...(compares ? ["Published", "Measured"] : [])];
    const listed = rows.filter((row) => !row.only_mentioned);
    this.#measuredCells.clear();
    const bodies = listed.map((row) => {
      const panel = row.property === opened?.id && opened.panel;
      const remarks = remarksOn(row, panel ? [] : listed.slice(0, listed.indexOf(row)));
      const wide = (/** @type {HTMLElement[]} */ content, /** @type {string} */ kind) =>
        h("tr", { class: kind }, h("td", { colspan: headings.length }, content));
      return h(
        "tbody",
        { [this.#attribute]: row.property, "data-value": row.value, class: panel && "is-open" },
        this.#line(row, Boolean(panel), compares),
        remarks.length > 0 && wide(remarks, "result-remarks"),
        panel && wide([panel], "result-panel"),
      );
    });
    const head = h(
      "thead",
      {},
      h(
        "tr",
        {},
        headings.map((text) => h("th", { scope: "col" }, text)),
      ),
    );
    fill(
      this.#container,
      listed.length > 0 && h("table", { class: "results" }, head, bodies),
      this.#withoutValue(rows.filter((row) => !listed.includes(row))),
    );
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }

  /** @param {Measured["measurements"]} measurements */
  showMeasured(measurements) {
    for (const [row, cell] of this.#measuredCells) {
      const found = measurements[row.property];
      if (!found) continue;
      const mark = found.fitted_to && [
        h("span", { "aria-hidden": "true" }, "†"),
        spoken(", used in the fit"),
      ];
      const everyday = everydayText(row, found.value);
      cell.dataset.measured = String(found.value);
      fill(
        cell,
        h("strong", {}, fixed(found.value, row.decimals ?? 2), mark),
        everyday && [" ", h("span", { class: "result-everyday" }, everyday)],
        h("small", { title: found.citation }, found.source),
      );
    }
  }

  /** The values belong to an input that is gone. */
  withdraw() {
    for (const row of this.#container.querySelectorAll("[data-value]")) row.removeAttribute("data-value");
  }

  clear() {
    this.#measuredCells.clear();
    fill(this.#container);
  }

  /**
   * @param {Row} row
   * @param {boolean} isOpen
   * @param {boolean} compares
   */
  #line(row, isOpen, compares) {
    const { property, name, conditions } = row;
    const button = h(
      "button",
      { type: "button", id: `toggle-${property}`, "aria-expanded": String(isOpen) },
      name,
    );
    const measured = h("td", { class: "result-measured" });
    if (compares) this.#measuredCells.set(row, measured);
    const toggle = (/** @type {Event} */ event) => {
      if (event.target === button || !getSelection()?.toString()) this.#onToggle(property);
    };
    return h(
      "tr",
      { class: "result-line", onclick: toggle },
      h("th", { scope: "row" }, button, h("small", {}, conditions)),
      valueCell(row),
      intervalCell(row),
      compares && [publishedCell(row), measured],
    );
  }

  /**
   * Properties that have nothing to show share a line for each reason.
   * @param {Row[]} rows
   */
  #withoutValue(rows) {
    return [...new Set(rows.map((row) => row.reason))].map((reason) => {
      const names = rows
        .filter((row) => row.reason === reason)
        .map((row) => h("span", { [this.#attribute]: row.property, title: reason }, row.name));
      const list = names.flatMap((name, place) => (place ? [", ", name] : [name]));
      return h("p", { class: "without-value" }, h("strong", {}, "No estimate: "), list, `. ${reason}`);
    });
  }
}

/** @param {Row} row */
function valueCell(row) {
  const { value, decimals = 2, unit, logarithm, model } = row;
  const source = h("span", { class: "result-model" }, model === "given" ? "your value" : model);
  if (value === null) return h("td", { class: "result-value" }, "No estimate", h("small", {}, source));
  const everyday = everydayText(row, value);
  return h(
    "td",
    { class: "result-value" },
    h("strong", {}, fixed(value, decimals)),
    !logarithm && unit && ` ${unit}`,
    h("small", {}, everyday && [h("span", { class: "result-everyday" }, everyday), " · "], source),
  );
}

/** @param {Row} row */
function publishedCell({ published, decimals = 2 }) {
  const cell = h("td", { class: "result-published" });
  if (!published) return cell;
  if (published.value === null) return fill(cell, h("span", { class: "ui-muted" }, "no value"));
  const doubt = published.disagrees ? "disagrees" : published.warnings.length > 0 && "doubtful";
  const error = published.paper_error !== null && `paper’s SD ${fixed(published.paper_error, decimals)}`;
  cell.dataset.published = String(published.value);
  return fill(
    cell,
    fixed(published.value, decimals),
    h("small", {}, error),
    doubt && h("small", { class: "warning-text" }, doubt),
  );
}

/**
 * The reason and the warnings. One that an earlier row has spelt out is cut to a line.
 * @param {Row} row
 * @param {Row[]} earlier
 */
function remarksOn({ reason, warnings }, earlier) {
  const remarks = warnings.map((text) => {
    const isRepeated = earlier.some((row) => row.warnings.includes(text));
    return h("p", { class: `warning-text${isRepeated ? " is-repeated" : ""}` }, spoken("Warning: "), text);
  });
  return reason ? [h("p", {}, reason), ...remarks] : remarks;
}

/** @param {Row} row */
function intervalCell(row) {
  const everyday = everydayIntervalText(row);
  return h("td", { class: "result-interval" }, intervalText(row), everyday && h("small", {}, everyday));
}
