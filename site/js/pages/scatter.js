/** A plot of compounds: pointing at one names it, and a click opens it. */
import { siteUrl } from "../runtime/site.js";
import { loadRows } from "./csv.js";
import { axes, colour, DASHES, legend, MARKS, mount, seriesColour, shown } from "./look.js";

/**
 * @typedef {import("./csv.js").Row} Row
 * @typedef {{ x: number, y: number, row: Row }} Point
 * @typedef {import("./look.js").Titles & {
 *   url: string, label: string, link: string, diagonal: boolean, line: [number, number] | null,
 *   legend: Record<string, string>,
 *   columns: { x: string, y: string, series: string | null, choose: string | null },
 * }} Spec
 * @typedef {import("chart.js").ActiveElement} ActiveElement
 * @typedef {import("chart.js").ChartEvent} ChartEvent
 */

const LONGEST_NAME = 44; // in a tooltip, which cannot wrap

/**
 * @param {Element} figure
 * @param {Spec} spec
 */
export async function drawScatter(figure, spec) {
  const { x, y, choose } = spec.columns;
  const rows = (await loadRows(spec.url)).filter((row) => row[x] && row[y]);
  const points = rows.map((row) => ({ x: Number(row[x]), y: Number(row[y]), row }));
  const readout = document.createElement("p");
  readout.className = "plot-readout";
  readout.textContent = `Point at a mark to name it${spec.link ? ", and click to open it" : ""}.`;
  figure.querySelector(".plot-area")?.after(readout);
  const menu = choose ? addMenu(figure, choose, rows) : null;
  const redraw = mount(figure, () => {
    const chosen = choose && menu?.value ? points.filter(({ row }) => row[choose] === menu.value) : points;
    // The regression line is that of all points.
    const line = chosen === points ? spec.line : null;
    return configure({ ...spec, line }, seriesOf(spec, points, chosen), readout);
  });
  menu?.addEventListener("change", redraw);
}

/**
 * @param {Element} figure
 * @param {string} column
 * @param {Row[]} rows
 */
function addMenu(figure, column, rows) {
  const menu = document.createElement("select");
  menu.setAttribute("aria-label", `Show one ${column}`);
  const values = [...new Set(rows.map((row) => row[column]))].sort();
  menu.append(new Option(`Every ${column}`, ""), ...values.map((value) => new Option(value)));
  if (values.length > 1) figure.querySelector(".plot-title")?.append(menu);
  return menu;
}

/**
 * The chosen points by series, largest first. A series keeps its mark whatever is chosen.
 * @param {Spec} spec
 * @param {Point[]} all
 * @param {Point[]} chosen
 */
function seriesOf({ columns: { series }, legend: labels }, all, chosen) {
  /** @param {Point} point */
  const nameOf = ({ row }) => (series ? (labels[row[series]] ?? row[series]) : "");
  const sizes = new Map();
  for (const point of all) sizes.set(nameOf(point), (sizes.get(nameOf(point)) ?? 0) + 1);
  const names = [...sizes.keys()].sort((a, b) => sizes.get(b) - sizes.get(a));
  return names.map((label) => ({ label, data: chosen.filter((point) => nameOf(point) === label) }));
}

/**
 * @param {string} template with `{column}` for a cell
 * @param {Row} row
 * @param {(cell: string) => string} encode
 */
const filled = (template, row, encode = String) =>
  template.replace(/\{(\w+)\}/g, (_, key) => encode(row[key]));

/**
 * @param {Spec} spec
 * @param {{ label: string, data: Point[] }[]} series
 * @param {HTMLElement} readout
 */
