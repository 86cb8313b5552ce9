/** The conditions, the choice of model and units, the visitor's model file, and what the visitor has measured. */
import { engine } from "../runtime/engine.js";
import { byId, fill, h, setValue, valueOf, withAttributes } from "../shared/dom.js";
import { parseNumber, withUnit } from "../shared/format.js";
import { problemView } from "../shared/problem.js";
import { offerUnits, units } from "../shared/units.js";
import { checkModel } from "./answers.js";

/** @import { State } from "../shared/fragment.js" */
/** @import { Query, Refusal, Row } from "./answers.js" */

const DEFAULT_MODEL = "auto";
const FILE_MODEL = "file";
/** Just past the library's limit, so that it can refuse a larger file without our reading it all. */
const MOST_MODEL_BYTES = 10_000_001;

export class Settings {
  #select = byId("model", HTMLSelectElement);
  #fields = [...byId("given").querySelectorAll("input")];
  #conditions = ["temperature", "pressure", "known", "measured", "parent"].map((id) => byId(id, HTMLInputElement));
  #known = byId("known", HTMLInputElement);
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
    for (const field of this.#conditions) {
      field.addEventListener("input", () => onChange(field.type === "checkbox" ? "step" : "edit"));
    }
    for (const panel of ["own", "units"]) {
      byId(`${panel}-toggle`).addEventListener("click", () => this.unfold(byId(panel).hidden === true, panel));
    }
    offerUnits(byId("units"), () => onChange("step"));
    byId("known-add").addEventListener("click", () => this.#addKnown());
    const picker = byId("model-file", HTMLInputElement);
    byId("model-open").addEventListener("click", () => picker.click());
    picker.addEventListener("change", async () => {
      if (picker.files?.length) await this.#openModel(picker.files[0]);
      picker.value = ""; // so that the same file can be opened again after a refit
    });
  }

  /** @returns {State} as in the URL fragment */
  get state() {
    const given = [...this.#conditions, ...this.#fields].map((field) => [field.name, valueOf(field).trim()]);
    return { model: this.#model === DEFAULT_MODEL ? "" : this.#model, ...Object.fromEntries(given) };
  }

  set state(state) {
    this.#select.value = this.#model = state.model || DEFAULT_MODEL;
    for (const field of [...this.#conditions, ...this.#fields]) setValue(field, state[field.name] ?? "");
  }

  /** A measurement belongs to one compound. */
  forgetMeasurements() {
    for (const field of [...this.#fields, this.#known]) field.value = "";
  }

  /** @param {boolean} isOpen */
  unfold(isOpen, panel = "own") {
    byId(panel).hidden = !isOpen;
    byId(`${panel}-toggle`).ariaExpanded = String(isOpen);
  }

  /** @param {Row[]} rows the properties that one can know, of which the first result tells */
  offerKnown(rows) {
    const menu = byId("known-property", HTMLSelectElement);
    if (menu.length > 1) return;
    const options = rows.map(({ property, name, unit, logarithm, shown }) => {
      const isPlain = logarithm && shown.name !== name;
      const label = [shown.name, (isPlain || !logarithm) && unit].filter(Boolean).join(", ");
      return h("option", { value: property, "data-plain": isPlain }, label);
    });
    fill(menu, options);
  }

  /** From the menu and its two boxes into the list, which holds a logarithm where the id is one. */
  #addKnown() {
    const [option] = byId("known-property", HTMLSelectElement).selectedOptions;
    const [value, at] = ["known-value", "known-at"].map((id) => byId(id, HTMLInputElement));
    const number = parseNumber(value.value) ?? NaN;
    const isPlain = option?.hasAttribute("data-plain");
    value.ariaInvalid = String(!option || !value.value.trim() || (isPlain && !(number > 0)));
    if (value.ariaInvalid === "true") return value.focus();
    const written = isPlain ? Math.log10(number).toFixed(4) : Number.isNaN(number) ? value.value.trim() : number;
    const entry = `${option.value}=${written}${at.value.trim() && `@${at.value.trim()}`}`;
    this.#known.value = [this.#known.value.trim(), entry].filter(Boolean).join(", ");
    value.value = at.value = "";
    this.#onChange("step");
  }

  /**
   * Also marks the fields that hold no number, and says which values are in use.
   * @returns {Omit<Query, "smiles" | "with_descriptors"> | { refusal: Refusal }}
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
    const conditions = Object.fromEntries(this.#conditions.map((field) => [field.name, valueOf(field)]));
    return { model: this.#model, model_file: usesFile ? this.#modelPath : null, given, conditions, units: units() };
  }

  /** @param {HTMLInputElement[]} filled */
  #summarise(filled) {
    const values = filled.map(
      (field) => `${labelOf(field)} = ${withUnit(field.value, field.dataset.unit ?? "")}`,
    );
    const [, ...folded] = this.#conditions;
    if (this.#known.value.trim()) values.push(this.#known.value);
    const others = folded.filter((field) => field !== this.#known && valueOf(field).trim());
    const parts = [
      ...(values.length ? [`your ${values.join(", ")}`] : []),
      ...others.map((field) => (field.type === "checkbox" ? labelOf(field) : `${labelOf(field)} ${field.value}`)),
    ];
    const clear = () => {
      this.forgetMeasurements();
      for (const field of others) setValue(field, "");
      byId("own-toggle").focus();
      this.#onChange("step");
    };
    const button = h("button", { type: "button", class: "ui-button", onclick: clear }, "Clear");
    fill(byId("given-summary"), h("span", {}, `With ${parts.join("; ")}`), button).hidden = !parts.length;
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
