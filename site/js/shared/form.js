/** A form whose fields live in the URL fragment, and are sent to Python as they change. */
import { engine, EngineError } from "../runtime/engine.js";
import { byId, fill, setValue, valueOf } from "./dom.js";
import { parseNumber } from "./format.js";
import { onFragmentChange, readFragment, writeFragment } from "./fragment.js";
import { latestOnly } from "./latest.js";
import { problemView } from "./problem.js";
import { requireNames, showEngineProgress } from "./progress.js";
import { offerUnits } from "./units.js";

/** @import { Problem } from "./problem.js" */
/** @typedef {Record<string, string>} Values */
/** @typedef {{ name: string, text: string, mapped: string, formula: string, notes: string[] }} Compound */
/**
 * @template Result
 * @typedef {{ problems: Record<string, Problem>, compounds: Record<string, Compound>,
 *   result: Result | null, usual?: Values }} Answer
 */

class FieldError extends Error {}

const form = byId("settings", HTMLFormElement);
const fields = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ([...form.querySelectorAll("[name]")]);

/** @param {HTMLInputElement | HTMLSelectElement} field */
const defaultOf = (field) =>
  field instanceof HTMLSelectElement ? field.options[0].value : field.type === "checkbox" ? "" : field.defaultValue;

/**
 * The number in a field, or null if it is blank.
 * @param {string} name
 */
export function numberIn(name) {
  const field = /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
  const number = parseNumber(field.value);
  if (!Number.isNaN(number)) return number;
  field.setAttribute("aria-invalid", "true");
  throw new FieldError(`Enter a number for “${field.labels?.[0].firstChild?.textContent?.trim()}”`);
}

/**
 * @template Result
 * @param {string} call the function in gcadd/web
 * @param {(values: Values) => Record<string, unknown>} toArguments
 * @param {(answer: Answer<Result> | null) => void} show gets null when there is nothing to show
 */
export function runForm(call, toArguments, show) {
  const run = latestOnly();

  const update = () =>
    run(async (isCurrent) => {
      for (const field of fields) field.removeAttribute("aria-invalid");
      const values = Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));
      /** @type {Answer<Result> | null} */
      let answer = null;
      /** @type {Problem | null} */
      let problem = null;
      form.dataset.status = "busy";
      try {
        await requireNames();
        answer = await engine.call(call, toArguments(values));
      } catch (error) {
        if (!(error instanceof EngineError || error instanceof FieldError)) throw error;
        // The progress bar tells of a Python that did not start.
        const started = await engine.ready.then(() => true).catch(() => false);
        problem = started && !answer ? error : null;
      }
      if (!isCurrent()) return;
      showProblems(problem, answer?.problems ?? {}, values);
      show(answer);
      form.dataset.status = answer?.result ? "done" : "empty";
    });

  /** @param {"step" | "edit"} how */
  const changed = (how) => {
    const chosen = fields.filter((field) => valueOf(field) !== defaultOf(field) || "kept" in field.dataset);
    writeFragment(Object.fromEntries(chosen.map((field) => [field.name, valueOf(field)])), how);
    void update();
  };

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => changed(target instanceof HTMLSelectElement ? "step" : "edit"));
  for (const example of form.querySelectorAll("button[data-example]")) {
    example.addEventListener("click", () => {
      setFields(JSON.parse(/** @type {HTMLElement} */ (example).dataset.example ?? ""));
      changed("step");
    });
  }
  onFragmentChange((state) => {
    setFields(state);
    void update();
  });
  const unitsPlace = document.getElementById("units");
  if (unitsPlace) offerUnits(unitsPlace, update);
  showEngineProgress(byId("loading"));
  setFields(readFragment());
  void update();
}

/**
 * A field that changes the result is never left folded away.
 * @param {Values} state
 */
function setFields(state) {
  for (const field of fields) {
    setValue(field, state[field.name] ?? defaultOf(field));
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.selectedIndex = 0;
    if (valueOf(field) !== defaultOf(field)) field.closest("details")?.setAttribute("open", "");
  }
}

/**
 * @param {Problem | null} general
 * @param {Record<string, Problem>} byField
 * @param {Values} values
 */
function showProblems(general, byField, values) {
  fill(byId("problem"), general && problemView(general));
  for (const field of fields) {
    const problem = byField[field.name];
    const place = document.getElementById(`${field.name}-problem`);
    if (place) fill(place, problem && problemView(problem, values[field.name]));
    if (problem) field.setAttribute("aria-invalid", "true");
  }
}
