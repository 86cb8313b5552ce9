/**
 * The service worker: keeps one whole deployment for offline use.
 *
 * It takes over only once every file has arrived with the right hash. So an interrupted download, or a host
 * caught in the middle of an upload, changes nothing. An earlier deployment is kept while one of its pages is
 * open, since that page may yet ask for a file that the host no longer has.
 */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// The scope keeps two copies of the site on one host apart.
const FAMILY = `gcadd ${scope} `;
const CACHE = FAMILY + DEPLOYMENT.version;
/** In the cache of a replaced deployment, the ids of the pages that were open when it was replaced. */
const ITS_PAGES = `${scope}open-pages`;
const PARALLEL_DOWNLOADS = 3;

/** @type {Map<string, string>} the hash of each address */
const hashes = new Map(
  Object.entries(DEPLOYMENT.files).map(([path, hash]) => [plain(new URL(path, scope)), hash]),
);

/** @param {URL} url */
function plain(url) {
  return url.origin + url.pathname.replace(/\/index\.html$/, "/");
}

/**
 * With the hash in the key, an unchanged file is found in the previous deployment's cache.
 * @param {string} address
 */
function keyOf(address) {
  return `${address}?${encodeURIComponent(hashes.get(address) ?? "")}`;
}

/** @param {string} address */
async function download(address) {
  const response = await fetch(address, { integrity: hashes.get(address), cache: "no-cache" });
  if (!response.ok) throw new Error(`${address}: the server answered ${response.status}`);
  // Kept with a wrong type, it would go on failing after the server was mended.
  if (address.endsWith(".wasm") && response.headers.get("Content-Type") !== "application/wasm") {
    throw new Error(`${address} is not served as application/wasm`);
  }
  return response;
}

async function install() {
  const cache = await caches.open(CACHE);
  await cache.delete(ITS_PAGES); // a host may go back to an earlier deployment
  const addresses = [...hashes.keys()];
  async function keepNext() {
    for (let address = addresses.pop(); address; address = addresses.pop()) {
      const key = keyOf(address);
      await cache.put(key, (await caches.match(key)) ?? (await download(address)));
    }
  }
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, keepNext));
  await worker.skipWaiting();
}

async function otherCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
}

async function openPages() {
  const pages = await worker.clients.matchAll({ includeUncontrolled: true });
  return pages.filter(({ url }) => url.startsWith(scope)).map(({ id }) => id);
}

async function activate() {
  const pages = JSON.stringify(await openPages());
  for (const name of await otherCaches()) {
    const cache = await caches.open(name);
    if (!(await cache.match(ITS_PAGES))) await cache.put(ITS_PAGES, new Response(pages));
  }
  await dropUnused();
  await worker.clients.claim();
}

/** A cache without a list of pages is that of a later deployment, which is still arriving. */
async function dropUnused() {
  for (const cacheName of await otherCaches()) {
    /** @type {string[] | undefined} */
    const pages = await (await caches.match(ITS_PAGES, { cacheName }))?.json();
    if (pages && !(await openPages()).some((id) => pages.includes(id))) await caches.delete(cacheName);
  }
}

/**
 * @param {string} address
 * @param {Request} request
 */
async function answerEarlierPage(address, request) {
  for (const cacheName of await otherCaches()) {
    const kept = await caches.match(address, { cacheName, ignoreSearch: true });
    if (kept) return kept;
  }
  return fetch(request);
}

/**
 * @param {string} address
 * @param {Request} request
 */
async function answer(address, request) {
  return (await caches.match(keyOf(address), { cacheName: CACHE })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method !== "GET") return;
  const address = plain(new URL(event.request.url));
  const navigates = event.request.mode === "navigate";
  if (navigates) event.waitUntil(dropUnused());
  if (hashes.has(address)) event.respondWith(answer(address, event.request));
  else if (hashes.has(`${address}/`)) event.respondWith(Response.redirect(`${address}/`));
  else if (!navigates && address.startsWith(scope)) {
    event.respondWith(answerEarlierPage(address, event.request));
  }
});
