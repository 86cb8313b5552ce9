/** The sum or the formula behind an estimate, linked both ways to a drawing. */
import { siteUrl, standalone } from "../runtime/site.js";
import { h, spoken } from "./dom.js";
import { intervalText } from "./estimate.js";
import { compact, fixed, withUnit } from "./format.js";

/** @import { Drawing } from "./drawing.js" */
/** @import { Estimate, Input, Term } from "./estimate.js" */
/** @typedef {(row: HTMLElement, atoms: number[]) => void} Link */

/**
 * Call it after `drawing.show()`, which need not have finished. A drawing follows one breakdown at a time.
 * @param {Estimate} estimate from `gcadd.web.estimates.estimate_data` or `Estimate.to_dict`
 * @param {Drawing | null} [drawing] of the structure whose atoms the terms name
 */
export function breakdown(estimate, drawing = null) {
  /** @type {Map<HTMLElement, number[]>} */
  const rows = new Map();
  /** @type {Link} */
  const link = (row, atoms) => {
    if (!drawing || !atoms.length) return;
    rows.set(row, atoms);
    if (!row.querySelector("a")) row.tabIndex = 0;
    for (const type of ["pointerenter", "focusin"])
      row.addEventListener(type, () => drawing.highlight(atoms));
    for (const type of ["mouseleave", "focusout"]) row.addEventListener(type, () => drawing.highlight([]));
  };
  const view = explanation(estimate, link);
  if (drawing) {
    drawing.highlight([]);
    drawing.flag(estimate.terms.flatMap((term) => (term.unseen ? term.atoms : [])));
    drawing.onPoint = (atom) => {
      drawing.highlight(atom === null ? [] : [atom]);
      for (const [row, atoms] of rows)
        row.classList.toggle("is-pointed", atom !== null && atoms.includes(atom));
    };
  }
  return view;
}

/**
 * @param {Estimate} estimate
 * @param {Link} link
 * @returns {HTMLElement}
 */
function explanation(estimate, link) {
  const { formula, inputs, terms } = estimate;
  return h(
    "div",
    { class: "ui-breakdown" },
    formula && h("p", { class: "ui-formula" }, formula),
    inputs.map((input, place) => {
      const isFirstSum = !terms.length && place === inputs.findIndex((other) => other.estimate?.terms.length);
      return inputView(input, link, isFirstSum);
    }),
    terms.length > 0 && termTable(estimate, link),
  );
}

/**
 * @param {Input} input
 * @param {Link} link
 * @param {boolean} open
 */
function inputView({ name, value, unit, source, estimate }, link, open) {
  const interval = estimate && intervalText(estimate);
  const about = [estimate?.name !== name && estimate?.name, source, interval && `95% interval ${interval}`];
  const line = [
    h("strong", {}, `${name} = ${withUnit(compact(value), estimate?.logarithm ? "" : unit)}`),
    " ",
    h("span", { class: "ui-muted" }, about.filter(Boolean).join(" · ")),
  ];
  if (!estimate?.terms.length && !estimate?.formula) return h("p", { class: "ui-input" }, line);
  return h(
    "details",
    { class: "ui-fold ui-input", open },
    h("summary", {}, line),
    explanation(estimate, link),
  );
}

/**
 * @param {Estimate} estimate
 * @param {Link} link
 */
function termTable(estimate, link) {
  const { terms } = estimate;
  const decimals = decimalsOf(estimate);
  const hasSupport = terms.some((term) => term.support !== null);
  const isComplete = terms.every((term) => term.contribution !== null);
  const sum = terms.reduce((total, term) => total + term.count * (term.contribution ?? 0), 0);
  const headings = ["Count", "Each", "Total"].map((text) => h("th", { scope: "col" }, text));
  const rows = terms.map((term) => {
    const { count, contribution, support } = term;
    const row = h(
      "tr",
      { "data-term": term.name, class: term.unseen && "is-unseen" },
      termHeading(term),
      hasSupport && h("td", { class: "ui-support" }, support ?? ""),
      h("td", {}, compact(count)),
      h("td", {}, contribution === null ? "none" : fixed(contribution, decimals)),
      h("td", {}, contribution === null ? "none" : fixed(count * contribution, decimals)),
    );
    link(row, term.atoms);
    return row;
  });
  const footer = [
    h("th", { scope: "row" }, isComplete ? "Sum" : "No sum, since a group is missing"),
    hasSupport && h("td", { class: "ui-support" }),
    h(
      "td",
      { colspan: 3 },
      isComplete && withUnit(fixed(sum, decimals), estimate.logarithm ? "" : estimate.unit),
    ),
  ];
  const support = { scope: "col", class: "ui-support", title: "Measured compounds behind the contribution" };
  return h(
    "table",
    { class: "ui-terms", "aria-label": `Terms of ${estimate.name}` },
    h(
      "thead",
      {},
      h("tr", {}, h("th", { scope: "col" }, "Term"), hasSupport && h("th", support, "Support"), headings),
    ),
    h("tbody", {}, rows),
    h("tfoot", {}, h("tr", {}, footer)),
  );
}

/** @param {Term} term */
function termHeading({ name, description, unseen, contribution, reference, atoms }) {
  const label = h("span", { class: "ui-term-name" }, name);
  return h(
    "th",
    { scope: "row" },
    reference && !standalone ? h("a", { href: siteUrl(reference) }, label) : label,
    unseen && [
      " ",
      h("span", { class: "ui-badge" }, contribution === null ? "not in the table" : "never seen"),
    ],
    description && h("small", {}, description),
    atoms.length > 0 && atoms.length <= 12 && spoken(` Atoms ${atoms.map((atom) => atom + 1).join(", ")}.`),
  );
}

/**
 * One more than the value has, so that the lines add up, unless the table is printed with no more.
 * @param {Estimate} estimate
 */
function decimalsOf({ decimals = 2, terms }) {
  const isExact = terms.every(
    ({ contribution }) => Number(contribution?.toFixed(decimals) ?? 0) === (contribution ?? 0),
  );
  return isExact ? decimals : decimals + 1;
}
