/** The batch page: reads a list or a file in the worker, and shows the rows as they are predicted. */
import { engine } from "../runtime/engine.js";
import { byId, fill, h } from "../shared/dom.js";
import { latestOnly } from "../shared/latest.js";
import { problemView } from "../shared/problem.js";
import { requireNames, showEngineProgress } from "../shared/progress.js";
import { units } from "../shared/units.js";
import { openDetail } from "./detail.js";
import { offerDownloads } from "./downloads.js";
import { Inputs } from "./inputs.js";
import { ResultTable } from "./table.js";

/** @import { Source } from "./inputs.js" */
/** @import { Choice, Opened, Row } from "./types.js" */

const MAX_MEGABYTES = 100;

const problem = byId("batch-problem");
const progress = byId("batch-progress");
const bar = byId("batch-bar", HTMLProgressElement);
const count = byId("batch-count");
const summary = byId("batch-summary");
const downloads = byId("batch-downloads");
const results = byId("batch-results");

const queue = latestOnly();
const inputs = new Inputs(() => queue(run), fail);
/** Ends the run where it is. */
let cancel = () => {};

showEngineProgress(byId("batch-loading"));
const offered = engine.call("batch.properties").then((properties) => inputs.offer(properties));
offered.catch(() => {}); // the progress bar says why Python did not load
byId("batch-cancel").addEventListener("click", () => {
  cancel();
  byId("batch-predict").focus();
});

/** @param {() => boolean} isLatest */
async function run(isLatest) {
  let cancelled = false;
  const isWanted = () => isLatest() && !cancelled;
  let finish = () => fill(summary, h("p", {}, "Cancelled."));
  cancel = () => {
    cancelled = progress.hidden = true;
    finish();
  };
  for (const part of [problem, summary]) fill(part);
  downloads.hidden = results.hidden = true;
  const { source, model } = inputs;
  if (!source) return fail({ message: "There is nothing to predict", hint: "Paste a list or choose a file." });
  progress.hidden = false;
  bar.removeAttribute("value");
  count.textContent = "Reading…";
  try {
    await offered;
    const { properties, options, conditions } = inputs;
    if (!properties.length) return fail({ message: "No property is chosen", hint: "Tick one under Properties." });
    const ids = properties.map(({ id }) => id);
    const opened = await open(source, { ids, model, options, conditions, units: units() });
    if (!isWanted()) return;
    if ("choice" in opened) return ask(opened.choice);

    const showRow = (/** @type {Row} */ row, /** @type {number} */ place) => openDetail(row, place, model).catch(fail);
    const table = new ResultTable(results, opened.columns, opened.properties, showRow);
    finish = () => conclude(source, opened, table.rows);
    results.hidden = false;
    bar.max = opened.total;
    while (table.rows.length < opened.total) {
      bar.value = table.rows.length;
      count.textContent = `${counted(table.rows.length)} of ${counted(opened.total)} rows`;
      const rows = await engine.call("batch.step");
      if (!isWanted()) return;
      table.add(rows);
    }
    finish();
  } catch (error) {
    if (isWanted()) fail(error);
  } finally {
    progress.hidden = true;
  }
}

/**
 * @param {Source} source
 * @param {Record<string, unknown>} request
 * @returns {Promise<Opened | { choice: Choice }>}
 */
async function open({ name, content }, request) {
  if (content.size > MAX_MEGABYTES * 1e6) {
    throw new Error(`This page takes files of up to ${MAX_MEGABYTES} MB. The gcadd command takes any size.`);
  }
  const start = await content
    .slice(0, 2)
    .text()
    .catch(() => {
      throw new Error(`${name} cannot be read. If it has been saved since, choose it again.`);
    });
  const isWorkbook = start === "PK" || /\.xls[xm]\.gz$/i.test(name);
  await Promise.all([requireNames(), isWorkbook && engine.require("excel")]);
  const path = await engine.writeFile("input", content);
  try {
    return await engine.call("batch.start", { path, name, ...request });
  } finally {
    await engine.removeFile(path);
  }
}

/**
 * @param {Source} source
 * @param {Opened} opened
 * @param {Row[]} rows
 */
function conclude({ name, isFile }, { total, isSd, notes }, rows) {
  const refused = rows.filter((row) => row.error).length;
  const warned = rows.filter((row) => row.remarks).length;
  const whole = rows.length === total;
  const extent = whole ? counted(total) : `Cancelled after ${counted(rows.length)} of ${counted(total)}`;
  const outcome = `${counted(rows.length - refused)} predicted${warned ? ` (${counted(warned)} with warnings)` : ""}`;
  const stem = `${isFile ? name.replace(/(\.[^.]*)?(\.gz)?$/i, "") : "list"}-predicted`;
  const partial = `${stem}-first-${rows.length}-rows`;
  offerDownloads(downloads, { stem: whole ? stem : partial, rows: rows.length, isSd }, fail);
  return fill(
    summary,
    h("p", {}, h("strong", {}, `${extent} ${total === 1 ? "row" : "rows"}: `), `${outcome}, ${counted(refused)} refused.`),
    notes.map((note) => h("p", { class: "ui-muted" }, withoutFlags(note))),
  );
}

/** @param {Choice} choice */
function ask({ option, candidates, ...question }) {
  const button = (/** @type {string} */ candidate) => {
    const onclick = () => {
      inputs.choose(option, candidate);
      queue(run);
    };
    return h("button", { type: "button", class: "ui-button", onclick }, candidate);
  };
  fill(problem, problemView(question), h("div", { class: "batch-bar" }, candidates.slice(0, 50).map(button)));
}

/** @param {any} error anything with a message */
function fail({ message, hint = "" }) {
  fill(problem, problemView({ message, hint: withoutFlags(hint) }));
}

/**
 * The reader names the command's flags, which here are fields of the form.
 * @param {string} text
 */
function withoutFlags(text) {
  return text.replace(
    /--(structure-column|sheet|header-line|delimiter|encoding)/g,
    (_, flag) => `the field “${flag.replace("-", " ")}” under “How to read the file”`,
  );
}

/** @param {number} number */
function counted(number) {
  return number.toLocaleString("en");
}
