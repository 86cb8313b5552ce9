/** The page for a solute in a solvent. */
import { siteUrl } from "../runtime/site.js";
import { breakdown } from "../shared/breakdown.js";
import { byId, fill, h } from "../shared/dom.js";
import { Drawing } from "../shared/drawing.js";
import { intervalText, rangeText, trustSign, valueText } from "../shared/estimate.js";
import { antilog, fixed, subscripted } from "../shared/format.js";
import { toFragment } from "../shared/fragment.js";
import { numberIn, runForm } from "../shared/form.js";
import { lazyChart } from "../shared/lazy-chart.js";
import { plainInterval, tableHead, warningList } from "./parts.js";

/** @import { Estimate, Summary } from "../shared/estimate.js" */
/** @import { Answer, Compound } from "../shared/form.js" */
/**
 * @typedef {object} Result
 * @property {number} temperature
 * @property {Summary[]} estimates
 * @property {Summary | null} other in an ionic liquid, log γ∞ by the model that was not chosen
 * @property {Estimate} sum
 * @property {Estimate[]} conversions
 * @property {Estimate[]} descriptors
 * @property {Record<string, Record<string, any>[]>} curves by model, the chosen one first
 */

const SYMBOLS = /** @type {Record<string, string>} */ ({
  log_gamma: "γ∞",
  log_k: "K",
  log_k_solute_volume: "K",
  log_partition: "P",
});
const drawings = { solute: new Drawing(byId("solute-drawing")), solvent: new Drawing(byId("solvent-drawing")) };
const plotted = byId("plotted", HTMLSelectElement);
const drawCurve = lazyChart(byId("curve"));
/** @type {Result | null} */
let shown = null;
let openDescriptor = "L";

runForm(
  "partition.calculate",
  ({ solute, solvent, second_solvent, temperature, model, parent }) => {
    const inputs = [...byId("given").querySelectorAll("input")];
    const given = inputs.map(({ name }) => [name, numberIn(name)]).filter(([, number]) => number !== null);
    return { solute, solvent, second_solvent, model, temperature, parent: Boolean(parent), given: Object.fromEntries(given) };
  },
  show,
);
plotted.addEventListener("change", showCurve);

/** @param {Answer<Result> | null} answer */
function show(answer) {
  shown = answer?.result ?? null;
  byId("output").hidden = !shown;
  if (!answer || !shown) return void fill(byId("announcement"));
  const { estimates, other, sum, conversions } = shown;
  showCompound("solute", answer.compounds.solute);
  showCompound("solvent", answer.compounds.solvent);
  const [gamma] = estimates;
  fill(
    byId("results"),
    h("div", { class: "partition-results" }, estimates.map(resultView)),
    h("p", { class: "ui-muted", id: "models" }, `${modelsText(gamma, other)} `, validationLink(other ? `partition-${gamma.model}` : "solvents")),
    warningList(estimates.flatMap(({ reason, warnings }) => (reason ? [reason, ...warnings] : warnings))),
  );
  fill(byId("liquid-title"), `The sum behind ${sum.name}`);
  fill(byId("liquid-sum"), breakdown({ ...sum, inputs: [] }, drawings.solvent));
  fill(
    byId("conversions"),
    conversions.map((one) => one.value !== null && h("div", {}, h("h3", {}, one.name), breakdown(one))),
  );
  showDescriptors();
  showCurve();
  const spoken = gamma.value === null ? "no value" : fixed(gamma.value, 2);
  fill(byId("announcement"), `${gamma.name}: ${spoken}. Warnings: ${gamma.warnings.length}.`);
}

/**
 * @param {"solute" | "solvent"} role
 * @param {Compound} compound
 */
function showCompound(role, { name, text, mapped, formula, notes }) {
  void drawings[role].show(mapped, `Structure of the ${role}, ${name || text}`);
  const link = h("a", { href: siteUrl("") + toFragment({ smiles: text }) }, "its properties");
  fill(byId(`${role}-caption`), `The ${role}, ${subscripted(formula)}: `, link, ". ", notes.join(" "));
}

