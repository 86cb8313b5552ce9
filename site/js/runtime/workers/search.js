/**
 * Stands in for Material's search worker until the first query. Material would otherwise download and
 * index the whole site on every page load, while Python is starting.
 */

/** Material's message types. */
const SETUP = 0;
const READY = 1;
const RESULT = 3;

/** @type {object} */
let options;
/** @type {{ type: number, data: string }} */
let query;
/** @type {Promise<void> | undefined} */
let loading;

/** @param {MessageEvent} event */
function standIn({ data: message }) {
  if (message.type === SETUP) {
    options = message.data.options;
    return postMessage({ type: READY });
  }
  query = message;
  if (!query.data) return postMessage({ type: RESULT, data: { items: [] } });
  loading ??= handOver().finally(() => (loading = undefined));
}

async function handOver() {
  const index = await (await fetch(SEARCH.index)).json();
  removeEventListener("message", standIn);
  importScripts(SEARCH.worker);
  dispatchEvent(new MessageEvent("message", { data: { type: SETUP, data: { ...index, options } } }));
  addEventListener("message", (event) => (query = event.data));
  await new Promise((resolve) => setTimeout(resolve)); // Material builds its index after an await
  dispatchEvent(new MessageEvent("message", { data: query }));
}

addEventListener("message", standIn);