function configure(spec, series, readout) {
  const points = series.flatMap(({ data }) => data);
  const crowded = points.length > 2000;
  const marks = series.map((one, index) => ({
    ...one,
    order: series.length - index,
    pointStyle: MARKS[index % MARKS.length],
    pointRadius: (crowded ? 1.7 : 2.6) + (index ? 0.6 : 0),
    pointHoverRadius: 6,
    pointHitRadius: 5,
    borderWidth: index < 4 ? 0 : 1,
    borderColor: seriesColour(index),
    backgroundColor: seriesColour(index) + (crowded ? "80" : "b0"),
  }));
  /** @param {ActiveElement | import("chart.js").TooltipItem<"scatter">} item */
  const pointAt = (item) => series[item.datasetIndex]?.data["index" in item ? item.index : item.dataIndex];
  /** @param {Point} point */
  const nameOf = ({ row }) => filled(spec.label, row) || row.smiles;
  /** @param {Point} point */
  const linkOf = ({ row }) => siteUrl(filled(spec.link, row, encodeURIComponent));

  /** @type {(event: ChartEvent, active: ActiveElement[], chart: import("chart.js").Chart) => void} */
  const onHover = (_, [active], chart) => {
    const point = active && pointAt(active);
    chart.canvas.style.cursor = point && spec.link ? "pointer" : "";
    if (!point) return;
    const name = document.createElement("a");
    name.textContent = nameOf(point);
    if (spec.link) name.href = linkOf(point);
    readout.replaceChildren(name);
  };
  /** @type {(event: ChartEvent, active: ActiveElement[]) => void} */
  const onClick = ({ native }, [active]) => {
    const point = active && pointAt(active);
    // A finger cannot point without clicking, so a tap only names the compound, as a link under the plot.
    if (!point || !spec.link || !(native instanceof PointerEvent) || native.pointerType === "touch") return;
    if (native.ctrlKey || native.metaKey) open(linkOf(point));
    else location.assign(linkOf(point));
  };
  /** @type {Partial<import("chart.js").TooltipCallbacks<"scatter">>} */
  const callbacks = {
    title: ([item]) => (item ? shortened(nameOf(pointAt(item))) : ""),
    label: (item) => {
      const { x, y } = pointAt(item);
      return [`${spec.xTitle}: ${shown(x)}`, `${spec.yTitle}: ${shown(y)}`];
    },
  };

  const xRange = rangeOf(points.flatMap(({ x, y }) => (spec.diagonal ? [x, y] : [x])));
  const yRange = spec.diagonal ? xRange : rangeOf(points.map(({ y }) => y));
  const { x, y } = axes(spec);
  const { labels, ...placed } = legend();
  return {
    type: "scatter",
    data: { datasets: [...marks, ...guides(spec, xRange)] },
    options: {
      scales: { x: { ...x, ...xRange }, y: { ...y, ...yRange } },
      interaction: { mode: "nearest", intersect: true },
      onHover,
      onClick,
      plugins: {
        legend: { ...placed, labels: { ...labels, filter: hasText, sort: inDatasetOrder } },
        tooltip: { displayColors: false, filter: isFirstCompound, callbacks },
      },
    },
  };
}

/** @typedef {import("chart.js").LegendItem} LegendItem */
/** @param {LegendItem} item */
const hasText = (item) => item.text !== "";
/** @type {(a: LegendItem, b: LegendItem) => number} */
const inDatasetOrder = (a, b) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0);
/** @type {(item: import("chart.js").TooltipItem<"scatter">, index: number) => boolean} */
const isFirstCompound = (item, index) => index === 0 && !item.dataset.showLine;
/** @param {string} name */
const shortened = (name) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);

/** @param {number[]} values */
function rangeOf(values) {
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  const margin = 0.03 * (max - min || 1);
  return { min: min - margin, max: max + margin };
}

/**
 * The diagonal and the regression line.
 * @param {Spec} spec
 * @param {{ min: number, max: number }} range
 */
function guides({ diagonal, line }, { min, max }) {
  /** @type {(label: string, line: number[], borderDash: number[]) => object} */
  const guide = (label, [intercept, slope], borderDash) => ({
    label,
    data: [min, max].map((x) => ({ x, y: intercept + slope * x })),
    showLine: true,
    borderColor: colour("text"),
    borderWidth: 1,
    borderDash,
    pointStyle: "line",
    pointRadius: 0,
    pointHitRadius: 0,
    pointHoverRadius: 0,
  });
  return [
    ...(diagonal ? [guide("equal", [0, 1], DASHES[0])] : []),
    ...(line ? [guide("regression", line, DASHES[2])] : []),
  ];
}
