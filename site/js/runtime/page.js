/** Runs on every page of the site. */
import { pause } from "../shared/dom.js";
import { keepOffline } from "./offline.js";

const QUIET_MS = 1000;

/** Resolves once the page has loaded and Python, if the page uses it, has been idle for a moment. */
async function whenQuiet() {
  if (document.readyState !== "complete") await new Promise((resolve) => addEventListener("load", resolve));
  const engine = gcaddHost.startWorker && (await import("./engine.js")).engine;
  await engine?.ready.catch(() => {});
  do await pause(QUIET_MS);
  while (engine?.busy);
}

// Material takes these keys to turn the page or to search, also from the sketcher, where they are atoms.
document.addEventListener("keydown", (event) => {
  if (["n", "p", "s", "f", ",", "."].includes(event.key)) event.stopPropagation();
});

// What scrolls sideways must be within reach of the keyboard.
const overflow = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
  }
});
addEventListener("load", () => {
  const scrollers = document.querySelectorAll(".md-typeset__scrollwrap, .formula, pre > code");
  for (const scroller of scrollers) overflow.observe(scroller);
});

keepOffline(whenQuiet());
