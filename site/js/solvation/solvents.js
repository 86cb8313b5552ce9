/** The page that orders solvents by how well they dissolve a compound. */
import { siteUrl } from "../runtime/site.js";
import { byId, fill, h } from "../shared/dom.js";
import { rangeText, valueText } from "../shared/estimate.js";
import { numberIn, runForm } from "../shared/form.js";
import { significant } from "../shared/format.js";
import { readFragment, toFragment } from "../shared/fragment.js";
import { lazyChart } from "../shared/lazy-chart.js";
import { units } from "../shared/units.js";
import { rankingTable, warningList } from "./parts.js";

/** @import { Answer } from "../shared/form.js" */
/** @typedef {{ solvent: string, smiles: string, warnings: string[] } & Record<string, any>} Solvent */
/** @typedef {{ reference: string, warnings: string[], solvents: Solvent[], csv: string }} Result */

const drawOrder = lazyChart(byId("order"));
const drawTable = rankingTable("solvents.csv", describe);
let solute = "";

runForm(
  "solvents.rank",
  (values) => ({ ...values, solubility: numberIn("solubility"), parent: Boolean(values.parent), units: units() }),
  show,
);

/** @param {Answer<Result> | null} answer */
function show(answer) {
  byId("output").hidden = !answer?.result;
  if (!answer?.result) return void fill(byId("announcement"));
  const { reference, warnings, solvents, csv } = answer.result;
  const { name, text, notes } = answer.compounds.solute;
  solute = text;
  const title = solvents[0].solubility === null ? `Relative to ${reference}` : "Solubility, g/L";
  const summary = `${solvents.length} solvents for ${name || text}. The best is ${solvents[0].solvent}.`;
  fill(byId("summary"), h("p", {}, summary, " ", h("span", { class: "ui-muted" }, notes.join(" "))), warningList(warnings));
  fill(byId("announcement"), summary);
  drawTable(["Solvent", title, "Boils", "Flashes"], solvents, csv);
  byId("order").style.setProperty("--solvents", String(solvents.length));
  const points = solvents.map((one) => ({ name: one.solvent.slice(0, 28), values: amounts(one) }));
  void drawOrder((charts) => charts.rankingChart(points, title));
}

/**
 * The solubility with its interval, in g/L if one was given to scale by.
 * @param {Solvent} one
 * @returns {number[]}
 */
function amounts(one) {
  return ["", "_low", "_high"].map((end) => one[`solubility${end}`] ?? 10 ** one[`log_relative_solubility${end}`]);
}

/** @param {Solvent} one */
function describe(one) {
  const [value, low, high] = amounts(one).map((amount) => significant(amount, 2));
  const href = siteUrl("partition/") + toFragment({ solute, solvent: one.smiles, parent: readFragment().parent });
  const attributes = { "data-property": "log_relative_solubility", "data-value": one.log_relative_solubility };
  const points = ["boiling_point", "flash_point"].map((name) => {
    const shown = one[`${name}_shown`];
    const content = shown.value ? [valueText(shown), h("small", {}, rangeText(shown) || "measured")] : "none";
    return h("td", { "data-property": name, "data-value": one[name] }, content);
  });
  const own = h("td", attributes, value, low !== high && h("small", {}, `${low} to ${high}`));
  return { link: h("a", { href }, one.solvent), cells: [own, ...points] };
}
