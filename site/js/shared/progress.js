import { engine } from "../runtime/engine.js";
import { fill, h } from "./dom.js";
import { problemView } from "./problem.js";

const names = h("div", { class: "ui-progress", hidden: true });
let hasNames = false;

/**
 * Load the names and measurements, with a sign of progress for as long as the visitor waits for them.
 * @param {() => Promise<void>} [prepare] more to wait for, such as the first look-up
 */
export async function requireNames(prepare) {
  if (!hasNames) {
    await engine.ready;
    fill(names, h("progress", { "aria-label": "Loading names" }), h("span", {}, "Loading names and measurements…"));
    names.hidden = false;
  }
  try {
    await engine.require("evidence");
    await prepare?.();
    hasNames = true;
  } finally {
    names.hidden = true;
  }
}

/**
 * Show a progress bar while Python loads, then nothing, or else why it failed.
 * @param {HTMLElement} container
 */
export function showEngineProgress(container) {
  const bar = h("progress", { max: 1, "aria-label": "Loading the calculator" });
  const caption = h("span");
  const loading = h("div", { class: "ui-progress" }, bar, caption);
  const failure = h("div", { role: "alert" });
  fill(container, loading, names, failure);
  engine.onProgress(({ fraction, label }) => {
    bar.value = fraction;
    caption.textContent = `${label}…`;
    loading.hidden = fraction >= 1;
  });
  engine.ready.catch((error) => {
    if (error.kind === "cancelled") return;
    loading.hidden = true;
    const reload = h(
      "button",
      { type: "button", class: "ui-button", onclick: () => location.reload() },
      "Reload",
    );
    fill(failure, problemView(error), reload);
  });
}
