/** The front page: turns what the visitor does into one request at a time, and shows only the last answer. */
import { engine } from "../runtime/engine.js";
import { afterPaint, byId, fill, h, pause } from "../shared/dom.js";
import { onFragmentChange, readFragment, writeFragment } from "../shared/fragment.js";
import { latestOnly } from "../shared/latest.js";
import { problemView } from "../shared/problem.js";
import { showEngineProgress } from "../shared/progress.js";
import { offerActions } from "./actions.js";
import { calculate, lookUp, readLines } from "./answers.js";
import { Output } from "./output.js";
import { onLines } from "./pasting.js";
import { Settings } from "./settings.js";
import { Sketcher } from "./sketcher.js";
import { Suggestions } from "./suggestions.js";

/** @import { State } from "../shared/fragment.js" */
/** @import { Refusal, Resolved, Suggestion } from "./answers.js" */
/** @import { Answer } from "./output.js" */

/** A SMILES is wrong for most of the time that it is being typed, so its fault waits for a pause. */
const PROBLEM_PAUSE_MS = 500;
/** What no SMILES has: a digit first, or one of these letters outside brackets. Other text waits longer. */
const LOOKS_LIKE_A_NAME = /^\s*\d|^[^[]*[ad-kmt-zADEGHJ-MT-Z]/;
/** What answered the last input goes, but not so soon that each keystroke flickers. */
const STALE_MS = 120;
/** The address follows the box even while there is no answer yet. */
const HISTORY_PAUSE_MS = 100;
const DESCRIPTOR = /^[ESABVL]$/;

const page = byId("calculator");
const input = byId("structure", HTMLInputElement);
const descriptors = byId("descriptors", HTMLDetailsElement);
const run = latestOnly();

/** The unfolded property or descriptor. */
let opened = "";
/** How the text got into the box: "typed", "sketch", "molfile", or "" for a link or a click. */
let origin = "";
/**
 * The compound that the text names, so that a change of settings need not look it up again.
 * @type {{ text: string, resolved: Resolved } | null}
 */
let named = null;
/** Shows the refusal that is waiting for the visitor to stop typing, if there is one. */
let showPending = () => {};
let staleTimer = 0;

const settings = new Settings((how) => {
  if (document.activeElement?.id === "parent") named = null;
  change(how);
});
const sketcher = new Sketcher((smiles) => enter(smiles, "sketch", "edit"));
const output = new Output(toggle, () => {
  settings.state = { ...settings.state, model: "published" };
  byId(`toggle-${opened}`).focus();
  change("step");
});
const suggestions = new Suggestions(
  input,
  byId("suggestions"),
  ({ text }) => enter(text, "", "step"),
  () => showPending(),
);

/**
 * @param {string} text
 * @param {string} from
 * @param {"step" | "edit"} how a step is another compound, an edit may be a correction
 */
function enter(text, from, how) {
  input.value = text;
  origin = from;
  if (how === "step") settings.forgetMeasurements();
  change(how);
}

/** @param {State} state */
function restore(state) {
  input.value = state.smiles ?? "";
  origin = "";
  settings.state = state;
  opened = state.open ?? "";
  if (DESCRIPTOR.test(opened)) descriptors.open = true;
  change(null);
}

/** @param {string} id */
async function toggle(id) {
  opened = id === opened ? "" : id;
  const top = () => document.getElementById(`toggle-${id}`)?.getBoundingClientRect().top ?? NaN;
  const before = top();
  remember("replace");
  await update();
  scrollBy(0, top() - before || 0); // a row that folds above this one must not carry it off
}

/** @param {"step" | "edit" | "replace"} how */
function remember(how) {
  const { model, ...given } = settings.state;
  writeFragment({ smiles: input.value, model, open: opened, ...given }, how);
}

/**
 * The question has changed.
 * @param {"step" | "edit" | null} how it enters the history, unless it came from there
 */
function change(how) {
  withdraw();
  const answered = update();
  // Writing the history competes with Python and with painting, so a keystroke is answered first.
  if (how === "edit") {
    Promise.race([answered.then(afterPaint), pause(HISTORY_PAUSE_MS)]).then(() => remember(how));
  } else if (how) remember(how);
}

function withdraw() {
  showPending = () => {};
  output.withdraw();
  page.toggleAttribute("data-busy", true);
  staleTimer ||= setTimeout(() => page.toggleAttribute("data-stale", true), STALE_MS);
  byId("output").ariaBusy = "true";
  input.ariaInvalid = "false";
  for (const id of ["problem", "settings-problem"]) fill(byId(id));
  if (origin !== "typed") suggestions.offer([]);
}

/** @param {"empty" | "result" | "refused"} status */
function settle(status) {
  if (page.dataset.status !== status) page.dataset.status = status;
  page.removeAttribute("data-busy");
  page.removeAttribute("data-stale");
  clearTimeout(staleTimer);
  staleTimer = 0;
  byId("output").ariaBusy = "false";
  if (status !== "result") output.clear();
}

function update() {
  const text = input.value;
  const chosen = settings.read();
  return run(async (isCurrent) => {
    if (!text.trim()) {
      suggestions.offer([]);
      sketcher.show("");
      return settle("empty");
    }
    if ("refusal" in chosen) return refuse(chosen.refusal, isCurrent);
    const resolved = named?.text === text ? named.resolved : null;
    const query = { ...chosen, smiles: resolved?.smiles ?? text, with_descriptors: descriptors.open };
    const outcome = await calculate(query, opened).catch(asRefusal);
    if (!isCurrent()) return;
    if (!("refusal" in outcome)) {
      if (!resolved) suggestions.offer([]);
      const kind = ["sketch", "molfile"].includes(origin) ? origin : outcome.structure.kind;
      show({ query, result: outcome, resolved: resolved ?? { smiles: text, kind, name: "" } });
    } else if (resolved) refuse({ ...outcome.refusal, position: null }, isCurrent);
    else if (outcome.refusal.may_be_name && origin !== "sketch") {
      tryName(text, outcome.refusal, isCurrent); // not awaited: the names may have to be downloaded
    } else {
      suggestions.offer([]);
      refuse(outcome.refusal, isCurrent);
    }
  });
}

/**
 * @param {string} text
 * @param {Refusal} asSmiles why the text is no SMILES
 * @param {() => boolean} isCurrent
 */
async function tryName(text, asSmiles, isCurrent) {
  const waits = origin === "typed" && !LOOKS_LIKE_A_NAME.test(text);
  if (waits) {
    suggestions.offer([]);
    await pause(PROBLEM_PAUSE_MS);
  }
  if (!isCurrent()) return;
  const found = await lookUp(text, Boolean(settings.state.parent)).catch((error) => {
    const hint = `${asSmiles.hint} Names cannot be looked up: ${error.message}`;
    return { refusal: { ...asSmiles, hint }, suggestions: /** @type {Suggestion[]} */ ([]) };
  });
  if (!isCurrent()) return;
  const isSettled = "resolved" in found && found.suggestions.length <= 1;
  if (origin === "typed") suggestions.offer(isSettled ? [] : found.suggestions);
  if ("refusal" in found) return refuse(found.refusal, isCurrent, waits ? 0 : PROBLEM_PAUSE_MS);
  named = { text, resolved: found.resolved };
  update();
}

/** @param {Answer} answer */
function show(answer) {
  settle("result");
  output.show(answer);
  if (!answer.query.model_file) settings.offerKnown(answer.result.rows);
  if (origin !== "sketch") sketcher.show(answer.result.structure.smiles);
}

/**
 * @param {Refusal} refusal
 * @param {() => boolean} isCurrent
 */
function refuse(refusal, isCurrent, delay = PROBLEM_PAUSE_MS) {
  const isOfSettings = !refusal.of_structure;
  const isTyping = document.activeElement instanceof HTMLInputElement && (isOfSettings || origin === "typed");
  showPending = () => {
    showPending = () => {};
    settle("refused");
    input.ariaInvalid = String(!isOfSettings);
    fill(byId(isOfSettings ? "settings-problem" : "problem"), problemView(refusal, input.value));
    if (!isOfSettings && refusal.hint?.includes("--parent")) byId("problem").append(parentButton());
    if (isOfSettings) settings.unfold(document.activeElement?.id !== "temperature");
    else if (origin !== "sketch") sketcher.show(input.value);
  };
  if (!isTyping) showPending();
  else pause(delay).then(() => isCurrent() && !suggestions.isOpen && showPending());
}

function parentButton() {
  const onclick = () => {
    settings.state = { ...settings.state, parent: "1" };
    change("step");
  };
  return h("button", { type: "button", class: "ui-button", onclick }, "Take the parent");
}

/**
 * @param {import("../runtime/engine.js").EngineError} error
 * @returns {{ refusal: Refusal }}
 */
function asRefusal({ message, hint }) {
  return { refusal: { message, hint, of_structure: true } };
}

/** @param {string} text */
function enterMolfile(text) {
  input.value = origin = "";
  withdraw();
  run(async (isCurrent) => {
    const smiles = await readLines(text).catch(asRefusal);
    if (!isCurrent()) return;
    if (typeof smiles === "string") return enter(smiles, "molfile", "step");
    remember("step");
    refuse(smiles.refusal, isCurrent);
  });
}

input.addEventListener("input", (event) => {
  origin = /** @type {InputEvent} */ (event).inputType === "insertFromPaste" ? "" : "typed";
  named = null;
  change("edit");
});
for (const example of byId("examples").querySelectorAll("button")) {
  example.addEventListener("click", () => enter(example.value, "", "step"));
}
descriptors.addEventListener("toggle", () => {
  if (!descriptors.open && DESCRIPTOR.test(opened)) toggle(opened);
  else if (descriptors.open && !output.shown?.query.with_descriptors) update();
});
onLines(input, enterMolfile);
onFragmentChange(restore);
offerActions(() => output.shown);
showEngineProgress(byId("loading"));
engine.ready.catch(() => page.classList.add("is-broken"));

// A quick visitor may have typed before this script arrived.
if (input.value && !readFragment().smiles) change("edit");
else restore(readFragment());
if (!input.value) {
  const plain = { model: "auto", model_file: null, given: {}, conditions: {}, units: [], with_descriptors: false };
  calculate({ smiles: "CCO", ...plain }, "").catch(
    () => {}, // it only loads the models, so that the first keystroke need not
  );
  if (matchMedia("(hover: hover)").matches) input.focus();
}
