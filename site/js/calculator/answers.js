/** The calls to gcadd/web/calculator/, and the shapes of their answers. */
import { engine } from "../runtime/engine.js";
import { requireNames } from "../shared/progress.js";

/** @import { Estimate, Shown, Summary } from "../shared/estimate.js" */

/**
 * @typedef {object} Query
 * @property {string} smiles
 * @property {string} model
 * @property {string | null} model_file
 * @property {Record<string, number>} given
 * @property {boolean} with_descriptors
 * @property {Record<string, string>} conditions as typed
 * @property {string[]} units
 */

/**
 * @typedef {object} Refusal
 * @property {string} message
 * @property {string} [hint]
 * @property {number | null} [position]
 * @property {boolean} [of_structure] rather than of the model or a given value
 * @property {boolean} [may_be_name]
 */

/**
 * @typedef {object} Structure
 * @property {string} smiles
 * @property {"smiles" | "abbreviation"} kind
 * @property {string} mapped
 * @property {string} formula
 * @property {number} molar_mass
 * @property {boolean} is_salt
 * @property {string[]} notes
 */

/**
 * @typedef {Summary & { only_mentioned?: boolean, section?: string, is_main?: boolean, has_curve?: boolean,
 *   remark?: string }} Row
 */
/** @typedef {{ text: string, atoms: number[], properties: string[] }} Cause */
/** @typedef {{ name: string, count: number, atoms: number[], description: string }} Group */
/** @typedef {{ of: Summary, atoms: [number, number][], rest: number }} Shares */

/**
 * @typedef {object} Result
 * @property {Structure} structure
 * @property {string} state
 * @property {Cause[]} causes
 * @property {Group[]} groups
 * @property {Row[]} rows
 * @property {Row[]} descriptors
 * @property {Estimate | null} opened
 * @property {Summary | null} published of the opened property
 * @property {Shares | null} shares
 * @property {string} version
 * @property {string[]} citations
 */

/**
 * @typedef {object} Measurement
 * @property {number} value
 * @property {Shown} shown
 * @property {boolean} same_isomer
 * @property {string} [doubt]
 * @property {string} name
 * @property {string} smiles
 * @property {string} source
 * @property {string} [citation] this and what follows only for a single value, not a point of a curve
 * @property {number | null} [predicted] with the compound left out of the fit
 * @property {number | null} [error]
 * @property {boolean} [fitted_to]
 */

/** @typedef {{ name: string, measurements: Record<string, Measurement | undefined> }} Measured */
/** @typedef {Measurement & { similarity: number }} Neighbour */
/** @typedef {{ smiles: string, kind: string, name: string, notes?: string[] }} Resolved */
/** @typedef {{ text: string, name: string, smiles: string }} Suggestion */

/**
 * @param {Query} query
 * @param {string} opened
 * @returns {Promise<Result | { refusal: Refusal }>}
 */
export async function calculate(query, opened) {
  if (query.conditions.measured) await requireNames();
  return engine.call("calculator.results.calculate", { query, opened });
}

/**
 * @param {string} text
 * @param {boolean} parent
 * @returns {Promise<{ suggestions: Suggestion[] } & ({ resolved: Resolved } | { refusal: Refusal })>}
 */
export async function lookUp(text, parent) {
  /** @type {any} */
  let found;
  await requireNames(async () => void (found = await engine.call("calculator.entry.look_up", { text, parent })));
  return found;
}

/**
 * @param {string} text a molfile
 * @returns {Promise<string>} its SMILES
 */
export function readLines(text) {
  return engine.call("calculator.entry.read_lines", { text });
}

/**
 * @param {string} path
 * @returns {Promise<string>} the name of the model's property
 */
export function checkModel(path) {
  return engine.call("calculator.entry.check_model", { path });
}

/**
 * @param {Query} query
 * @returns {Promise<Measured>}
 */
export function measured(query) {
  return callWithEvidence("calculator.evidence.measured", { query });
}

/**
 * @param {string} smiles
 * @param {string} property
 * @param {string[]} units
 * @returns {Promise<Neighbour[]>}
 */
export function similar(smiles, property, units) {
  return callWithEvidence("calculator.evidence.similar", { smiles, property_id: property, units });
}

/**
 * @param {"plot" | "as_csv" | "as_antoine"} form
 * @param {Query} query
 * @param {string} property
 */
export function curve(form, query, property) {
  return callWithEvidence(`calculator.curve.${form}`, { query, property_id: property });
}

/**
 * @param {Query} query
 * @param {"text" | "csv" | "json"} format
 * @returns {Promise<string>}
 */
export function exported(query, format) {
  return engine.call(`calculator.export.as_${format}`, { query });
}

/**
 * @param {string} name
 * @param {Record<string, unknown>} args
 */
async function callWithEvidence(name, args) {
  await engine.require("evidence");
  return engine.call(name, args);
}
