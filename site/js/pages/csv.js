/** Reads the CSV files that the build writes: a header, commas, and a line feed after every row. */

const CELL = /(?:"((?:[^"]|"")*)"|([^,\n]*))([,\n])/gy;

/** @typedef {Record<string, string>} Row */

/** @type {Map<string, Promise<Row[]>>} */
const loaded = new Map();

/** @param {string} url */
export function loadRows(url) {
  const rows = loaded.get(url) ?? fetchRows(url);
  loaded.set(url, rows);
  return rows;
}

/** @param {string} url */
async function fetchRows(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`status ${response.status}`);
  /** @type {string[][]} */
  const lines = [];
  let cells = [];
  for (const [, quoted, bare, end] of (await response.text()).matchAll(CELL)) {
    cells.push(bare ?? quoted.replaceAll('""', '"'));
    if (end === "\n") {
      lines.push(cells);
      cells = [];
    }
  }
  const [header, ...body] = lines;
  return body.map((line) => Object.fromEntries(header.map((column, index) => [column, line[index]])));
}
