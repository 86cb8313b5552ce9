/** Curves over temperature, the ranking of solvents, and the map of selectivity against capacity. */
import { Chart, Filler, LogarithmicScale } from "chart.js";
import { axes, colour, DASHES, legend, MARKS, seriesColour } from "../pages/look.js";
import { significant } from "./format.js";

export { mount } from "../pages/look.js";

Chart.register(Filler, LogarithmicScale);

/** @typedef {import("chart.js").TooltipItem<"scatter">} Item */
/** @typedef {{ x: number, y: number }} Point */

/**
 * @typedef {object} Curve
 * @property {string} label
 * @property {number[][]} points temperature and value, then the ends of its interval if it has a band
 * @property {number[][]} [measured]
 * @property {{ x: number, label: string }[]} [marks] temperatures to rule a line at
 */
/** @typedef {{ xTitle: string, yTitle: string, logarithmic?: boolean, series: Curve[] }} Plot */

/** @param {Plot} plot */
export function curvesChart({ xTitle, yTitle, logarithmic: isLogarithmic, series }) {
  /** @type {(points: number[][], part: number) => Point[]} */
  const pick = (points, part) => points.flatMap((point) => (part < point.length ? { x: point[0], y: point[part] } : []));
  const line = { showLine: true, pointRadius: 0, pointStyle: "line", borderWidth: 2 };
  const isAlone = series.length === 1;
  const datasets = series.flatMap(({ label, points, measured = [], marks = [] }, index) => {
    const own = seriesColour(index);
    const band = { ...line, borderWidth: 0, backgroundColor: `${own}2e`, pointStyle: "rect", order: 1 };
    const dots = { pointStyle: MARKS[index], pointRadius: 3.5, backgroundColor: isAlone ? colour("text") : own };
    const rule = { ...line, borderWidth: 1.5, yAxisID: "rules" };
    return [
      { ...line, label, data: pick(points, 1), borderColor: own, borderDash: DASHES[index] },
      { ...band, label: isAlone ? "95% interval" : "", data: pick(points, 2), fill: "+1" },
      { ...band, label: "", data: pick(points, 3) },
      { ...dots, label: isAlone ? "Measured" : "", data: pick(measured, 1) },
      ...marks.map(({ x, label }, place) => {
        const look = { borderColor: seriesColour(place + 1), borderDash: DASHES[place + 1] };
        return { ...rule, ...look, label, data: [0, 1].map((y) => ({ x, y })) };
      }),
    ].filter(({ data }) => data.length);
  });
  const { x, y } = axes({ xTitle, yTitle });
  const { align, labels } = legend();
  const values = series.flatMap(({ points }) => pick(points, 1));
  const temperatures = series.flatMap(({ points, measured = [] }) => [...points, ...measured].map(([at]) => at));
  /** @param {Item} item */
  const label = ({ dataset, parsed }) =>
    [dataset.label, !("yAxisID" in dataset && dataset.yAxisID === "rules") && significant(parsed.y ?? NaN, 4)]
      .filter(Boolean)
      .join(": ") + ` at ${significant(parsed.x ?? NaN, 4)}`;
  return {
    type: "scatter",
    data: { datasets },
    options: {
      scales: {
        x: { ...x, min: Math.min(...temperatures), max: Math.max(...temperatures), ticks: { ...x.ticks, includeBounds: false } },
        y: isLogarithmic ? logarithmic(y, values, "y") : y,
        rules: { axis: "y", type: "linear", display: false, min: 0, max: 1 },
      },
      interaction: { mode: "nearest", intersect: false },
      plugins: {
        legend: { align, onClick() {}, labels: { ...labels, filter: (/** @type {any} */ item) => item.text } },
        tooltip: { displayColors: false, callbacks: { title: () => "", label } },
      },
    },
  };
}

/**
 * Each solvent as a point on the line of its interval, the best on top.
 * @param {{ name: string, values: number[] }[]} solvents value, low and high
 * @param {string} xTitle
 */
