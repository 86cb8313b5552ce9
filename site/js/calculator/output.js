/** Everything that shows a result. The numbers come first, then the drawing, then the evidence. */
import { siteUrl, standalone } from "../runtime/site.js";
import { breakdown } from "../shared/breakdown.js";
import { byId, fill, h, pause } from "../shared/dom.js";
import { trustLegend, valueText } from "../shared/estimate.js";
import { toFragment } from "../shared/fragment.js";
import { measured, similar } from "./answers.js";
import { measurementView, neighboursView, publishedView, section, warningsView } from "./evidence.js";
import { CurveView } from "./curve.js";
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
  #curve = new CurveView();
  #properties;
  #descriptors;
  #showPublished;
  /** @type {{ about: string, measured: Measured } | undefined} */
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
    const find = byId("find", HTMLInputElement);
    find.addEventListener("input", () => this.#properties.find(find.value));
    fill(byId("trust-legend"), trustLegend());
    this.#figure.narrow.addEventListener("change", () => this.shown && this.show({ ...this.shown }));
  }

  /** @param {Answer} answer */
  show(answer) {
    const { query, result, resolved } = (this.shown = answer);
    const { structure, rows, descriptors, opened, published } = result;
    const row = rows.find(({ property }) => property === opened?.property);
    const evidence = h("div", { class: "evidence" });
    const curve = h("div");
    this.#figure.describe(structure, resolved, resolved.name);
    this.#figure.listCauses(result.causes, rows);
    fill(byId("state"), result.state);
    this.#figure.draw(structure, Boolean(opened));
    this.#figure.listGroups(opened && !this.#figure.narrow.matches ? [] : result.groups);
    const unfolded = opened && {
      id: opened.property,
      panel: h(
        "div",
        { class: "panel" },
        warningsView(opened),
        curve,
        h("div", {}, this.#figure.inset(), this.#working(opened)),
        evidence,
        published &&
          (opened.model !== "published" || opened.value !== null) &&
          publishedView(published, opened.model === "published" ? null : this.#showPublished),
      ),
    };
    this.#figure.colour(result.shares);
    this.#properties.show(rows, unfolded);
    this.#descriptors.show(descriptors, unfolded);
    byId("descriptors").hidden = structure.is_salt || Boolean(query.model_file);
    fill(byId("onward"), !standalone && onwardLinks(answer));
    fill(
      byId("credits"),
      `Estimated with ${result.version}. `,
      result.citations.length > 0 && `Method: ${result.citations.join("; ")}.`,
    );
    this.#addEvidence(answer, row, evidence, curve);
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
    if (estimate.value === null) return null;
    return h("p", {}, estimate.model === "given" ? "This is the value that you gave." : `This value is ${estimate.source}.`);
  }

  /**
   * @param {Answer} answer
   * @param {Row | undefined} row the unfolded one
   * @param {HTMLElement} place
   * @param {HTMLElement} curvePlace
   */
  async #addEvidence(answer, row, place, curvePlace) {
    const { query } = answer;
    const { structure } = answer.result;
    const question = JSON.stringify(query);
    const footnote = fill(byId("footnote"));
    if (answer.query.model_file) return;
    try {
      if (this.#known?.about !== question) {
        await pause(EVIDENCE_PAUSE_MS);
        if (this.shown !== answer) return;
        this.#known = { about: question, measured: await measured(query) };
        if (this.shown !== answer) return;
      }
      const { name, measurements } = this.#known.measured;
      this.#figure.describe(structure, answer.resolved, answer.resolved.name || name);
      this.#properties.showMeasured(measurements);
      if (!row) return;
      const isCurrent = () => this.shown === answer;
      if (row.has_curve) await this.#curve.show(curvePlace, query, row.property, structure.formula, isCurrent);
      if (!isCurrent() || row.model === "measured") return;
      const measurement = measurements[row.property];
      if (measurement) return void fill(place, measurementView(row, measurement));
      const about = `${structure.smiles} ${row.property} ${query.units}`;
      if (this.#neighbours?.about !== about) {
        const neighbours = await similar(structure.smiles, row.property, query.units);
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

/** @param {Answer} answer */
function onwardLinks({ query, result: { structure } }) {
  const { smiles, is_salt } = structure;
  const { temperature, parent } = query.conditions;
  /** @type {(words: string, page: string, state?: Record<string, string>) => HTMLElement} */
  const to = (words, page, state = {}) => h("a", { href: siteUrl(page) + toFragment(state) }, words);
  return [
    to("Compare with others", "compare/", { a: query.smiles, temperature, parent }),
    !is_salt && to("Choose a solvent", "solvents/", { solute: smiles }),
    to(is_salt ? "Dissolve a solute in it" : "Partition it", "partition/", { [is_salt ? "solvent" : "solute"]: smiles }),
    to("How good are the models?", "generated/validation/"),
    to("How to read a group’s name", "generated/notation/"),
  ];
}

/** @param {Result} result */
function announce({ structure, rows, opened, state }) {
  const valued = rows.filter((row) => row.value !== null);
  const warned = valued.filter((row) => row.warnings.length).length;
  const first = opened ?? valued[0];
  fill(
    byId("announcement"),
    `${structure.formula}: ${state} ${valued.length} of ${rows.length} properties estimated, ${warned} with warnings. `,
    first && first.value !== null && `${first.shown.name} ${valueText(first.shown)}. `,
    structure.notes.join(" "),
  );
}
