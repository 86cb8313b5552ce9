/** One row in a dialog: its structure, and each property's warnings and breakdown. */
import { engine } from "../runtime/engine.js";
import { siteUrl } from "../runtime/site.js";
import { breakdown } from "../shared/breakdown.js";
import { byId, fill, h } from "../shared/dom.js";
import { Drawing } from "../shared/drawing.js";
import { rangeText, TRUST, trustSign, valueText } from "../shared/estimate.js";
import { subscripted, typeset } from "../shared/format.js";
import { toFragment } from "../shared/fragment.js";

/** @import { Estimate } from "../shared/estimate.js" */
/** @import { Row } from "./types.js" */
/** @typedef {{ smiles: string, mapped: string, formula: string, notes: string[], estimates: Estimate[],
 *   link: Record<string, string> }} Detail */

const dialog = byId("batch-detail", HTMLDialogElement);
dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());

/**
 * @param {Row} row
 * @param {number} place of the property to show first
 * @param {string} model
 */
export async function openDetail(row, place, model) {
  /** @type {Detail} */
  const { smiles, mapped, formula, notes, estimates, link } = await engine.call("batch.detail", { index: row.index });
  const picture = h("div", { class: "batch-picture" });
  const drawing = new Drawing(picture);
  const panel = h("div");
  const menu = h(
    "select",
    { class: "ui-field", autofocus: true },
    estimates.map(({ shown, trust }, i) =>
      h("option", { selected: i === place }, shown.name, ` ${TRUST[trust]?.[0] ?? ""}`),
    ),
  );
  const show = () => {
    fill(panel, estimateView(estimates[menu.selectedIndex], drawing));
    for (const link of panel.querySelectorAll("a")) link.target = "_blank"; // leaving would lose the results
  };
  menu.addEventListener("change", show);
  const calculator = siteUrl("") + toFragment({ smiles, ...link, model: ["fitted", "published"].includes(model) ? model : "" });
  fill(
    dialog,
    h(
      "div",
      {},
      h(
        "header",
        {},
        h("h2", { id: "batch-detail-title" }, `Line ${row.line}: ${subscripted(formula)}`),
        h("a", { href: calculator, target: "_blank" }, "Open in the calculator"),
        h("button", { type: "button", class: "ui-button", onclick: () => dialog.close() }, "Close"),
      ),
      h("p", { class: "batch-smiles" }, smiles),
      notes.map((note) => h("p", {}, note)),
      h("div", { class: "batch-panes" }, picture, h("div", {}, h("label", {}, "Property ", menu), panel)),
    ),
  );
  drawing.show(mapped, `Structure of ${formula}`);
  show();
  if (!dialog.open) dialog.showModal();
}

/**
 * @param {Estimate} estimate
 * @param {Drawing} drawing
 */
function estimateView(estimate, drawing) {
  const { value, reason, warnings, conditions, model, shown, trust } = estimate;
  const interval = rangeText(shown);
  const facts = [interval && `95% interval ${interval}`, conditions, model].filter(Boolean);
  return [
    value === null
      ? h("p", {}, h("strong", {}, "No value. "), reason)
      : h(
          "p",
          {},
          h("strong", { class: "batch-value" }, trustSign(trust), valueText(shown)),
          shown.also && ` (${typeset(shown.also)})`,
          h("br"),
          h("span", { class: "ui-muted" }, facts.join(" · ")),
        ),
    ...warnings.map((warning) => h("p", { class: "batch-warning" }, h("strong", {}, "Warning: "), warning)),
    breakdown(estimate, drawing),
  ];
}
