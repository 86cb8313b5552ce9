import { h } from "./dom.js";

const KEEP_MS = 60_000;

/**
 * Save something made in the page as a file.
 * @param {string} name
 * @param {BlobPart} content
 * @param {string} [type]
 */
export function download(name, content, type = "application/octet-stream") {
  const address = URL.createObjectURL(new Blob([content], { type }));
  h("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), KEEP_MS);
}

/**
 * Call it straight from the click: Safari allows no copying after an `await`, but waits for a promise.
 * @param {string | Promise<string>} text
 * @returns {Promise<void>} rejects if the browser refuses
 */
export async function copyText(text) {
  if (navigator.clipboard && "ClipboardItem" in globalThis) {
    const blob = Promise.resolve(text).then((ready) => new Blob([ready], { type: "text/plain" }));
    return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
  }
  // A site served over plain HTTP has no navigator.clipboard.
  const ready = await text;
  const supply = (/** @type {ClipboardEvent} */ event) => {
    event.clipboardData?.setData("text/plain", ready);
    event.preventDefault();
  };
  document.addEventListener("copy", supply);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  if (!copied) throw new Error("The browser does not allow copying.");
}
