/** The sketcher, which unfolds on demand and keeps in step with the text box. */
import { byId, fill, h } from "../shared/dom.js";
import { isDrawable } from "../shared/drawing.js";
import { problemView } from "../shared/problem.js";

export class Sketcher {
  #button = byId("sketch");
  #container = byId("sketcher");
  #onDraw;
  #smiles = "";
  /** @type {Promise<((smiles: string) => void) | undefined> | undefined} */
  #editor;

  /** @param {(smiles: string) => void} onDraw */
  constructor(onDraw) {
    this.#onDraw = onDraw;
    this.#button.addEventListener("click", () => {
      this.#container.hidden = !this.#container.hidden;
      this.#button.ariaExpanded = String(!this.#container.hidden);
      byId("calculator").toggleAttribute("data-sketching", !this.#container.hidden);
      this.#update();
    });
  }

  /** @param {string} smiles what the box now holds, unless it came from the sketcher */
  show(smiles) {
    if (smiles === this.#smiles) return;
    this.#smiles = smiles;
    this.#update();
  }

  async #update() {
    if (this.#container.hidden) return;
    const setStructure = await (this.#editor ??= this.#start());
    setStructure?.(isDrawable(this.#smiles) ? this.#smiles : "");
  }

  async #start() {
    const canvas = h("div", { class: "sketcher-canvas" });
    const help = "Choose a tool, then click or drag. Point at an atom and type its symbol to change it.";
    fill(this.#container, canvas, h("p", {}, help));
    const library = await import("./editor.js").catch(() => null);
    if (library) return library.startEditor(canvas, (smiles) => this.#onDraw((this.#smiles = smiles)));
    const hint = "Check the connection and reload the page.";
    fill(this.#container, problemView({ message: "The sketcher could not be loaded.", hint }));
  }
}
