/** Estimates as Python sends them, and their numbers as text. */
import { h, spoken } from "./dom.js";
import { range, typeset, withUnit } from "./format.js";

/**
 * @typedef {object} Term
 * @property {string} name
 * @property {number} count
 * @property {number | null} contribution
 * @property {number[]} atoms
 * @property {number | null} support
 * @property {boolean} unseen
 * @property {string} description
 * @property {boolean} [correction] a fitted term that is not one of the atom groups
 * @property {string | null} [reference] its row in the parameter pages, from the site's root
 */

/**
 * @typedef {object} Quantity
 * @property {string} name
 * @property {string} unit of the plain value, where the quantity is a logarithm
 * @property {string} conditions
 * @property {number} [decimals]
 * @property {boolean} [logarithm]
 */

/**
 * @typedef {object} Outcome
 * @property {string} property
 * @property {number | null} value
 * @property {number | null} low
 * @property {number | null} high
 * @property {Shown} shown
 * @property {string} trust
 * @property {string} source
 * @property {string} model
 * @property {string | null} reason
 * @property {string[]} warnings
 * @property {number | null} paper_error
 */

/** @typedef {{ name: string, value: number, unit: string, source: string, estimate: Estimate | null }} Input */
/** @typedef {{ name: string, value: string, low: string, high: string, unit: string, also: string }} Shown */
/** @typedef {Quantity & Outcome} Summary */
/** @typedef {Summary & { formula: string | null, inputs: Input[], terms: Term[] }} Estimate */

/** @type {Record<string, [string, string]>} */
export const TRUST = {
  exact: ["✓", "Measured or given"],
  good: ["●", "No cause for doubt"],
  fair: ["◐", "Less certain than usual"],
  poor: ["○", "Doubtful"],
};

/** @param {string} trust */
export function trustSign(trust) {
  if (!TRUST[trust]) return null;
  const [sign, words] = TRUST[trust];
  const attributes = { class: "ui-trust", "data-trust": trust, title: words };
  return h("span", attributes, h("span", { "aria-hidden": "true" }, sign), spoken(`${words}. `));
}

export function trustLegend() {
  const items = Object.entries(TRUST).map(([trust, [sign, words]]) =>
    h("span", {}, h("span", { class: "ui-trust", "data-trust": trust }, sign), words.toLowerCase()),
  );
  return h("p", { class: "ui-trust-legend", "aria-hidden": "true" }, items);
}

/**
 * As the reader wants it, with its unit.
 * @param {Shown} shown
 */
export const valueText = ({ value, unit }) => withUnit(typeset(value), unit);

/**
 * In the same unit. Empty where there is none, as for a value that the user gave.
 * @param {Pick<Shown, "low" | "high">} shown
 */
export const rangeText = ({ low, high }) => low && `${typeset(low)} to ${typeset(high)}`;

/**
 * In the unit of the estimate's own sum.
 * @param {Summary} estimate
 */
export function intervalText({ low, high, decimals = 2 }) {
  return low === null || high === null || low === high ? "" : range(low, high, decimals);
}
