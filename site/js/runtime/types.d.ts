/** Set by the first script of a page: the theme's on the site, standalone/host.js in the single file. */
declare var gcaddHost: {
  /** The address of the site's front page, or null in the single file. */
  root: string | null;
  /** Only on pages with `engine: true`. */
  startWorker?: () => Worker;
  /** A worker that is already loading. */
  worker?: Worker;
};

/** Filled in by the build: the files that the worker loads, with their sizes in bytes. */
declare const RUNTIME_FILES: Record<
  "wasm" | "stdlib" | "core" | "evidence" | "excel",
  { path: string; size: number }
>;

/** Filled in by the build: Pyodide's lock file without its packages. */
declare const PYODIDE_LOCK: string;

declare module "pyodide/pyodide.asm.mjs" {
  const createPyodideModule: any;
  export default createPyodideModule;
}
