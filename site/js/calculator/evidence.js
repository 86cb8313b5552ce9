/** What an unfolded property says of its trustworthiness: the papers, a measurement, or similar compounds. */
import { afterPaint, h, spoken } from "../shared/dom.js";
import { Drawing } from "../shared/drawing.js";
import { everydayText, intervalText, valueText } from "../shared/estimate.js";
import { fixed, signed } from "../shared/format.js";
import { toFragment } from "../shared/fragment.js";

/** @import { Summary } from "../shared/estimate.js" */
/** @import { Measurement, Neighbour, Row } from "./answers.js" */

/**
 * @param {Row} row
 * @param {() => void} showPublished
 */
export function publishedView({ published, model }, showPublished) {
  if (!published || model === "published") return null;
  const { value, reason, warnings } = published;
  const interval = intervalText(published);
  const button = h(
    "button",
    { type: "button", class: "ui-text-button", onclick: showPublished },
    "Show its sum",
  );
  const outcome = value === null ? reason : `${bothWays(published, value)}, 95% interval ${interval}.`;
  return section(
    "Published model",
    h("p", {}, `${outcome} `, button),
    ...warnings.map((text) => h("p", { class: "warning-text" }, spoken("Warning: "), text)),
  );
}

/**
 * @param {Row} row
 * @param {Measurement} measurement
 */
export function measurementView(row, { value, name, citation, predicted, error, fitted_to }) {
  const leftOut =
    predicted !== null &&
    error !== null &&
    ` With it left out, the model predicted ${valueText(row, predicted)}, an error of ${signed(error, row.decimals ?? 2)}.`;
  const standing = fitted_to
    ? "The fitted model was fitted to this measurement, so their agreement is no test."
    : "The fitted model was not fitted to this measurement.";
  return section(
    "Measured",
    h("p", {}, h("strong", {}, bothWays(row, value)), name && ` for ${name}`, `. ${standing}`, leftOut),
    h("p", { class: "ui-muted" }, `Source: ${citation}.`),
  );
}

/**
 * @param {Row} row
 * @param {Neighbour[]} neighbours
 */
export function neighboursView(row, neighbours) {
  const about = neighbours.length
    ? "Our data has no measurement of this compound. These are the most like it. The error is the fitted " +
      "model’s prediction less the measurement, with that compound left out of the fit."
    : "Our data has no measurement of this compound, nor of any like it.";
  let drawn = afterPaint();
  const cards = neighbours.map((neighbour) => {
    const { smiles, name, value, error, similarity, source } = neighbour;
    const picture = h("div", { "aria-hidden": "true" });
    drawn = drawn.then(() => new Drawing(picture).show(smiles, smiles).then(afterPaint));
    const address = toFragment({ smiles, open: row.property });
    return h(
      "li",
      { "data-similar": smiles },
      h("a", { href: address, title: name || smiles }, picture, h("span", {}, name || smiles)),
      h("strong", {}, valueText(row, value)),
      h("span", {}, error === null ? "not cross-validated" : `error ${signed(error, row.decimals ?? 2)}`),
      h("span", { class: "ui-muted" }, `similarity ${fixed(similarity, 2)}`),
      h("span", { class: "ui-muted" }, source),
    );
  });
  return section("Similar measured compounds", h("p", {}, about), h("ul", { class: "neighbours" }, cards));
}

/**
 * @param {string} heading
 * @param {...HTMLElement} content
 */
export function section(heading, ...content) {
  return h("section", {}, h("h2", {}, heading), content);
}

/**
 * @param {Summary} quantity
 * @param {number} value
 */
function bothWays(quantity, value) {
  const everyday = everydayText(quantity, value);
  return valueText(quantity, value) + (everyday && ` (${everyday})`);
}
