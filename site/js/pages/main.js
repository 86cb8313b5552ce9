/** The reference and validation pages. Chart.js is loaded only by a page that has a plot. */
import { enhanceTable, followAnchors } from "./tables.js";

for (const table of document.querySelectorAll(".data-table")) enhanceTable(table);
followAnchors();

const nearby = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) void show(target);
  },
  { rootMargin: "600px" },
);
const waiting = new Set(document.querySelectorAll("figure.plot"));
for (const figure of waiting) nearby.observe(figure);
// Printing cannot wait for a plot, so those far down the page follow once the first are drawn.
setTimeout(async () => {
  for (const figure of waiting) await show(figure);
}, 2000);

/** @param {Element} figure */
async function show(figure) {
  if (!waiting.delete(figure)) return;
  nearby.unobserve(figure);
  try {
    const { draw } = await import("./plots.js");
    await draw(figure);
    figure.setAttribute("data-state", "drawn");
  } catch (error) {
    const message = document.createElement("p");
    message.setAttribute("role", "alert");
    message.textContent = `This plot could not be loaded (${String(error)}). Reload the page to try again.`;
    figure.querySelector(".plot-area")?.replaceChildren(message);
    figure.setAttribute("data-state", "failed");
  }
}
