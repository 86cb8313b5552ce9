/**
 * Draw with Chart.js, which is fetched only now, so that the first numbers do not wait for it.
 * @param {HTMLElement} figure
 * @returns {(configure: (charts: typeof import("./charts.js")) => any) => Promise<void>}
 */
export function lazyChart(figure) {
  /** @type {(() => void) | undefined} */
  let redraw;
  /** @type {(charts: typeof import("./charts.js")) => any} */
  let latest;
  return async (configure) => {
    latest = configure;
    const charts = await import("./charts.js");
    if (redraw) redraw();
    else redraw = charts.mount(figure, () => latest(charts));
    figure.dataset.drawn = "";
  };
}