/** @param {Summary} estimate */
function resultView(estimate) {
  const { property, name, value, low, high, shown, trust } = estimate;
  const figures =
    value === null || low === null || high === null
      ? [h("strong", {}, "No value")]
      : [
          h("strong", {}, trustSign(trust), valueText({ ...shown, unit: "" })),
          h("span", { class: "ui-muted" }, shown.low && `95%: ${rangeText(shown)}`),
          h("span", {}, SYMBOLS[property] ? `${SYMBOLS[property]} = ${antilog(value, 2)}` : shown.unit),
          h("span", { class: "ui-muted" }, SYMBOLS[property] && shown.low && plainInterval(low, high)),
        ];
  return h("div", { "data-property": property, "data-value": value }, h("span", {}, name), figures);
}

/**
 * @param {Summary} gamma
 * @param {Summary | null} other
 */
function modelsText(gamma, other) {
  if (!other) return `At ${gamma.conditions.replace(", ", " and ")}.`;
  const second =
    other.value === null
      ? other.reason
      : `The ${other.model} model gives log γ∞ = ${fixed(other.value, 2)} (${intervalText(other)}).`;
  return `By the ${gamma.model} model, at ${gamma.conditions.replace(", ", " and ")}. ${second}`;
}

/** @param {string} page */
function validationLink(page) {
  return h("a", { href: siteUrl(`generated/validation/${page}/`) }, "See the errors");
}

function showDescriptors() {
  if (!shown) return;
  const { descriptors } = shown;
  const panel = byId("descriptor-sum");
  /** @param {string} letter */
  const choose = (letter) => {
    openDescriptor = letter;
    for (const button of buttons) button.setAttribute("aria-pressed", String(button.value === letter));
    const one = descriptors.find(({ property }) => property === letter) ?? descriptors[0];
    const interval = intervalText(one);
    const about = `${one.name}: ${one.source}${interval && `, 95% interval ${interval}`}.`;
    fill(panel, h("p", { class: "ui-muted" }, about), breakdown(one, drawings.solute));
  };
  const buttons = descriptors.map(({ property, value, source }) =>
    h(
      "button",
      { type: "button", class: "ui-button", value: property, onclick: () => choose(property) },
      h("strong", {}, property),
      ` ${fixed(value ?? NaN, 2)}`,
      source === "given" && " (yours)",
    ),
  );
  fill(byId("descriptor-choice"), buttons);
  choose(openDescriptor);
}

function showCurve() {
  const estimate = shown?.estimates.find(({ property }) => property === plotted.value);
  byId("curve").hidden = estimate?.value == null;
  if (!shown || !estimate || estimate.value === null) return;
  const curves = Object.entries(shown.curves)
    .map(([model, points]) => ({
      label: `${model[0].toUpperCase()}${model.slice(1)} model`,
      points: points.map((point) => ({ temperature: point.temperature, values: point[estimate.property] })),
    }))
    .filter(({ points }) => points.length);
  byId("curve").hidden = !curves.length;
  if (!curves.length) return;
  const { points } = curves[0];
  const ends = [points[0], points[points.length - 1]].map(
    (point) => `${fixed(point.values[0], 2)} at ${point.temperature} K`,
  );
  byId("curve").querySelector("canvas")?.setAttribute("aria-label", `${estimate.name} goes from ${ends.join(" to ")}.`);
  const rows = points.map((point) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, point.temperature),
      point.values.map((/** @type {number} */ value) => h("td", {}, fixed(value, 2))),
    ),
  );
  const head = tableHead("Temperature (K)", estimate.name, "Low", "High");
  fill(byId("curve-table"), h("table", { class: "ui-terms" }, head, h("tbody", {}, rows)));
  const series = curves.map(({ label, points }, place) => ({
    label,
    points: points.map(({ temperature, values }) => [temperature, ...values.slice(0, place ? 1 : 3)]),
    marks: place || !shown ? [] : [{ x: shown.temperature, label: "This result" }],
  }));
  void drawCurve((charts) => charts.curvesChart({ xTitle: "Temperature (K)", yTitle: estimate.name, series }));
}
