/** The page that sets up to four compounds side by side. */
import { siteUrl } from "../runtime/site.js";
import { byId, fill, h } from "../shared/dom.js";
import { Drawing } from "../shared/drawing.js";
import { rangeText, trustLegend, trustSign } from "../shared/estimate.js";
import { runForm } from "../shared/form.js";
import { typeset } from "../shared/format.js";
import { readFragment, toFragment } from "../shared/fragment.js";
import { lazyChart } from "../shared/lazy-chart.js";
import { units } from "../shared/units.js";

/** @import { Plot } from "../shared/charts.js" */
/** @import { Shown, Summary } from "../shared/estimate.js" */
/** @import { Answer, Compound } from "../shared/form.js" */
/** @typedef {Summary & { measured: Shown | null }} Cell */
/** @typedef {{ field: string, name: string, state: string, notes: string[], estimates: Record<string, Cell> }} Column */
/** @typedef {{ property: string, section: string, is_main: boolean }} Row */
/** @typedef {{ columns: Column[], rows: Row[], plot: Plot }} Result */

const drawCurves = lazyChart(byId("curves"));
/** @type {Answer<Result> | null} */
let shown = null;
let showAll = false;

fill(byId("trust-legend"), trustLegend());
runForm("compare.compare", (values) => ({ values, units: units() }), show);
byId("more").addEventListener("click", () => {
  showAll = !showAll;
  show(shown);
});

/** @param {Answer<Result> | null} answer */
function show(answer) {
  shown = answer;
  byId("output").hidden = !answer?.result;
  if (!answer?.result) return void fill(byId("announcement"));
  const { columns, rows, plot } = answer.result;
  const visible = rows.filter((row) => showAll || row.is_main);
  const bodies = [...new Set(visible.map((row) => row.section))].map((section) =>
    h(
      "tbody",
      {},
      h("tr", {}, h("th", { scope: "rowgroup", colspan: columns.length + 1 }, section)),
      visible.filter((row) => row.section === section).map((row) => rowOf(row, columns)),
    ),
  );
  const headings = columns.map((column) => headingOf(column, answer.compounds[column.field]));
  const table = h("table", { class: "ui-terms" }, h("thead", {}, h("tr", {}, h("td"), headings)), bodies);
  table.style.setProperty("--compounds", String(columns.length));
  fill(byId("comparison"), table);
  fill(byId("more"), showAll ? "Show the main properties" : `Show all ${rows.length} properties`);
  fill(byId("announcement"), `Comparing ${columns.map(({ name }) => name).join(", ")}.`);
  byId("curves").hidden = !plot.series.length;
  if (plot.series.length) void drawCurves((charts) => charts.curvesChart(plot));
}

/**
 * @param {Column} column
 * @param {Compound} compound
 */
function headingOf({ name, state }, { text, mapped, notes }) {
  const picture = h("div");
  void new Drawing(picture).show(mapped, `Structure of ${name}`);
  const { temperature, measured, parent } = readFragment();
  const href = siteUrl("") + toFragment({ smiles: text, temperature, measured, parent });
  const remarks = [state, ...notes.filter((note) => !note.includes("was read as"))];
  return h("th", { scope: "col" }, picture, h("a", { href }, h("strong", {}, name)), h("small", {}, remarks.join(" ")));
}

/**
 * @param {Row} row
 * @param {Column[]} columns
 */
function rowOf({ property }, columns) {
  const cells = columns.map(({ estimates }) => estimates[property]);
  const { shown, conditions } = cells.find(({ value }) => value !== null) ?? cells[0];
  const isShared = cells.every((cell) => cell.value === null || cell.conditions === conditions);
  const remark = property === "flash_point" ? "no basis for a safety classification" : isShared && conditions;
  const heading = h("th", { scope: "row" }, shown.name, h("small", {}, [shown.unit, remark].filter(Boolean).join(" · ")));
  return h("tr", {}, heading, cells.map((cell) => cellOf(cell, isShared)));
}

/**
 * @param {Cell} cell
 * @param {boolean} isShared whether the row's heading has its conditions
 */
function cellOf({ property, value, shown, trust, measured, reason, warnings, conditions }, isShared) {
  const attributes = { "data-property": property, "data-value": value, title: reason ?? warnings.join(" ") };
  if (value === null) return h("td", attributes, h("span", { class: "ui-muted" }, "none"));
  const isUnreal = warnings.some((text) => text.includes("hypothetical"));
  return h(
    "td",
    attributes,
    trustSign(measured ? "exact" : trust),
    h("strong", {}, typeset((measured ?? shown).value)),
    h("small", {}, measured ? `measured; estimate ${typeset(shown.value)} (${rangeText(shown)})` : rangeText(shown)),
    isUnreal && h("small", {}, "hypothetical"),
    !isShared && h("small", {}, conditions),
  );
}
