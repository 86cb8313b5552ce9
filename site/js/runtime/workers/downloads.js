/** How the worker fetches its files, and what it says when it cannot. */

/** @typedef {keyof typeof RUNTIME_FILES} FileName */
/** @typedef {(path: string) => Promise<Response>} Source gives one of RUNTIME_FILES */

export const RELOAD = "Check the connection and reload the page.";

export class LoadError extends Error {
  /**
   * @param {string} message
   * @param {string} hint
   */
  constructor(message, hint) {
    super(message);
    this.hint = hint;
  }
}

/**
 * @param {Source} source
 * @param {FileName} name
 * @param {(bytes: number) => void} [onBytes] told of each piece that arrives
 * @returns {Promise<Response>} as soon as it begins to arrive
 */
export async function download(source, name, onBytes) {
  const { path } = RUNTIME_FILES[name];
  const response = await source(path).catch(() => {
    throw new LoadError(`${path} could not be downloaded.`, RELOAD);
  });
  if (!response.ok) {
    throw new LoadError(
      `${path} could not be downloaded: the server answered ${response.status}.`,
      "Reload the page. If that does not help, the site was published without this file.",
    );
  }
  const type = response.headers.get("Content-Type");
  if (name === "wasm" && type !== "application/wasm") {
    throw new LoadError(
      `The server sends ${path} as ${type ?? "no type"}, so the browser will not run it.`,
      "Whoever runs this site must serve .wasm files as application/wasm.",
    );
  }
  // A clone is counted because browsers cache compiled WebAssembly only for the original response.
  if (onBytes) count(response.clone(), onBytes).catch(() => {}); // the original's reader sees the same error
  return response;
}

/**
 * @param {Response} response
 * @param {(bytes: number) => void} onBytes
 */
async function count(response, onBytes) {
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body).getReader();
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) onBytes(piece.value.length);
}

/**
 * The files of a pack, as written by gcadd_build/bundle/packs.py: gzip of a line of JSON that lists
 * [path, size] pairs, then the files end to end. Unpacking here is quicker than in Python.
 * @param {Response} response
 * @returns {Promise<[string, Uint8Array][]>}
 */
export async function readPack(response) {
  const stream = response.body?.pipeThrough(new DecompressionStream("gzip"));
  const buffer = await new Response(stream).arrayBuffer().catch(() => {
    throw new LoadError("A part of gcadd arrived damaged.", RELOAD);
  });
  const bytes = new Uint8Array(buffer);
  let end = bytes.indexOf(10) + 1;
  /** @type {[string, number][]} */
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  return index.map(([path, size]) => [path, bytes.subarray(end, (end += size))]);
}
