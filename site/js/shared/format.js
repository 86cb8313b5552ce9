/** Numbers as chemists print them. They are for reading: exports keep every digit. */

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

/**
 * With a true minus sign, and none before a zero.
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) !== 0 ? `−${digits}` : digits;
}

/**
 * @param {number} value
 * @param {number} decimals
 */
export function signed(value, decimals) {
  const text = fixed(value, decimals);
  return Number(text) > 0 ? `+${text}` : text;
}

/**
 * Three significant digits unless told otherwise: 0.0123, 2240, 3.31 × 10⁵.
 * @param {number} value
 */
export function significant(value, digits = 3) {
  if (!Number.isFinite(value)) return String(value);
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  if (exponent < -3 || exponent > 4) return scientific(mantissa, exponent, digits);
  return fixed(Number(value.toPrecision(digits)), Math.max(0, digits - 1 - exponent));
}

/**
 * Ten to the power of a logarithm, also past the range of a float.
 * @param {number} logarithm
 */
export function antilog(logarithm, digits = 3) {
  if (Math.abs(logarithm) < 300) return significant(10 ** logarithm, digits);
  return scientific(10 ** (logarithm - Math.floor(logarithm)), Math.floor(logarithm), digits);
}

/**
 * @param {number} mantissa
 * @param {number} exponent
 * @param {number} digits
 */
function scientific(mantissa, exponent, digits) {
  return typeset(`${mantissa.toFixed(digits - 1)}e${exponent}`);
}

/**
 * A number that Python has rounded, with a true minus sign and a power of ten.
 * @param {string} text such as "-1.5" or "3.3e-7"
 */
export function typeset(text) {
  const [mantissa, exponent] = text.split(/e(?=-?\d)/);
  const plain = mantissa.replace("-", "−");
  return exponent ? `${plain}\u00a0×\u00a010${superscript(exponent)}` : plain;
}

/** @param {string} exponent */
function superscript(exponent) {
  return exponent.replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? "⁻");
}

/**
 * Five significant digits at most, without trailing zeros.
 * @param {number} value
 */
export function compact(value) {
  return value !== 0 && Math.abs(value) < 1e-3
    ? significant(value)
    : String(Number(value.toPrecision(5))).replace("-", "−");
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} decimals
 */
export function range(low, high, decimals) {
  return `${fixed(low, decimals)} to ${fixed(high, decimals)}`;
}

/**
 * @param {string} number
 * @param {string} unit may be empty
 */
export function withUnit(number, unit) {
  return unit ? `${number}\u00a0${unit}` : number;
}

/**
 * C2H6O as C₂H₆O.
 * @param {string} formula
 */
export function subscripted(formula) {
  return formula.replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);
}

/**
 * A number as typed, with a decimal point or comma. Null if the text is blank, NaN if it is no number
 * or, like 1,200, could be two.
 * @param {string} text
 */
export function parseNumber(text) {
  const plain = text.trim().replace("−", "-");
  if (!plain) return null;
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return NaN;
  const number = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain)
    ? Number(plain.replace(",", "."))
    : NaN;
  return Number.isFinite(number) ? number : NaN;
}
