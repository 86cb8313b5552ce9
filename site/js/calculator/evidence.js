/** What an unfolded property says of its trustworthiness: the papers, a measurement, or similar compounds. */
import { afterPaint, h, spoken } from "../shared/dom.js";
import { Drawing } from "../shared/drawing.js";
import { rangeText, valueText } from "../shared/estimate.js";
import { fixed, signed, typeset, withUnit } from "../shared/format.js";
import { toFragment } from "../shared/fragment.js";

/** @import { Shown, Summary } from "../shared/estimate.js" */
/** @import { Measurement, Neighbour, Row } from "./answers.js" */

/** @param {Summary} estimate */
export function warningsView({ warnings }) {
  return warnings.map((text) => h("p", { class: "warning-text" }, spoken("Warning: "), text));
}

/**
 * @param {Summary} published
 * @param {(() => void) | null} showPublished null if that is the model on show
 */
export function publishedView(published, showPublished) {
  const { value, reason, shown, paper_error, decimals = 2 } = published;
  const button =
    showPublished && h("button", { type: "button", class: "ui-text-button", onclick: showPublished }, "Show its sum");
  const error = paper_error === null ? "" : ` The paper’s standard deviation is ${fixed(paper_error, decimals)}.`;
  const outcome = value === null ? reason : `${bothWays(shown)}, 95% interval ${rangeText(shown)}.${error}`;
  const line = h("p", { "data-published": value }, `${outcome} `, button);
  return section("Published model", line, ...(showPublished ? warningsView(published) : []));
}

/**
 * @param {Row} row
 * @param {Measurement} measurement
 */
export function measurementView(row, { shown, name, source, citation, error, fitted_to, same_isomer, doubt }) {
  const standing =
    fitted_to &&
    error != null &&
    ` The model has seen such measurements, so agreement is no test. With this compound left out, its error was ${errorText(row, error)}.`;
  return section(
    same_isomer ? "Measured" : "Measured for a relative",
    h(
      "p",
      {},
      h("strong", {}, bothWays(shown)),
      name && ` for ${name}`,
      same_isomer ? "." : ", which is another stereoisomer or isotopologue.",
      standing,
    ),
    ...(doubt ? [h("p", {}, h("strong", {}, doubt))] : []),
    h("p", { class: "ui-muted" }, `Source: ${citation ?? `${source}, between the points of its curve`}.`),
  );
}

/**
 * @param {Row} row
 * @param {number} error
 */
function errorText({ decimals = 2, logarithm, unit }, error) {
  return withUnit(signed(error, decimals), logarithm ? "in the logarithm" : unit);
}

/**
 * @param {Row} row
 * @param {Neighbour[]} neighbours
 */
export function neighboursView(row, neighbours) {
  const about = neighbours.length
    ? `Our data has no measurement of this compound. These are the most like it, at the usual conditions. The error is the fitted ` +
      "model’s prediction less the measurement, with that compound left out of the fit."
    : "Our data has no measurement of this compound, nor of any like it.";
  let drawn = afterPaint();
  const cards = neighbours.map((neighbour) => {
    const { smiles, name, shown, error, similarity, source } = neighbour;
    const picture = h("div", { "aria-hidden": "true" });
    drawn = drawn.then(() => new Drawing(picture).show(smiles, smiles).then(afterPaint));
    const address = toFragment({ smiles, open: row.property });
    return h(
      "li",
      { "data-similar": smiles },
      h("a", { href: address, title: name || smiles }, picture, h("span", {}, name || smiles)),
      h("strong", {}, valueText(shown)),
      h("span", {}, error == null ? "not cross-validated" : `error ${errorText(row, error)}`),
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

/** @param {Shown} shown */
function bothWays(shown) {
  return valueText(shown) + (shown.also && ` (${typeset(shown.also)})`);
}
