/** Pieces that the solvent pages all show. */
import { byId, fill, h } from "../shared/dom.js";
import { download } from "../shared/download.js";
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

const SHOWN = 12;

/**
 * The table of a ranking, with its numbered warnings, the button for the rest and the download.
 * @template {{ smiles: string, warnings: string[] }} Entry
 * @param {string} fileName
 * @param {(entry: Entry) => { link: HTMLElement, cells: HTMLElement[] }} describe
 * @returns {(titles: string[], entries: Entry[], csv: string) => void}
 */
export function rankingTable(fileName, describe) {
  let showAll = false;
  let redraw = () => {};
  let file = "";
  const more = byId("more");
  more.addEventListener("click", () => {
    showAll = !showAll;
    redraw();
  });
  // The byte-order mark makes Excel read the file as UTF-8.
  byId("save").addEventListener("click", () => download(fileName, `\ufeff${file}`, "text/csv"));
  return function draw(titles, entries, csv) {
    [redraw, file] = [() => draw(titles, entries, csv), csv];
    const visible = showAll ? entries : entries.slice(0, SHOWN);
    const notes = [...new Set(visible.flatMap(({ warnings }) => warnings))];
    const rows = visible.map((entry, index) => {
      const { link, cells } = describe(entry);
      const marks = entry.warnings.map((text) => notes.indexOf(text) + 1).sort((a, b) => a - b);
      const words = `${marks.length > 1 ? "warnings" : "warning"} ${marks.join(", ")}`;
      const badge = marks.length > 0 && h("span", { class: "ui-badge", title: entry.warnings.join(" ") }, words);
      const heading = h("th", { scope: "row" }, h("span", { class: "ui-muted" }, `${index + 1}. `), link, " ", badge);
      return h("tr", { "data-smiles": entry.smiles }, heading, cells);
    });
    const table = h("table", { class: "ui-terms", "aria-label": "Ranking" }, tableHead(...titles), h("tbody", {}, rows));
    fill(byId("ranking"), table);
    const items = notes.map((text) => h("li", {}, text));
    fill(byId("notes"), notes.length > 0 && h("ol", { class: "solvation-warnings", "aria-label": "Warnings" }, items));
    more.hidden = entries.length <= SHOWN;
    more.textContent = showAll ? `Show the best ${SHOWN}` : `Show all ${entries.length}`;
  };
}
