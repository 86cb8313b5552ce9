/** The sum or the formula behind an estimate, linked both ways to a drawing. */
import { siteUrl, standalone } from "../runtime/site.js";
import { h, spoken } from "./dom.js";
import { intervalText } from "./estimate.js";
import { compact, fixed, significant, withUnit } from "./format.js";

/** @import { Drawing } from "./drawing.js" */
/** @import { Estimate, Input, Term } from "./estimate.js" */
/** @typedef {(row: HTMLElement, atoms: number[]) => void} Link */

const MOST_UNFOLDED_CORRECTIONS = 3;

/**
 * Call it after `drawing.show()`, which need not have finished. A drawing follows one breakdown at a time.
 * @param {Estimate} estimate from `gcadd.web.estimates.estimate_data` or `Estimate.to_dict`
 * @param {Drawing | null} [drawing] of the structure whose atoms the terms name
 */
export function breakdown(estimate, drawing = null) {
  drawing?.flag(estimate.terms.flatMap((term) => (term.unseen ? term.atoms : [])));
  return explanation(estimate, drawing ? linkTo(drawing) : () => {});
}

/**
 * Pointing at a linked row, or moving the focus to it, highlights its atoms. Pointing at an atom marks its rows.
 * @param {Drawing} drawing
 * @returns {Link}
 */
export function linkTo(drawing) {
  /** @type {Map<HTMLElement, number[]>} */
  const rows = new Map();
  drawing.highlight([]);
  drawing.onPoint = (atom) => {
    drawing.highlight(atom === null ? [] : [atom]);
    for (const [row, atoms] of rows)
      row.classList.toggle("is-pointed", atom !== null && atoms.includes(atom));
  };
  return (row, atoms) => {
    if (!atoms.length) return;
    rows.set(row, atoms);
    if (!row.querySelector("a")) row.tabIndex = 0;
    for (const type of ["pointerenter", "focusin"])
      row.addEventListener(type, () => drawing.highlight(atoms));
    for (const type of ["mouseleave", "focusout"]) row.addEventListener(type, () => drawing.highlight([]));
  };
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
  const headings = ["Count", "Each", "Total"].map((text) => h("th", { scope: "col" }, text));
  /** @type {(heading: HTMLElement, cells: (string | number | null)[], attributes: {}) => HTMLElement} */
  const line = (heading, [support, ...numbers], attributes) =>
    h(
      "tr",
      attributes,
      heading,
      hasSupport && h("td", { class: "ui-support" }, support),
      numbers.map((number) => h("td", {}, number)),
    );
  const termRow = (/** @type {Term} */ term) => {
    const { name, count, contribution, support, unseen } = term;
    const amounts = [1, count].map((times) =>
      contribution === null ? "none" : fixed(times * contribution, decimals),
    );
    const counted = Number.isInteger(count) ? compact(count) : significant(count);
    const row = line(termHeading(term), [support, counted, ...amounts], {
      "data-term": name,
      class: unseen && "is-unseen",
    });
    link(row, term.atoms);
    return row;
  };
  const corrections = terms.filter((term) => term.correction);
  const folded = corrections.length > MOST_UNFOLDED_CORRECTIONS ? corrections : [];
  const bodies = [h("tbody", {}, terms.filter((term) => !folded.includes(term)).map(termRow))];
  if (folded.length) {
    const body = h("tbody", { class: "ui-corrections", hidden: true }, folded.map(termRow));
    const subtotal = [null, null, null, fixed(sumOf(folded), decimals)];
    bodies.push(h("tbody", {}, line(foldHeading(body), subtotal, { class: "ui-subtotal" })), body);
  }
  const footer = [
    h("th", { scope: "row" }, isComplete ? "Sum" : "No sum, since a group is missing"),
    hasSupport && h("td", { class: "ui-support" }),
    h(
      "td",
      { colspan: 3 },
      isComplete && withUnit(fixed(sumOf(terms), decimals), estimate.logarithm ? "" : estimate.unit),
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
    bodies,
    h("tfoot", {}, h("tr", {}, footer)),
  );
}

/** @param {Term[]} terms */
function sumOf(terms) {
  return terms.reduce((sum, { count, contribution }) => sum + count * (contribution ?? 0), 0);
}

/** @param {HTMLElement} body the rows of the corrections */
function foldHeading(body) {
  const button = h(
    "button",
    { type: "button", class: "ui-text-button", "aria-expanded": "false" },
    `${body.children.length} corrections`,
  );
  button.addEventListener("click", () => {
    body.hidden = !body.hidden;
    button.ariaExpanded = String(!body.hidden);
  });
  return h(
    "th",
    { scope: "row" },
    button,
    h("small", {}, "For what the groups alone miss, such as rings, shape and size"),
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
    description !== name && description && h("small", {}, description),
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
