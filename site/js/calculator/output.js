/** Everything that shows a result. The numbers come first, then the drawing, then the evidence. */
import { siteUrl, standalone } from "../runtime/site.js";
import { breakdown } from "../shared/breakdown.js";
import { byId, fill, h, pause } from "../shared/dom.js";
import { valueText } from "../shared/estimate.js";
import { toFragment } from "../shared/fragment.js";
import { measured, similar } from "./answers.js";
import { measurementView, neighboursView, publishedView, section } from "./evidence.js";
import { Figure } from "./figure.js";
import { ResultTable } from "./table.js";

/** @import { Measured, Query, Resolved, Result, Row } from "./answers.js" */
/** @typedef {{ query: Query, result: Result, resolved: Resolved }} Answer */

/** Evidence keeps Python busy for longer than a keystroke does, so it waits for a pause. */
const EVIDENCE_PAUSE_MS = 120;
const ANNOUNCEMENT_PAUSE_MS = 800;

export class Output {
  /**
   * The answer on the page, unless the input has changed since.
   * @type {Answer | null}
   */
  shown = null;

  #figure = new Figure();
  #properties;
  #descriptors;
  #showPublished;
  /** @type {{ smiles: string, measured: Measured } | undefined} */
  #known;
  /** @type {{ about: string, view: HTMLElement } | undefined} */
  #neighbours;

  /**
   * @param {(id: string) => void} onToggle
   * @param {() => void} showPublished
   */
  constructor(onToggle, showPublished) {
    this.#properties = new ResultTable(byId("results"), "data-property", onToggle);
    this.#descriptors = new ResultTable(byId("descriptor-results"), "data-descriptor", onToggle);
    this.#showPublished = showPublished;
    this.#figure.narrow.addEventListener("change", () => this.shown && this.show({ ...this.shown }));
  }

  /** @param {Answer} answer */
  show(answer) {
    const { query, result, resolved } = (this.shown = answer);
    const { structure, rows, descriptors, opened } = result;
    const row = rows.find(({ property }) => property === opened?.property);
    const evidence = h("div", { class: "evidence" });
    this.#figure.describe(structure, resolved.kind, resolved.name);
    this.#figure.draw(structure, Boolean(opened));
    this.#figure.listGroups(opened && !this.#figure.narrow.matches ? [] : result.groups);
    const unfolded = opened && {
      id: opened.property,
      panel: h(
        "div",
        { class: "panel" },
        h("div", {}, this.#figure.inset(), this.#working(opened)),
        evidence,
        row && publishedView(row, this.#showPublished),
      ),
    };
    this.#figure.colour(result.shares);
    this.#properties.show(rows, unfolded, !query.model_file);
    this.#descriptors.show(descriptors, unfolded, false);
    byId("descriptors").hidden = structure.is_salt || Boolean(query.model_file);
    fill(byId("onward"), !standalone && onwardLinks(result));
    fill(
      byId("credits"),
      `Estimated with ${result.version}. `,
      result.citations.length > 0 && `Method: ${result.citations.join("; ")}.`,
    );
    this.#addEvidence(answer, row, evidence);
    setTimeout(() => this.shown === answer && announce(result), ANNOUNCEMENT_PAUSE_MS);
  }

  /** The input has changed, so what is on the page no longer answers it. */
  withdraw() {
    this.shown = null;
    this.#properties.withdraw();
    this.#descriptors.withdraw();
    fill(byId("announcement"));
  }

  clear() {
    this.withdraw();
    this.#properties.clear();
    this.#descriptors.clear();
    this.#figure.clear();
  }

  /** @param {NonNullable<Result["opened"]>} estimate */
  #working(estimate) {
    if (estimate.terms.length || estimate.formula) {
      return section("Breakdown", breakdown(estimate, this.#figure.linked));
    }
    return estimate.model === "given" && h("p", {}, "This is the value that you gave.");
  }

  /**
   * @param {Answer} answer
   * @param {Row | undefined} row the unfolded one
   * @param {HTMLElement} place
   */
  async #addEvidence(answer, row, place) {
    const { structure } = answer.result;
    const footnote = fill(byId("footnote"));
    if (answer.query.model_file) return;
    try {
      if (this.#known?.smiles !== structure.smiles) {
        await pause(EVIDENCE_PAUSE_MS);
        if (this.shown !== answer) return;
        this.#known = { smiles: structure.smiles, measured: await measured(structure.smiles) };
        if (this.shown !== answer) return;
      }
      const { name, measurements } = this.#known.measured;
      this.#figure.describe(structure, answer.resolved.kind, answer.resolved.name || name);
      this.#properties.showMeasured(measurements);
      fill(footnote, footnoteOn(answer.result.rows, measurements));
      if (!row) return;
      const measurement = measurements[row.property];
      if (measurement) return void fill(place, measurementView(row, measurement));
      const about = `${structure.smiles} ${row.property}`;
      if (this.#neighbours?.about !== about) {
        const neighbours = await similar(structure.smiles, row.property);
        if (this.shown !== answer) return;
        this.#neighbours = { about, view: neighboursView(row, neighbours) };
      }
      fill(place, this.#neighbours.view);
    } catch (error) {
      const { message } = /** @type {Error} */ (error);
      if (this.shown === answer) fill(footnote, `Measurements cannot be shown. ${message}`);
    }
  }
}

/**
 * @param {Row[]} rows
 * @param {Measured["measurements"]} measurements
 */
function footnoteOn(rows, measurements) {
  const found = rows.flatMap((row) => (!row.only_mentioned && measurements[row.property]) || []);
  if (!found.length) {
    return "Our data has no measurement of these properties for this compound. Open one to see similar compounds.";
  }
  const fittedTo = "† The fitted model was fitted to this measurement, so their agreement is no test.";
  return found.some((measurement) => measurement.fitted_to) ? fittedTo : "";
}

/** @param {Result} result */
function onwardLinks({ structure: { smiles, is_salt } }) {
  const partition = siteUrl("partition/") + toFragment({ [is_salt ? "solvent" : "solute"]: smiles });
  return [
    h(
      "a",
      { href: partition },
      is_salt ? "Dissolve a solute in this liquid" : "Dissolve it in an ionic liquid",
    ),
    h("a", { href: siteUrl("generated/validation/") }, "How good are the models?"),
    h("a", { href: siteUrl("generated/notation/") }, "How to read a group’s name"),
  ];
}

/** @param {Result} result */
function announce({ structure, rows, opened }) {
  const valued = rows.filter((row) => row.value !== null);
  const warned = valued.filter((row) => row.warnings.length).length;
  const first = opened ?? valued[0];
  fill(
    byId("announcement"),
    `${structure.formula}: ${valued.length} of ${rows.length} properties estimated, ${warned} with warnings. `,
    first && first.value !== null && `${first.name} ${valueText(first, first.value)}. `,
    structure.notes.join(" "),
  );
}
