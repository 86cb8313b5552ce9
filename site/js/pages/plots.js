/** Draws the figures of build/gcadd_build/pages/plots.py. */
import { axes, colour, DASHES, legend, MARKS, mount, seriesColour, shown } from "./look.js";
import { drawScatter } from "./scatter.js";

/**
 * @typedef {import("./look.js").Titles} Titles
 * @typedef {[x: number, y: number, name?: string]} Point
 * @typedef {{ label: string, points: Point[], line: boolean, colour: number | null }} Series
 * @typedef {import("chart.js").TooltipItem<"scatter">} Item
 */

/** @param {Element} figure */
export async function draw(figure) {
  const spec = JSON.parse(figure.querySelector("script")?.textContent ?? "");
  if (spec.kind === "scatter") await drawScatter(figure, spec);
  else mount(figure, () => (spec.kind === "histogram" ? histogram(spec) : lines(spec)));
}

/** @param {Titles & { width: number, counts: number[] }} spec */
function histogram(spec) {
  const { width, counts } = spec;
  const reach = (counts.length - 1) / 2;
  const { x, y } = axes(spec);
  /** @param {Item[]} items */
  const range = ([{ dataIndex }]) => {
    const [from, to] = [-0.5, 0.5].map((side) => shown((dataIndex - reach + side) * width));
    if (dataIndex === 0) return `below ${to}`;
    return dataIndex === 2 * reach ? `above ${from}` : `${from} to ${to}`;
  };
  const isEnd = counts.map((_, index) => index % (2 * reach) === 0);
  const bars = {
    label: spec.yTitle,
    data: counts.map((count, index) => ({ x: (index - reach) * width, y: count })),
    backgroundColor: isEnd.map((end) => (end ? "transparent" : seriesColour(0))),
    borderColor: colour("text"),
    borderWidth: isEnd.map(Number),
    barPercentage: 0.88,
    categoryPercentage: 1,
  };
  const limit = (reach + 1) * width;
  return {
    type: "bar",
    data: { datasets: [bars] },
    options: {
      scales: { x: { ...x, min: -limit, max: limit, offset: false, grid: { ...x.grid, offset: false } }, y },
      interaction: { mode: "nearest", axis: "x", intersect: false },
      plugins: { legend: { display: false }, tooltip: { displayColors: false, callbacks: { title: range } } },
    },
  };
}

/** @param {Titles & { series: Series[] }} spec */
function lines(spec) {
  const { x, y } = axes(spec);
  let [joined, marked] = [0, 0];
  const datasets = spec.series.map(({ label, points, line, colour: shared }, index) => ({
    label,
    data: points.map((point) => ({ x: point[0], y: point[1] })),
    showLine: line,
    borderColor: seriesColour(shared ?? index),
    backgroundColor: seriesColour(shared ?? index),
    borderWidth: line ? 2 : 1,
    borderDash: line ? DASHES[joined++ % DASHES.length] : [],
    pointStyle: line ? "line" : MARKS[marked++ % MARKS.length],
    pointRadius: line ? 0 : 3.5,
  }));
  const callbacks = {
    /** @param {Item[]} items */
    title: ([item]) => spec.series[item.datasetIndex].points[item.dataIndex][2] ?? "",
    /** @param {Item} item */
    label: ({ dataset, parsed }) => `${dataset.label}: ${shown(parsed.y ?? 0)} at ${shown(parsed.x ?? 0)}`,
  };
  return {
    type: "scatter",
    data: { datasets },
    options: {
      scales: { x, y: { ...y, grace: "3%" } },
      interaction: { mode: "nearest", intersect: false },
      plugins: { legend: legend(), tooltip: { displayColors: false, callbacks } },
    },
  };
}
