/** Starts Pyodide with gcadd in it. Runs in the worker. */
import { loadPyodide } from "pyodide";
import { download, LoadError, readPack, RELOAD } from "./downloads.js";

/** @typedef {import("pyodide").PyodideAPI} Pyodide */

const PACKAGES = "/gcadd";
/** The share of the progress bar that downloading takes. Starting Python takes the rest. */
const DOWNLOAD_SHARE = 0.85;

/**
 * @param {import("./downloads.js").Source} source
 * @param {(progress: import("../messages.js").Progress) => void} report
 * @returns {Promise<Pyodide>}
 */
export async function startPython(source, report) {
  const total = RUNTIME_FILES.wasm.size + RUNTIME_FILES.stdlib.size + RUNTIME_FILES.core.size;
  let received = 0;
  let running = false;
  /** @param {number} bytes */
  const onBytes = (bytes) => {
    received = Math.min(total, received + bytes);
    const label = received < total ? "Loading Python" : "Starting Python";
    if (!running) report({ fraction: (DOWNLOAD_SHARE * received) / total, label });
  };
  const [wasm, stdlib, core] = /** @type {const} */ (["wasm", "stdlib", "core"]).map((name) =>
    download(source, name, onBytes),
  );
  const [pyodide, files] = await Promise.all([load(wasm, stdlib), core.then(readPack)]);
  install(pyodide, files);
  running = true;
  return pyodide;
}

/**
 * @param {Promise<Response>} wasm
 * @param {Promise<Response>} stdlib
 * @returns {Promise<Pyodide>}
 */
async function load(wasm, stdlib) {
  const [{ default: createPyodideModule }] = await Promise.all([
    import("pyodide/pyodide.asm.mjs").catch(() => {
      throw new LoadError("Python's script could not be loaded.", RELOAD);
    }),
    wasm,
    stdlib,
  ]);
  // Pyodide takes addresses, not responses. These two are all that it asks for.
  const fetchFromNetwork = globalThis.fetch;
  const indexURL = "https://pyodide.invalid/";
  globalThis.fetch = (url, options) => {
    if (!String(url).startsWith(indexURL)) return fetchFromNetwork(url, options);
    return String(url).endsWith(".wasm") ? wasm : stdlib;
  };
  return new Promise((resolve, reject) => {
    // Pyodide only logs a module that fails to compile, and then waits for ever.
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (response, imports) => {
      const instance = instantiate(response, imports);
      const hint = "The download may be damaged, or the browser too old. Reload the page.";
      instance.catch((error) => reject(new LoadError(`Python could not start: ${error.message}`, hint)));
      return instance;
    };
    const env = { PYTHONPATH: PACKAGES, PYTHONDONTWRITEBYTECODE: "1" };
    loadPyodide({ indexURL, createPyodideModule, lockFileContents: PYODIDE_LOCK, env }).then(resolve, reject);
  });
}

/**
 * Put a pack's files where Python imports from.
 * @param {Pyodide} pyodide
 * @param {[string, Uint8Array][]} files
 */
export function install(pyodide, files) {
  for (const [name, content] of files) {
    const path = `${PACKAGES}/${name}`;
    pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    pyodide.FS.writeFile(path, content);
  }
  // Not importlib.invalidate_caches(), which spends a tenth of the start on importing importlib.metadata.
  pyodide.pyimport("sys").path_importer_cache.clear();
}
