import { engine } from "../runtime/engine.js";
import { fill, h } from "./dom.js";
import { problemView } from "./problem.js";

/**
 * Show a progress bar while Python loads, then nothing, or else why it failed.
 * @param {HTMLElement} container
 */
export function showEngineProgress(container) {
  const bar = h("progress", { max: 1, "aria-label": "Loading the calculator" });
  const caption = h("span");
  const loading = h("div", { class: "ui-progress" }, bar, caption);
  const failure = h("div", { role: "alert" });
  fill(container, loading, failure);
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
