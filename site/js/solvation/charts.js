/** The curve over temperature, and the map of selectivity against capacity. */
import { Chart, Filler, LogarithmicScale } from "chart.js";
import { axes, colour, DASHES, legend, seriesColour } from "../pages/look.js";
import { fixed, significant } from "../shared/format.js";

export { mount } from "../pages/look.js";

Chart.register(Filler, LogarithmicScale);

/** @typedef {import("chart.js").TooltipItem<"scatter">} Item */
/** @typedef {{ x: number, y: number }} Point */

/**
 * @param {{ label: string, points: { temperature: number, values: number[] }[] }[]} curves the first gets a band
 * @param {Point} current
 * @param {string} yTitle
 */
export function temperatureChart(curves, current, yTitle) {
  /** @param {number} curve @param {number} part value, low or high */
  const line = (curve, part) => ({
    data: curves[curve].points.map(({ temperature, values }) => ({ x: temperature, y: values[part] })),
    showLine: true,
    pointRadius: 0,
  });
  const band = { borderWidth: 0, backgroundColor: `${seriesColour(0)}2e`, pointStyle: "rect" };
  const datasets = [
    { label: "This result", data: [current], pointRadius: 5, backgroundColor: colour("text") },
    ...curves.map(({ label }, index) => ({
      ...line(index, 0),
      label,
      borderColor: seriesColour(index),
      borderDash: DASHES[index],
      borderWidth: 2,
      pointStyle: "line",
    })),
    { ...line(0, 1), ...band, label: "95% interval", fill: "+1" },
    { ...line(0, 2), ...band, label: "" },
  ];
  const { align, labels } = legend();
  /** @param {Item} item */
  const label = ({ dataset, parsed }) =>
    `${dataset.label || "95% interval"}: ${fixed(parsed.y ?? NaN, 2)} at ${parsed.x} K`;
  return {
    type: "scatter",
    data: { datasets },
    options: {
      scales: axes({ xTitle: "Temperature (K)", yTitle }),
      interaction: { mode: "nearest", intersect: false },
      plugins: {
        legend: { align, onClick() {}, labels: { ...labels, filter: (/** @type {any} */ item) => item.text } },
        tooltip: { displayColors: false, callbacks: { title: () => "", label } },
      },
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
 * With ticks at 1, 2 and 5 where the points span enough to show some.
 * @param {ReturnType<typeof axes>["x"]} axis
 * @param {Point[]} points
 * @param {"x" | "y"} along
 */
function logarithmic(axis, points, along) {
  const values = points.map((point) => point[along]);
  const isNarrow = Math.max(...values) < 4 * Math.min(...values);
  /** @param {{ ticks: { value: number }[] }} scale */
  const afterBuildTicks = (scale) => {
    scale.ticks = scale.ticks.filter(({ value }) => /^[125]\.00e/.test(value.toExponential(2)));
  };
  return isNarrow ? axis : { ...axis, type: "logarithmic", afterBuildTicks };
}
