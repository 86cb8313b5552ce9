/** The first script of the calculator as one HTML file. It does there what the theme does on the site. */

const source = new Blob([document.getElementById("gcadd-worker")?.textContent ?? ""], {
  type: "text/javascript",
});
const address = URL.createObjectURL(source);
globalThis.gcaddHost = { root: null, startWorker: () => new Worker(address) };

const dark = matchMedia("(prefers-color-scheme: dark)");
const followSystem = () => (document.body.dataset.mdColorScheme = dark.matches ? "slate" : "default");
dark.addEventListener("change", followSystem);
followSystem();

export {};
