/** The choice of model, the visitor's model file, and what the visitor has measured. */
import { engine } from "../runtime/engine.js";
import { byId, fill, h, withAttributes } from "../shared/dom.js";
import { parseNumber, withUnit } from "../shared/format.js";
import { problemView } from "../shared/problem.js";
import { checkModel } from "./answers.js";

/** @import { State } from "../shared/fragment.js" */
/** @import { Query, Refusal } from "./answers.js" */

const DEFAULT_MODEL = "auto";
const FILE_MODEL = "file";
/** Just past the library's limit, so that it can refuse a larger file without our reading it all. */
const MOST_MODEL_BYTES = 10_000_001;

export class Settings {
  #select = byId("model", HTMLSelectElement);
  #fields = [...byId("given").querySelectorAll("input")];
  #model = DEFAULT_MODEL;
  /** @type {string | null} */
  #modelPath = null;
  #onChange;

  /** @param {(how: "step" | "edit") => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.#select.addEventListener("change", () => {
      this.#model = this.#select.value;
      onChange("step");
    });
    for (const field of this.#fields) {
      withAttributes(field, { class: "ui-field", autocomplete: "off", oninput: () => onChange("edit") });
    }
    byId("own-toggle").addEventListener("click", () => this.unfold(byId("own").hidden === true));
    const picker = byId("model-file", HTMLInputElement);
    byId("model-open").addEventListener("click", () => picker.click());
    picker.addEventListener("change", async () => {
      if (picker.files?.length) await this.#openModel(picker.files[0]);
      picker.value = ""; // so that the same file can be opened again after a refit
    });
  }

  /** @returns {State} as in the URL fragment */
  get state() {
    const given = this.#fields.map(({ name, value }) => [name, value.trim()]);
    return { model: this.#model === DEFAULT_MODEL ? "" : this.#model, ...Object.fromEntries(given) };
  }

  set state(state) {
    this.#select.value = this.#model = state.model || DEFAULT_MODEL;
    for (const field of this.#fields) field.value = state[field.name] ?? "";
  }

  /** A measurement belongs to one compound. */
  forgetMeasurements() {
    for (const field of this.#fields) field.value = "";
  }

  /** @param {boolean} isOpen */
  unfold(isOpen) {
    byId("own").hidden = !isOpen;
    byId("own-toggle").ariaExpanded = String(isOpen);
  }

  /**
   * Also marks the fields that hold no number, and says which values are in use.
   * @returns {Pick<Query, "model" | "model_file" | "given"> | { refusal: Refusal }}
   */
  read() {
    const filled = this.#fields.filter((field) => field.value.trim());
    const wrong = filled.filter((field) => Number.isNaN(parseNumber(field.value)));
    for (const field of this.#fields) field.ariaInvalid = String(wrong.includes(field));
    this.#summarise(wrong.length ? [] : filled);
    if (wrong.length) {
      const message = `The given ${labelOf(wrong[0])}, “${wrong[0].value}”, is not a number`;
      return {
        refusal: { message, hint: "Write it like 0.789 or 1200, with no unit or thousands separator." },
      };
    }
    const usesFile = this.#model === FILE_MODEL;
    if (usesFile && !this.#modelPath) {
      const message = "This result was made with a model file, which a link cannot carry";
      return { refusal: { message, hint: "Open the file again, or choose another model." } };
    }
    const given = Object.fromEntries(filled.map(({ name, value }) => [name, Number(parseNumber(value))]));
    return { model: this.#model, model_file: usesFile ? this.#modelPath : null, given };
  }

  /** @param {HTMLInputElement[]} filled */
  #summarise(filled) {
    const values = filled.map(
      (field) => `${labelOf(field)} = ${withUnit(field.value, field.dataset.unit ?? "")}`,
    );
    const clear = () => {
      this.forgetMeasurements();
      byId("own-toggle").focus();
      this.#onChange("step");
    };
    const button = h("button", { type: "button", class: "ui-button", onclick: clear }, "Clear");
    fill(byId("given-summary"), h("span", {}, `With your ${values.join(", ")}`), button).hidden =
      !filled.length;
  }

  /** @param {File} file */
  async #openModel(file) {
    const problem = fill(byId("model-problem"));
    try {
      const path = await engine.writeFile(file.name, file.slice(0, MOST_MODEL_BYTES));
      const property = await checkModel(path);
      this.#modelPath = path;
      this.#select.querySelector(`[value="${FILE_MODEL}"]`)?.remove();
      this.#select.append(h("option", { value: FILE_MODEL }, `${file.name} (${property})`));
      this.#select.value = this.#model = FILE_MODEL;
      this.#onChange("step");
    } catch (error) {
      fill(problem, problemView(/** @type {Error} */ (error)));
    }
  }
}

/** @param {HTMLInputElement} field */
function labelOf(field) {
  return field.dataset.label ?? field.name;
}
