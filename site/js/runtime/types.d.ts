/** Set by the first script of a page: the theme's on the site, single-file.js in the single file. */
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

/** Filled in by the build: RUNTIME_FILES by path, gzipped and in base64. */
declare const EMBEDDED_FILES: Record<string, string>;

/** Filled in by the build: the hash of each file that is kept for offline use, and one of them all. */
declare const DEPLOYMENT: { version: string; files: Record<string, string> };

/** Filled in by the build: Material's search worker and its index, from the stand-in's folder. */
declare const SEARCH: { worker: string; index: string };

declare module "pyodide/pyodide.asm.mjs" {
  const createPyodideModule: any;
  export default createPyodideModule;
}
