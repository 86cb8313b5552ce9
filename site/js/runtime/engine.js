/**
 * gcadd's Python, running in a worker. A page that imports this has `engine: true` in its front matter.
 *
 *     engine.onProgress(({ fraction, label }) => ...);
 *     engine.ready.catch((error) => ...);  // error.message is for the visitor
 *     const result = await engine.call("calculator.predict", { structure: "CCO" });
 */

/** Loading fails once nothing has arrived for this long. A slow connection alone does not fail it. */
const STALL_SECONDS = 60;

/** @import { Failure, Progress } from "./messages.js" */

/** @type {Failure} */
const CANCELLED = { kind: "cancelled", message: "Cancelled." };

/** Why a request failed. `message` and `hint` are plain text for the visitor. */
export class EngineError extends Error {
  /** @param {Failure} failure */
  constructor({ kind, message, hint = "", position = null }) {
    super(message);
    this.name = "EngineError";
    /** "refused" is a GcaddError, "load" a failed download, "fault" a bug, "cancelled" a restart. */
    this.kind = kind;
    this.hint = hint;
    /** The index of the character at fault, counted in code points. */
    this.position = position;
  }
}

class Engine {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Map<number, { resolve: (value: any) => void, reject: (error: EngineError) => void }>} */
  #pending = new Map();
  #lastId = 0;
  /** @type {EngineError | undefined} */
  #failure;
  /** @type {Progress} */
  #progress = { fraction: 0, label: "Loading Python" };
  /** @type {Set<(progress: Progress) => void>} */
  #listeners = new Set();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #stallTimer;

  /** Resolves when Python has started, or rejects with the reason. Calls need not wait for it. */
  ready = this.#start(gcaddHost.worker);

  /** Whether any request is unanswered. */
  get busy() {
    return this.#pending.size > 0;
  }

  /**
   * Follow the start of Python, from 0 to 1. The listener is called at once with the present state.
   * @param {(progress: Progress) => void} listener
   */
  onProgress(listener) {
    this.#listeners.add(listener);
    listener(this.#progress);
  }

  /**
   * Run a function of gcadd/web/. Calls run one at a time, in order.
   * @param {string} name "<module>.<function>"
   * @param {Record<string, unknown>} [args] its keyword arguments
   * @returns {Promise<any>}
   */
  async call(name, args = {}) {
    const { result, error } = JSON.parse(await this.#request("call", name, JSON.stringify(args)));
    if (error) throw new EngineError({ kind: "refused", ...error });
    return result;
  }

  /**
   * Load a pack, once. Calls go on while it downloads, and a failed download may be tried again.
   * @param {"evidence" | "excel"} pack names and measurements, or openpyxl
   * @returns {Promise<void>}
   */
  require(pack) {
    return this.#request("require", pack);
  }

  /**
   * Copy a file into Python's file system, which is in memory.
   * @param {string} name
   * @param {Blob | Uint8Array<ArrayBuffer> | string} content
   * @returns {Promise<string>} its path, which ends in the name, in a folder of its own
   */
  async writeFile(name, content) {
    const worker = this.#worker;
    // Read here, since WebKit's workers cannot read a Blob in a page opened from disk.
    const bytes = await new Blob([content]).arrayBuffer().catch(() => {
      const hint = "It may have been changed or moved. Choose it again.";
      throw new EngineError({ kind: "refused", message: `${name} could not be read.`, hint });
    });
    if (worker !== this.#worker) throw new EngineError(CANCELLED);
    return this.#request("writeFile", name, bytes);
  }

  /**
   * @param {string} path
   * @returns {Promise<Uint8Array<ArrayBuffer>>}
   */
  readFile(path) {
    return this.#request("readFile", path);
  }

  /**
   * @param {string} path
   * @returns {Promise<void>}
   */
  removeFile(path) {
    return this.#request("removeFile", path);
  }

  /** Stop whatever is running and start Python anew, with no files and no packs. */
  restart() {
    this.#fail(CANCELLED);
    this.ready = this.#start();
    return this.ready;
  }

  /**
   * @param {Worker} [started]
   * @returns {Promise<void>}
   */
  #start(started) {
    if (!gcaddHost.startWorker) throw new Error("This page needs `engine: true` in its front matter.");
    this.#failure = undefined;
    this.#worker = started ?? gcaddHost.startWorker();
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = () =>
      this.#fail({
        kind: "load",
        message: "The calculator's script could not be loaded.",
        hint: "Check the connection and reload the page.",
      });
    this.#report({ fraction: 0, label: "Loading Python" });
    const ready = this.#request("start");
    ready.then(
      () => this.#report({ fraction: 1, label: "Ready" }),
      () => {}, // whoever waits for `ready` or a call is told
    );
    return ready;
  }

  /**
   * @param {string} method
   * @param {unknown[]} args
   * @returns {Promise<any>}
   */
  #request(method, ...args) {
    if (this.#failure) return Promise.reject(this.#failure);
    const id = ++this.#lastId;
    const moved = args.filter((argument) => argument instanceof ArrayBuffer);
    this.#worker?.postMessage({ id, method, args }, moved);
    return new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
  }

  /** @param {{ id: number, value?: unknown, failure?: Failure, fatal?: boolean, progress?: Progress }} data */
  #receive({ id, value, failure, fatal, progress }) {
    if (progress) return this.#report(progress);
    if (failure && fatal) return this.#fail(failure);
    const request = this.#pending.get(id);
    this.#pending.delete(id);
    if (failure) request?.reject(new EngineError(failure));
    else request?.resolve(value);
  }

  /** @param {Progress} progress */
  #report(progress) {
    this.#progress = progress;
    clearTimeout(this.#stallTimer);
    if (progress.fraction < 1) {
      const message = `Python did not start: nothing happened for ${STALL_SECONDS} seconds.`;
      const hint = "Check the connection and reload the page.";
      this.#stallTimer = setTimeout(() => this.#fail({ kind: "load", message, hint }), STALL_SECONDS * 1000);
    }
    for (const listener of this.#listeners) listener(progress);
  }

  /** @param {Failure} failure */
  #fail(failure) {
    clearTimeout(this.#stallTimer);
    this.#worker?.terminate();
    this.#failure = new EngineError(failure);
    for (const { reject } of this.#pending.values()) reject(this.#failure);
    this.#pending.clear();
  }
}

export const engine = new Engine();
