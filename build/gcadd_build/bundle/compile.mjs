/**
 * Runs bytecode.py in Pyodide under Node, since only the same Python can write bytecode for it.
 * Usage: node compile.mjs STDLIB_ZIP FOLDER FUNCTION [ARGUMENT...]. The function sees FOLDER as /work.
 */
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [stdLibURL, folder, name, ...args] = process.argv.slice(2);
// A fixed seed makes the bytecode, and so the site's version, the same on each build.
const pyodide = await loadPyodide({ stdLibURL, env: { PYTHONHASHSEED: "0" } });
pyodide.mountNodeFS("/work", folder);
try {
  pyodide.runPython(readFileSync(new URL("bytecode.py", import.meta.url), "utf8"));
  pyodide.globals.get(name)(...args);
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 1;
}
