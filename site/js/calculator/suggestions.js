/** The list of names under the text box, after the combobox pattern of the ARIA Authoring Practices. */
import { fill, h, withAttributes } from "../shared/dom.js";

/** @import { Suggestion } from "./answers.js" */

/** What follows a blur must not move the button that is being clicked. */
const CLICK_MS = 250;

export class Suggestions {
  #input;
  #list;
  #onChoose;
  /** @type {Suggestion[]} */
  #offered = [];
  #active = -1;

  /**
   * @param {HTMLInputElement} input
   * @param {HTMLElement} list
   * @param {(suggestion: Suggestion) => void} onChoose
   * @param {() => void} onDismiss the visitor has closed the list, or is done typing
   */
  constructor(input, list, onChoose, onDismiss) {
    this.#input = input;
    this.#list = list;
    this.#onChoose = onChoose;
    const dismiss = () => {
      this.#open(false);
      onDismiss();
    };
    list.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the focus in the box
    input.addEventListener("blur", () => {
      this.#open(false);
      setTimeout(onDismiss, CLICK_MS);
    });
    input.addEventListener("keydown", (event) => {
      if (event.isComposing) return;
      if (event.key === "Enter" && this.#active >= 0) this.#choose(this.#active);
      else if (event.key === "Enter" || event.key === "Escape") dismiss();
      else if (["ArrowDown", "ArrowUp"].includes(event.key) && this.#offered.length) {
        event.preventDefault();
        this.#move(event.key === "ArrowDown" ? 1 : -1);
      }
    });
  }

  get isOpen() {
    return !this.#list.hidden;
  }

  /** @param {Suggestion[]} suggestions none to close the list */
  offer(suggestions) {
    this.#offered = suggestions;
    const options = suggestions.map(({ text, name }, place) =>
      h(
        "li",
        { id: `suggestion-${place}`, role: "option", onclick: () => this.#choose(place) },
        text,
        name.toLowerCase() !== text.toLowerCase() && [" ", h("small", {}, name)],
      ),
    );
    fill(this.#list, options);
    this.#open(suggestions.length > 0 && document.activeElement === this.#input);
  }

  /** @param {number} step */
  #move(step) {
    const from = Math.max(this.#active, step > 0 ? -1 : 0);
    this.#open(true, (from + step + this.#offered.length) % this.#offered.length);
    this.#list.children[this.#active].scrollIntoView({ block: "nearest" });
  }

  /** @param {number} place */
  #choose(place) {
    const chosen = this.#offered[place];
    this.offer([]);
    this.#onChoose(chosen);
  }

  /** @param {boolean} isOpen */
  #open(isOpen, active = -1) {
    this.#active = active;
    this.#list.hidden = !isOpen;
    [...this.#list.children].forEach((option, place) => (option.ariaSelected = String(place === active)));
    withAttributes(this.#input, {
      "aria-expanded": String(isOpen),
      "aria-activedescendant": this.#list.children[active]?.id,
    });
  }
}
