/** Estimates as Python sends them, and their numbers as text. */
import { antilog, fixed, range, withUnit } from "./format.js";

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
 * @property {boolean} [celsius] whether it is a temperature, in K, that is also shown in °C
 */

/**
 * @typedef {object} Outcome
 * @property {string} property
 * @property {number | null} value
 * @property {number | null} low
 * @property {number | null} high
 * @property {string} model
 * @property {string | null} reason
 * @property {string[]} warnings
 * @property {number | null} paper_error
 */

/** @typedef {{ name: string, value: number, unit: string, source: string, estimate: Estimate | null }} Input */
/** @typedef {Quantity & Outcome} Summary */
/** @typedef {Summary & { formula: string | null, inputs: Input[], terms: Term[] }} Estimate */

const ZERO_CELSIUS = 273.15;

/**
 * A value with its unit. A logarithm has none.
 * @param {Quantity} quantity
 * @param {number} value
 */
export function valueText({ unit, decimals = 2, logarithm }, value) {
  return withUnit(fixed(value, decimals), logarithm ? "" : unit);
}

/**
 * The plain value of a logarithm, or a temperature in °C. Empty for anything else.
 * @param {Quantity} quantity
 * @param {number} value
 */
export function everydayText({ name, unit, decimals = 2, logarithm, celsius }, value) {
  const symbol = /^log (\S{1,2})(?: |$)/.exec(name)?.[1];
  if (logarithm && !unit && symbol) return `${symbol}\u00a0=\u00a0${antilog(value)}`;
  if (logarithm) return `${antilog(value)} ${unit}`.trim();
  return celsius ? withUnit(fixed(value - ZERO_CELSIUS, decimals), "°C") : "";
}

/**
 * Empty where there is none, as for a value that the user gave.
 * @param {Summary} estimate
 */
export function intervalText({ low, high, decimals = 2 }) {
  return low === null || high === null || low === high ? "" : range(low, high, decimals);
}

/**
 * The interval in the terms of `everydayText`.
 * @param {Summary} estimate
 */
export function everydayIntervalText({ low, high, logarithm, celsius }) {
  if (low === null || high === null || low === high) return "";
  if (logarithm) return `${antilog(low, 2)} to ${antilog(high, 2)}`;
  return celsius ? withUnit(range(low - ZERO_CELSIUS, high - ZERO_CELSIUS, 0), "°C") : "";
}
