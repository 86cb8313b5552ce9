/** A page's state in the URL fragment, which the browser never sends to the host. */

/** @typedef {Record<string, string>} State */

/** Edits that follow each other more closely than this are one step of the history. */
const PAUSE_MS = 2000;
let lastEdit = -Infinity;

/**
 * Not URLSearchParams, which would read the plus sign of [N+] as a space.
 * @returns {State}
 */
export function readFragment() {
  const pairs = location.hash
    .slice(1)
    .split("&")
    .filter((pair) => pair.includes("="));
  return Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s, 2).map(decode)));
}

/**
 * "#smiles=CCO&model=published". Empty values are left out.
 * @param {Partial<State>} state
 */
export function toFragment(state) {
  const pairs = Object.entries(state).flatMap(([key, value]) => (value ? [`${key}=${encode(value)}`] : []));
  return pairs.length ? `#${pairs.join("&")}` : "";
}

/**
 * @param {Partial<State>} state
 * @param {"step" | "edit" | "replace"} how a step for the back button, a keystroke of one, or none
 */
export function writeFragment(state, how) {
  const fragment = toFragment(state);
  if (fragment === location.hash) return;
  const isStep = how === "step" || (how === "edit" && performance.now() - lastEdit > PAUSE_MS);
  lastEdit = how === "edit" ? performance.now() : -Infinity;
  try {
    history[isStep ? "pushState" : "replaceState"](null, "", location.href.split("#")[0] + fragment);
  } catch {
    // Safari refuses more than ten changes a second. The next one catches up.
  }
}

/**
 * Follow the back button and pasted links, but not links to a place in the page.
 * @param {(state: State) => void} listener
 */
export function onFragmentChange(listener) {
  addEventListener("hashchange", ({ oldURL }) => {
    lastEdit = -Infinity;
    if (!location.hash || location.hash.includes("=")) listener(readFragment());
    else history.replaceState(null, "", oldURL);
  });
}

/**
 * Brackets are encoded too, since chat and mail programs end a link at them.
 * @param {string} text
 */
function encode(text) {
  const whole = text.replace(/\p{Surrogate}/gu, "\ufffd");
  return encodeURIComponent(whole).replace(/[()*']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}

/**
 * In a link written by hand, %10 to %19 are ring numbers: no one means those control characters.
 * @param {string} text
 */
function decode(text) {
  return text.replace(/(?:%(?!1\d)[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
