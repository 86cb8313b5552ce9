/** A button for each format. The files are written by the code that the command uses. */
import { engine } from "../runtime/engine.js";
import { fill, h } from "../shared/dom.js";
import { download } from "../shared/download.js";

const FORMATS = { xlsx: "Excel", csv: "CSV", jsonl: "JSON Lines", sdf: "SD file" };

/**
 * @param {HTMLElement} container
 * @param {{ stem: string, rows: number, isSd: boolean }} results
 * @param {(error: unknown) => void} fail
 */
export function offerDownloads(container, { stem, rows, isSd }, fail) {
  const busy = h("span", { class: "ui-muted", role: "status" });
  const save = async (/** @type {string} */ format) => {
    if (busy.textContent) return;
    busy.textContent = "Writing the file…";
    try {
      if (format === "xlsx") await engine.require("excel");
      const path = await engine.call("batch.export", { file_format: format, rows });
      download(`${stem}.${format}`, await engine.readFile(path));
      await engine.removeFile(path);
    } catch (error) {
      fail(error);
    }
    busy.textContent = "";
  };
  fill(
    container,
    Object.entries(FORMATS)
      .filter(([format]) => isSd || format !== "sdf")
      .map(([format, label]) =>
        h("button", { type: "button", class: "ui-button", onclick: () => save(format) }, `Download ${label}`),
      ),
    busy,
  );
  container.hidden = false;
}
