/** The opened property over temperature, to look at and to download. */
import { h } from "../shared/dom.js";
import { download } from "../shared/download.js";
import { significant } from "../shared/format.js";
import { lazyChart } from "../shared/lazy-chart.js";
import { curve } from "./answers.js";
import { section } from "./evidence.js";

/** @import { Plot } from "../shared/charts.js" */
/** @import { Query } from "./answers.js" */

export class CurveView {
  #canvas = h("canvas", { role: "img" });
  #figure = h("figure", { id: "curve", class: "plot" }, h("div", { class: "plot-area" }, this.#canvas));
  #draw = lazyChart(this.#figure);

  /**
   * @param {HTMLElement} place
   * @param {Query} query
   * @param {string} property
   * @param {string} formula for the names of files
   * @param {() => boolean} isCurrent
   */
  async show(place, query, property, formula, isCurrent) {
    /** @type {Plot} */
    const plot = await curve("plot", query, property);
    const { points } = plot.series[0];
    if (!isCurrent() || points.length < 2) return;
    const status = h("span", { role: "status" });
    /** @type {(label: string, form: "as_csv" | "as_antoine", ending: string, type: string) => HTMLElement} */
    const offer = (label, form, ending, type) => {
      const onclick = () =>
        curve(form, query, property).then(
          (text) => download(`gcadd-${formula}-${ending}`, text, type),
          (error) => (status.textContent = error.message),
        );
      return h("button", { type: "button", class: "ui-button", onclick }, label);
    };
    const downloads = h(
      "p",
      { class: "curve-downloads" },
      offer("Download the curve (CSV)", "as_csv", `${property}.csv`, "text/csv"),
      property === "log_vapor_pressure" && offer("Antoine constants", "as_antoine", "antoine.txt", "text/plain"),
      status,
    );
    const ends = [points[0], points[points.length - 1]].map(([x, y]) => `${significant(y)} at ${significant(x)}`);
    this.#canvas.ariaLabel = `${plot.yTitle} against ${plot.xTitle}: from ${ends.join(" to ")}.`;
    place.replaceChildren(section("Over temperature", this.#figure, downloads));
    await this.#draw((charts) => charts.curvesChart(plot));
  }
}
