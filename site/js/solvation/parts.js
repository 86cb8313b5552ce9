/** Pieces that the partition and screening pages both show. */
import { h } from "../shared/dom.js";
import { antilog } from "../shared/format.js";

/** @param {string[]} texts */
export function warningList(texts) {
  const items = [...new Set(texts)].map((text) => h("li", {}, text));
  return items.length > 0 && h("ul", { class: "solvation-warnings", "aria-label": "Warnings" }, items);
}

/**
 * An interval of logarithms, as plain values.
 * @param {number} low
 * @param {number} high
 */
export function plainInterval(low, high) {
  return `${antilog(low, 2)} to ${antilog(high, 2)}`;
}

/** @param {string[]} titles */
export function tableHead(...titles) {
  const cells = titles.map((title) => h("th", { scope: "col" }, title));
  return h("thead", {}, h("tr", {}, cells));
}

/**
 * Draw with Chart.js, which is fetched only now, so that the first numbers do not wait for it.
 * @param {HTMLElement} figure
 * @returns {(configure: (charts: typeof import("./charts.js")) => any) => Promise<void>}
 */
export function lazyChart(figure) {
  /** @type {(() => void) | undefined} */
  let redraw;
  /** @type {(charts: typeof import("./charts.js")) => any} */
  let latest;
  return async (configure) => {
    latest = configure;
    const charts = await import("./charts.js");
    if (redraw) redraw();
    else redraw = charts.mount(figure, () => latest(charts));
    figure.dataset.drawn = "";
  };
}
