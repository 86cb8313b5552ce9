/** A one-line box would run a molfile's lines together, so text of several lines is taken before it gets there. */

/** More than any molfile that gcadd accepts, and little enough to read at once. */
const MOST_BYTES = 4_100_000;

/**
 * @param {HTMLInputElement} input
 * @param {(text: string) => void} listener gets the text untrimmed: a molfile's first line may be blank
 */
export function onLines(input, listener) {
  const take = (/** @type {Event} */ event, /** @type {string | null | undefined} */ text) => {
    if (!text || !/[\r\n]/.test(text.trim())) return;
    event.preventDefault();
    listener(text);
  };
  input.addEventListener("paste", (event) => take(event, event.clipboardData?.getData("text")));
  input.addEventListener("beforeinput", (event) => take(event, event.data));
  input.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  input.addEventListener("drop", async (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return take(event, event.dataTransfer?.getData("text"));
    event.preventDefault();
    listener(await file.slice(0, MOST_BYTES).text());
  });
}
