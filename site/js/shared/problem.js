import { h } from "./dom.js";

/** @typedef {{ message: string, hint?: string, position?: number | null }} Problem */

/** Characters shown on each side of the fault: what fits a phone, and what fits the rest. */
const CONTEXT = { narrow: 14, wide: 36 };

/**
 * What went wrong and what to do, under the character at fault. Put it in an element with role="alert".
 * @param {Problem} problem such as an EngineError
 * @param {string} [text] what `position` counts in
 */
export function problemView({ message, hint, position }, text = "") {
  return h(
    "div",
    { class: "ui-problem" },
    position != null && text && excerpt(text, position),
    h("p", {}, h("strong", {}, message.replace(/\.?$/, ".")), hint && ` ${hint}`),
  );
}

/**
 * @param {string} text
 * @param {number} position in code points, as Python counts
 */
function excerpt(text, position) {
  const characters = Array.from(text, (character) => (/\s/.test(character) ? " " : character));
  const context = innerWidth < 800 ? CONTEXT.narrow : CONTEXT.wide;
  const start = Math.max(0, position - context);
  const end = position + context;
  return h(
    "div",
    { class: "ui-excerpt", role: "img", "aria-label": `At character ${position + 1}:` },
    start > 0 && "…",
    characters.slice(start, position).join(""),
    h("mark", {}, characters[position] ?? " "),
    characters.slice(position + 1, end).join(""),
    end < characters.length && "…",
  );
}
