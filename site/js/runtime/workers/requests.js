/** The worker's side of engine.js. */
import { download, LoadError, readPack } from "./downloads.js";
import { install, startPython } from "./start-python.js";

/** @typedef {import("./start-python.js").Pyodide} Pyodide */

/**
 * Start Python at once, and answer the page's requests.
 * @param {import("./downloads.js").Source} source
 */
export function answerRequests(source) {
  const python = startPython(source, (progress) => postMessage({ progress }));
  const methods = python.then((pyodide) => methodsOf(pyodide, source));
  methods.catch(() => {}); // reported in answer to the first request

  addEventListener("message", async ({ data: { id, method, args } }) => {
    let started = false;
    try {
      const run = (await methods)[method];
      started = true;
      postMessage({ id, value: await run(...args) });
    } catch (error) {
      const crashed = /** @type {{ pyodide_fatal_error?: boolean }} */ (error)?.pyodide_fatal_error;
      postMessage({ id, failure: describe(error), fatal: !started || crashed });
    }
  });
}

/**
 * @param {Pyodide} pyodide
 * @param {import("./downloads.js").Source} source
 * @returns {Record<string, (...args: any[]) => unknown>}
 */
function methodsOf(pyodide, source) {
  /** @type {Map<string, Promise<void>>} */
  const packs = new Map();
  let folders = 0;
  return {
    start() {},
    call: pyodide.pyimport("gcadd.web").call,

    /** @param {import("./downloads.js").FileName} pack */
    require(pack) {
      if (!packs.has(pack)) {
        const loading = download(source, pack)
          .then(readPack)
          .then((files) => install(pyodide, files));
        packs.set(pack, loading);
        loading.catch(() => packs.delete(pack));
      }
      return packs.get(pack);
    },

    /**
     * @param {string} name
     * @param {ArrayBuffer} content
     */
    writeFile(name, content) {
      const folder = `/files/${++folders}`;
      const path = `${folder}/${name.replaceAll("/", "_")}`;
      pyodide.FS.mkdirTree(folder);
      pyodide.FS.writeFile(path, new Uint8Array(content));
      return path;
    },

    readFile: (/** @type {string} */ path) => pyodide.FS.readFile(path),
    removeFile: (/** @type {string} */ path) => pyodide.FS.unlink(path),
  };
}

/**
 * @param {any} error
 * @returns {import("../messages.js").Failure}
 */
function describe(error) {
  if (error instanceof LoadError) return { kind: "load", message: error.message, hint: error.hint };
  const trace = String(error?.message ?? error?.name ?? error).trim();
  console.error(trace);
  return {
    kind: "fault",
    message: `gcadd failed unexpectedly: ${trace.split("\n").at(-1)}`,
    hint: "Reload the page. If it happens again, report it with the input.",
  };
}
