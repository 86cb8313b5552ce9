/** Copy, download and print. */
import { standalone } from "../runtime/site.js";
import { byId } from "../shared/dom.js";
import { copyText, download } from "../shared/download.js";
import { exported } from "./answers.js";

/** @import { Query, Result } from "./answers.js" */

const STATUS_MS = 4000;

/** @param {() => { query: Query, result: Result } | null} shown the result on the page, if it is current */
export function offerActions(shown) {
  const status = byId("action-status");
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  for (const button of byId("actions").querySelectorAll("button")) {
    button.hidden = standalone && button.value === "link";
    button.addEventListener("click", async () => {
      const current = shown();
      if (!current) return;
      const outcome = await act(button.value, current.query, current.result).catch(
        (error) => `That failed: ${error.message}`,
      );
      status.textContent = outcome;
      clearTimeout(timer);
      timer = setTimeout(() => (status.textContent = ""), STATUS_MS);
    });
  }
}

/**
 * @param {string} action
 * @param {Query} query
 * @param {Result} result
 * @returns {Promise<string>} what to tell the visitor
 */
async function act(action, query, { structure }) {
  if (action === "copy") return copyText(exported(query, "text")).then(() => "Copied");
  if (action === "link") return copyText(location.href).then(() => "Link copied");
  if (action === "csv" || action === "json") {
    const type = action === "csv" ? "text/csv" : "application/json";
    download(`gcadd-${structure.formula}.${action}`, await exported(query, action), type);
  } else print();
  return "";
}
