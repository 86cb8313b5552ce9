/** The form: what to read, how, and what to predict. */
import { engine } from "../runtime/engine.js";
import { byId, fill, h, valueOf } from "../shared/dom.js";
import { offerUnits } from "../shared/units.js";

/** @import { Property } from "./types.js" */
/** @typedef {{ name: string, content: Blob, isFile: boolean }} Source */

const EXAMPLE = `name,smiles
ethanol,CCO
toluene,Cc1ccccc1
ethyl lactate,CCOC(=O)C(C)O
2-methyltetrahydrofuran,CC1CCCO1
Cyrene,O=C1CCC2COC1O2
ibuprofen,CC(C)Cc1ccc(cc1)C(C)C(=O)O
[BMIM][BF4],CCCCn1cc[n+](C)c1.F[B-](F)(F)F
a typing slip,C1CCCC
`;
/** A text box with more in it than this makes the page stutter, so a longer paste is kept like a file. */
const LONGEST_SHOWN = 50_000;

export class Inputs {
  #list = byId("batch-list", HTMLTextAreaElement);
  #picker = byId("batch-file", HTMLInputElement);
  #caption = byId("batch-file-name");
  #formats = this.#caption.textContent;
  #reading = [...byId("batch-reading").querySelectorAll("input")];
  /** @type {Source | null} */
  #held = null;
  /** @type {Map<Property, HTMLInputElement>} */
  #boxes = new Map();
  #models = byId("batch-model", HTMLSelectElement);
  /** @type {Map<string, Property[]>} */
  #modelFiles = new Map();

  /**
   * @param {() => void} run called when the visitor asks for predictions
   * @param {(error: unknown) => void} fail
   */
  constructor(run, fail) {
    const take = (/** @type {File | undefined} */ file) => {
      if (!file) return;
      this.#hold({ name: file.name, content: file, isFile: true });
      run();
    };
    byId("batch-form").addEventListener("submit", (event) => {
      event.preventDefault();
      run();
    });
    byId("batch-example").addEventListener("click", () => {
      this.#hold(null);
      this.#list.value = EXAMPLE;
      run();
    });
    this.#picker.addEventListener("change", () => {
      take(this.#picker.files?.[0]);
      this.#picker.value = ""; // so that the same file, once edited, can be chosen again
    });
    this.#list.addEventListener("input", () => this.#held && this.#hold(null));
    this.#list.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
    });
    this.#list.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      const replacesAll = this.#list.selectionEnd - this.#list.selectionStart === this.#list.value.length;
      if (text.length <= LONGEST_SHOWN || !replacesAll) return;
      event.preventDefault();
      this.#hold(pasted(text));
      run();
    });
    acceptDrops(byId("batch-drop"), take);

    const modelPicker = byId("batch-model-file", HTMLInputElement);
    byId("batch-model-open").addEventListener("click", () => modelPicker.click());
    modelPicker.addEventListener("change", () => {
      for (const file of modelPicker.files ?? []) this.#addModel(file).catch(fail);
      modelPicker.value = "";
    });
    offerUnits(byId("batch-units"), () => this.source && run());
    this.#models.addEventListener("change", () => this.#foldProperties());
  }

  /** @param {File} file from `gcadd-build fit` */
  async #addModel(file) {
    const path = await engine.writeFile(file.name, file);
    this.#modelFiles.set(path, await engine.call("batch.properties", { model_file: path }));
    this.#models.add(new Option(file.name, path, true, true));
    this.#foldProperties();
  }

  /** A model file has one property, which leaves nothing to choose. */
  #foldProperties() {
    byId("batch-properties-fold").hidden = this.#modelFiles.has(this.model);
  }

  /** @param {Property[]} properties */
  offer(properties) {
    for (const property of properties) {
      this.#boxes.set(property, h("input", { type: "checkbox", checked: true }));
    }
    const count = () => {
      const chosen = this.properties.length;
      const share = chosen === properties.length ? "all" : `${chosen} of`;
      fill(byId("batch-properties-summary"), `Properties: ${share} ${properties.length}`);
    };
    const setAll = (/** @type {string} */ label, /** @type {boolean} */ checked) => {
      const onclick = () => {
        for (const box of this.#boxes.values()) box.checked = checked;
        count();
      };
      return h("button", { type: "button", class: "ui-button", onclick }, label);
    };
    fill(
      byId("batch-properties"),
      [...new Set(properties.map(({ theme }) => theme))].flatMap((theme) => [
        h("strong", {}, theme),
        ...[...this.#boxes].flatMap(([one, box]) => (one.theme === theme ? h("label", { onchange: count }, box, ` ${one.name}`) : [])),
      ]),
      h("span", {}, setAll("All", true), " ", setAll("None", false)),
    );
    count();
  }

  /** @returns {Source | null} */
  get source() {
    return this.#held ?? (this.#list.value.trim() ? pasted(this.#list.value) : null);
  }

  get properties() {
    const ticked = [...this.#boxes].flatMap(([property, box]) => (box.checked ? [property] : []));
    return this.#modelFiles.get(this.model) ?? ticked;
  }

  get model() {
    return this.#models.value;
  }

  get conditions() {
    const fields = [...byId("batch-form").querySelectorAll("input")].filter((field) => "condition" in field.dataset);
    return Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));
  }

  /** The arguments of `gcadd.files.open_table` that the visitor has set. */
  get options() {
    const given = this.#reading.filter(({ value }) => value);
    return Object.fromEntries(given.map(({ name, type, value }) => [name, type === "number" ? +value : value]));
  }

  /**
   * @param {string} option
   * @param {string} value
   */
  choose(option, value) {
    for (const field of this.#reading) if (field.name === option) field.value = value;
  }

  /** @param {Source | null} source in place of what is typed */
  #hold(source) {
    this.#held = source;
    if (source) this.#list.value = "";
    this.#caption.textContent = source ? `Reading from ${source.name}` : this.#formats;
    for (const field of this.#reading) field.value = ""; // they were about the last file
  }
}

/**
 * @param {string} text
 * @returns {Source}
 */
function pasted(text) {
  return { name: "the pasted list", content: new Blob([text]), isFile: false };
}

/**
 * Anywhere on the page: a file that misses the target would otherwise be opened in the page's place.
 * @param {HTMLElement} target
 * @param {(file: File | undefined) => void} take
 */
function acceptDrops(target, take) {
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      target.classList.toggle("is-over", type === "dragover");
      if (type === "drop") take(event.dataTransfer.files[0]);
    });
  }
}