export function rankingChart(solvents, xTitle) {
  const points = solvents.map(({ values }, y) => ({ x: values[0], y }));
  const intervals = solvents.map(({ values }, y) => ({
    data: values.slice(1).map((x) => ({ x, y })),
    showLine: true,
    pointRadius: 0,
    pointHitRadius: 0,
    borderWidth: 5,
    borderColor: `${seriesColour(0)}55`,
  }));
  const { x, y } = axes({ xTitle, yTitle: "" });
  const names = {
    ...y,
    title: { display: false },
    reverse: true,
    min: -0.5,
    max: solvents.length - 0.5,
    ticks: { color: colour("text"), autoSkip: false, callback: (/** @type {number} */ place) => solvents[place].name },
    /** @param {{ ticks: { value: number }[] }} scale */
    afterBuildTicks: (scale) => void (scale.ticks = solvents.map((_, value) => ({ value }))),
  };
  /** @param {Item} item */
  const label = ({ parsed }) => `${solvents[parsed.y ?? 0].name}: ${significant(parsed.x ?? NaN, 2)}`;
  return {
    type: "scatter",
    data: { datasets: [{ data: points, pointRadius: 4, backgroundColor: seriesColour(0) }, ...intervals] },
    options: {
      scales: { x: logarithmic(x, points, "x"), y: names },
      plugins: { legend: { display: false }, tooltip: { displayColors: false, callbacks: { title: () => "", label } } },
    },
  };
}

/**
 * @param {(Point & { name: string, place: number, doubtful: boolean, url: string })[]} liquids
 * @param {number} leaders how many are marked as the best
 */
export function screeningChart(liquids, leaders) {
  const rest = liquids.filter(({ place }) => place > leaders);
  const kinds = [
    { label: `Best ${leaders}`, data: liquids.filter(({ place }) => place <= leaders), pointStyle: "rectRot" },
    { label: "Others", data: rest.filter(({ doubtful }) => !doubtful), pointStyle: "circle" },
    { label: "Others, with a warning", data: rest.filter(({ doubtful }) => doubtful), pointStyle: "triangle" },
  ];
  const datasets = kinds
    .map((kind, index) => ({
      ...kind,
      pointRadius: index ? 3.5 : 6,
      borderColor: seriesColour(index ? 0 : 1),
      backgroundColor: index === 2 ? "transparent" : seriesColour(index ? 0 : 1),
    }))
    .filter(({ data }) => data.length);
  const { x, y } = axes({ xTitle: "Capacity", yTitle: "Selectivity" });
  /** @param {{ datasetIndex: number, index: number }} element */
  const liquidAt = ({ datasetIndex, index }) => datasets[datasetIndex].data[index];
  const callbacks = {
    title: () => "",
    /** @param {Item} item */
    label({ datasetIndex, dataIndex }) {
      const liquid = liquidAt({ datasetIndex, index: dataIndex });
      const figures = `selectivity ${significant(liquid.y)}, capacity ${significant(liquid.x)}`;
      return [`${liquid.place}. ${liquid.name}`, figures];
    },
  };
  return {
    type: "scatter",
    data: { datasets },
    options: {
      scales: { x: logarithmic(x, liquids, "x"), y: logarithmic(y, liquids, "y") },
      plugins: { legend: legend(), tooltip: { displayColors: false, callbacks } },
      /** @param {{ native: PointerEvent }} event @param {{ datasetIndex: number, index: number }[]} hits */
      onClick({ native }, [hit]) {
        // A finger needs its tap for the tooltip.
        if (hit && native.pointerType !== "touch") location.assign(liquidAt(hit).url);
      },
    },
  };
}

/**
 * With ticks at 1, 2 and 5 where the points span enough to show some, and at 1 alone where they span much.
 * @param {ReturnType<typeof axes>["x"]} axis
 * @param {Point[]} points
 * @param {"x" | "y"} along
 */
function logarithmic(axis, points, along) {
  const values = points.map((point) => point[along]);
  const isNarrow = Math.max(...values) < 4 * Math.min(...values);
  const round = Math.max(...values) < 300 * Math.min(...values) ? /^[125]\.00e/ : /^1\.00e/;
  /** @param {{ ticks: { value: number }[] }} scale */
  const afterBuildTicks = (scale) => {
    scale.ticks = scale.ticks.filter(({ value }) => round.test(value.toExponential(2)));
  };
  const ticks = { ...axis.ticks, callback: (/** @type {number} */ value) => significant(value, 1).replace(/^1\s×\s/, "") };
  return isNarrow ? axis : { ...axis, type: "logarithmic", ticks, afterBuildTicks };
}
