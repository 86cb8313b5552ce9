/** The page that screens ionic liquids for a separation. */
import { siteUrl } from "../runtime/site.js";
import { byId, fill, h } from "../shared/dom.js";
import { download } from "../shared/download.js";
import { antilog, fixed } from "../shared/format.js";
import { toFragment } from "../shared/fragment.js";
import { numberIn, runForm } from "./form.js";
import { lazyChart, plainInterval, tableHead, warningList } from "./parts.js";

/** @import { Answer } from "./form.js" */
/** @typedef {{ cation: string, anion: string, smiles: string, warnings: string[] } & Record<string, any>} Liquid */
/** @typedef {{ model: string, temperature: number, warnings: string[], liquids: Liquid[], csv: string }} Result */

const SHOWN = 12;
const LEADERS = 5;

const drawMap = lazyChart(byId("map"));
const more = byId("more", HTMLButtonElement);
/** @type {Answer<Result> | null} */
let shown = null;
let showAll = false;

runForm("screen.rank", (values) => ({ ...values, temperature: numberIn("temperature", true) }), show);
more.addEventListener("click", () => {
  showAll = !showAll;
  showTable();
});
byId("save").addEventListener("click", () => {
  // The byte-order mark makes Excel read the file as UTF-8.
  if (shown?.result) download("ionic-liquids.csv", `\ufeff${shown.result.csv}`, "text/csv");
});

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
  showTable();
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
function nameOf({ cation, anion }) {
  return [cation, anion].map((ion) => (ion.includes("[") ? ion : `[${ion}]`)).join("\u200b");
}

/** @param {Liquid} liquid */
function urlOf({ smiles }) {
  const { temperature, model } = shown?.result ?? {};
  const state = { solute: shown?.compounds.second.text, solvent: smiles, temperature: String(temperature), model };
  return siteUrl("partition/") + toFragment(state);
}

function showTable() {
  const liquids = shown?.result?.liquids ?? [];
  const visible = showAll ? liquids : liquids.slice(0, SHOWN);
  const notes = [...new Set(visible.flatMap(({ warnings }) => warnings))];
  const head = tableHead("Liquid", "Selectivity", "Capacity", "Viscosity, mPa·s", "Density, g/cm³");
  const rows = visible.map((liquid, index) => rowOf(liquid, index + 1, notes));
  fill(byId("ranking"), h("table", { class: "ui-terms", "aria-label": "Ranking" }, head, h("tbody", {}, rows)));
  fill(
    byId("notes"),
    notes.length > 0 &&
      h("ol", { class: "solvation-warnings", "aria-label": "Warnings" }, notes.map((text) => h("li", {}, text))),
  );
  more.hidden = liquids.length <= SHOWN;
  more.textContent = showAll ? `Show the best ${SHOWN}` : `Show all ${liquids.length}`;
}

/**
 * @param {Liquid} liquid
 * @param {number} place
 * @param {string[]} notes
 */
function rowOf(liquid, place, notes) {
  const marks = liquid.warnings.map((text) => notes.indexOf(text) + 1).sort((a, b) => a - b);
  const badge = `${marks.length > 1 ? "warnings" : "warning"} ${marks.join(", ")}`;
  const cells = ["log_selectivity", "log_capacity", "log_viscosity", "density"].map((name) => {
    const [value, low, high] = ["", "_low", "_high"].map((end) => liquid[name + end]);
    if (value === null) return h("td", {}, "none");
    const [text, interval] =
      name === "density"
        ? [fixed(value, 2), `${fixed(low, 2)} to ${fixed(high, 2)}`]
        : [antilog(value), plainInterval(low, high)];
    return h("td", { "data-property": name, "data-value": value }, text, h("small", {}, interval));
  });
  const heading = h(
    "th",
    { scope: "row" },
    h("span", { class: "ui-muted" }, `${place}. `),
    h("a", { href: urlOf(liquid) }, nameOf(liquid)),
    " ",
    marks.length > 0 && h("span", { class: "ui-badge", title: liquid.warnings.join(" ") }, badge),
  );
  return h("tr", { "data-smiles": liquid.smiles }, heading, cells);
}
