/** The page that screens ionic liquids for a separation. */
import { siteUrl } from "../runtime/site.js";
import { byId, fill, h } from "../shared/dom.js";
import { runForm } from "../shared/form.js";
import { antilog, fixed } from "../shared/format.js";
import { toFragment } from "../shared/fragment.js";
import { lazyChart } from "../shared/lazy-chart.js";
import { plainInterval, rankingTable, warningList } from "./parts.js";

/** @import { Answer } from "../shared/form.js" */
/** @typedef {{ cation: string, anion: string, smiles: string, warnings: string[] } & Record<string, any>} Liquid */
/** @typedef {{ model: string, temperature: number, warnings: string[], liquids: Liquid[], csv: string }} Result */

const LEADERS = 5;
const TITLES = ["Liquid", "Selectivity", "Capacity", "Viscosity, mPa·s", "Density, g/cm³"];

const drawMap = lazyChart(byId("map"));
const drawTable = rankingTable("ionic-liquids.csv", describe);
/** @type {Answer<Result> | null} */
let shown = null;

runForm("screen.rank", (values) => values, show);

/** @param {Answer<Result> | null} answer */
function show(answer) {
  shown = answer;
  for (const [name, ions] of Object.entries(answer?.usual ?? {}))
    byId(name, HTMLTextAreaElement).placeholder = ions;
  byId("output").hidden = !answer?.result;
  if (!answer?.result) return void fill(byId("announcement"));
  const { liquids, model, temperature, warnings } = answer.result;
  const { first, second } = answer.compounds;
  const ranked = liquids.filter((liquid) => liquid.log_selectivity !== null);
  const lacking = liquids.length - ranked.length;
  const summary =
    `${ranked.length} ${ranked.length === 1 ? "liquid" : "liquids"} for taking ${second.name || second.text} ` +
    `out of ${first.name || first.text} at ${temperature} K, by the ${model} model.` +
    (lacking ? ` It has no value for ${lacking} more.` : "");
  const notes = [...first.notes, ...second.notes].join(" ");
  fill(byId("summary"), h("p", {}, summary, " ", h("span", { class: "ui-muted" }, notes)), warningList(warnings));
  fill(byId("announcement"), summary, ranked.length > 0 && ` The best is ${nameOf(ranked[0])}.`);
  drawTable(TITLES, liquids, answer.result.csv);
  byId("map").hidden = !ranked.length;
  const points = ranked.map((liquid, index) => ({
    x: 10 ** liquid.log_capacity,
    y: 10 ** liquid.log_selectivity,
    name: nameOf(liquid),
    place: index + 1,
    doubtful: liquid.warnings.length > 0,
    url: urlOf(liquid),
  }));
  if (points.length) void drawMap((charts) => charts.screeningChart(points, Math.min(LEADERS, points.length)));
}

/** @param {Liquid} liquid */
function nameOf({ cation, anion, name }) {
  if (!cation) return name;
  return [cation, anion].map((ion) => (ion.includes("[") ? ion : `[${ion}]`)).join("\u200b");
}

/** @param {Liquid} liquid */
function urlOf({ smiles }) {
  const { temperature, model } = shown?.result ?? {};
  const state = { solute: shown?.compounds.second.text, solvent: smiles, temperature: String(temperature), model };
  return siteUrl("partition/") + toFragment(state);
}

/** @param {Liquid} liquid */
function describe(liquid) {
  const cells = ["log_selectivity", "log_capacity", "log_viscosity_at_temperature", "density"].map((name) => {
    const [value, low, high] = ["", "_low", "_high"].map((end) => liquid[name + end]);
    if (value === null) return h("td", {}, "none");
    const [text, interval] =
      name === "density"
        ? [fixed(value, 2), `${fixed(low, 2)} to ${fixed(high, 2)}`]
        : [antilog(value, 2), plainInterval(low, high)];
    return h("td", { "data-property": name, "data-value": value }, text, h("small", {}, interval));
  });
  return { link: h("a", { href: urlOf(liquid) }, nameOf(liquid)), cells };
}
