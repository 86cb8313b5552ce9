/** What all plots share: colours from the stylesheet, marks, axes and number format. */
import {
  BarController,
  BarElement,
  Chart,
  Legend,
  LinearScale,
  LineElement,
  PointElement,
  ScatterController,
  Tooltip,
} from "chart.js";

Chart.register(BarController, BarElement, Legend, LinearScale, LineElement, PointElement);
Chart.register(ScatterController, Tooltip);
Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.locale = "en";
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;

/** @typedef {{ xTitle: string, yTitle: string }} Titles */

/** @type {import("chart.js").PointStyle[]} */
export const MARKS = ["circle", "triangle", "rect", "rectRot", "crossRot", "star"];
export const DASHES = [[], [7, 4], [2, 3], [9, 3, 2, 3], [14, 4], [4, 7]];

/** @param {string} name of a custom property of css/pages.css, after `--plot-` */
export const colour = (name) => getComputedStyle(document.body).getPropertyValue(`--plot-${name}`).trim();

/** @param {number} index */
export const seriesColour = (index) => colour(String((index % MARKS.length) + 1));

/** @param {number | string} value */
export const shown = (value) => String(Number(Number(value).toPrecision(5))).replace("-", "−");

/** @param {string} text */
function axis(text) {
  return {
    type: /** @type {const} */ ("linear"),
    title: { display: true, text, color: colour("text") },
    ticks: { color: colour("text"), callback: shown, maxRotation: 0, maxTicksLimit: 9, includeBounds: false },
    grid: { color: colour("grid") },
    border: { color: colour("grid") },
  };
}

/** @param {Titles} titles */
export const axes = ({ xTitle, yTitle }) => ({ x: axis(xTitle), y: axis(yTitle) });

export function legend() {
  const labels = { color: colour("text"), usePointStyle: true, boxHeight: 7, padding: 10 };
  return { align: /** @type {const} */ ("start"), labels };
}

/**
 * A chart that is made anew when the colour scheme changes, and when the returned function is called.
 * @param {Element} figure
 * @param {() => import("chart.js").ChartConfiguration<any, any>} configure
 */
export function mount(figure, configure) {
  const canvas = /** @type {HTMLCanvasElement} */ (figure.querySelector("canvas"));
  let chart = new Chart(canvas, configure());
  const redraw = () => {
    chart.destroy();
    chart = new Chart(canvas, configure());
  };
  new MutationObserver(redraw).observe(document.body, { attributeFilter: ["data-md-color-scheme"] });
  return redraw;
}
