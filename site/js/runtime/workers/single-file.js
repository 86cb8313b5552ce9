/** The worker of the calculator as one HTML file, which carries its files inside it. */
import { answerRequests } from "./requests.js";

// A page opened from disk can start only a classic worker. Pyodide refuses one because it could not import
// its other half there, but here that half is bundled in. This is how it tells the two kinds apart.
Object.assign(globalThis, { importScripts: undefined });

answerRequests(async (path) => {
  const text = atob(EMBEDDED_FILES[path]);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  // Not a Blob, which WebKit's workers cannot read in a page opened from disk.
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  const type = path.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  return new Response(stream, { headers: { "Content-Type": type } });
});
