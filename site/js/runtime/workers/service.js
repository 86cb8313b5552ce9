/**
 * The service worker: keeps one whole deployment for offline use.
 *
 * It takes over only once every file has arrived with the right hash, and then drops the previous
 * deployment. So an interrupted download, or a host caught in the middle of an upload, changes nothing.
 */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// The scope keeps two copies of the site on one host apart.
const FAMILY = `gcadd ${scope} `;
const CACHE = FAMILY + DEPLOYMENT.version;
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

async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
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
  if (hashes.has(address)) event.respondWith(answer(address, event.request));
  else if (hashes.has(`${address}/`)) event.respondWith(Response.redirect(`${address}/`));
});
